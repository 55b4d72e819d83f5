import type { FieldInfo } from "@silverback/schema/internal";
import type { Html } from "../core/replying/html.ts";

type Value = string | number | bigint | boolean;

/** What can be chosen: values, or `[value, label]` pairs such as a `Map` or `Object.entries` gives. */
export type Choices = Iterable<Value | readonly [value: Value, label: string]>;

/** An option of a select, a radio button or one of a group of checkboxes. */
export interface Choice extends Html {
  readonly value: string;
  readonly label: string;
  readonly selected: boolean;
}

type Offer = Pick<Choice, "value" | "label" | "selected">;

/** The spellings of true that a form is read by. */
export function isTrue(text: string): boolean {
  return /^(?:true|on|yes|1|t)$/i.test(text.trim());
}

/**
 * What a control offers for a field, or for the items of a list. A held value that is not among the `given` ones is
 * offered too, so that saving the form does not lose it. `blank` adds a first choice of nothing, unless there is one.
 */
export function offers(
  field: Pick<FieldInfo, "kind" | "values">,
  held: readonly string[],
  given: Choices | undefined,
  blank: boolean,
): Offer[] {
  const { values, kind } = field;
  const known = kind === "boolean" ? [true, false] : values;
  const pairs = Array.from(given ?? known ?? [], (one) => (typeof one === "object" ? one : ([one, one] as const)));
  const labels = new Map(pairs.map(([value, label]) => [String(value), String(label)]));
  const chosen = new Set(held.map((text) => (kind === "boolean" && text !== "" ? String(isTrue(text)) : text)));
  for (const text of chosen) {
    if (text !== "" && !labels.has(text) && (known?.some((value) => String(value) === text) ?? true))
      labels.set(text, text);
  }
  const all = blank && !labels.has("") ? [["", "—"] as const, ...labels] : [...labels];
  return all.map(([value, label]) => ({ value, label, selected: chosen.has(value) }));
}
