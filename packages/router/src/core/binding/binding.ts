import {
  isDto,
  isRecord,
  kindsAt,
  LimitError,
  notDto,
  type ObjectType,
  type Overrides,
  Run,
  type Source,
  type StandardSchema,
  typeOf,
} from "@silverback/schema/internal";
import { changeLimits, type Limits, pastLimit } from "../body/limits.ts";
import { type Parameterized, readParameterized } from "../body/media-type.ts";
import type { Uploads } from "../body/multipart/uploads.ts";
import type { Receiver, RequestBody } from "../body/request-body.ts";
import type { Incoming } from "../request/incoming.ts";
import { bodyContent, type Content, pairsContent, queryContent } from "./content.ts";
import type { Format } from "./format.ts";
import { acceptedFormats, type BuiltIn, formatFor, MULTIPART_BODY, unsupported } from "./negotiation.ts";
import type { BindingSettings } from "./settings.ts";
import { type BindContext, bindsQuery, isUndivided, overridesFor, slotsOf, sourceOf } from "./sources.ts";
import { converterOf, isStandardSchema, judge, screen } from "./standard-schema.ts";

/** Options of `ctx.bind` and `ctx.tryBind`. */
export interface BindOptions {
  /** The formats to take: `"json"`, `"form"`, `"multipart"`, the name of one of the router's, or a format itself. */
  readonly accept?: readonly (string | Format)[];
  /** Changes to the router's limits, for this call. */
  readonly limits?: Partial<Limits>;
  /** False converts only: types and required fields are checked, rules and `validate` methods are not. */
  readonly validate?: boolean;
  /** True reports the first issue and no others. */
  readonly stopAtFirst?: boolean;
}

const OPTIONS = ["accept", "limits", "validate", "stopAtFirst"];

/** The request, as the bindings of one request share it. */
export interface BindRequest {
  readonly incoming: Incoming;
  readonly settings: BindingSettings;
  readonly body: RequestBody;
  uploads(): Promise<Uploads>;
}

const NO_FIELDS: Content = { data: Object.freeze({}) };
const NO_TYPE = readParameterized("");

/** One call of `ctx.bind`: finds the request's content, and reads the DTO from it. */
export class Binding implements Receiver {
  /** What the main source held, once it has been read. */
  content: Content | undefined;
  readonly promise: Promise<unknown>;
  #resolve!: (value: unknown) => void;
  #reject!: (error: unknown) => void;
  readonly #request: BindRequest;
  readonly #context: BindContext;
  readonly #options: BindOptions | undefined;
  #limits: Limits;
  #type!: ObjectType;
  #foreign: StandardSchema | undefined;
  #mediaType: Parameterized = NO_TYPE;
  #formats!: readonly (Format | BuiltIn)[];
  #format: Format | BuiltIn | undefined;

  constructor(request: BindRequest, context: BindContext, schema: unknown, options: BindOptions | undefined) {
    this.#request = request;
    this.#context = context;
    this.#options = options;
    this.#limits = request.settings.limits;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    try {
      this.#prepare(schema, options);
      this.#start();
    } catch (error) {
      this.fail(error);
    }
  }

  #prepare(schema: unknown, options: BindOptions | undefined): void {
    if (isDto(schema)) this.#type = typeOf(schema, "ctx.bind()");
    else if (isStandardSchema(schema)) {
      this.#foreign = schema;
      this.#type = converterOf(schema);
    } else throw notDto(schema, "ctx.bind()");
    this.#formats = acceptedFormats(this.#request.settings.formats, options?.accept);
    if (options === undefined) return;
    const stranger = Object.keys(options).find((key) => !OPTIONS.includes(key));
    if (stranger !== undefined)
      throw new TypeError(`ctx.bind() has no option "${stranger}"; it has ${OPTIONS.join(", ")}.`);
    if (options.validate === false && this.#foreign !== undefined) {
      throw new TypeError("validate: false needs a DTO; another library's schema cannot convert without validating.");
    }
    this.#limits = changeLimits(this.#limits, options.limits);
  }

  #start(): void {
    const { incoming, body } = this.#request;
    const header = incoming.header("content-type");
    if (header !== undefined) this.#mediaType = readParameterized(header);
    this.#format = formatFor(this.#mediaType.value, this.#formats);
    if (!this.#readsBody() && !bindsQuery(incoming.method)) this.#read(NO_FIELDS, "body");
    else if (this.#format === MULTIPART_BODY && incoming.hasBody)
      this.#receiveParts().catch((error) => this.fail(error));
    else if (this.#format !== undefined || !incoming.hasBody) body.gather(this.#limits, this);
    // A body of unknown length may turn out to be empty, and then needs no type.
    else if ((header === undefined || bindsQuery(incoming.method)) && incoming.header("content-length") === undefined)
      body.gather(this.#limits, this);
    else throw unsupported(this.#mediaType.value, this.#formats);
  }

  /** A DTO that takes nothing from the body leaves it for the handler to read. */
  #readsBody(): boolean {
    const type = this.#type;
    const { params } = this.#context;
    if (isUndivided(type, params) || this.#foreign !== undefined || type.options.unknown === "reject") return true;
    return type.members.list.some((member) => sourceOf(member, params, "body") === "body");
  }

  async #receiveParts(): Promise<void> {
    const uploads = await this.#request.uploads();
    const parts = await uploads.parts(this.#mediaType, this.#limits, (key) => kindsAt(this.#type, key, this.#limits));
    this.#read(pairsContent(parts.map(({ name, value }) => [name, value])), "body");
  }

  receive(bytes: Uint8Array): void {
    const { incoming } = this.#request;
    const format = this.#format;
    try {
      if (bytes.length === 0 && bindsQuery(incoming.method)) this.#read(queryContent(incoming.target), "query");
      else if (bytes.length === 0 && (format === undefined || format === MULTIPART_BODY)) this.#read(NO_FIELDS, "body");
      else if (format === undefined) throw unsupported(this.#mediaType.value, this.#formats);
      else this.#read(bodyContent(bytes, format, this.#mediaType, this.#type, this.#limits), "body");
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    // A handler that forgets `await` must not let a client's bad input end the process.
    this.promise.catch(() => {});
    this.#reject(error instanceof LimitError ? pastLimit(error.limit, this.#limits) : error);
  }

  #read(content: Content, main: Source): void {
    const type = this.#type;
    const limits = this.#limits;
    const overrides = overridesFor(type, main, this.#context, this.#request.incoming, limits);
    const run = new Run(limits, this.#options?.validate !== false, this.#options?.stopAtFirst === true);
    let value: unknown;
    if (content.pour !== undefined) value = type.decodeWith(slotsOf(content, type, limits), run, overrides);
    else if (this.#foreign === undefined) value = type.parseWith(content.data, run, overrides);
    else value = this.#withOverrides(content.data, overrides, run);
    this.content = content;
    if (this.#foreign === undefined || run.count > 0) this.#settle(value, run, main);
    else {
      const input = content.pour === undefined ? value : this.#withVariables(value);
      judge(this.#foreign, input, type, run).then(
        (judged) => this.#settle(judged, run, main),
        (error) => this.fail(error),
      );
    }
  }

  /** Typed data goes to another library as it is, with the route's variables in place of what the body says of them. */
  #withOverrides(data: unknown, overrides: Overrides | undefined, run: Run): unknown {
    screen(data, run);
    if (!isRecord(data)) return data;
    const converted = this.#type.members.list.flatMap(({ name, position }) => {
      const read = overrides?.[position];
      return read === undefined ? [] : [[name, read(run)]];
    });
    return this.#withVariables({ ...data, ...Object.fromEntries(converted) });
  }

  /** A schema that does not describe its fields gets every route variable, so that a body still cannot override one. */
  #withVariables(value: unknown): unknown {
    const undescribed = this.#type.members.list.length === 0;
    return undescribed ? { ...(value as object), ...this.#context.params } : value;
  }

  #settle(value: unknown, run: Run, main: Source): void {
    if (run.count === 0) {
      this.#resolve(value);
      return;
    }
    const { members, options } = this.#type;
    const sourceAt = (position: number): Source => {
      const member = members.list[position];
      return member === undefined ? main : sourceOf(member, this.#context.params, main);
    };
    this.fail(run.error(options.name, sourceAt));
  }
}
