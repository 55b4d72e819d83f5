import type { Issue } from "@silverback/validate";
import type { kindsAt, Sent } from "../forms/form.ts";
import type { Unescape } from "../forms/urlencoded.ts";
import type { ReadLimits } from "../run/limits.ts";
import type { Check } from "./checks.ts";
import type { FieldInfo } from "./describe.ts";

/** What one part of a request holds: typed data, a urlencoded text, or values under form keys. */
export interface Source {
  /** For its issues. */
  readonly in?: Issue["in"];
  /** Not converted. With none of the three, nothing was sent. */
  readonly data?: unknown;
  readonly urlencoded?: string;
  /** For `urlencoded` in another charset than UTF-8. */
  readonly unescape?: Unescape | undefined;
  readonly pairs?: readonly (readonly [string, Sent])[];
}

/** The sources of the fields that are not in the main one, each with its field's name. */
export type OtherSources = readonly { readonly name: string; readonly source: Source }[] | undefined;

export interface ReaderOptions {
  readonly validate?: boolean | undefined;
  readonly stopAtFirst?: boolean | undefined;
  /** By the properties that lead to a field: `user.email`. */
  readonly checks?: ReadonlyMap<string, Check> | undefined;
}

/** Reads a DTO, a list of one, or another library's schema. */
export interface Reader {
  /** The fields that may have a source of their own. */
  readonly fields: readonly FieldInfo[];
  /** Whether any of them has a `from`. */
  readonly namesSources: boolean;
  /** Whether it looks at the main source even if none of `fields` is there. */
  readonly readsAll: boolean;
  /** True for a schema that does not list its fields, so that any name may be one. */
  readonly takesAnyName: boolean;
  /** True if it reads numbers as they were written, so that a format must give them `verbatim`. */
  readonly verbatim: boolean;
  /** Throws for options that this schema cannot follow. */
  checkOptions(options: ReaderOptions): void;
  /** The kinds of field that a form key may end at: none if it is unknown, and several inside a list or a union. */
  expects(key: string, limits: ReadLimits): ReturnType<typeof kindsAt>;
  /** The data of a JSON text if the schema knows a quick way to it, and otherwise `undefined`. */
  scan(text: string, depth: number): unknown;
  /**
   * Gives the value or a `ValidationError`, which is faster than throwing it, or a promise of either. Throws for input
   * that cannot be read to its end: past a limit, that is a `ValidationError` whose `limit` names it.
   */
  read(main: Source, others: OtherSources, limits: ReadLimits, options?: ReaderOptions): unknown;
  /** The text that a source holds, by its keys, for showing a form again. */
  sent(source: Source, limits: ReadLimits): Record<string, string | string[]>;
}
