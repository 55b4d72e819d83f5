import type { Dto } from "@silverback/schema";
import type { StandardSchema } from "@silverback/schema/internal";
import { type Catalogue, type Issue, reword, ValidationError } from "@silverback/validate";
import { bodyText } from "../body/charset.ts";
import { changeLimits, type Limits } from "../body/limits.ts";
import { readParameterized } from "../body/media-type.ts";
import type { Uploads } from "../body/multipart/uploads.ts";
import { RequestBody } from "../body/request-body.ts";
import type { Incoming } from "../request/incoming.ts";
import { Binding, type BindOptions, type BindRequest } from "./binding.ts";
import type { Content } from "./content.ts";
import type { BindingSettings } from "./settings.ts";
import type { BindContext } from "./sources.ts";
import { type SentValues, sentValues } from "./values.ts";

export type { BindOptions };

/** What `ctx.bind` takes: a DTO, or any Standard Schema. */
export type Bindable = Dto | StandardSchema;

/** The value that `ctx.bind` gives for a schema. */
export type Bound<S extends Bindable> = S extends Dto<infer T> ? T : S extends StandardSchema<infer T> ? T : never;

/** What `ctx.tryBind` gives. */
export type BindResult<T> =
  | {
      readonly ok: true;
      readonly value: T;
      /** As on failure, for when the service goes on to refuse the value. Not enumerable, and made on first use. */
      readonly values: SentValues;
    }
  | {
      readonly ok: false;
      /** What is wrong, in the client's language if the router has `messages`. */
      readonly issues: readonly Issue[];
      /** The text of the body or the query as it was typed, by the keys that it was sent under. */
      readonly values: SentValues;
      /** The messages of each field: `{ title: ["is required"] }`. */
      byField(): Record<string, string[]>;
    };

/** Options of `ctx.bytes`, `ctx.text` and `ctx.stream`. */
export interface BodyOptions {
  /** Changes to the router's limits, for this call. `bytes` and `text` go by `body`, and `stream` by `files`. */
  readonly limits?: Partial<Limits>;
}

/** Kept, because `import()` costs as much as reading a small upload even when its module is loaded. */
let multipart: Promise<{ readonly Uploads: typeof Uploads }> | undefined;

/** Every way of reading one request's body. */
export class Binder implements BindRequest {
  readonly incoming: Incoming;
  /** Those of the router whose middleware or handler is running. */
  settings: BindingSettings;
  readonly body: RequestBody;
  #uploads: Promise<Uploads> | undefined;

  constructor(incoming: Incoming, settings: BindingSettings) {
    this.incoming = incoming;
    this.settings = settings;
    this.body = new RequestBody(incoming);
  }

  /** Multipart's libraries are loaded by the first request that needs them. */
  uploads(): Promise<Uploads> {
    multipart ??= import("../body/multipart/uploads.ts");
    this.#uploads ??= multipart.then(({ Uploads }) => new Uploads(this.incoming, this.body));
    return this.#uploads;
  }

  bytes(options?: BodyOptions): Promise<Uint8Array> {
    const gather = (receive: (bytes: Uint8Array) => void, fail: (error: unknown) => void): void =>
      this.body.gather(changeLimits(this.settings.limits, options?.limits), { receive, fail });
    return harmless(new Promise(gather));
  }

  text(options?: BodyOptions): Promise<string> {
    const { parameters } = readParameterized(this.incoming.header("content-type") ?? "");
    return harmless(this.bytes(options).then((bytes) => bodyText(bytes, parameters.get("charset"))));
  }

  stream(options?: BodyOptions): ReadableStream<Uint8Array> {
    const limits = changeLimits(this.settings.limits, options?.limits);
    return this.body.stream(limits);
  }

  bind<S extends Bindable>(context: BindContext, schema: S, options?: BindOptions): Promise<Bound<S>> {
    return new Binding(this, context, schema, options).promise as Promise<Bound<S>>;
  }

  /** `catalogue` gives the client's language, and is asked only if there are issues. */
  tryBind<S extends Bindable>(
    context: BindContext,
    schema: S,
    options?: BindOptions,
    catalogue?: () => Catalogue | undefined,
  ): Promise<BindResult<Bound<S>>> {
    const binding = new Binding(this, context, schema, options);
    const { keys } = this.settings.limits;
    const refused = (error: unknown): BindResult<never> => {
      // With no content there is no form to show again: the body was broken, too large or of the wrong type.
      if (!(error instanceof ValidationError) || binding.content === undefined) throw error;
      const language = catalogue?.();
      const issues = language === undefined ? error.issues : reword(error.issues, language);
      const values = sentValues(binding.content, keys);
      return { ok: false, issues, values, byField: () => new ValidationError(issues).byField() };
    };
    const accepted = (value: unknown): BindResult<Bound<S>> => {
      let values: SentValues | undefined;
      const get = (): SentValues => (values ??= sentValues(binding.content as Content, keys));
      return Object.defineProperty({ ok: true, value }, "values", { get }) as BindResult<Bound<S>>;
    };
    return harmless(binding.promise.then(accepted, refused));
  }
}

/** A handler that forgets `await` must not let a client's bad input end the process. */
function harmless<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => {});
  return promise;
}
