import type { FieldInfo } from "@silverback/schema/internal";
import { type Html, html } from "../core/replying/html.ts";
import { type Attributes, attributes, type Props } from "./attributes.ts";
import { ariaOf, type Control } from "./controls.ts";
import { isPassword } from "./fields.ts";

type Value = string | number | bigint | boolean;

/** What can be chosen: values, or `[value, label]` pairs such as a `Map` or `Object.entries` gives. */
export type Choices = Iterable<Value | readonly [value: Value, label: string]>;

/** An option of a select, a radio button or one of a group of checkboxes. */
export interface Choice extends Html {
  readonly value: string;
  readonly label: string;
  readonly selected: boolean;
}

/** A radio button, or one of a group of checkboxes. As markup it is a `label` around the `input`. */
export interface InputChoice extends Choice {
  readonly input: Attributes;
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
function offers({ path, steps, field, entry }: Control, given: Choices | undefined, blank: boolean): Offer[] {
  const one = field.kind === "list" ? (field.item as FieldInfo) : field;
  const { kind } = one;
  const variants = steps.at(-2)?.field.variants;
  // A variant knows only its own tag.
  const isTag = variants !== undefined && [...variants.values()].some(([tag]) => tag === field);
  const values = isTag ? [...variants.keys()] : one.values;
  const holders = one === field ? [entry] : [...(entry?.inner.values() ?? [])];
  const held = isPassword(steps) ? [] : holders.flatMap((holder) => holder?.texts.slice(0, 1) ?? []);
  const known = kind === "boolean" ? [true, false] : values;
  if ((given ?? known) === undefined)
    throw new TypeError(`"${path}" is no enum, so give its choices: [[value, label], …].`);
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

/** The values that a control holds, other than a blank. */
export function chosenIn(control: Control): string[] {
  return offers(control, [], false).map(({ value }) => value);
}

/** Whether choosing nothing means something: `null`, no value, or no row. */
function mayBeBlank({ steps, field }: Control): boolean {
  const outer = steps.slice(0, -1).map((step) => step.field);
  const isWithinOptional = outer.some(({ required, nullable, item }) => !required || nullable || item);
  return field.nullable || isWithinOptional || (!field.required && field.makeDefault === undefined);
}

export function optionsOf(control: Control, given: Choices | undefined): Choice[] {
  const blank = control.field.kind !== "list" && (chosenIn(control).length === 0 || mayBeBlank(control));
  return offers(control, given, blank).map((offer) => {
    const { value, label, selected } = offer;
    return Object.assign(html`<option value="${value}"${selected && html` selected`}>${label}</option>`, offer);
  });
}

export function inputsOf(control: Control, given: Choices | undefined, props: Props): InputChoice[] {
  const { id, name, field } = control;
  return offers(control, given, field.kind !== "list" && mayBeBlank(control)).map((offer, index) => {
    const { value, label, selected: defaultChecked } = offer;
    const input = attributes({ id: `${id}-${index}`, name, ...props, value, defaultChecked, ...ariaOf(control) });
    return Object.assign(html`<label><input ${input}> ${label}</label>`, offer, { input });
  });
}
