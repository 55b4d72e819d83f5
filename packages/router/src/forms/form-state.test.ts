import { dto, field } from "@silverback/schema";
import {
  after,
  before,
  between,
  email,
  english,
  equal,
  Issues,
  max,
  min,
  positive,
  spanish,
  tags,
  url,
} from "@silverback/validate";
import { describe, expect, it } from "vitest";
import { html, Router, reply } from "../index.ts";
import { formState } from "./index.ts";

const text = field.string();
const one = (only, source?) => formState(dto({ one: only }), source);
const attributesOf = (only, typed?) =>
  String(one(only, typed === undefined ? undefined : { values: { one: typed } }).input("one")).replace(
    'id="one" name="one" ',
    "",
  );

/** The form as a handler has it after `tryBind`. */
async function submitted(Dto, body, options?, headers?) {
  let form;
  const router = new Router({ messages: { en: english, es: spanish } });
  router.post("/", async (ctx) => {
    form = formState(Dto, await ctx.tryBind(Dto), options);
    return reply.noContent();
  });
  const response = await router.fetch(
    new Request("http://test/", { method: "POST", body: new URLSearchParams(body), headers }),
  );
  expect(response.status).toBe(204);
  return form;
}

class Order extends dto({
  fullName: text.check(min(3)).name("full_name"),
  colours: field.list(field.enum(["red", "blue"])),
  rows: field.list(field.object({ sku: text, qty: field.int().check(min(1)) })).check(max(4)),
}) {
  validate(issues) {
    if (this.fullName === "Nobody") issues.add("", "Nobody may order.");
  }
}

describe("constraints", () => {
  it.each([
    [text, 'type="text" required'],
    [text.check(between(2, 5)), 'type="text" required minlength="2" maxlength="10"'],
    [text.check(tags("gt=2,max=9"), max(4)).optional(), 'type="text" minlength="3" maxlength="8"'],
    [text.trim().check(between(2, 5)), 'type="text" required minlength="2"'],
    [text.trim().check(min(2)).optional(), 'type="text"'],
    [text.keepBlank(), 'type="text"'],
    [text.keepBlank().check(min(1)), 'type="text" required'],
    [text.nullable(), 'type="text"'],
    [text.default("hi"), 'type="text" value="hi"'],
    [text.from("header"), 'type="text"'],
    [text.check(email()), 'type="text" required inputmode="email"'],
    [text.check(url()), 'type="url" required'],
    [field.int().check(positive(), max(9.5)), 'type="number" required min="1" max="9" step="1"'],
    [field.int().check(tags("lt=5")), 'type="number" required max="4" step="1"'],
    [field.number().check(between(0.5, 2)), 'type="number" required min="0.5" max="2" step="any"'],
    [field.decimal({ scale: 2 }).check(between(0.5, 100)), 'type="number" required min="0.5" max="100" step="0.01"'],
    [field.decimal({ scale: 1 }).check(min(0.05)), 'type="number" required step="0.1"'],
    [field.decimal().check(positive()), 'type="number" required min="0" step="any"'],
    [field.json().default({ a: 1 }), 'type="text" value="{&quot;a&quot;:1}"'],
    [field.either(field.int(), text), 'type="text" required'],
    [field.bigint(), 'type="text" required'],
    [
      field.date().check(after("2025-03-01"), before("2026-01-01")),
      'type="date" required min="2025-03-02" max="2025-12-31"',
    ],
    [field.date().check(after(() => new Date())), 'type="date" required'],
    [
      field.datetime({ zone: "Asia/Tokyo" }).check(after("2025-03-01")),
      'type="datetime-local" required min="2025-03-02T09:00" step="any"',
    ],
    [field.boolean(), 'type="checkbox" value="true"'],
    [field.boolean().default(() => true), 'type="checkbox" value="true" checked'],
    [field.boolean().check(equal(true)), 'type="checkbox" required value="true"'],
    [field.file({ accept: ["image/*", "application/pdf"] }), 'type="file" required accept="image/*,application/pdf"'],
    [field.list(field.file()), 'type="file" multiple'],
    [field.list(field.file()).check(min(1)), 'type="file" required multiple'],
  ])("are derived: %#", (only, expected) => expect(attributesOf(only)).toBe(expected));

  it.each([
    [field.int(), "1.5"],
    [field.number(), "1,5"],
    [field.decimal(), "12345678901234567.89"],
    [field.date(), "2025-02-30"],
    [field.datetime(), "2025-03-01T09:30+02:00"],
  ])("shows text that a typed input would drop: %#", (only, typed) => {
    expect(attributesOf(only, typed)).toBe(`type="text" required value="${typed}"`);
  });

  it("requires nothing where the whole may be left blank, or another variant chosen", () => {
    const inner = { a: text.check(min(2)) };
    const form = formState(
      dto({
        sure: field.object(inner),
        maybe: field.object(inner).optional(),
        rows: field.list(field.object(inner)),
        pay: field.union("kind", { card: inner, cash: {} }),
      }),
    );
    const paths = ["sure.a", "maybe.a", "rows.0.a", "pay.a"];
    expect(paths.map((path) => [form.input(path).required, form.input(path).minLength])).toEqual([
      [true, 2],
      [undefined, 2],
      [undefined, 2],
      [undefined, undefined],
    ]);
    expect(form.options("pay.kind").map(({ value }) => value)).toEqual(["", "card", "cash"]);
  });

  it("keeps the bounds that fit a type of your choice", () => {
    const form = one(field.int().check(between(1, 5)).default(3));
    expect(String(form.input("one", { type: "range" }))).toContain('type="range" min="1" max="5" step="1" value="3"');
    expect(String(form.input("one", { type: "tel" }))).toBe('id="one" name="one" type="tel" value="3"');
    expect(String(form.input("one", { type: "hidden" }))).toBe('id="one" name="one" type="hidden" value="3"');
  });
});

describe("after tryBind", () => {
  it("shows what was typed as text, tied to its messages", async () => {
    const form = await submitted(Order, { full_name: '"<' });
    expect(String(html`<input ${form.input("fullName", { describedBy: "hint" })}> ${form.errors("fullName")}`)).toBe(
      '<input id="full_name" name="full_name" type="text" required minlength="3" value="&quot;&lt;" aria-invalid="true" ' +
        'aria-describedby="hint full_name-error"> <span id="full_name-error">must be at least 3 characters long</span>',
    );
    expect(String(form.errors("rows"))).toBe("");
  });

  it("keeps rows at the positions that their issues name, however they were spelled", async () => {
    const labels = { "rows.*.qty": (row) => `Quantity ${row}` };
    const form = await submitted(Order, "full_name=Ada&rows[7][sku]=b&rows[7].qty=0&rows.2.sku=a&rows.2.qty=1&x=1", {
      labels,
      idPrefix: "order",
    });
    expect(form.rows("rows", { spare: 5 })).toEqual(["rows.2", "rows.7", "rows.8", "rows.9"]);
    expect(form.input("rows.7.qty")).toMatchObject({ id: "order-rows.7.qty", name: "rows.7.qty", defaultValue: "0" });
    expect(form.errors("rows.7.qty")).toMatchObject({
      id: "order-rows.7.qty-error",
      messages: ["Quantity 8 must be at least 1"],
    });
    const paired = await submitted(Order, "rows.sku=a&rows.qty=1&rows.sku=b&rows.qty=x");
    expect(paired.rows("rows").map((row) => paired.text(`${row}.qty`))).toEqual(["1", "x"]);
  });

  it("does not add spare rows to those that came back blank", async () => {
    const form = await submitted(Order, "rows.0.sku=a&rows.1.sku=");
    expect(form.rows("rows", { spare: 1 })).toEqual(["rows.0", "rows.1"]);
    expect(formState(Order).rows("rows", { min: 2, spare: 1 })).toEqual(["rows.0", "rows.1"]);
  });

  it("gives a group the issues of its values", async () => {
    const form = await submitted(Order, "full_name=Ada&colours[]=blue&colours[]=green");
    expect(form.errors("colours").messages).toEqual(['must be "red" or "blue"']);
    expect(String(form.group("colours"))).toBe('id="colours" aria-describedby="colours-error"');
    expect(
      form
        .checkboxes("colours", [
          ["red", "Red"],
          ["blue", "<Blue>"],
        ])
        .map(String)[1],
    ).toBe(
      '<label><input id="colours-1" name="colours" type="checkbox" value="blue" checked aria-invalid="true" aria-describedby="colours-error"> &lt;Blue&gt;</label>',
    );
    const indexed = await submitted(Order, "full_name=Ada&colours.0=blue&colours.1=green");
    expect([indexed.errors("colours").messages.length, indexed.errors("colours.1").messages.length]).toEqual([0, 1]);
  });

  it("sums up, in the client's language", async () => {
    const form = await submitted(
      Order,
      "rows.0.sku=a&rows.0.qty=0",
      { labels: { fullName: "<Nombre>" } },
      { "accept-language": "es" },
    );
    expect(String(form.summary(html`<h2>Vaya</h2>`))).toBe(
      '<div role="alert" tabindex="-1" autofocus><h2>Vaya</h2><ul><li><a href="#full_name">&lt;Nombre&gt; es obligatorio</a></li>' +
        '<li><a href="#rows.0.qty">rows.0.qty debe ser como mínimo 1</a></li></ul></div>',
    );
    expect(String(formState(Order).summary("Oops"))).toBe("");
  });

  it("has a place for issues of no field", async () => {
    const form = await submitted(Order, "full_name=Nobody");
    expect(String(form.errors(""))).toBe('<span id="form-error">Nobody may order.</span>');
    const { list: issues } = new Issues().add("stock", "has run out").add("full_name.first", "is odd");
    expect(formState(Order, { issues }).summary().items).toEqual([
      { id: undefined, message: "stock has run out" },
      { id: "full_name", message: "full_name is odd" },
    ]);
  });

  it("shows what was typed, not what it was read as, when it was valid", async () => {
    expect((await submitted(dto({ n: field.int() }), "n=007")).text("n")).toBe("007");
  });

  it("leaves a box unticked that has a default of true", async () => {
    const form = await submitted(dto({ on: field.boolean().default(true), a: text }), "on=false");
    expect(form.input("on").defaultChecked).toBeUndefined();
    expect(String(form.whenEmpty("on"))).toBe('type="hidden" name="on" value="false"');
  });
});

it("never writes a password back", () => {
  const Account = dto({
    password: text,
    newPasswordConfirm: text,
    secret: text.name("pass_phrase"),
    pin: text,
    passwordHint: text,
  });
  const value = { password: "s3", newPasswordConfirm: "s3", secret: "s3", pin: "s3", passwordHint: "pet" };
  for (const form of [formState(Account, { value }), formState(Account, { values: { ...value, pass_phrase: "s3" } })]) {
    for (const path of ["password", "newPasswordConfirm", "secret"]) {
      const uses = [
        form.input(path),
        form.input(path, { type: "text" }),
        form.input(path, { type: "hidden" }),
        form.textarea(path),
        form.content(path),
        form.options(path, []),
      ];
      expect(`${uses} ${JSON.stringify(uses)}`).not.toContain("s3");
      expect(form.input(path).type).toBe("password");
    }
    expect({ ...form.input("pin", { type: "password" }) }).toEqual({
      id: "pin",
      name: "pin",
      type: "password",
      required: true,
    });
    expect(form.text("passwordHint")).toBe("pet");
  }
});

it("knows a password by its path, in a type of the user's too", () => {
  const secret = field.custom({ decode: String, encode: String });
  const Account = dto({ pwd: text, passphrase: secret, password: field.object({ new: text, hint: text }) });
  const form = formState(Account, { value: { pwd: "s3", passphrase: "s3", password: { new: "s3", hint: "pet" } } });
  const shown = ["pwd", "passphrase", "password.new", "password.hint"].map((path) => form.text(path));
  expect(shown).toEqual(["", "", "", "pet"]);
  expect(formState(Account, { values: { password: '{"new":"s3"}' } }).text("password")).toBe("");
});

describe("a stored value", () => {
  it("stays among a select's options when it is no longer offered", () => {
    expect(
      one(field.int(), { value: { one: 9 } })
        .options("one", new Map([[1, "Home"]]))
        .join(""),
    ).toBe('<option value="1">Home</option><option value="9" selected>9</option>');
  });

  it("is shown by the clocks of its zone, or with its offset where they are ambiguous", () => {
    const shown = (time) =>
      one(field.datetime({ zone: "Europe/Madrid" }), { value: { one: new Date(time) } }).input("one");
    expect(shown("2025-10-26T00:30Z")).toMatchObject({ type: "datetime-local", defaultValue: "2025-10-26T02:30" });
    expect(shown("2025-10-26T01:30Z")).toMatchObject({ type: "text", defaultValue: "2025-10-26T01:30:00.000Z" });
  });

  it("may have null for what is optional, and may contain itself", () => {
    const Tree = dto({
      name: text.optional(),
      kids: field.list(field.lazy(() => field.object(Tree))),
      file: field.file().optional(),
    });
    const form = formState(Tree, {
      value: { name: null, kids: [{ name: "a", kids: [{ name: "b" }] }], file: new File([], "f") },
    });
    expect([form.text("name"), form.text("kids.0.kids.0.name"), form.text("file")]).toEqual(["", "b", ""]);
  });

  it("gives a map's keys names and ids that work", () => {
    const form = one(field.map(field.object({ n: field.int() })), { value: { one: { "a b.c": { n: 1 } } } });
    expect(form.input(`${form.rows("one")[0]}.n`)).toMatchObject({
      id: "one.a%20b.c.n",
      name: "one[a b.c].n",
      defaultValue: "1",
    });
  });
});

it.each([
  [() => formState({}), "formState() needs a DTO class"],
  [() => formState(Order, { fullName: "Ada" }), "For a stored value, write { value }"],
  [() => formState(Order, Promise.reject(new Error("late"))), "Await it first"],
  [() => formState(Order, { value: Promise.reject(new Error("late")) }), "Await it first"],
  [() => formState(Order, {}, { id: "a" }), 'no option "id"'],
  [() => formState(Order, { value: { fullName: 5 } }), '"full_name"'],
  [
    () => formState(Order).input("full_name"),
    'no field "full_name". Give a property, dotted where it nests: fullName,',
  ],
  [() => formState(Order).input("rows.first.sku"), "no field"],
  [() => formState(Order).input("colours"), "use rows(), select() or checkboxes()"],
  [() => formState(Order).textarea("rows.0"), "give each of its fields a control"],
  [() => one(field.either(text, field.list(text))).input("one"), "cannot hold every choice"],
  [() => formState(Order).options("fullName"), "give its choices"],
  [() => formState(Order).radios("colours"), "use checkboxes()"],
  [() => formState(Order).checkboxes("fullName"), "is for a list"],
  [() => formState(Order).rows("fullName"), "is for a list or a map"],
  [() => formState(Order).whenEmpty("fullName"), "is for a boolean"],
])("says how to mend mistake %#", (mistake, advice) => expect(mistake).toThrow(advice));
