import type { Dto } from "@silverback/schema";
import type { StandardSchema } from "@silverback/schema/internal";
import type { Issue } from "@silverback/validate";
import type { Limits } from "../body/limits.ts";
import type { Checks } from "./checks.ts";
import type { Format } from "./format.ts";

/** What `ctx.bind` takes: a DTO, `[Dto]` for a list of them, or any Standard Schema. */
export type Bindable = Dto | readonly [Dto] | StandardSchema;

/** The value that `ctx.bind` gives for a schema. */
export type Bound<S extends Bindable> =
  S extends Dto<infer T> ? T : S extends readonly [Dto<infer T>] ? T[] : S extends StandardSchema<infer T> ? T : never;

/** Options of `ctx.bind` and `ctx.tryBind`. `Value` is what is bound, and `Ctx` the context that `checks` are given. */
export interface BindOptions<Value = unknown, Ctx = unknown> {
  /** The formats to take: `"json"`, `"form"`, `"multipart"`, the name of one of the router's, or a format itself. */
  readonly accept?: readonly (string | Format)[];
  /** Changes to the router's limits, for this call. */
  readonly limits?: Partial<Limits>;
  /** False converts only: types and required fields are checked, rules, `validate` methods and `checks` are not. */
  readonly validate?: boolean;
  /** True reports the first issue and no others. */
  readonly stopAtFirst?: boolean;
  /**
   * Checks that may wait, by property. Each runs if its field is there and valid, beside the others, and gives a message
   * or `undefined`. Their issues come together with the rest.
   *
   * @example { email: async (email) => ((await users.has(email)) ? "is taken" : undefined) }
   */
  readonly checks?: Checks<Value, Ctx>;
}

/** Text as it was typed, by the keys that it was sent under. A key that came more than once has a list. */
export type SentValues = Record<string, string | string[]>;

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
