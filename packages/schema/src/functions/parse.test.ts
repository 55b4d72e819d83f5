import { email, max, min, reword, rule, tags, ValidationError } from "@silverback/validate";
import { describe, expect, it, vi } from "vitest";
import { decode, dto, field, parse, validate } from "../index.ts";
import { outcome } from "../testing/outcome.ts";

const text = field.string();
const int = field.int();
const parsed = (shape, data, options) =>
  outcome(() => parse(typeof shape === "function" ? shape : dto(shape), data, options));

describe("typed data", () => {
  it.each([
    ["string", text, [5, null, ["a"], "\ud800"]],
    ["int", int, ["5", 1.5, 2 ** 53, 2n ** 53n, true, null]],
    ["number", field.number(), ["5", Number.NaN, Infinity, 2n ** 53n + 1n]],
    ["bigint", field.bigint(), ["1.5", " 1", 1.5, 2 ** 60, "9".repeat(1001)]],
    ["boolean", field.boolean(), ["true", 1, null]],
    ["date", field.date(), ["", new Date(0), 20240101]],
    ["datetime", field.datetime(), ["", 0, new Date(Number.NaN)]],
    ["list", field.list(int), ["1", { 0: 1 }, null]],
    ["map", field.map(int), [[], "a", new Map(), new Date(0)]],
    ["object", field.object({}), [[], "a", null, new Uint8Array(1)]],
    ["file", field.file(), ["a.txt", {}]],
  ])("does not convert to %s", (_, one, values) => {
    for (const value of values) expect(parsed({ one }, { one: value })).toEqual(["one:type"]);
  });

  it("keeps what is there, and invents only defaults", () => {
    const shape = {
      a: text,
      b: int,
      c: field.boolean(),
      d: int.nullable(),
      e: int.default(3),
      f: int.optional(),
      g: text.trim(),
    };
    expect(parsed(shape, { a: "", b: 0, c: false, d: null, g: " x ", more: 1 })).toStrictEqual({
      a: "",
      b: 0,
      c: false,
      d: null,
      e: 3,
      g: "x",
    });
    expect(parsed({ c: field.boolean(), l: field.list(int), o: field.object({}) }, {})).toEqual([
      "c:required",
      "l:required",
      "o:required",
    ]);
  });

  it("reads whole numbers of any representation exactly", () => {
    const big = field.bigint();
    const shape = { a: big, b: big, c: big, d: int, e: field.number(), f: field.enum([1, 2]), g: int };
    expect(parsed(shape, { a: "12345678901234567890", b: 5, c: 6n, d: 7n, e: 10n ** 20n, f: 2n, g: 2 ** 40 })).toEqual({
      a: 12345678901234567890n,
      b: 5n,
      c: 6n,
      d: 7,
      e: 1e20,
      f: 2,
      g: 2 ** 40,
    });
  });

  it("says when a key differs only in letter case", () => {
    expect(() => parse(dto({ userId: int }), { userID: 1 })).toThrow(/userId: is required.*letter case/);
    expect(() => parse(dto({ userId: int.default(1) }), { UserId: 1 })).toThrow(/UserId: .*letter case/);
    expect(parsed({ a: int, A: int.optional() }, { a: 1 })).toEqual({ a: 1 });
    expect(parsed(dto({ a: int, b: int }, { unknown: "reject" }), { A: 1, b: 1, B: 2, c: undefined })).toEqual([
      "a:required",
      "B:unknown",
    ]);
  });

  it("rejects unknown keys in nested shapes too, but not outside the DTO that asks", () => {
    const Strict = dto({ inner: field.object({ a: int }) }, { unknown: "reject" });
    expect(parsed({ s: field.object(Strict) }, { s: { inner: { a: 1, b: 2 } }, c: 3 })).toEqual(["s.inner.b:unknown"]);
  });

  it("keeps prototypes out of it", () => {
    expect(parsed({ m: field.map(int) }, JSON.parse('{"m":{"__proto__":1},"__proto__":{"x":1}}'))).toEqual([
      "m.__proto__:type",
    ]);
    expect(parsed({ toString: text, constructor: int.optional() }, {})).toEqual(["toString:required"]);
  });

  it("reports the whole input when it is no object", () => {
    expect(parsed({ a: int }, [1])).toEqual([":type"]);
  });

  it("reads unions", () => {
    class Card extends dto({ number: text }) {}
    const shape = { pay: field.union("by", { card: Card, cash: {} }) };
    expect(parse(dto(shape), { pay: { by: "card", number: "4" } }).pay).toStrictEqual(
      Object.assign(new Card(), { by: "card", number: "4" }),
    );
    expect(parsed(shape, { pay: { by: "constructor" } })).toEqual(["pay.by:enum"]);
    expect(parsed(shape, { pay: "card" })).toEqual(["pay:type"]);
  });

  it("follows a DTO into itself, but not forever", () => {
    const Tree = dto({
      n: int,
      kids: field.list(field.lazy(() => field.object(Tree))),
      next: field.lazy(() => field.object(Tree)).optional(),
    });
    expect(parsed(Tree, { n: 1, kids: [{ n: 2, kids: [{ kids: [] }] }] })).toEqual(["kids.0.kids.0.n:required"]);
    expect(decode(Tree, "n=1&kids.0.n=2&next.n=3")).toEqual({
      n: 1,
      kids: [{ n: 2, kids: [] }],
      next: { n: 3, kids: [] },
    });
    const loop = { n: 1, kids: [] };
    loop.next = loop;
    expect(() => parse(Tree, loop)).toThrow("limits.depth");
    const Endless = dto({ next: field.lazy(() => field.object(Endless)) });
    expect(outcome(() => decode(Endless, ""))).toEqual(["next:required"]);
  });
});

describe("rules", () => {
  it("reports every failure, in field order, and runs each rule once", () => {
    const test = vi.fn(() => false);
    const shape = {
      a: text.check(min(3), rule("never", test), email()),
      b: int.check(min(1)),
      c: text.check(max(1), min(1)),
    };
    expect(parsed(shape, { c: "🦍", b: 0, a: "🦍🦍" })).toEqual(["a:min", "a:never", "a:email", "b:min"]);
    expect(test).toHaveBeenCalledOnce();
  });

  it("converts without them on request", () => {
    const shape = { a: text.check(email()), b: int.check(min(1)) };
    expect(parsed(shape, { a: "x", b: 0 }, { validate: false })).toEqual({ a: "x", b: 0 });
    expect(parsed(shape, { b: "0" }, { validate: false })).toEqual(["a:required", "b:type"]);
  });

  it("lets tags read siblings, later ones too, once those are sound", () => {
    const Signup = dto({
      again: text.check(tags("eqfield=Password")),
      vat: text.optional().check(tags("required_if=Kind company")),
      password: text.check(min(3)),
      kind: field.enum(["person", "company"]),
    });
    expect(parsed(Signup, { again: "abc", password: "abc", kind: "person" })).toMatchObject({ kind: "person" });
    expect(parsed(Signup, { again: "x", password: "abc", kind: 1 })).toEqual(["again:eqfield", "kind:enum"]);
    expect(parsed(Signup, { again: "x", password: "a", kind: "company" })).toEqual(["vat:required_if", "password:min"]);
    expect(parsed(Signup.partial(), { again: "x", kind: "company" })).toEqual({ again: "x", kind: "company" });
    expect(parsed(Signup.pick("again"), { again: "x" })).toEqual({ again: "x" });
  });

  it("still runs the other tags when a sibling is unknown, and names siblings as clients do", () => {
    const Contact = dto({
      phoneNumber: text.name("phone").optional(),
      mail: text.optional().check(tags("required_without=PhoneNumber,nefield=PhoneNumber,email")),
    });
    expect(parsed(Contact.partial(), { mail: "x" })).toEqual(["mail:email"]);
    expect(parsed(Contact.omit("phoneNumber"), { mail: "x" })).toEqual(["mail:email"]);
    expect(parsed(Contact, { phone: 5, mail: "x" })).toEqual(["phone:type", "mail:email"]);
    expect(() => parse(Contact, {})).toThrow(/mail: .* phone is missing/);
  });

  it("applies a presence tag to an optional field, but not in a patch", () => {
    const Note = dto({ body: text.nullable().optional().check(tags("required")) });
    expect([parsed(Note, {}), parsed(Note.partial(), {}), parsed(Note.partial(), { body: null })]).toEqual([
      ["body:required"],
      {},
      ["body:required"],
    ]);
  });
});

describe("validate methods", () => {
  class Span extends dto({ from: int.name("from_day"), to: int.name("to_day"), note: text.default("") }) {
    #longest = 10;

    get days() {
      return this.to - this.from;
    }

    validate(issues) {
      if (this.days > this.#longest) issues.add("to", "is too far away");
    }
  }

  it("gives instances, and names issues as clients do, nested ones too", () => {
    expect(parse(Span, { from_day: 1, to_day: 3 }).days).toBe(2);
    expect(parsed({ spans: field.list(field.object(Span)) }, { spans: [{ from_day: 1, to_day: 30 }] })).toEqual([
      "spans.0.to_day:invalid",
    ]);
  });

  it("runs beside unrelated failures, in field order, but never on an unsound field", () => {
    expect(parsed(Span, { from_day: 1, to_day: 30, note: 5 })).toEqual(["to_day:invalid", "note:type"]);
    expect(parsed(Span, { from_day: "x", to_day: 30 })).toEqual(["from_day:type"]);
  });

  it("carries over to derived DTOs, as far as their fields go", () => {
    expect(parsed(Span.partial(), { from_day: 1, to_day: 30 })).toEqual(["to_day:invalid"]);
    expect(parsed(Span.partial(), { to_day: 30 })).toEqual({ to: 30 });
    expect(parsed(Span.omit("from"), { to_day: 30 })).toEqual({ to: 30, note: "" });
    expect(parsed(Span.extend({ by: text }), { from_day: 1, to_day: 30 })).toEqual(["to_day:invalid", "by:required"]);
  });

  it("shows absent fields to a method written for the patch, and runs the inherited one beside it", () => {
    class Patch extends Span.partial() {
      validate(issues) {
        if (Object.keys(this).length === 0) issues.add("", "must change something");
        if (this.from !== undefined && this.from < 0) issues.add("from", "is before the start");
        if (this.to === 30) issues.add("note", "must say why");
      }
    }
    expect(parsed(Patch, {})).toEqual([":invalid"]);
    expect(parsed(Patch, { to_day: 30 })).toEqual(["note:invalid"]);
    expect(parsed(Patch, { from_day: 1, to_day: 30 })).toEqual(["to_day:invalid", "note:invalid"]);
    expect(parsed(Patch.omit("note"), { to_day: 30 })).toEqual(["note:invalid"]);
  });

  it("refuses to derive from a DTO whose validate is a property", () => {
    class Arrow extends dto({ n: int }) {
      validate = () => {};
    }
    expect(() => Arrow.partial()).toThrow("write its validate as a method");
  });

  it("translates paths inside fields", () => {
    class Plan extends dto({ allSpans: field.map(field.list(field.object(Span))).name("all") }) {
      validate(issues) {
        issues.add("allSpans.a.0.from", "is taken").add("", "is odd");
      }
    }
    expect(() => parse(Plan, { all: {} })).toThrow("validation failed for Plan: all.a.0.from_day: is taken;");
  });

  it("refuses an async one, and lets a real fault through", () => {
    class Late extends dto({}) {
      async validate() {}
    }
    class Broken extends dto({}) {
      validate() {
        throw new RangeError("bug");
      }
    }
    expect(() => parse(Late, {})).toThrow(/Late.validate\(\) returned a promise/);
    expect(() => parse(Broken, {})).toThrow(RangeError);
  });
});

describe("custom types", () => {
  const cents = {
    decode(sent) {
      if (sent === "free") throw ValidationError.of("", "cannot be free");
      if (sent === "boom") throw new Error(`cannot read ${sent}`);
      return /^\d+\.\d\d$/.test(sent) ? Number(sent.replace(".", "")) : undefined;
    },
    encode: (value) => (value / 100).toFixed(2),
    message: "must be an amount such as 12.50",
  };
  const Price = dto({ price: field.custom(cents).trim().check(min(1)) });

  it("reads text from any source", () => {
    expect([decode(Price, "price=+1.25").price, parse(Price, { price: "1.25" }).price]).toEqual([125, 125]);
    expect(parsed(Price, { price: "0.00" })).toEqual(["price:min"]);
  });

  it("words refusals without the input", () => {
    for (const price of ["x", "boom", 5])
      expect(() => parse(Price, { price })).toThrow(/price: must be an amount such as 12.50$/);
    expect(() => parse(Price, { price: "free" })).toThrow("price: cannot be free");
  });

  it("is translated by its name", () => {
    const Named = dto({ price: field.custom({ ...cents, name: "money" }) });
    const translated = (error) =>
      reword(error.issues, { money: "debe ser un importe" })[0].message === "debe ser un importe";
    expect(() => parse(Named, { price: "x" })).toThrow(expect.toSatisfy(translated));
  });

  it("takes other data through parse", () => {
    const price = field.custom({ ...cents, parse: (value) => (Number.isInteger(value) ? value : undefined) });
    expect([parsed({ price }, { price: 5 }), parsed({ price }, { price: [] })]).toEqual([{ price: 5 }, ["price:type"]]);
  });
});

describe("validate", () => {
  const link = field.custom({ decode: (sent) => new URL(sent), encode: String });
  const Trip = dto(
    {
      stops: field.list(field.object({ dayOne: field.date().name("day_one") })),
      link,
      seats: int.default(1).check(max(2)),
    },
    { unknown: "reject" },
  );
  const trip = { stops: [{ dayOne: "2024-01-31" }], link: new URL("x:y") };

  it("takes a value by its properties, and gives the declared fields", () => {
    expect({ ...validate(Trip, { ...trip, more: 1 }) }).toEqual({ ...trip, seats: 1 });
  });

  it("reports types and rules by wire name", () => {
    const issues = outcome(() => validate(Trip, { stops: [{ dayOne: "2024-02-30" }], link: null, seats: 3 }));
    expect(issues).toEqual(["stops.0.day_one:type", "link:type", "seats:max"]);
  });
});

it.each([
  [int, "5"],
  [field.number(), "1.5"],
  [field.boolean(), "true"],
])("points to the quotes around a value %#", (one, sent) => {
  expect(() => parse(dto({ one }), { one: sent })).toThrow(/without quotes$/);
  expect(() => parse(dto({ one }), { one: "x" })).not.toThrow(/quotes/);
});
