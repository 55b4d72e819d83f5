import { type Reader, readerOf, type Source } from "@silverback/schema/internal";
import { reword, ValidationError } from "@silverback/validate";
import { changeLimits, type Limits, pastLimit } from "../body/limits.ts";
import { type Parameterized, readParameterized } from "../body/media-type.ts";
import type { Receiver, RequestBody } from "../body/request-body.ts";
import { catalogueFor, type ErrorSettings } from "../replying/errors.ts";
import { withoutMethodField } from "../request/method-override.ts";
import { checksFor } from "./checks.ts";
import { bodySource } from "./content.ts";
import type { Format } from "./format.ts";
import { type Layout, layoutOf } from "./layout.ts";
import { acceptedFormats, type BuiltIn, formatFor, MULTIPART_BODY, unsupported } from "./negotiation.ts";
import { bindsQuery } from "./placement.ts";
import { harmless } from "./raw-body.ts";
import type { BindingSettings } from "./settings.ts";
import { NO_BODY, otherSources, querySource, type RoutedRequest } from "./sources.ts";
import type { Bindable, BindOptions, BindResult, SentValues } from "./types.ts";

/** What binding needs of a `Context`. */
export interface BindRequest extends RoutedRequest {
  /** Those of the router whose middleware or handler is running. */
  readonly settings: {
    readonly binding: BindingSettings;
    readonly errors: ErrorSettings;
    readonly methodOverride: boolean;
  };
}

type Options = Omit<BindOptions, "checks"> & { readonly checks?: unknown };

/** The names of `BindOptions`. */
export const OPTIONS: readonly string[] = ["accept", "limits", "validate", "stopAtFirst", "checks"];
const NO_TYPE = readParameterized("");

/** One call of `ctx.bind` or `ctx.tryBind`: finds what the request sent, and has the schema's reader read it. */
export class Binding<Value> implements Receiver {
  /** What `bind` gives. */
  readonly value: Promise<Value>;
  #resolve!: (value: Value) => void;
  #reject!: (error: unknown) => void;
  readonly #request: BindRequest;
  #options: Parameters<Reader["read"]>[3];
  #limits: Limits;
  #reader!: Reader;
  #layout!: Layout;
  #mediaType: Parameterized = NO_TYPE;
  #formats!: readonly (Format | BuiltIn)[];
  #format: Format | BuiltIn | undefined;
  /** The body or the query, once it has been read to its end. */
  #main: Source | undefined;

  constructor(request: BindRequest, body: RequestBody, schema: Bindable, options: Options | undefined) {
    this.#request = request;
    this.#limits = request.settings.binding.limits;
    this.value = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    try {
      this.#reader = readerOf(schema, "ctx.bind()");
      this.#layout = layoutOf(this.#reader, request.params);
      if (options !== undefined) this.#applyOptions(options);
      this.#formats = acceptedFormats(request.settings.binding.formats, options?.accept);
      this.#start(body);
    } catch (error) {
      this.fail(error);
    }
  }

  /** What `tryBind` gives. */
  result(): Promise<BindResult<Value>> {
    const { settings, incoming } = this.#request;
    let values: SentValues | undefined;
    const sent = (): SentValues => (values ??= this.#reader.sent(this.#main as Source, this.#limits));
    const accepted = (value: Value): BindResult<Value> =>
      Object.defineProperty({ ok: true, value }, "values", { get: sent }) as BindResult<Value>;
    const refused = (error: unknown): BindResult<Value> => {
      // Otherwise there is no form to show again: the body was broken, too large or of the wrong type.
      if (!(error instanceof ValidationError) || this.#main === undefined) throw error;
      const catalogue = catalogueFor(settings.errors, incoming);
      const issues = catalogue === undefined ? error.issues : reword(error.issues, catalogue);
      return { ok: false, issues, values: sent(), byField: () => new ValidationError(issues).byField() };
    };
    return harmless(this.value.then(accepted, refused));
  }

  #applyOptions(options: Options): void {
    const stranger = Object.keys(options).find((key) => !OPTIONS.includes(key));
    if (stranger !== undefined)
      throw new TypeError(`ctx.bind() has no option "${stranger}"; it has ${OPTIONS.join(", ")}.`);
    const { validate, stopAtFirst, checks } = options;
    this.#options = { validate, stopAtFirst, checks: checks === undefined ? checks : checksFor(checks, this.#request) };
    this.#reader.checkOptions(this.#options);
    this.#limits = changeLimits(this.#limits, options.limits);
  }

  #start(body: RequestBody): void {
    const { incoming } = this.#request;
    const header = incoming.header("content-type");
    if (header !== undefined) this.#mediaType = readParameterized(header);
    this.#format = formatFor(this.#mediaType.value, this.#formats);
    if (!this.#layout.readsBody && !bindsQuery(incoming.method)) this.#read(NO_BODY);
    else if (this.#format === MULTIPART_BODY && incoming.hasBody)
      this.#receiveParts(body).catch((error) => this.fail(error));
    else if (this.#format !== undefined || !incoming.hasBody) body.gather(this.#limits, this);
    // A body of unknown length may turn out to be empty, and then needs no type.
    else if ((header === undefined || bindsQuery(incoming.method)) && incoming.header("content-length") === undefined)
      body.gather(this.#limits, this);
    else throw unsupported(this.#mediaType.value, this.#formats);
  }

  async #receiveParts(body: RequestBody): Promise<void> {
    const uploads = await body.uploads();
    const parts = await uploads.parts(this.#mediaType, this.#limits, (key) => this.#reader.expects(key, this.#limits));
    this.#read({ in: "body", pairs: parts.map(({ name, value }) => [name, value]) });
  }

  receive(bytes: Uint8Array): void {
    const { incoming } = this.#request;
    const format = this.#format;
    try {
      if (bytes.length === 0 && bindsQuery(incoming.method)) this.#read(querySource(incoming));
      else if (bytes.length === 0 && (format === undefined || format === MULTIPART_BODY)) this.#read(NO_BODY);
      else if (format === undefined) throw unsupported(this.#mediaType.value, this.#formats);
      else this.#read(bodySource(bytes, format, this.#mediaType, this.#reader, this.#limits));
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    harmless(this.value);
    const limit = error instanceof ValidationError ? (error as { limit?: "keys" }).limit : undefined;
    this.#reject(limit === undefined ? error : pastLimit(limit, this.#limits));
  }

  #read(sent: Source): void {
    const main = this.#request.settings.methodOverride ? this.#lessMethod(sent) : sent;
    const others = otherSources(this.#reader, this.#layout, main.in ?? "body", this.#request);
    const outcome = this.#reader.read(main, others, this.#limits, this.#options);
    this.#main = main;
    if (outcome instanceof Promise)
      outcome.then(
        (late) => this.#settle(late),
        (error) => this.fail(error),
      );
    else this.#settle(outcome);
  }

  /** `_method` is the router's, unless the schema has a field of that name. */
  #lessMethod(source: Source): Source {
    const isDeclared = [...this.#reader.expects("_method", this.#limits)].some((kind) => kind !== "anything");
    if (isDeclared) return source;
    if (source.pairs !== undefined) return { ...source, pairs: source.pairs.filter(([key]) => key !== "_method") };
    if (source.urlencoded === undefined) return source;
    const urlencoded = withoutMethodField(source.urlencoded);
    const { incoming } = this.#request;
    // A form with nothing else in it stands for a DELETE without a body.
    const isBodiless = urlencoded === "" && source.in === "body" && bindsQuery(incoming.method);
    return isBodiless ? this.#lessMethod(querySource(incoming)) : { ...source, urlencoded };
  }

  #settle(outcome: unknown): void {
    if (outcome instanceof ValidationError) this.fail(outcome);
    else this.#resolve(outcome as Value);
  }
}
