/** The kind of value that a rule is attached to. `date` is a `YYYY-MM-DD` string and `datetime` a `Date`. */
export type Kind =
  "string" | "number" | "bigint" | "boolean" | "date" | "datetime" | "list" | "map" | "object" | "file" | "custom";

/** What a check found, before it has a field name or words. */
export interface Failure {
  readonly rule: string;
  readonly param?: unknown;
  /** Chooses among a rule's wordings: `min` reads differently for text, numbers and lists. */
  readonly variant?: string;
  /** The user's own words, which win over the catalogue. */
  readonly message?: string;
  /** Where inside the value the failure is, as `dive` reports it: `0` or `0.key`. */
  readonly path?: string;
  /** Why each choice of `anyOf` or `a|b` failed, so that the message can name them all in any language. */
  readonly alternatives?: readonly Failure[];
}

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
  /** JSON Schema keywords that every value which passes `check` satisfies. May be empty, never too strict. */
  readonly jsonSchema: Readonly<Record<string, unknown>>;
}
