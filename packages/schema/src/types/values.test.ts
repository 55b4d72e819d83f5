import { between, email, max, min, positive, reword, rule, spanish, tags, unique, uuid } from "@silverback/validate";
import { describe, expect, it } from "vitest";
import { decode, dto, encode, encodeFormData, field, parse, serialize, validate } from "../index.ts";
import { outcome } from "../testing/outcome.ts";

const [text, int, decimal, json] = [field.string(), field.int(), field.decimal(), field.json()];
const read = (v, sent) => outcome(() => decode(dto({ v }), sent));
const typed = (v, sent, options) => outcome(() => parse(dto({ v }, options), { v: sent }));
/** As JSON text, so that a number has its own digits. */
const literal = (v, sent) => outcome(() => decode(dto({ o: field.object({ v }) }), { o: `{"v":${sent}}` }).o);
const schemaOf = (Dto, view = "input") => Dto["~standard"].jsonSchema[view]({ target: "draft-2020-12" });

function issuesOf(v, sent) {
  try {
    parse(dto({ v }), { v: sent });
  } catch (error) {
    return error.issues;
  }
}

function expectRoundTrip(v, value) {
  const Dto = dto({ v });
  const given = { v: value };
  const data = JSON.parse(JSON.stringify(serialize(Dto, given)));
  const forms = [String(encode(Dto, given)), encodeFormData(Dto, given)].map((form) => decode(Dto, form));
  for (const got of [parse(Dto, data), validate(Dto, given), ...forms]) expect({ ...got }).toEqual(given);
}

describe("decimal", () => {
  it.each([
    ["0.10", "0.10"],
    ["12345678901234567.89", "12345678901234567.89"],
    ["0.10000000000000001", "0.10000000000000001"],
    ["123456789012345678901234567890", "123456789012345678901234567890"],
    ["-1.50e1", "-15.0"],
    ["1e21", "1000000000000000000000"],
    ["1e+21", "1000000000000000000000"],
    ["15E-4", "0.0015"],
    ["0.0000001", "0.0000001"],
    ["-0.0", "0.0"],
    ["7", "7"],
  ])("keeps the digits of %s", (sent, v) => {
    for (const got of [literal(decimal, sent), typed(decimal, sent), read(decimal, { v: ` ${sent} ` })]) {
      expect(got).toEqual({ v });
    }
    expectRoundTrip(decimal, v);
  });

  it("writes other spellings plainly", () => {
    expect(read(field.list(decimal), "v=%2B5&v=.5&v=5.&v=007.10")).toEqual({ v: ["5", "0.5", "5", "7.10"] });
    expect(typed(field.list(decimal), [0.1, 5n, 1e-7])).toEqual({ v: ["0.1", "5", "0.0000001"] });
  });

  it.each(["", ".", "1,5", "NaN", "0x10", "1e999", "9".repeat(1001), Infinity, 2 ** 60, true, [1], null])(
    "refuses %s",
    (sent) => expect(typed(decimal, sent)).toEqual(["v:type"]),
  );

  it("has a scale, and sizes by value", () => {
    const price = field.decimal({ scale: 2 });
    expect(issuesOf(price, "1.005")[0].message).toBe("must have at most 2 decimal places");
    expect(literal(price, "1e-3")).toEqual(["o.v:type"]);
    expect(issuesOf(price.check(min(1)), "0.50")[0].message).toBe("must be at least 1");
    expect(typed(decimal.check(max(1)), "1.00000000000000000001")).toEqual(["v:max"]);
    expect(typed(decimal.check(between(0.1, 99), positive()), "0.100")).toEqual({ v: "0.100" });
    expect(typed(field.list(decimal).check(tags("dive,gt=1")), ["2", "0.50"])).toEqual(["v.1:gt"]);
    expect(() => field.decimal({ scale: -1 })).toThrow(/number of places/);
    expect(() => serialize(dto({ price }), { price: "1.005" })).toThrow(/"price"/);
    expect(schemaOf(dto({ price }), "output").properties.price.pattern).toBe("^-?[0-9]+(\\.[0-9]{1,2})?$");
  });

  it("leaves the numbers beside it as they would be alone", () => {
    const pair = field.custom({ decode: String, encode: String, parse: (data) => data });
    const all = field.object({ decimal, int, big: field.bigint(), n: field.number(), e: field.enum([1]), json, pair });
    const sent = '{"decimal":1.0,"int":1.0,"big":1.0,"n":1.50,"e":1.0,"json":[1.0],"pair":[{"x":1.0}]}';
    const v = { decimal: "1.0", int: 1, big: 1n, n: 1.5, e: 1, json: [1], pair: [{ x: 1 }] };
    expect(literal(all, sent)).toEqual({ v });
    expect(literal(pair, '[{"x":0.33333333333333333333333}]')).toEqual(["o.v:type"]);
  });
});

describe("json", () => {
  it.each([[null], [""], ["a\r\nb"], [0], [false], [[]], [{}], [{ a: [1, "2", null], 1023: { b: -1.5e300 } }]])(
    "keeps %j",
    (value) => {
      expectRoundTrip(json, value);
      expectRoundTrip(field.list(json), [value, value]);
      expectRoundTrip(field.map(json), { "a.b": value });
    },
  );

  it("refuses what JSON does not have, and says where", () => {
    const sent = { a: [new Date(0), Number.NaN, undefined], b: () => {}, gone: undefined };
    expect(typed(json, sent)).toEqual(["v.a.0:type", "v.a.1:type", "v.a.2:type", "v.b:type"]);
    expect(() => serialize(dto({ json }), { json: sent })).toThrow('"json.a.0": it is not a JSON value');
    expect(literal(json, '[9007199254740993,1e999,{"__proto__":1},1152921504606846976]')).toEqual([
      "o.v.0:type",
      "o.v.1:type",
      "o.v.2.__proto__:type",
      "o.v.3:type",
    ]);
    expect(literal(json, "100000000000000000000")).toEqual({ v: 1e20 });
    expect(read(json, "v=hello")).toEqual(["v:type"]);
    expect(read(json, "v[a]=1")).toEqual(["v:type"]);
    expect(read(json, "v=")).toEqual(["v:required"]);
  });

  it("keeps within the depth", () => {
    const loop = {};
    loop.loop = loop;
    expect(typed(json, loop)).toEqual([":limit"]);
    expect(read(json, { v: "[".repeat(33) })).toEqual([":limit"]);
    expect(() => serialize(dto({ json }), { json: loop })).toThrow(/contains itself/);
  });
});

describe("either", () => {
  const some = field.either(text, field.list(text));
  const shape = field.either(field.object({ r: int }), field.object({ w: int, h: int }));
  const day = field.custom({
    decode: (t) => (t[0] === "@" ? new URL(`x:${t}`) : undefined),
    encode: (u) => u.pathname,
  });

  it.each([
    ["v=5&v=me", field.list(field.either(int, text)), [5, "me"]],
    ["v=5&v=50", field.list(field.either(int.check(max(9)), text)), [5, "50"]],
    ["v=a", some, "a"],
    ["v=a&v=b", some, ["a", "b"]],
    ["v[]=a", some, ["a"]],
    ["v.w=1&v.H=2", shape, { w: 1, h: 2 }],
    ['v={"r":1}', shape, { r: 1 }],
    ['v=[{"r":1}]', field.list(shape), [{ r: 1 }]],
    ["v", field.either(int, field.boolean()), true],
    ["v=", field.either(int.nullable(), text), null],
    ["v=", field.either(int, text.keepBlank()), ""],
    ["v=", field.either(field.boolean(), int).default(3), 3],
  ])("reads %s", (form, v, expected) => expect(read(v, form)).toEqual({ v: expected }));

  it("keeps the type of typed data, and writes each choice", () => {
    expect(typed(field.list(field.either(int, text)), [5, "5"])).toEqual({ v: [5, "5"] });
    for (const value of ["a", ["a"], ["a", "b"], []]) expectRoundTrip(some, value);
    expectRoundTrip(field.list(shape), [{ w: 1, h: 2 }, { r: 3 }]);
    expectRoundTrip(field.list(field.either(day, field.datetime(), text)), [new URL("x:@a"), new Date(0), "b"]);
    expect(serialize(dto({ v: field.either(int.check(max(1)), text) }), { v: 2 })).toEqual({ v: 2 });
    const wider = field.either(field.object({ a: int }), field.object({ a: int, b: int }));
    expect(serialize(dto({ wider }), { wider: { a: 1, b: 2 } })).toEqual({ wider: { a: 1, b: 2 } });
    expect(serialize(dto({ wider }), { wider: { a: 1, secret: 2 } })).toEqual({ wider: { a: 1 } });
    expect(() => serialize(dto({ some }), { some: 1 })).toThrow(/"some": it is not any of/);
  });

  it("reports the nearest choice, or all of them", () => {
    const issues = issuesOf(field.either(int, text), true);
    expect(issues).toEqual([{ field: "v", rule: "type", param: "either", message: "must be a whole number or text" }]);
    expect(reword(issues, spanish)[0].message).toBe("debe ser un número entero o texto");
    expect(typed(field.either(int, text.check(min(2))), "a")).toEqual(["v:min"]);
    expect(typed(shape, { w: 1, h: "2", r: "x" })).toEqual(["v.r:type"]);
    expect(issuesOf(field.either(text.check(email()), text.check(uuid())), "a")[0].message).toBe(
      "must be an email address or a UUID",
    );
    expect(issuesOf(some, null)[0].message).toMatch(/leave it out/);
    expect(read(some, "v.a=1")).toEqual(["v:type"]);
    expect(schemaOf(dto({ some })).properties.some.anyOf.map(({ type }) => type)).toEqual(["string", "array"]);
    expect(() => field.either(int)).toThrow(/two or more/);
    expect(() => field.either(int, text.optional())).toThrow(/after it/);
  });

  it("may contain itself, without trying a choice twice", () => {
    let tries = 0;
    const leaf = int.check(rule("counted", () => ++tries > 0));
    const next = field.lazy(() => node);
    const node = field.either(leaf, field.object({ next, a: int }), field.object({ next, b: int }));
    const deep = Array.from({ length: 25 }).reduce((inner) => ({ next: inner, b: 1 }), 0);
    expect(typed(node, deep)).toEqual({ v: deep });
    expect(tries).toBe(2);
    const nest = field.either(int, field.list(field.lazy(() => nest)));
    expect(read(nest, "v.0=1&v.1.0=2")).toEqual({ v: [1, [2]] });
    expect(read(nest, "v=x")).toEqual(["v:type"]);
  });
});

describe("a custom type's serialize", () => {
  const options = { decode: (t) => t.split(",").map(Number), encode: String, serialize: (v) => v };

  it("writes data for JSON, and leaves forms to encode", () => {
    const v = field.custom({ ...options, parse: (data) => data });
    expect(serialize(dto({ v }), { v: [1, 2] })).toEqual({ v: [1, 2] });
    expect(String(encode(dto({ v }), { v: [1, 2] }))).toBe("v=1%2C2");
    expectRoundTrip(v, [1, 2]);
    expect(schemaOf(dto({ v: field.custom(options) }), "output").properties.v).toEqual({});
    expect(() => field.custom({ ...options, serialize: true })).toThrow(/serialize/);
  });
});

describe("null as absent", () => {
  const absent = { nulls: "absent" };
  const Inner = dto({ a: int.optional() }, { name: "Inner" });

  it.each([
    [text.optional(), null, {}],
    [field.list(int).default([]), null, { v: [] }],
    [text, null, ["v:required"]],
    [text.nullable(), null, { v: null }],
    [json, null, { v: null }],
    [field.map(int), { a: null, b: 1 }, { v: { b: 1 } }],
    [field.list(field.object(Inner)), [{ a: null }], { v: [{}] }],
    [field.object(Inner.extend({}, { nulls: "reject" })), { a: null }, ["v.a:type"]],
  ])("reads case %#", (v, sent, expected) => expect(typed(v, sent, absent)).toEqual(expected));

  it("is kept by derived DTOs, and described", () => {
    const Go = dto({ a: int.default(1), b: int, inner: field.object(Inner) }, absent);
    expect({ ...parse(Go.partial(), { b: null }) }).toEqual({});
    const { properties, $defs } = schemaOf(dto({ go: field.object(Go), inner: field.object(Inner) }));
    expect(properties.go.properties.a.anyOf).toContainEqual({ type: "null" });
    expect(properties.go.properties.b).toEqual({ type: "integer" });
    expect([$defs.Inner, $defs.Inner2].map((one) => "anyOf" in one.properties.a)).toEqual([true, false]);
    expect(() => dto({}, { nulls: "ignore" })).toThrow(/use "absent" or "reject"/);
  });
});

describe("a deep patch", () => {
  class Range extends dto({ from: int, to: int, step: int.default(1) }) {
    validate(issues) {
      if (!(this.from < this.to)) issues.add("to", "must be later");
    }
  }
  class Plan extends dto({
    mail: field.object({ from: text, weekly: field.boolean() }).check(rule("local", ({ from }) => from.endsWith("@"))),
    range: field.object(Range),
    ranges: field.list(field.object(Range)),
    named: field.map(field.object(Range)),
    start: int.check(tags("ltfield=range.to")),
    parent: field.lazy(() => field.object(Plan)).nullable(),
  }) {
    validate(issues) {
      if (this.range.step.toFixed() === "9") issues.add("range", "is too coarse");
    }
  }
  const Patch = Plan.partial({ deep: true });

  it.each([
    [{ mail: { weekly: true }, range: { to: 1 } }],
    [{ named: { a: { from: 1 } }, parent: { parent: { range: {}, parent: null } } }],
    [{ start: 5, range: { from: 1 } }],
  ])("invents nothing for %j", (patch) => {
    for (const got of [parse(Patch, patch), decode(Patch, encode(Patch, patch)), validate(Patch, patch)]) {
      expect(serialize(Patch, got)).toEqual(patch);
    }
  });

  it.each([
    [{ ranges: [{ from: 1 }] }, ["ranges.0.to:required"]],
    [{ range: { from: 2, to: 1 } }, ["range.to:invalid"]],
    [{ range: { step: 9 } }, ["range:invalid"]],
    [{ mail: { from: "x" } }, ["mail:local"]],
    [{ start: 5, range: { to: 1 } }, ["start:ltfield"]],
  ])("still checks %j", (patch, issues) => expect(outcome(() => parse(Patch, patch))).toEqual(issues));

  it("is described without required fields, and refuses other options", () => {
    expect(schemaOf(Patch).properties.range.required).toBeUndefined();
    expect(() => Plan.partial({ depth: 2 })).toThrow(/deep: true/);
  });
});

describe("a rule outside a decimal", () => {
  const late = field.lazy(() => decimal);

  it.each([
    ["lazy", late.check(max(100)), "101", ["v:max"]],
    ["lazy", late.check(max(2)), "1.500", { v: "1.500" }],
    ["a list of lazy", field.list(late).check(tags("dive,max=100")), ["101"], ["v.0:max"]],
    ["a list of lazy", field.list(late).check(unique()), ["1", "1.0"], ["v:unique"]],
    ["a choice of text", field.list(field.either(decimal, text)).check(unique()), ["a", "b"], { v: ["a", "b"] }],
    ["text that comes first", field.either(text, decimal).check(max(3)), "12", { v: "12" }],
    ["an object beside text", field.either(field.object({ decimal }), text).check(max(3)), "12", { v: "12" }],
  ])("knows it from text, through %s", (_, v, sent, expected) => {
    expect(typed(v, sent)).toEqual(expected);
  });
});

it.each([
  ["v.a=1", "single value"],
  ["v=%FF", "charset"],
])("names what is wrong with %s for every choice of an either", (sent, cause) => {
  const Dto = dto({ v: field.either(int, field.enum(["me"])) });
  expect(() => decode(Dto, sent)).toThrow(cause);
  expect(outcome(() => decode(Dto, sent))).toEqual(["v:type"]);
});

it("reads a list of choices that include an object from a JSON array, or from a key for each", () => {
  const list = field.list(field.either(field.object({ n: int }), text));
  expect(read(list, { v: '["a",{"n":2}]' })).toEqual({ v: ["a", { n: 2 }] });
  expect(read(list, { v: ["[draft]", '{"n":2}'] })).toEqual({ v: ["[draft]", { n: 2 }] });
  expectRoundTrip(list, ['["a"]']);
});
