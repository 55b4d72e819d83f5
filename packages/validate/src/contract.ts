import type { Failure } from "./messages/failure.ts";

/**
 * The kind of value that a rule is attached to. `date` is a `YYYY-MM-DD` string, `decimal` a string such as `-12.50`,
 * and `datetime` a `Date`.
 */
export type Kind =
  | "string"
  | "number"
  | "bigint"
  | "decimal"
  | "boolean"
  | "date"
  | "datetime"
  | "list"
  | "map"
  | "object"
  | "file"
  | "custom";

/** A rule made ready for one kind of field. */
export interface PreparedRule {
  /** Gives `undefined` for a valid value. `parent` holds the sibling fields, by property name. */
  check(value: unknown, parent: object | undefined): readonly Failure[] | undefined;
  /** The sibling fields that `check` reads, as written (`Password`, `Inner.Name`). */
  readonly reads: readonly string[];
  /** True if `check` also wants to see `undefined` and `null`, as `required_if` does. */
  readonly checksAbsent: boolean;
  /** Inclusive bounds on value, code points or count. Present only if being within them is all that `check` asks. */
  readonly bounds?: { readonly min?: number; readonly max?: number };
  /** Times in milliseconds, and so their days in UTC, that no valid date is before or after. For a form's controls. */
  readonly period?: { readonly min?: number; readonly max?: number };
  /** True if every valid value is an absolute URL to a browser. For a form's controls. */
  readonly isUrl?: boolean;
  /** JSON Schema keywords that every value which passes `check` satisfies. May be empty, never too strict. */
  readonly jsonSchema: Readonly<Record<string, unknown>>;
}
