import { max, reword, spanish, tags, unique } from "@silverback/validate";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decode, dto, encode, field, parse, serialize } from "../index.ts";
import { outcome } from "../testing/outcome.ts";
import { samples } from "../testing/samples.ts";

const [text, int, flag] = [field.string(), field.int(), field.boolean()];
const table = (rows) =>
  it.each(rows)("%s", (form, shape, expected) => {
    expect(outcome(() => decode(typeof shape === "function" ? shape : dto(shape), form))).toStrictEqual(expected);
  });

function issueOf(read) {
  try {
    read();
  } catch (error) {
    return error.issues[0];
  }
}

describe("rows without indexes", () => {
  const r = field.list(field.object({ a: text.optional(), b: text.optional(), l: field.list(text).optional() }));
  const nested = field.list(field.object({ a: text, in: r }));
  table([
    ["r[][a]=1&r[][a]=2&r[][b]=x", { r }, { r: [{ a: "1" }, { a: "2", b: "x" }] }],
    [
      "r[][a]=1&r[][a]=2&r[][b]=x&r[][b]=y",
      { r },
      {
        r: [
          { a: "1", b: "x" },
          { a: "2", b: "y" },
        ],
      },
    ],
    [
      "r[][a]=1&r[][b]=x&r[][a]=2&r[][a]=3&r[][b]=y&r[][b]=z",
      { r },
      {
        r: [
          { a: "1", b: "x" },
          { a: "2", b: "y" },
          { a: "3", b: "z" },
        ],
      },
    ],
    ["r[][a]=1&r[][l][]=x&r[][l][]=y", { r }, { r: [{ a: "1", l: ["x", "y"] }] }],
    ["r[][a]=1&r[][l][]=x&r[][l][]=y&r[][a]=2", { r }, { r: [{ a: "1", l: ["x", "y"] }, { a: "2" }] }],
    ["r[][id]=1&r[][b]=x&r[][id]=2&r[][a]=2", { r }, { r: [{ b: "x" }, { a: "2" }] }],
    ["r[][A]=1&r[][A]=2&r[][B]=x", { r }, { r: [{ a: "1" }, { a: "2", b: "x" }] }],
    [
      "n[][a]=1&n[][in][][a]=x&n[][in][][a]=y&n[][in][][b]=z&n[][a]=2",
      { n: nested },
      {
        n: [
          { a: "1", in: [{ a: "x" }, { a: "y", b: "z" }] },
          { a: "2", in: [] },
        ],
      },
    ],
    ["r.a=1&r.b=x&r.a=2", { r }, { r: [{ a: "1", b: "x" }, { a: "2" }] }],
    [
      "r.a=1&r.a=2&r.b=x&r.b=y&r.junk=1",
      { r },
      {
        r: [
          { a: "1", b: "x" },
          { a: "2", b: "y" },
        ],
      },
    ],
    ["r.a=1&r.a=2&r.b=x", { r }, ["r:type"]],
    ["r[a]=1&r[l]=x&r[l]=y", { r }, ["r:type"]],
  ]);

  it("reads back any rows that begin with the same key, written row by row", () => {
    const word = fc.constantFrom("x", "y", "z");
    const row = fc.record({ a: word, l: fc.array(word, { minLength: 1, maxLength: 3 }) }, { requiredKeys: ["a"] });
    fc.assert(
      fc.property(fc.array(row, { maxLength: 4 }), (rows) => {
        const keys = rows.flatMap(({ a, l = [] }) => [`r[][a]=${a}`, ...l.map((item) => `r[][l][]=${item}`)]);
        // Columns of equal length, one after the other, are paired in order.
        fc.pre(rows.length === 1 || !rows.at(-1)?.l || rows.slice(0, -1).some(({ l }) => l));
        expect(decode(dto({ r }), keys.join("&")).r).toEqual(rows);
      }),
      { seed: 11, numRuns: 200 },
    );
  });
});

describe("flags and cleared lists", () => {
  const tags = field.list(text);
  const Patch = dto({ tags, o: field.object({ tags }), rows: field.list(field.object({ a: text, tags })) }).partial();
  table([
    [
      "a&b=&c&d&E",
      { a: flag, b: flag, c: text.optional(), d: int.optional(), e: flag },
      { a: true, b: false, e: true },
    ],
    ["a=0&a&o%2Eb", { a: flag, o: field.object({ b: flag }) }, { a: true, o: { b: true } }],
    ["u.k=x&u.on", { u: field.union("k", { x: { on: flag } }) }, { u: { k: "x", on: true } }],
    ["tags[]=&o[tags][]=&rows[]=", Patch, { tags: [], o: { tags: [] }, rows: [] }],
    ["tags[]=&tags[]=a", Patch, { tags: ["a"] }],
    ["rows[0][a]=&rows[0][tags][]=", Patch, {}],
    [
      "a[]=&b[]=&c[]=",
      { a: tags.nullable(), b: tags.default(["x"]), c: field.list(int.nullable()) },
      { a: [], b: [], c: [] },
    ],
  ]);
});

describe("keys below a single value", () => {
  table([
    ["a[x]=1&b.x=1&c[]=1", { a: text.optional(), b: flag, c: int.default(1) }, ["a:type", "b:type", "c:type"]],
    ["a=&a[x]=1&b[x]=1&b=", { a: text.optional(), b: int.nullable() }, ["a:type", "b:type"]],
    ["a[x]=1&a=2&b=0&b.x=1&c.x=1&c=0", { a: int, b: flag, c: flag }, { a: 2, b: false, c: false }],
    ["t[0][v]=a&u[][v]=a", { t: field.list(text), u: field.list(text) }, ["t.0:type", "u.0:type"]],
    ["m[k][v]=a&o.a.b=1", { m: field.map(text), o: field.object({ a: int }).optional() }, ["m.k:type", "o.a:type"]],
  ]);
});

describe("bytes that are not text", () => {
  const u = field.union("k", { x: { a: text }, y: {} });
  table([
    ["q=a&utm=caf%E9&caf%E9=1&o.junk=%FF", { q: text, o: field.object({}) }, { q: "a", o: {} }],
    ["l=%FF&o=%FF&n=1", { l: field.list(text), o: field.object({}), n: flag }, ["l.0:type", "o:type"]],
    ["m%5Bcaf%E9%5D=1", { m: field.map(int) }, ["m.caf\ufffd:type"]],
    ["u.k=y&u.a=%FF", { u }, { u: { k: "y" } }],
    ["x=%FF", dto({}, { unknown: "reject" }), ["x:unknown"]],
  ]);
});

describe("values", () => {
  const [when, number] = [field.datetime(), field.number()];
  const at = new Date("2025-03-01T07:30Z");
  table([
    ...["T09:30:00%2B0200", "+09:30:00%2B02", "T09:30+02:00", "+09:30:00.000+0200", "T02:00-0530"].map((time) => [
      `at=2025-03-01${time}`,
      { at: when },
      { at },
    ]),
    ["at=2025-03-01T09:30%2B020", { at: when }, ["at:type"]],
    ["n=0.3333333333333333333333333333", { n: number }, { n: 1 / 3 }],
    ["n=100000000000000000000.5", { n: number }, { n: 1e20 }],
    ["n=1.2345678901234567890123e30", { n: number }, ["n:type"]],
    ['o={"n":1.00000000000000000001}', { o: field.object({ n: number }) }, { o: { n: 1 } }],
    ['o={"n":1.00000000000000000001}', { o: field.object({ n: int }) }, ["o.n:type"]],
    ["a=%0A+paid%09&b=+x", { a: field.enum(["paid"]), b: field.enum(["x", " x"]) }, { a: "paid", b: " x" }],
  ]);

  it.each([
    [text.optional(), null, /null.*leave it out/, /null.*omítalo/],
    [field.enum(["a"]), null, /null.*leave it out/, /omítalo/],
    [field.list(int), null, /null.*leave it out/, /omítalo/],
    [field.custom({ decode: String, encode: String, message: "must be odd" }), null, /leave it out/, /omítalo/],
    [field.date(), "2025-02-30", /day that does not exist/, /día que no existe/],
    [when, "2025-02-30T10:00Z", /day that does not exist/, /día que no existe/],
    [when, "2025-02-03T25:00Z", /time of day/, /una hora/],
    [when, "2025-02-03T10:00 02:00", /RFC 3339/, /RFC 3339/],
    [field.date(), "２０２５-03-01", /full-width/, /ancho completo/],
    [field.bigint(), "１２", /full-width/, /ancho completo/],
    [flag, "yes", /yes and no are read as text/, /yes y no/],
    [flag, "true", /without quotes/, /sin comillas/],
  ])("names the cause, case %#", (v, sent, english, inSpanish) => {
    const issue = issueOf(() => parse(dto({ v }), { v: sent }));
    expect(issue.message).toMatch(english);
    expect(reword([issue], spanish)[0].message).toMatch(inSpanish);
  });
});

describe("JSON text", () => {
  const o = field.object({ n: int, on: flag.optional() });
  const l = field.list(o);
  const grid = field.list(field.list(text));
  const u = field.union("k", { x: { n: field.bigint() } });
  table([
    ['o= {"n":1}&m={"a":[1]}', { o, m: field.map(field.list(int)) }, { o: { n: 1 }, m: { a: [1] } }],
    ['u={"k":"x","n":9007199254740993}', { u }, { u: { k: "x", n: 9007199254740993n } }],
    ...[
      'l=[{"n":1},{"n":2}]',
      'l={"n":1}&l={"n":2}',
      'l={"n":1},{"n":2}',
      'l[]={"n":1}&l[]={"n":2}',
      'l.0={"n":1}&l.1.n=2',
    ].map((form) => [form, { l }, { l: [{ n: 1 }, { n: 2 }] }]),
    ['l=[{"n":1},{"n":"2"},{}]', { l: l.check(max(2)) }, ["l.1.n:type", "l.2.n:required", "l:max"]],
    ["o=null&l=[]", { o: o.nullable(), l: l.optional() }, { o: null, l: [] }],
    ['o={"n":1,"x":1}', dto({ o }, { unknown: "reject" }), ["o.x:unknown"]],
    ['o={"n":1}&o.on=1&l=[]&l.0.n=1', { o, l }, ["o:type", "l:type"]],
    ["o=[]&l=[{&m={", { o, l, m: field.map(int) }, ["o:type", "l:type", "m:type"]],
    ...["g=[1,2]&g=[]&g=[3]", "g=[[1,2],[],[3]]", "g=[1,2],[],[3]"].map((form) => [
      form,
      { g: field.list(field.list(int)) },
      { g: [[1, 2], [], [3]] },
    ]),
    ['g=[]&s=["a"]&t=[a]', { g: field.list(field.list(int)), s: grid, t: grid }, { g: [], s: [["a"]], t: [["[a]"]] }],
    ["s={}&t=[1]", { s: text, t: field.list(text) }, { s: "{}", t: ["[1]"] }],
    [`o={"n":1,"x":${"[".repeat(32)}`, { o }, [":limit"]],
  ]);

  it("says where it is broken", () => {
    expect(issueOf(() => decode(dto({ o }), { o: '{\n"n":,}' })).message).toBe("is not valid JSON at line 2, column 5");
  });

  it("reads any DTO as parse does", () => {
    fc.assert(
      fc.property(samples, ({ Sample, value }) => {
        const payload = JSON.stringify(serialize(Sample, value));
        expect(decode(dto({ payload: field.object(Sample) }), { payload }).payload).toEqual(value);
      }),
      { seed: 13, numRuns: 100 },
    );
  });
});

describe("costs", () => {
  it("counts the items of split() as keys, inside a union too", () => {
    const tags = field.list(text).split(",");
    const limits = { keys: 6 };
    expect(decode(dto({ tags }), "tags=1,2,3&tags=4,5,6", { limits }).tags).toHaveLength(6);
    expect(() => decode(dto({ tags }), "tags=1,2,3,4,5,6,7", { limits })).toThrow("limits.keys");
    const rows = field.list(field.union("k", { x: { tags } }));
    const form = "rows.0.k=x&rows.0.tags=1,2,3&rows.1.k=x&rows.1.tags=1,2,3";
    expect(() => decode(dto({ rows }), form, { limits })).toThrow("limits.keys");
  });

  it.each([[max(3)], [tags("max=3")]])("reads only the start of what is far too long, case %#", (rule) => {
    let made = 0;
    const row = field.object({ n: int.default(() => ++made) });
    const rows = Array.from({ length: 5000 }, () => ({}));
    const Dto = dto({ l: field.list(row).check(unique("n"), rule), m: field.map(row).check(rule) });
    expect(outcome(() => parse(Dto, { l: rows, m: { ...rows } }))).toEqual(["l:max", "m:max"]);
    expect(made).toBeLessThan(300);
    expect(parse(Dto, { l: rows, m: {} }, { validate: false }).l).toHaveLength(5000);
  });

  it("limits the work of filling in what was left out", () => {
    const Dto = dto({ l: field.list(field.object({ a: field.list(int).default([]), b: int.optional() })) });
    const l = Array.from({ length: 100 }, () => ({}));
    expect(parse(Dto, { l }, { limits: { work: 1100 } }).l).toHaveLength(100);
    expect(() => parse(Dto, { l }, { limits: { work: 1099 } })).toThrow("limits.work");
  });

  it("keeps numbered keys of a map, whatever their size", () => {
    const m = { 1023: 1, 1073741824: 2, 2147483648: 3, a: 4 };
    const Dto = dto({ m: field.map(int) });
    for (const got of [parse(Dto, { m }), decode(Dto, encode(Dto, { m })), serialize(Dto, { m })]) {
      expect(got.m).toStrictEqual(m);
    }
  });
});
