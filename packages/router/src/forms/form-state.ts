import type { Dto, InferInput } from "@silverback/schema";
import { describe, isRecord } from "@silverback/schema/internal";
import type { Issue } from "@silverback/validate";
import { refusePromise } from "@silverback/validate/internal";
import { type Html, html } from "../core/replying/html.ts";
import { type Attributes, attributes } from "./attributes.ts";
import { type Choice, type Choices, chosenIn, type InputChoice, inputsOf, isTrue, optionsOf } from "./choices.ts";
import { bound, isRequired, lengths, rulesOf, typed } from "./constraints.ts";
import { ariaOf, Controls, expectOne } from "./controls.ts";
import { storedEntries, typedEntries } from "./entry.ts";
import { isContainer, isPassword, issuePath, spellKey } from "./fields.ts";
import { type FieldErrors, fieldErrors, type Label, labelled, labelOf, type Summary, summary } from "./messages.ts";
import type { AnyRow, FieldPath, RowPath } from "./path-types.ts";

/** What a form shows. The result of `ctx.tryBind` is one. */
export interface FormSource<D extends Dto> {
  /** The text that was typed, by wire name. It wins over `value`. */
  readonly values?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** A stored value, or part of one. */
  readonly value?: { readonly [Key in keyof InferInput<D>]?: InferInput<D>[Key] | null | undefined } | undefined;
  readonly issues?: readonly Issue[] | undefined;
}

/** Options of `formState()`. */
export interface FormOptions<D extends Dto> {
  /** Goes before every id, for a page with several forms: `"edit"` gives `edit-title`. */
  readonly idPrefix?: string;
  /** The names that messages begin with, by path. `*` is any position in a list or key of a map. */
  readonly labels?: Labels<D>;
}

// The second branch is never taken. It gives a label's function its parameters' types while `D` is being inferred.
type Labels<D extends Dto> = D extends Dto
  ? { readonly [Path in AnyRow<FieldPath<D>>]?: Label }
  : Readonly<Record<string, Label>>;

interface ControlOptions {
  /** The id of a hint, which a screen reader then reads with the control. */
  readonly describedBy?: string | undefined;
}

interface InputOptions extends ControlOptions {
  /** Takes the place of the derived type. A `password` has no value. */
  readonly type?:
    | "text"
    | "password"
    | "hidden"
    | "email"
    | "tel"
    | "url"
    | "search"
    | "color"
    | "range"
    | "time"
    | "month"
    | "week";
}

/**
 * The state of an HTML form for a DTO: empty, filled from a stored value, or as it was typed, with its issues.
 *
 * @example
 * const form = formState(NewTask, await ctx.tryBind(NewTask));
 * html`<input ${form.input("title")}> ${form.errors("title")}`;
 */
export function formState<D extends Dto>(
  dto: D,
  source: FormSource<D> = {},
  options: FormOptions<D> = {},
): FormState<D> {
  refusePromise(source, "What formState() was given", "Await it first.");
  const keys = isRecord(source) ? Object.keys(source) : undefined;
  if (
    keys === undefined ||
    (!keys.includes("ok") && keys.some((key) => !["values", "value", "issues"].includes(key)))
  ) {
    throw new TypeError(
      "formState() takes the result of tryBind, or { value, values, issues }. For a stored value, write { value }.",
    );
  }
  const stranger = Object.keys(options).find((key) => key !== "idPrefix" && key !== "labels");
  if (stranger !== undefined)
    throw new TypeError(`formState() has no option "${stranger}"; its options are idPrefix and labels.`);
  return new FormState(dto, source, options);
}

/** Gives each control its attributes and its messages. A path names properties; the control gets the wire name. */
export class FormState<D extends Dto> {
  /** What is wrong with the form. */
  readonly issues: readonly Issue[];
  readonly #controls: Controls;
  readonly #labels: Readonly<Record<string, Label | undefined>>;

  constructor(dto: D, { values, value, issues = [] }: FormSource<D>, { idPrefix, labels }: FormOptions<D>) {
    const root = { kind: "object", fields: describe(dto, "formState()"), item: undefined, variants: undefined };
    refusePromise(value, "The value of formState()", "Await it first.");
    const top = values === undefined ? storedEntries(root, value ?? {}) : typedEntries(root, values);
    this.#controls = new Controls(root, top, issues, idPrefix);
    this.#labels = labels ?? {};
    this.issues = issues;
  }

  /** The id of a field's control, for its label's `for`. */
  id(path: FieldPath<D>): string {
    return this.#controls.at(path).id;
  }

  /** The text that a field's control holds. Empty for a password. */
  text(path: FieldPath<D>): string {
    const { steps, field, entry } = this.#controls.at(path);
    // An object's own text is JSON, which may have a password in it.
    return isPassword(steps) || (isContainer(field) && field.nests) ? "" : (entry?.texts[0] ?? "");
  }

  /** For an `<input>`: text, a number, a date, a checkbox for a boolean, or files. */
  input(path: FieldPath<D>, { type, describedBy }: InputOptions = {}): Attributes {
    const control = this.#controls.at(path);
    const { steps, field, entry, id, name } = control;
    const text = entry?.texts[0] ?? "";
    const required = isRequired(steps);
    const aria = ariaOf(control, describedBy);
    const file = field.kind === "list" ? field.item : field;
    if (file?.kind === "file") {
      const accept = file.accept?.join();
      return attributes({ id, name, type: "file", required, accept, multiple: file !== field, ...aria });
    }
    expectOne(control, "input");
    if (type === "password" || (type === undefined && isPassword(steps))) {
      return attributes({ id, name, type: "password", required, ...lengths(steps), ...aria });
    }
    const shown = isPassword(steps) ? "" : text;
    if (type === "hidden") return attributes({ id, name, type, value: shown });
    if (field.kind === "boolean" && type === undefined) {
      const defaultChecked = entry?.texts.some(isTrue);
      return attributes({ id, name, type: "checkbox", required, value: "true", defaultChecked, ...aria });
    }
    const { type: derived, defaultValue, ...limits } = typed(steps, shown);
    const kept = type === undefined || type === "range" || field.kind === "string" ? limits : {};
    return attributes({
      id,
      name,
      type: type ?? derived,
      required,
      ...kept,
      defaultValue: defaultValue || undefined,
      ...aria,
    });
  }

  /** For a `<textarea>`. In an `html` template, put `content(path)` inside it. */
  textarea(path: FieldPath<D>, { describedBy }: ControlOptions = {}): Attributes {
    const control = this.#controls.at(path);
    const { steps, id, name } = control;
    expectOne(control, "textarea");
    const props = { id, name, required: isRequired(steps), ...lengths(steps), ...ariaOf(control, describedBy) };
    return attributes(props, { defaultValue: this.text(path) });
  }

  /** What goes inside a `<textarea>`. A parser drops one line break there, so this begins with one that is not the user's. */
  content(path: FieldPath<D>): Html {
    return html`\n${this.text(path)}`;
  }

  /** For a `<select>`, which is `multiple` for a list. Put `options(path)` inside it. */
  select<Path extends FieldPath<D>>(
    path: Path,
    options?: ControlOptions,
  ): Attributes<Path extends FieldPath<D, readonly unknown[]> ? string[] : string>;
  select(path: FieldPath<D>, { describedBy }: ControlOptions = {}): Attributes<string | string[]> {
    const control = this.#controls.at(path);
    const { steps, field, id, name } = control;
    const multiple = field.kind === "list";
    const chosen = chosenIn(control);
    const required = field.kind !== "boolean" && isRequired(steps);
    const props = { id, name, required, multiple, ...ariaOf(control, describedBy) };
    return attributes(props, { defaultValue: multiple ? chosen : (chosen[0] ?? "") });
  }

  /**
   * A select's options: `choices`, or else an enum's values. A blank one comes first if the field may be blank or
   * nothing is chosen yet, since a browser would otherwise choose the first.
   */
  options(path: FieldPath<D>, choices?: Choices): Choice[] {
    return optionsOf(this.#controls.at(path), choices);
  }

  /** A radio button for each choice, and a blank one if the field may be blank. Put them in a `group(path)`. */
  radios(path: FieldPath<D>, choices?: Choices): InputChoice[] {
    const control = this.#controls.at(path);
    if (control.field.kind === "list")
      throw new TypeError(`radios("${path}") is for one value. For a list, use checkboxes().`);
    const required = control.field.kind !== "boolean" && isRequired(control.steps);
    return inputsOf(control, choices, { type: "radio", required });
  }

  /** A checkbox for each choice of a list. Put them in a `group(path)`. */
  checkboxes(path: FieldPath<D, readonly unknown[]>, choices?: Choices): InputChoice[] {
    const control = this.#controls.at(path);
    if (control.field.kind !== "list")
      throw new TypeError(`checkboxes("${path}") is for a list. For a boolean, use input().`);
    // `required` would ask for every box.
    return inputsOf(control, choices, { type: "checkbox" });
  }

  /** For the `<fieldset>` around radio buttons, checkboxes, rows or an object's fields. The summary links to it. */
  group(path: FieldPath<D>, { describedBy }: ControlOptions = {}): Attributes {
    const control = this.#controls.at(path);
    // A group has no aria-invalid.
    return attributes({ id: control.id, "aria-describedby": ariaOf(control, describedBy)["aria-describedby"] });
  }

  /**
   * For a hidden `<input>` that says "false" or "empty" where a browser would send nothing: for a checkbox, a list, a map
   * or an object. It is disabled where nothing means the same, or where the field has no value to begin with.
   */
  whenEmpty(path: FieldPath<D, boolean | object>): Attributes {
    const { steps, field, entry, name } = this.#controls.at(path);
    const { kind, required, nullable, default: usual } = field;
    if (kind !== "boolean" && !isContainer(field)) {
      throw new TypeError(
        `whenEmpty("${path}") is for a boolean, a list, a map or an object; a blank control says the rest.`,
      );
    }
    const isFilled = entry?.isFilled === true;
    const isNull = nullable && !isFilled && entry !== undefined;
    const isItem = steps.at(-2)?.field.item !== undefined;
    const isImplied = required ? !isItem : usual === false || (Array.isArray(usual) && usual.length === 0);
    const disabled = !isNull && (!isFilled || (isImplied && !nullable && !field.recursive));
    if (isNull || kind === "boolean")
      return attributes({ type: "hidden", name, value: isNull ? "" : "false", disabled });
    return attributes({ type: "hidden", name: `${name}.`, value: "", disabled });
  }

  /**
   * The path of each row of a list, or of each entry of a map. A list gets blank rows up to `min` in all and `spare` at
   * its end, as far as its `max` allows.
   */
  rows<Path extends FieldPath<D, object>>(
    path: Path,
    { min = 0, spare = 0 }: { readonly min?: number; readonly spare?: number } = {},
  ): RowPath<D, Path>[] {
    const { steps, field, entry } = this.#controls.at(path);
    const { item } = field;
    if (item === undefined) throw new TypeError(`rows("${path}") is for a list or a map.`);
    const held = [...(entry?.inner ?? [])];
    if (field.kind === "map") return held.map(([key]) => `${path}.${spellKey(key, item)}` as RowPath<D, Path>);
    held.sort(([one], [other]) => Number(one) - Number(other));
    // Blank rows that came back are spare already.
    const used = held.findLastIndex(([, row]) => row.isFilled) + 1;
    const count = Math.min(Math.max(min, used + spare), bound(rulesOf(steps), "maxItems") ?? Infinity);
    const positions = held.map(([position]) => Number(position));
    for (let next = entry?.end ?? 0; positions.length < count; next++) positions.push(next);
    return positions.map((position) => `${path}.${position}` as RowPath<D, Path>);
  }

  /** What is wrong with a field, to put beside its control. The path `""` is the form as a whole. */
  errors(path: FieldPath<D> | ""): FieldErrors {
    const { steps, id, issues } = path === "" ? this.#controls.whole : this.#controls.at(path);
    const label = labelOf(this.#labels, steps) ?? "";
    const messages = issues.map((issue) => labelled(issue, label));
    return fieldErrors(`${id}-error`, [...new Set(messages)]);
  }

  /** Every issue, each with its field's label or name and a link to its control. */
  summary(heading?: string | Html): Summary {
    const items = this.issues.map((issue) => {
      const steps = this.#controls.ownerOf(issue);
      const label = steps && (labelOf(this.#labels, steps) ?? issuePath(steps));
      return { id: steps && this.#controls.idOf(steps), message: labelled(issue, label ?? issue.field) };
    });
    return summary([...new Map(items.map((item) => [`${item.id} ${item.message}`, item])).values()], heading);
  }
}
