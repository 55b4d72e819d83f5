import type { Dto, InferInput } from "@silverback/schema";
import { describe, type FieldInfo, isRecord } from "@silverback/schema/internal";
import type { Issue } from "@silverback/validate";
import { refusePromise } from "@silverback/validate/internal";
import { type Html, html } from "../core/replying/html.ts";
import { type Attributes, attributes, type Props } from "./attributes.ts";
import { type Choice, type Choices, isTrue, offers } from "./choices.ts";
import { bound, isRequired, lengths, rulesOf, typed } from "./constraints.ts";
import { type Entry, storedEntries, typedEntries } from "./entry.ts";
import {
  fieldsIn,
  follow,
  type Holder,
  isContainer,
  isPassword,
  issuePath,
  type Step,
  spellKey,
  variantOf,
  wireName,
} from "./fields.ts";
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

/** A radio button, or one of a group of checkboxes. As markup it is a `label` around the `input`. */
interface InputChoice extends Choice {
  readonly input: Attributes;
}

/** A field of this form. */
interface Control {
  readonly steps: readonly Step[];
  readonly field: FieldInfo;
  readonly entry: Entry | undefined;
  readonly id: string;
  readonly name: string;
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
  readonly #root: Holder;
  readonly #top: Entry;
  readonly #prefix: string;
  readonly #labels: Readonly<Record<string, Label | undefined>>;
  /** The steps to the control of each issue that has one. */
  readonly #owners = new Map<Issue, readonly Step[]>();
  readonly #issuesByPath = new Map<string, Issue[]>();

  constructor(dto: D, { values, value, issues = [] }: FormSource<D>, { idPrefix, labels }: FormOptions<D>) {
    this.#root = { kind: "object", fields: describe(dto, "formState()"), item: undefined, variants: undefined };
    refusePromise(value, "The value of formState()", "Await it first.");
    this.#top = values === undefined ? storedEntries(this.#root, value ?? {}) : typedEntries(this.#root, values);
    this.#prefix = idPrefix ? `${idPrefix}-` : "";
    this.#labels = labels ?? {};
    this.issues = issues;
    for (const issue of issues) {
      const steps = this.#ownerOf(issue);
      const path = steps === undefined ? issue.field : issuePath(steps);
      if (steps !== undefined) this.#owners.set(issue, steps);
      this.#issuesByPath.set(path, [...(this.#issuesByPath.get(path) ?? []), issue]);
    }
  }

  /** The id of a field's control, for its label's `for`. */
  id(path: FieldPath<D>): string {
    return this.#control(path).id;
  }

  /** The text that a field's control holds. Empty for a password. */
  text(path: FieldPath<D>): string {
    const { field, entry } = this.#control(path);
    return isPassword(field) ? "" : (entry?.texts[0] ?? "");
  }

  /** For an `<input>`: text, a number, a date, a checkbox for a boolean, or files. */
  input(path: FieldPath<D>, { type, describedBy }: InputOptions = {}): Attributes {
    const control = this.#control(path);
    const { steps, field, entry, id, name } = control;
    const text = entry?.texts[0] ?? "";
    const required = isRequired(steps);
    const aria = this.#aria(control, describedBy);
    const file = field.kind === "list" ? field.item : field;
    if (file?.kind === "file") {
      const accept = file.accept?.join();
      return attributes({ id, name, type: "file", required, accept, multiple: file !== field, ...aria });
    }
    this.#expectOne(control, path, "input");
    if (type === "password" || (type === undefined && isPassword(field))) {
      return attributes({ id, name, type: "password", required, ...lengths(steps), ...aria });
    }
    const shown = isPassword(field) ? "" : text;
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
    const control = this.#control(path);
    const { steps, id, name } = control;
    this.#expectOne(control, path, "textarea");
    const props = { id, name, required: isRequired(steps), ...lengths(steps), ...this.#aria(control, describedBy) };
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
    const control = this.#control(path);
    const { steps, field, id, name } = control;
    const multiple = field.kind === "list";
    const chosen = this.#offers(control, path, [], false).map(({ value }) => value);
    const required = field.kind !== "boolean" && isRequired(steps);
    const props = { id, name, required, multiple, ...this.#aria(control, describedBy) };
    return attributes(props, { defaultValue: multiple ? chosen : (chosen[0] ?? "") });
  }

  /**
   * A select's options: `choices`, or else an enum's values. A blank one comes first if the field may be blank or
   * nothing is chosen yet, since a browser would otherwise choose the first.
   */
  options(path: FieldPath<D>, choices?: Choices): Choice[] {
    const control = this.#control(path);
    const { field } = control;
    const isUnchosen = this.#offers(control, path, [], false).length === 0;
    const blank = field.kind !== "list" && (isUnchosen || mayBeBlank(control));
    return this.#offers(control, path, choices, blank).map((offer) =>
      Object.assign(
        html`<option value="${offer.value}"${offer.selected && html` selected`}>${offer.label}</option>`,
        offer,
      ),
    );
  }

  /** A radio button for each choice, and a blank one if the field may be blank. Put them in a `group(path)`. */
  radios(path: FieldPath<D>, choices?: Choices): InputChoice[] {
    const control = this.#control(path);
    if (control.field.kind === "list")
      throw new TypeError(`radios("${path}") is for one value. For a list, use checkboxes().`);
    const required = control.field.kind !== "boolean" && isRequired(control.steps);
    return this.#inputs(control, path, choices, { type: "radio", required }, mayBeBlank(control));
  }

  /** A checkbox for each choice of a list. Put them in a `group(path)`. */
  checkboxes(path: FieldPath<D, readonly unknown[]>, choices?: Choices): InputChoice[] {
    const control = this.#control(path);
    if (control.field.kind !== "list")
      throw new TypeError(`checkboxes("${path}") is for a list. For a boolean, use input().`);
    // `required` would ask for every box.
    return this.#inputs(control, path, choices, { type: "checkbox" }, false);
  }

  /** For the `<fieldset>` around radio buttons, checkboxes, rows or an object's fields. The summary links to it. */
  group(path: FieldPath<D>, { describedBy }: ControlOptions = {}): Attributes {
    const control = this.#control(path);
    // A group has no aria-invalid.
    return attributes({ id: control.id, "aria-describedby": this.#aria(control, describedBy)["aria-describedby"] });
  }

  /**
   * For a hidden `<input>` that says "false" or "empty" where a browser would send nothing: for a checkbox, a list, a map
   * or an object. It is disabled where nothing means the same, or where the field has no value to begin with.
   */
  whenEmpty(path: FieldPath<D, boolean | object>): Attributes {
    const { steps, field, entry, name } = this.#control(path);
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
    const { steps, field, entry } = this.#control(path);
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
    const { steps, id } = path === "" ? { steps: [], id: `${this.#prefix}form` } : this.#control(path);
    const label = labelOf(this.#labels, steps) ?? "";
    const messages = (this.#issuesByPath.get(issuePath(steps)) ?? []).map((issue) => labelled(issue, label));
    return fieldErrors(`${id}-error`, [...new Set(messages)]);
  }

  /** Every issue, each with its field's label or name and a link to its control. */
  summary(heading?: string | Html): Summary {
    const items = this.issues.map((issue) => {
      const steps = this.#owners.get(issue);
      const label = steps && (labelOf(this.#labels, steps) ?? issuePath(steps));
      return { id: steps && this.#idOf(steps), message: labelled(issue, label ?? issue.field) };
    });
    return summary([...new Map(items.map((item) => [`${item.id} ${item.message}`, item])).values()], heading);
  }

  #follow(path: string, by: "key" | "name"): Step[] | undefined {
    return follow(this.#root, path, by, (steps) =>
      variantOf((steps.at(-1) as Step).field, (tag) => this.#top.find(steps)?.inner.get(tag.name)?.texts[0]),
    );
  }

  #control(path: string): Control {
    const steps = typeof path === "string" ? this.#follow(path, "key") : undefined;
    if (steps === undefined) {
      const known = fieldsIn(this.#root).map(({ key }) => key);
      throw new TypeError(
        `The form has no field "${path}". Give a property, dotted where it nests: ${known.join(", ")}.`,
      );
    }
    const { field } = steps.at(-1) as Step;
    return { steps, field, entry: this.#top.find(steps), id: this.#idOf(steps), name: wireName(steps) };
  }

  #idOf(steps: readonly Step[]): string {
    // A list of ids is separated by spaces, and a map's key may have some.
    return this.#prefix + issuePath(steps).replace(/[\s%]/g, encodeURIComponent);
  }

  /** An issue with one of several values of one control, as of a multiple select, belongs to that control. */
  #ownerOf({ field: path }: Issue): Step[] | undefined {
    const steps = this.#follow(path, "name");
    if (steps === undefined) {
      // It may be inside a value that has one control, such as free-form JSON.
      const outer = path.lastIndexOf(".", 1000);
      const owner = outer > 0 ? this.#ownerOf({ field: path.slice(0, outer) } as Issue) : undefined;
      return owner !== undefined && isContainer((owner.at(-1) as Step).field) ? undefined : owner;
    }
    const outer = steps.slice(0, -1);
    const list = outer.at(-1)?.field;
    return list?.kind === "list" && !list.nests && !this.#top.find(outer)?.indexed ? outer : steps;
  }

  #aria({ steps, id }: Control, describedBy: string | undefined): Props {
    const isInvalid = this.#issuesByPath.has(issuePath(steps));
    const ids = [describedBy, isInvalid && `${id}-error`].filter(Boolean).join(" ");
    return { "aria-invalid": isInvalid ? "true" : undefined, "aria-describedby": ids || undefined };
  }

  #expectOne({ field }: Control, path: string, method: string): void {
    if (field.choices !== undefined) {
      // Its objects are shown as JSON text, which a choice of text would take as it stands.
      const hasText = field.choices.some(({ type }) => type === "string");
      if (field.choices.every(({ kind, nests }) => (nests ? !hasText : kind !== "list"))) return;
      throw new TypeError(
        `${method}("${path}") cannot hold every choice of this either(); give the form a field of one type.`,
      );
    }
    if (!field.nests && (field.kind !== "list" || field.separator !== undefined)) return;
    const instead =
      field.kind === "object"
        ? `give each of its fields a control, as "${path}.…"`
        : "use rows(), select() or checkboxes()";
    throw new TypeError(`${method}("${path}") is for one value, and this is a ${field.kind}; ${instead}.`);
  }

  #offers(
    { steps, field, entry }: Control,
    path: string,
    choices: Choices | undefined,
    blank: boolean,
  ): ReturnType<typeof offers> {
    const one = field.kind === "list" ? (field.item as FieldInfo) : field;
    const variants = steps.at(-2)?.field.variants;
    // A variant knows only its own tag.
    const isTag = variants !== undefined && [...variants.values()].some(([tag]) => tag === field);
    const values = isTag ? [...variants.keys()] : one.values;
    if (choices === undefined && values === undefined && one.kind !== "boolean") {
      throw new TypeError(`"${path}" is no enum, so give its choices: [[value, label], …].`);
    }
    const holders = one === field ? [entry] : [...(entry?.inner.values() ?? [])];
    const held = isPassword(one) ? [] : holders.flatMap((holder) => holder?.texts.slice(0, 1) ?? []);
    return offers({ kind: one.kind, values }, held, choices, blank);
  }

  #inputs(control: Control, path: string, choices: Choices | undefined, props: Props, blank: boolean): InputChoice[] {
    const { id, name } = control;
    const aria = this.#aria(control, undefined);
    return this.#offers(control, path, choices, blank).map((offer, index) => {
      const { value, label, selected: defaultChecked } = offer;
      const input = attributes({ id: `${id}-${index}`, name, ...props, value, defaultChecked, ...aria });
      return Object.assign(html`<label><input ${input}> ${label}</label>`, offer, { input });
    });
  }
}

/** Whether choosing nothing means something: `null`, no value, or no row. */
function mayBeBlank({ steps, field }: Control): boolean {
  const isWithinOptional = steps
    .slice(0, -1)
    .some((step) => !step.field.required || step.field.nullable || step.field.item);
  return field.nullable || isWithinOptional || (!field.required && field.makeDefault === undefined);
}
