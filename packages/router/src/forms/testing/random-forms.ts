import { type Dto, dto, type Field, field, type Presence } from "@silverback/schema";
import { after, before, between, email, max, min, positive, url } from "@silverback/validate";
import fc from "fast-check";
import { type Html, html } from "../../core/replying/html.ts";
import { type Attributes, type Choice, type FormState, formState } from "../index.ts";

/** An element as it was drawn. */
export interface Control {
  readonly markup: Html;
  readonly attributes: Record<string, string | true>;
  readonly content?: string;
  readonly options?: readonly Choice[];
}

// biome-ignore lint/suspicious/noExplicitAny: the DTOs are made at run time, so no path is known.
type Form = FormState<any> & Record<string, (path: string, more?: unknown) => any>;
type AnyField = Field<unknown, Presence>;

/** A field, the values that a form can tell apart for it, and a way to draw it. */
interface Kind {
  readonly field: AnyField;
  readonly values: fc.Arbitrary<unknown>;
  draw(form: Form, path: string, value: unknown): Control[];
  /** Its blank is a value already, so it cannot also be absent or null. */
  readonly hasBlank?: boolean;
}

const input = (given: Attributes): Control => ({ markup: html`<input ${given}>`, attributes: given.plain() });
const asInput: Kind["draw"] = (form, path) => [input(form.input(path))];
const asTextarea: Kind["draw"] = (form, path) => {
  const given = form.textarea(path);
  const markup = html`<textarea ${given}>${form.content(path)}</textarea>`;
  return [{ markup, attributes: given.plain(), content: form.text(path) }];
};
const asSelect: Kind["draw"] = (form, path) => {
  const [given, options] = [form.select(path), form.options(path)];
  return [{ markup: html`<select ${given}>${options}</select>`, attributes: given.plain(), options }];
};
const asRadios: Kind["draw"] = (form, path) => form.radios(path).map((choice) => input(choice.input));
const asCheckboxes: Kind["draw"] = (form, path) => form.checkboxes(path).map((choice) => input(choice.input));
const orEmpty =
  (draw: Kind["draw"]): Kind["draw"] =>
  (form, path, value) => [input(form.whenEmpty(path)), ...draw(form, path, value)];

const units = ["a", "Z", "0", " ", "é", "🦍", '"', "'", "<", "&amp;", "%41", "+", "=", "\t", "</textarea>", "\u2028"];
const text = (...more: string[]) =>
  fc.array(fc.constantFrom(...units, ...more), { minLength: 1, maxLength: 5 }).map((parts) => parts.join(""));
const instant = fc.oneof(
  fc.date({ min: new Date("0000-01-03"), max: new Date("9999-12-29"), noInvalidDate: true }),
  // Around the hour that Madrid has twice.
  fc.integer({ min: -8, max: 8 }).map((step) => new Date(Date.parse("2025-10-26T01:00Z") + step * 900_000)),
);
const colours = ["red", "sky blue", '<"&>'] as const;
const colour = { field: field.enum(colours), values: fc.constantFrom(...colours) };
const palette = { field: field.list(colour.field), values: fc.subarray([...colours]) };
const point = field.custom({ decode: (sent) => ({ x: Number(sent.slice(1)) }), encode: ({ x }) => `@${x}` });

const leaves: readonly Kind[] = [
  { field: field.string(), values: text(), draw: asInput },
  { field: field.string().check(between(2, 3)), values: fc.constantFrom("ab", "🦍🦍🦍"), draw: asInput },
  { field: field.string(), values: text("\n", "\n\n"), draw: asTextarea },
  {
    field: field.string().keepBlank(),
    values: fc.oneof(fc.constant(""), text("\n")),
    draw: asTextarea,
    hasBlank: true,
  },
  {
    field: field.string().check(email()),
    values: fc.constantFrom("a@b.co", "é@münchen.de", '"a b"@c.de'),
    draw: asInput,
  },
  { field: field.string().check(url()), values: fc.constantFrom("https://é.example/a|b", "HTTP://a.b"), draw: asInput },
  { field: field.int(), values: fc.maxSafeInteger(), draw: asInput },
  { field: field.int().check(min(0.5), max(9.5)), values: fc.integer({ min: 1, max: 9 }), draw: asInput },
  { field: field.number(), values: fc.double({ noNaN: true, noDefaultInfinity: true }), draw: asInput },
  {
    field: field.number().check(positive(), max(1)),
    values: fc.double({ min: 5e-324, max: 1, noNaN: true }),
    draw: asInput,
  },
  { field: field.bigint(), values: fc.bigInt(), draw: asInput },
  { field: field.date(), values: instant.map((time) => time.toISOString().slice(0, 10)), draw: asInput },
  { field: field.date().check(after("2025-03-01")), values: fc.constant("2025-03-02"), draw: asInput },
  { field: field.datetime(), values: instant, draw: asInput },
  { field: field.datetime({ zone: "Europe/Madrid" }), values: instant, draw: asInput },
  {
    field: field.datetime({ zone: "Europe/Madrid" }).check(before("2025-10-26T01:10:30Z")),
    values: fc.constantFrom(new Date("2025-10-26T00:50Z"), new Date("2025-10-26T01:10:29.999Z")),
    draw: asInput,
  },
  { field: field.boolean(), values: fc.boolean(), draw: orEmpty(asInput) },
  { field: field.boolean(), values: fc.boolean(), draw: asRadios },
  { field: field.boolean(), values: fc.boolean(), draw: asSelect },
  { ...colour, draw: asSelect },
  { ...colour, draw: asRadios },
  { field: field.enum([0, 1.5, "x"]), values: fc.constantFrom(0, 1.5, "x"), draw: asSelect },
  { ...palette, draw: orEmpty(asSelect) },
  { ...palette, draw: orEmpty(asCheckboxes) },
  { field: field.list(field.int()).split(","), values: fc.array(fc.nat(99), { maxLength: 3 }), draw: orEmpty(asInput) },
  { field: field.decimal(), values: fc.constantFrom("0.10", "-5", "12345678901234567890.123"), draw: asInput },
  {
    field: field.decimal({ scale: 2 }).check(min(0.005)),
    values: fc.constantFrom("0.01", "19.90", "99999999999.99"),
    draw: asInput,
  },
  { field: field.json(), values: fc.constantFrom("", "a\n", 1.5, false, [], { a: [null, "<"] }), draw: asTextarea },
  { field: field.either(field.int(), field.date()), values: fc.constantFrom(7, "2025-03-01"), draw: asInput },
  {
    field: field.either(field.int(), field.object({ a: field.int() })),
    values: fc.constantFrom(7, { a: 1 }),
    draw: asInput,
  },
  { field: point, values: fc.record({ x: fc.nat(9) }), draw: asInput },
];

function modified(kind: Kind, modifier: string, usual: unknown): Kind {
  const { field: plain, values, hasBlank } = kind;
  if (modifier === "default") return { ...kind, field: plain.default(usual) };
  if (hasBlank || modifier === "none") return kind;
  if (modifier === "optional")
    return { ...kind, field: plain.optional(), values: fc.option(values, { nil: undefined, freq: 3 }) };
  return { ...kind, field: plain.nullable(), values: fc.option(values, { freq: 3 }), hasBlank: true };
}

function objectOf(members: readonly (readonly [Kind, boolean])[]) {
  const keys = members.map((_, index) => `field${index}`);
  const each = <T>(pick: (kind: Kind, renamed: boolean, index: number) => T) =>
    Object.fromEntries(members.map(([kind, renamed], index) => [keys[index] as string, pick(kind, renamed, index)]));
  return {
    shape: each((kind, renamed, index) => (renamed ? kind.field.name(`wire.name_${index}`) : kind.field)),
    values: fc.record(each((kind) => kind.values)),
    hasBlank: members.some(([kind]) => kind.hasBlank),
    draw: (form: Form, prefix: string, value: unknown) =>
      members.flatMap(([kind], index) =>
        kind.draw(form, prefix + keys[index], (value as Record<string, unknown> | undefined)?.[keys[index] as string]),
      ),
  };
}

const drawRows = (item: Kind, spare: number): Kind["draw"] =>
  orEmpty((form, path, value) =>
    form
      .rows(path, { spare })
      .flatMap((row: string, index: number) => item.draw(form, row, Object.values(value ?? {})[index])),
  );

function kinds(depth: number): fc.Arbitrary<Kind> {
  if (depth === 0) return fc.constantFrom(...leaves);
  const inner = kinds(depth - 1);
  const object = objects(depth - 1).map(
    ({ shape, values, hasBlank, draw }): Kind => ({
      field: field.object(shape),
      values,
      hasBlank,
      draw: orEmpty((form, path, value) => draw(form, `${path}.`, value)),
    }),
  );
  const list = inner.map((item) => ({
    field: field.list(item.field),
    values: fc.array(item.values, { maxLength: 3 }),
    draw: drawRows(item, item.hasBlank ? 0 : 1),
    hasBlank: item.hasBlank,
  }));
  const map = inner.map((item) => ({
    field: field.map(item.field),
    values: fc.dictionary(fc.constantFrom("a", "b c", "x.y", "é", "7", "constructor"), item.values, { maxKeys: 3 }),
    draw: drawRows(item, 0),
  }));
  const union = fc.tuple(objects(depth - 1), objects(depth - 1)).map(
    ([a, b]): Kind => ({
      field: field.union("kind", { a: a.shape, b: b.shape }),
      values: fc.oneof(
        a.values.map((rest) => ({ ...rest, kind: "a" })),
        b.values.map((rest) => ({ ...rest, kind: "b" })),
      ),
      draw(form, path, value) {
        const variant = { a, b }[(value as { kind: "a" | "b" } | undefined)?.kind as "a"];
        return [...asSelect(form, `${path}.kind`, undefined), ...(variant?.draw(form, `${path}.`, value) ?? [])];
      },
    }),
  );
  return fc.oneof({ weight: 3, arbitrary: kinds(0) }, object, list, map, union);
}

function objects(depth: number) {
  const member = kinds(depth).chain((kind) =>
    fc
      .tuple(fc.constantFrom("none", "optional", "nullable", "default"), kind.values)
      .map(([modifier, usual]) => modified(kind, modifier, usual)),
  );
  return fc.array(fc.tuple(member, fc.boolean()), { minLength: 1, maxLength: 4 }).map(objectOf);
}

/** A random DTO, a value of it, and its edit form. `redraw` gives the form again from what was submitted. */
export interface EditForm {
  readonly dto: Dto;
  readonly value: object;
  readonly controls: readonly Control[];
  redraw(values: Record<string, string | string[]>): Control[];
}

export const editForms: fc.Arbitrary<EditForm> = objects(2).chain(({ shape, values, draw }) =>
  values.map((value) => {
    const Random = dto(shape);
    return {
      dto: Random,
      value,
      controls: draw(formState(Random, { value }) as Form, "", value),
      redraw: (typed) => draw(formState(Random, { values: typed }) as Form, "", value),
    };
  }),
);

/** What a browser submits for controls that nobody has touched. A slow test holds this against Chromium. */
export function submission(controls: readonly Control[]): URLSearchParams {
  const sent = new URLSearchParams();
  for (const { attributes, content, options } of controls) {
    const { name, type, value = "", disabled, checked, multiple } = attributes;
    if (disabled || ((type === "checkbox" || type === "radio") && !checked)) continue;
    const selected = options?.filter((option) => option.selected);
    const chosen = selected?.length === 0 && !multiple ? options?.slice(0, 1) : selected;
    const typed =
      content?.replaceAll("\n", "\r\n") ??
      String(value).replace(type === "datetime-local" ? /(?<=\.\d+)0+$/ : /\n/g, "");
    for (const one of chosen?.map((option) => option.value) ?? [typed]) sent.append(String(name), one);
  }
  return sent;
}
