import { max, min } from "@silverback/validate";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decode, dto, field } from "../index.ts";
import { outcome } from "../testing/outcome.ts";
import { readUrlencoded } from "./urlencoded.ts";

const text = field.string();
const int = field.int();
const flag = field.boolean();
const lines = field.list(field.object({ sku: text, qty: int }));
const table = (rows) =>
  it.each(rows)("%s", (form, shape, expected) => {
    expect(outcome(() => decode(typeof shape === "function" ? shape : dto(shape), form))).toStrictEqual(expected);
  });

describe("keys", () => {
  const one = { lines: [{ sku: "k", qty: 3 }] };
  table([
    ["lines.0.sku=k&lines.0.qty=3", { lines }, one],
    ["lines[0].sku=k&lines%5B0%5D%5Bqty%5D=3", { lines }, one],
    ["lines[][sku]=k&lines[][qty]=3", { lines }, one],
    ["lines.sku=k&lines[qty]=3", { lines }, one],
    ["?lines.7.sku=k&lines.007.qty=3&&", { lines }, one],
    [
      "lines.qty=1&lines.qty=2&lines.sku=k&lines.sku=m",
      { lines },
      {
        lines: [
          { sku: "k", qty: 1 },
          { sku: "m", qty: 2 },
        ],
      },
    ],
    ["lines.sku=&lines.sku=m&lines.qty=1&lines.qty=2", { lines }, ["lines.0.sku:required"]],
    ["n.30=3&n.0=1&n.4=2&n=4&n[]=5", { n: field.list(int) }, { n: [1, 2, 3, 4, 5] }],
    ["n.1=2&n.0=1&n.1=9&n.2=3", { n: field.list(int) }, { n: [1, 2, 3] }],
    ["n.8=x&n.2=1&n=y", { n: field.list(int) }, ["n.8:type", "n.9:type"]],
    ["lines.3.sk=k&lines.junk=1", { lines }, ["lines.3.sku:required", "lines.3.qty:required"]],
    ["lines.junk=1&lines.0.junk=", { lines }, { lines: [] }],
    ["n[-1]=1", { n: field.list(int) }, ["n:type"]],
    ["lines.-1.sku=k", { lines }, ["lines:type"]],
    ["n.first=1", { n: field.list(int) }, ["n:type"]],
    ["g.0.0=1&g.0.1=2&g[1][]=3", { g: field.list(field.list(int)) }, { g: [[1, 2], [3]] }],
    ["m.a.b=1&m[c.d]=2&m.0=3&m[]=4&m.e=", { m: field.map(int) }, { m: { "a.b": 1, "c.d": 2, 0: 3, "": 4 } }],
    ["m.a=1&m.a=2&m[b][]=3", { m: field.map(field.list(int)) }, { m: { a: [1, 2], b: [3] } }],
    ["m.constructor=1&m.toString=2", { m: field.map(int) }, { m: { constructor: 1, toString: 2 } }],
    ["m.__proto__.x=1", { m: field.map(field.map(int)) }, ["m.__proto__:type"]],
    ["m=1&o=2", { m: field.map(int), o: field.object({ a: int }) }, ["m:type", "o:type"]],
    [
      "page.size=5&filter[state]=x",
      { size: int.name("page.size"), state: text.name("filter[state]") },
      { size: 5, state: "x" },
    ],
    ["n.x=1&n[=2&nn=3&=4&n=5", { n: int }, { n: 5 }],
    ["x=1", { toString: text.optional(), constructor: text.optional() }, {}],
  ]);
});

describe("letter case", () => {
  table([
    [
      "NAME=a&Home.City=b&home.zip=1",
      { name: text, home: field.object({ city: text, zip: int }) },
      { name: "a", home: { city: "b", zip: 1 } },
    ],
    ["Name=a&name=b", { name: text }, { name: "b" }],
    ["Tag=a&tag=b&TAG=c", { tag: field.list(text) }, { tag: ["b"] }],
    ["Tag=a&TAG=c", { tag: field.list(text) }, { tag: ["a", "c"] }],
    ["OK=on&ok=off", { ok: flag }, { ok: false }],
    ["OK=off&OK=on", { ok: flag }, { ok: true }],
    ["A=1&a=2", { a: int, A: int }, { a: 2, A: 1 }],
    ["Lines.Sku=x&lines.sku=k&Lines.Qty=3", { lines }, { lines: [{ sku: "k", qty: 3 }] }],
    ["M.a=1&m.a=2&M.B=3", { m: field.map(field.list(int)) }, { m: { a: [2], B: [3] } }],
  ]);
});

describe("blanks and absence", () => {
  const prefs = field.object({ mail: flag, topics: field.list(text) });
  table([
    ["a=&b=+&c", { a: text, b: int, c: text }, ["a:required", "b:required", "c:required"]],
    [
      "a=&b=&c=&d=",
      { a: text.optional(), b: int.default(4), c: int.nullable(), d: text.keepBlank() },
      { b: 4, c: null, d: "" },
    ],
    ["a=+&b=+x+&c=+", { a: text, b: text.trim(), c: text.trim().optional() }, { a: " ", b: "x" }],
    [
      "",
      { a: flag, b: field.list(int), m: field.map(int), prefs },
      { a: false, b: [], m: {}, prefs: { mail: false, topics: [] } },
    ],
    [
      "",
      { a: flag.optional(), b: flag.default(true), c: field.list(int).optional(), prefs: prefs.optional() },
      { b: true },
    ],
    ["", { home: field.object({ city: text }), n: field.list(int).check(min(1)) }, ["home.city:required", "n:min"]],
    ["", { a: int.nullable() }, ["a:required"]],
    ["lines.0.sku=&lines.0.qty=&lines.1.sku=k&lines.1.qty=3", { lines }, { lines: [{ sku: "k", qty: 3 }] }],
    [
      "home.city=&n=&m=",
      { home: field.object({ city: text }).nullable(), n: field.list(int).nullable(), m: field.map(int).nullable() },
      { home: null, n: null, m: null },
    ],
    [
      "a=&a=1&b=&b=1&c=&c=1",
      { a: field.list(int), b: field.list(int.nullable()), c: field.list(int.default(0)) },
      { a: [1], b: [null, 1], c: [0, 1] },
    ],
    ["a.=&b=", dto({ a: field.list(int), b: field.list(int), c: flag, d: int.default(1) }).partial(), { a: [] }],
    ["s=", { s: field.enum(["", "a"]).keepBlank() }, { s: "" }],
  ]);
});

describe("values", () => {
  table([
    [
      "a=on&a=0&b=0&b=YES&c=&c=no&d=T&e=+f",
      { a: flag, b: flag, c: flag, d: flag, e: flag },
      { a: true, b: true, c: false, d: true, e: false },
    ],
    ["a=0&a=maybe", { a: flag }, ["a:type"]],
    [
      "a=+7+&b=-0&c=%2B3&d=1.50&e=-2e3&f=5.",
      { a: int, b: int, c: int, d: field.number(), e: field.number(), f: field.number() },
      { a: 7, b: 0, c: 3, d: 1.5, e: -2000, f: 5 },
    ],
    [
      "a=1.0&b=1e3&c=-9007199254740992&d=٣",
      { a: int, b: int, c: int, d: int },
      ["a:type", "b:type", "c:type", "d:type"],
    ],
    ...["NaN", "Infinity", "1e999", "1e-999", "1_000", "9007199254740993", "9007199254740993.5", "."].map((sent) => [
      `n=${sent}`,
      { n: field.number() },
      ["n:type"],
    ]),
    ...[
      "0.30000000000000004",
      "0.10000000000000001",
      "1e23",
      "5e-324",
      "1.000000000000000000000",
      "0.000000000000000000",
    ].map((sent) => [`n=${sent}`, { n: field.number() }, { n: Number(sent) }]),
    ["a=-18446744073709551617", { a: field.bigint() }, { a: -18446744073709551617n }],
    ["a=2&b=%20x", { a: field.enum([1, 2]), b: field.enum(["x"]).trim() }, { a: 2, b: "x" }],
    ["a=X", { a: field.enum(["x"]) }, ["a:enum"]],
    [
      "a=x,+y,,z&a=w&b.0=p,q",
      { a: field.list(text).split(","), b: field.list(text).split(",") },
      { a: ["x", "y", "z", "w"], b: ["p,q"] },
    ],
    [
      "a=1%0D%0A2%0D3&b=100%&c=%zz%41",
      { a: text.check(max(5)), b: text, c: text },
      { a: "1\n2\r3", b: "100%", c: "%zzA" },
    ],
    ["a=%F0%9F%A6%8D", { a: text.check(min(2)) }, ["a:min"]],
    ["a=%C3%28", { a: text }, ["a:type"]],
    ["%FF=1&b=%FF&a=x", { a: text }, { a: "x" }],
    ["n=1&n=x&n=3", { n: field.list(int).check(max(2)) }, ["n.1:type", "n:max"]],
  ]);
});

describe("dates", () => {
  const at = (sent, options) => outcome(() => decode(dto({ at: field.datetime(options) }), { at: sent }));

  it.each([
    ["2024-02-29T23:59", "2024-02-29T23:59:00.000Z"],
    ["2024-02-29 10:00:05.5z", "2024-02-29T10:00:05.500Z"],
    ["2024-01-01T00:30:00+05:30", "2023-12-31T19:00:00.000Z"],
    ["0050-01-01T00:00:00.123456-01:00", "0050-01-01T01:00:00.123Z"],
  ])("reads %s", (sent, instant) => expect(at(sent)).toEqual({ at: new Date(instant) }));

  it.each([
    "2023-02-29T10:00",
    "2024-01-01",
    "2024-01-01T24:00",
    "2024-01-01T10:00:60Z",
    "2024-01-01T10:00+25:00",
    "1700000000",
  ])("refuses %s", (sent) => expect(at(sent)).toEqual(["at:type"]));

  it("reads a local time in the field's zone", () => {
    const zone = "America/New_York";
    expect(at("2024-07-01T12:00", { zone })).toEqual({ at: new Date("2024-07-01T16:00Z") });
    expect(at("2024-07-01T12:00Z", { zone })).toEqual({ at: new Date("2024-07-01T12:00Z") });
    expect(at("2024-11-03T01:30", { zone })).toEqual({ at: new Date("2024-11-03T05:30Z") });
    expect(at("2024-03-10T03:00", { zone })).toEqual({ at: new Date("2024-03-10T07:00Z") });
    expect(at("2024-03-10T02:30", { zone })).toEqual(["at:type"]);
  });

  it("refuses digits that a Date cannot hold, on request", () => {
    expect(at("2024-01-01T00:00:00.1234Z", { exact: true })).toEqual(["at:type"]);
    expect(at("2024-01-01T00:00:00.123000Z", { exact: true })).toEqual({ at: new Date("2024-01-01T00:00:00.123Z") });
  });

  table([
    ["d=2000-02-29", { d: field.date() }, { d: "2000-02-29" }],
    ...["1900-02-29", "2024-13-01", "2024-00-10", "2024-01-00", "2024-1-1", "2024-01-01T00:00"].map((sent) => [
      `d=${sent}`,
      { d: field.date() },
      ["d:type"],
    ]),
  ]);
});

describe("unions", () => {
  const pay = field.union("by", { card: { number: text, save: flag }, bank: dto({ iban: text }) });
  table([
    ["pay.number=4&pay.iban=x&pay.by=card", { pay }, { pay: { by: "card", number: "4", save: false } }],
    ["all[0][BY]=bank", { all: field.list(pay) }, ["all.0.iban:required"]],
    ["pay.by=cash", { pay }, ["pay.by:enum"]],
    ["pay.number=4", { pay }, ["pay.by:required"]],
    ["pay=card", { pay }, ["pay:type"]],
    ["pay.by=&pay.number=", { pay: pay.optional() }, {}],
  ]);
});

describe("unknown keys", () => {
  const Strict = dto(
    { a: int.optional(), lines, open: field.object(dto({}, { unknown: "ignore" })), m: field.map(int) },
    { unknown: "reject" },
  );
  table([
    ["b=1&b=2&c[d]=3&a.x=4&open.y=5", Strict, ["a:type", "b:unknown", "c.d:unknown"]],
    ["a=1&a.x=4", Strict, ["a.x:unknown"]],
    ["lines.2.colour=red", Strict, ["lines.2.sku:required", "lines.2.qty:required", "lines.2.colour:unknown"]],
    ["m[x=1", Strict, ["m.[x:unknown"]],
    ["A=1", Strict, { a: 1, lines: [], open: expect.anything(), m: {} }],
  ]);
});

describe("limits", () => {
  const Numbers = dto({ n: field.list(int) });

  it.each([
    ["keys", "n=1&".repeat(10_001)],
    ["index", "n.10001=1"],
    ["index", `n.${"9".repeat(400)}=1`],
    ["depth", `x${"[x]".repeat(32)}=1`],
  ])("names %s", (limit, form) => expect(() => decode(Numbers, form)).toThrow(`limits.${limit}`));

  it("lets the very limit through, and can be changed", () => {
    expect(decode(Numbers, `${"n=1&".repeat(9998)}n.10000=1&x${".x".repeat(31)}=1`).n).toHaveLength(9999);
    expect(decode(Numbers, "n.20000=1", { limits: { index: 20_000 } }).n).toEqual([1]);
  });

  it("lists a hundred issues and counts the rest", () => {
    expect(() => decode(Numbers, "n=x&".repeat(250))).toThrow(expect.objectContaining({ omitted: 150 }));
    expect(outcome(() => decode(Numbers, "n=x&n=y", { stopAtFirst: true }))).toEqual(["n.0:type"]);
  });

  it("does not repeat a huge key in full", () => {
    const [issue] = outcome(() => decode(dto({ m: field.map(int) }), `m.${"k".repeat(50_000)}=x`));
    expect(issue.length).toBeLessThan(220);
  });

  it.each([
    ["keys without values", "a&".repeat(9000) + "b".repeat(2e6)],
    ["high indexes in nested lists", Array.from({ length: 9000 }, (_, row) => `g.${row}.9999=1`).join("&")],
    ["a long number", `x=${"1".repeat(2e6)}x&y=0.${"0".repeat(2e6)}1&big=${"1".repeat(2e6)}`],
    ["escapes", `s=${"%41+%".repeat(4e5)}`],
  ])("takes linear time on %s", (_, form) => {
    const number = field.number().optional();
    const Wide = dto({
      g: field.list(field.list(int)),
      x: number,
      y: number,
      big: field.bigint().optional(),
      s: text.optional(),
    });
    const start = process.cpuUsage();
    outcome(() => decode(Wide, form));
    expect(process.cpuUsage(start).user / 1000).toBeLessThan(3000);
  });
});

describe("inputs", () => {
  const Upload = dto({ tag: field.list(text), doc: field.file({ maxSize: 3, accept: ["text/*"] }).optional() });
  const formWith = (...pairs) => {
    const form = new FormData();
    for (const pair of pairs) form.append(...pair);
    return form;
  };

  it("reads URLSearchParams, FormData and records alike", () => {
    for (const form of [
      new URLSearchParams("tag=a%0D%0A&tag=b"),
      formWith(["tag", "a\r\n"], ["tag", "b"]),
      { tag: ["a\r\n", "b"], doc: undefined },
    ]) {
      expect(decode(Upload, form).tag).toEqual(["a\n", "b"]);
    }
  });

  it("checks files", () => {
    const sent = (doc) => outcome(() => decode(Upload, { doc }));
    expect(sent(new File(["abc"], "a.txt", { type: "text/plain" })).doc.name).toBe("a.txt");
    expect(sent(new File([], ""))).toEqual({ tag: [] });
    expect(sent(new File(["abcd"], "a.png", { type: "image/png" }))).toEqual(["doc:maxSize", "doc:accept"]);
    expect(sent("a.txt")).toEqual(["doc:type"]);
    expect(outcome(() => decode(Upload, { tag: new File(["a"], "a") }))).toEqual(["tag.0:type"]);
  });

  it("points to parse for typed data", () => {
    expect(() => decode(Upload, { tag: 5 })).toThrow(/"tag" is not text; use parse/);
    expect(() => decode(Upload, null)).toThrow(/needs a query string/);
  });

  it("splits valid text as URLSearchParams does", () => {
    const piece = fc.oneof(
      fc.constantFrom("&", "=", "+", "%", "%2", "%g1", "a", "[", ";", "%26", "%3d", "%2B"),
      fc.string({ unit: "grapheme", maxLength: 30 }).map(encodeURIComponent),
    );
    const valid = fc.array(piece, { maxLength: 20 }).map((pieces) => pieces.join(""));
    fc.assert(
      fc.property(valid, (form) => {
        const expected = [...new URLSearchParams(form)];
        fc.pre(!expected.flat().some((part) => /[\ufffd\r]/.test(part)));
        const pairs = [];
        readUrlencoded(form, { put: (source, start, end, value) => pairs.push([source.slice(start, end), value]) });
        expect(pairs).toEqual(expected);
      }),
      { seed: 4, numRuns: 1000 },
    );
  });
});

describe("fields that contain themselves", () => {
  const endless = field.list(field.lazy(() => endless));
  table([
    ["n=1", { n: endless }, ["n:type"]],
    ["n.x=1", { n: endless }, ["n:type"]],
    ["n.0.0.=", { n: endless }, { n: [[[]]] }],
  ]);
});

describe("a checkbox beside spaces", () => {
  table([["b=0&b=+", { b: flag.optional() }, { b: false }]]);
});
