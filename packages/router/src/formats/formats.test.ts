import { fromJson, toBinary } from "@bufbuild/protobuf";
import { encode as pack } from "@msgpack/msgpack";
import { dto, field } from "@silverback/schema";
import { min } from "@silverback/validate";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as yamlLibrary from "yaml";
import { binding, form, json, multipart, typed } from "../core/binding/testing/echo.ts";
import { msgpack } from "./msgpack.ts";
import { loadPeer } from "./peer.ts";
import { protobuf } from "./protobuf.ts";
import { OrderSchema } from "./testing/order-descriptor.ts";
import { xml } from "./xml.ts";
import { yaml } from "./yaml.ts";

const text = field.string();
const int = field.int();
const options = { formats: [yaml(), xml(), msgpack(), protobuf(OrderSchema)] };
const asYaml = (body) => typed("application/yaml", body);
const asXml = (body) => typed("text/xml", body);
const asMsgpack = (body) => typed("application/msgpack", Buffer.from(body));
const asProtobuf = (data) => typed("application/x-protobuf", toBinary(OrderSchema, fromJson(OrderSchema, data)));

const Order = dto({
  fullName: text.name("full_name"),
  id: field.bigint(),
  gift: field.boolean(),
  weight: field.number(),
  state: field.enum(["OPEN"]),
  at: field.datetime(),
  lines: field.list(field.object({ sku: text, qty: int.check(min(1)) })),
  scores: field.map(int),
});
const good = {
  full_name: "Zoë",
  id: "18446744073709551615",
  gift: false,
  weight: 0.1,
  state: "OPEN",
  at: "2024-05-01T10:00:00Z",
  lines: [{ sku: "a", qty: 2 }],
  scores: { go: 3 },
};
const { full_name: _name, state: _state, ...bad } = { ...good, lines: [{ qty: 1 }, { sku: "b", qty: 0 }] };

const elements = (data) =>
  Object.entries(data)
    .flatMap(([name, values]) =>
      [values].flat().map((one) => `<${name}>${typeof one === "object" ? elements(one) : one}</${name}>`),
    )
    .join("\n");
const pairs = (data, prefix = "") =>
  Object.entries(data).flatMap(([key, one]) =>
    typeof one === "object" ? pairs(one, `${prefix}${key}.`) : [[prefix + key, String(one)]],
  );

const writers = {
  json,
  form: (data) => form(String(new URLSearchParams(pairs(data)))),
  multipart: (data) => multipart(...pairs(data).map(([key, value]) => [`name="${key}"`, value])),
  yaml: (data) => asYaml(yamlLibrary.stringify(data)),
  xml: (data) => asXml(`<order>${elements(data)}</order>`),
  msgpack: (data) => asMsgpack(pack(data)),
  protobuf: asProtobuf,
  "protobuf as JSON": (data) => typed("application/protobuf+json", JSON.stringify(data)),
};

describe.each(Object.entries(writers))("%s", (_, write) => {
  it("gives the same value and the same errors as every other", async () => {
    const bind = await binding(Order, options);
    const { full_name, ...rest } = good;
    expect(await bind(write(good))).toEqual({
      ...rest,
      fullName: full_name,
      id: 2n ** 64n - 1n,
      at: new Date(good.at),
    });
    expect(await bind(write(bad))).toEqual([
      "body full_name:required",
      "body state:required",
      "body lines.0.sku:required",
      "body lines.1.qty:min",
    ]);
  });

  it("answers any bytes with a value or a 4xx", async () => {
    const bind = await binding(Order, options);
    const { body, headers } = write(good);
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('&*!<>[]{}":-?\n ')));
    const damaged = fc
      .array(fc.tuple(fc.nat(body.length), fc.nat(3), fc.array(byte, { maxLength: 3 })), { maxLength: 4 })
      .map((edits) => {
        const bytes = [...Buffer.from(body)];
        for (const [at, cut, added] of edits) bytes.splice(at, cut, ...added);
        return bytes;
      });
    await fc.assert(
      fc.asyncProperty(fc.oneof(fc.array(byte), damaged, damaged), async (bytes) => {
        expect(
          JSON.stringify(await bind({ headers, body: Buffer.from(bytes) }), (_key, one) =>
            typeof one === "bigint" ? 0 : one,
          ),
        ).toMatch(/^(?:"4|[{[])/);
      }),
      { seed: 6, numRuns: 300 },
    );
  });
});

describe("YAML", () => {
  const shape = {
    s: text.optional(),
    n: field.bigint().optional(),
    x: field.number().optional(),
    m: field.map(field.map(int)).optional(),
  };

  it.each([
    ["s: no\nn: 18446744073709551617\nx: 0x10", { s: "no", n: 18446744073709551617n, x: 16 }],
    ["s: a\rx: 1\r", { s: "a", x: 1 }],
    ["s: 2024-01-01", { s: "2024-01-01" }],
    ["s: 007\nx: 9007199254740993.5", ["body s:type", "body x:type"]],
    ["x: .inf\ns:", ["body s:type", "body x:type"]],
    ["m:\n  a: &base {007: 1, b: 2}\n  c: {<<: *base, b: 3}", { m: { a: { "007": 1, b: 2 }, c: { "007": 1, b: 3 } } }],
    ["m: {__proto__: {a: 1}}", ["body m.__proto__:type"]],
  ])("reads %j", async (body, expected) =>
    expect(await (await binding(shape, options))(asYaml(body))).toEqual(expected),
  );

  const laughs = Array.from(
    { length: 20 },
    (_, level) => `k${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
  ).join("\n");
  it.each([
    [`k0: &a0 x\n${laughs}`, "aliases"],
    ["a: &a [*a]", "no complete anchor"],
    ["s: a\ns: b", "key at line 2 is repeated"],
    ["[a]: 1", "not plain text"],
    ["<<: 1", "needs a mapping"],
    ["s: a\n---\ns: b", "more than one document"],
    ["s: !!js/function x", "tag resolve failed at line 1"],
    ["m: !!set {a}", "tag at line 1"],
    ["a: 1\n b: [", "at line"],
    ["]", "at line 1"],
    ["# nothing", "empty"],
    [`a: ${"[".repeat(32)}${"]".repeat(32)}`, "limits.depth"],
    ["[".repeat(1e6), "limits.depth"],
    ["- ".repeat(4e5), "limits.depth"],
  ])("refuses %#", async (body, fault) => {
    expect(await (await binding(shape, options))(asYaml(body))).toMatch(new RegExp(`^400 .*${fault}`));
  });

  it("takes the parser from a bundle, or says what to install", async () => {
    expect(await (await binding(shape, { formats: [yaml({ parser: yamlLibrary })] }))(asYaml("s: a"))).toEqual({
      s: "a",
    });
    expect(() => loadPeer("@absent/parser/inner", "absent")).toThrow("Run: npm install @absent/parser\n");
  });
});

describe("XML", () => {
  const row = field.object({ a: text.optional(), n: int.optional() });
  const shape = dto({
    s: text,
    n: int,
    tags: field.list(text).split(";"),
    rows: field.list(row),
    grid: field.list(field.list(int)),
    price: field.object({ currency: text, amount: field.number().name("#text") }),
  }).partial();

  it.each([
    [
      '<r xmlns="u" xmlns:p="v" p:n=" 5 "><p:s lang="en">a &lt;<![CDATA[<b>]]>&#x1F98D;</p:s><!-- c --></r>',
      { n: 5, s: "a <<b>🦍" },
    ],
    ['<r><rows n="1"/><s>x</s><rows><a>b</a></rows></r>', { s: "x", rows: [{ n: 1 }, { a: "b" }] }],
    ["<r><tags>a;b</tags><tags>c</tags><n/><s>\n </s></r>", { tags: ["a", "b", "c"] }],
    [
      "<r><tags><tag>a</tag><tag>b</tag></tags><rows><row><n>1</n></row></rows></r>",
      { tags: ["a", "b"], rows: [{ n: 1 }] },
    ],
    ["<r><grid><i>1</i><i>2</i></grid><grid><i>3</i></grid></r>", { grid: [[1, 2], [3]] }],
    ['<r><price currency="EUR">5.5</price></r>', { price: { currency: "EUR", amount: 5.5 } }],
    [Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><r s="\xe9"/>', "latin1"), { s: "é" }],
    ['<?xml version="1.0" encoding="utf-16"?><r s="é"/>', { s: "é" }],
  ])("reads %#", async (body, expected) =>
    expect(await (await binding(shape, options))(asXml(body))).toEqual(expected),
  );

  it.each([
    ['<!DOCTYPE r [<!ENTITY e "x">]><r><s>&e;</s></r>', "^400 .*DTD"],
    [" ", "^400 .*empty"],
    ["<r><s>&nbsp;</s></r>", "^400 .*line 1"],
    ["<r>\n<s></r>", "^400 .*line 2"],
    ["<r><s>a <b>bold</b> word</s></r>", "^400 .*mixes text and elements"],
    [`<r><${"x".repeat(1001)}/></r>`, "^400 .*longer than"],
    ["<a>".repeat(3e5), "^400 .*limits.depth"],
    [`<r>${"<a/>".repeat(10_001)}</r>`, "^413 .*limits.keys"],
  ])("refuses %#", async (body, refusal) =>
    expect(await (await binding(shape, options))(asXml(body))).toMatch(new RegExp(refusal)),
  );
});

describe("MessagePack", () => {
  it("reads every kind of value", async () => {
    const extra = [
      null,
      true,
      -1,
      -200,
      70_000,
      1.5,
      new Uint8Array(300),
      "x".repeat(40),
      new Array(20).fill(0),
      new Date(1),
    ];
    const body = pack({ extra, id: 2n ** 63n, n: 5n, at: new Date(0) }, { useBigInt64: true });
    const bind = await binding({ id: field.bigint(), n: int, at: field.datetime() }, options);
    expect(await bind(asMsgpack(body))).toEqual({ id: 2n ** 63n, n: 5, at: new Date(0) });
  });

  it.each([
    [[0x81, 0xa1, 0x73, 0xa1, 0xff], "not valid UTF-8"],
    [[0xdd, 0xff, 0xff, 0xff, 0xff], "ends too early"],
    [[0x80, 0x80], "not valid msgpack"],
    [new Array(1e6).fill(0x91), "limits.depth"],
  ])("refuses %#", async (bytes, fault) =>
    expect(await (await binding({ s: text }, options))(asMsgpack(bytes))).toContain(fault),
  );
});

describe("Protobuf", () => {
  it("goes by either name, and reads a missing plain field as zero", async () => {
    const shape = { fullName: text, id: int, phone: text, key: text, floor: int, lines: field.list(field.object({})) };
    const bind = await binding(dto(shape, { unknown: "reject" }), {}, { accept: [protobuf(OrderSchema)] });
    const data = { fullName: "a", phone: "", key: "AQI=", floor: 0 };
    expect(await bind(asProtobuf(data))).toEqual({ ...data, id: 0, lines: [] });
    expect(await bind(asProtobuf({ ...data, gift: true }))).toEqual(["body gift:unknown"]);
  });

  it("keeps large numbers exact in JSON, and names a bad field without its value", async () => {
    const bind = await binding({ id: field.bigint() }, options);
    const send = (body) => bind(typed("application/protobuf+json", body));
    expect(await send('{"id":18446744073709551615,"lines":[{}]}')).toEqual({ id: 2n ** 64n - 1n });
    expect(await send('{"gift":"secret"}')).toBe("400 The body is not a valid shop.Order: see field shop.Order.gift.");
    expect(await send('{"weight":1e999}')).toContain("cannot be held exactly");
  });

  it("refuses bad text, deep nesting and something that is no descriptor", async () => {
    const bind = await binding({ fullName: text }, options);
    expect(await bind(typed("application/protobuf", Buffer.from([0x0a, 1, 0xff])))).toMatch(/^400/);
    expect(await bind(asProtobuf(new Array(40).fill().reduce((parent) => ({ parent }), {})))).toContain("limits.depth");
    expect(() => protobuf({})).toThrow("needs a message's descriptor");
  });
});

describe("XML lists in a wrapper", () => {
  const grid = field.list(field.list(int));
  it.each([
    ['<a count="2"><v>1</v><v>2</v></a>', field.list(int), [1, 2]],
    ['<a count="0"/>', field.list(int), []],
    ['<a count="2"><row n="1"/><row n="2"/></a>', field.list(field.object({ n: int })), [{ n: 1 }, { n: 2 }]],
    ['<a n="1"><other>x</other></a>', field.list(field.object({ n: int })), [{ n: 1 }]],
    ['<a><row size="2"><v>1</v><v>2</v></row><row><v>3</v></row></a>', grid, [[1, 2], [3]]],
    ["<a><v>1</v><v>2</v></a>", grid, [[1, 2]]],
    ["<a><v>1</v></a><a>2</a>", grid, [[1], [2]]],
  ])("%s", async (content, a, expected) => {
    const send = await binding({ a }, options);
    expect(await send(asXml(`<root>${content}</root>`))).toEqual({ a: expected });
  });
});

describe("typed values that are not what they seem", () => {
  const anything = field.custom({ decode: String, encode: String, parse: (value) => value });

  it("gives a MessagePack integer as a number wherever one can hold it", async () => {
    const send = await binding({ a: anything }, options);
    const body = pack({ a: [{ at: 1_700_000_000_000n }, 2n ** 53n] }, { useBigInt64: true });
    expect(await send(asMsgpack(body))).toEqual({ a: [{ at: 1_700_000_000_000 }, 2n ** 53n] });
  });

  it("takes no MessagePack extension for an object", async () => {
    const send = await binding({ a: field.object({ b: text.optional() }) }, options);
    expect(await send(asMsgpack([0x81, 0xa1, 0x61, 0xd4, 5, 1]))).toEqual(["body a:type"]);
  });

  it("merges no YAML list into a mapping", async () => {
    const send = await binding({ a: field.map(int) }, options);
    expect(await send(asYaml("a:\n  <<: [[1, 2]]\n"))).toMatch(/^400 .* needs a mapping/);
  });

  it("keeps a number that cannot be held from a custom type", async () => {
    const send = await binding({ a: anything, b: anything });
    expect(await send(json('{"a":1e999,"b":{"c":[1.00000000000000000001]}}'))).toEqual(["body a:type", "body b:type"]);
  });
});
