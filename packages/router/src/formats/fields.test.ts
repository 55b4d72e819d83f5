import { fromJson, toBinary } from "@bufbuild/protobuf";
import { encode as pack } from "@msgpack/msgpack";
import { dto, field } from "@silverback/schema";
import { describe, expect, it } from "vitest";
import { binding, multipart, serving, typed } from "../core/binding/testing/echo.ts";
import { reply } from "../index.ts";
import { msgpack } from "./msgpack.ts";
import { protobuf } from "./protobuf.ts";
import { EntrySchema, LinesSchema } from "./testing/order-descriptor.ts";
import { xml } from "./xml.ts";
import { yaml } from "./yaml.ts";

const options = { formats: [yaml(), xml(), msgpack(), protobuf(EntrySchema)] };
const asYaml = (body) => typed("application/yaml", body);
const asXml = (body) => typed("text/xml", body);
const asMsgpack = (data) => typed("application/msgpack", Buffer.from(pack(data, { useBigInt64: true })));
const asProtobuf = (data, type = EntrySchema) => typed("application/protobuf", toBinary(type, fromJson(type, data)));
const read = async (shape, sent) => (await binding(shape, options))(sent);

describe("a decimal", () => {
  const long = "12345678901234567.8901234567890";

  it.each([
    [asYaml(`price: ${long}`), long],
    [asYaml("price: 0.10"), "0.10"],
    [asYaml("price: !!float 0.10"), "0.10"],
    [asYaml("was: &p 1.50\nprice: *p"), "1.50"],
    [asYaml("price: +.50"), "0.50"],
    [asYaml("price: 0x10"), "16"],
    [asXml(`<r><price currency="EUR"> ${long} </price></r>`), long],
    [asMsgpack({ price: long }), long],
    [asMsgpack({ price: 19.99 }), "19.99"],
    [asMsgpack({ price: 2n ** 63n }), "9223372036854775808"],
    [asProtobuf({ price: long }), long],
  ])("keeps its digits %#", async (sent, price) =>
    expect(await read({ price: field.decimal() }, sent)).toEqual({ price }),
  );

  it("leaves the numbers beside it as they are", async () => {
    const shape = { price: field.decimal(), rate: field.number(), n: field.int(), meta: field.json() };
    const bound = await read(shape, asYaml("price: 1.50\nrate: 1.50\nn: 007\nmeta: [1.50, 1e3]"));
    expect(bound).toEqual({ price: "1.50", rate: 1.5, n: 7, meta: [1.5, 1000] });
  });

  it("takes a Protobuf float as its sender wrote it", async () => {
    expect(await read({ rate: field.decimal({ scale: 2 }) }, asProtobuf({ rate: 19.99 }))).toEqual({ rate: "19.99" });
  });
});

describe("free-form JSON", () => {
  const meta = { a: [1, "2", null], 1023: { c: false }, e: {} };
  const shape = { meta: field.json() };

  it.each([
    asYaml('meta:\n  a: [1, "2", ~]\n  1023: {c: false}\n  e: {}'),
    asXml(`<r><meta>\n${JSON.stringify(meta)}\n</meta></r>`),
    asMsgpack({ meta }),
    asProtobuf({ meta }),
    multipart(['name="meta"; filename="blob"', JSON.stringify(meta), "Content-Type: application/json"]),
  ])("arrives unchanged %#", async (sent) => expect(await read(shape, sent)).toEqual({ meta }));

  it.each([
    asYaml("meta: [.inf]"),
    asYaml("meta: [!!binary aGk=]"),
    asYaml("meta: [!!timestamp 2025-01-01]"),
    asXml("<r><meta><a>1</a></meta></r>"),
    asMsgpack({ meta: [new Uint8Array(1)] }),
    asMsgpack({ meta: [Number.NaN] }),
  ])("refuses what JSON cannot hold %#", async (sent) => {
    expect(await read(shape, sent)).toEqual([expect.stringMatching(/^body meta.*:type/)]);
  });

  it("takes a Protobuf message's own fields", async () => {
    expect(await read({ ids: field.json() }, asProtobuf({ ids: ["5"] }))).toEqual({ ids: [5] });
  });
});

describe("one of several types", () => {
  const ids = field.list(field.either(field.int(), field.string()));

  it.each([
    [asYaml('ids: [5, "5"]'), [5, "5"]],
    [asMsgpack({ ids: [5n, "5"] }), [5, "5"]],
    [asXml("<r><ids><id>5</id><id>me</id></ids></r>"), [5, "me"]],
    [asProtobuf({ ids: ["5"] }), [5]],
  ])("takes the first that fits %#", async (sent, expected) =>
    expect(await read({ ids }, sent)).toEqual({ ids: expected }),
  );

  it.each([
    ["<v>a</v>", "a"],
    ['<v n="1"/>', { n: 1 }],
    ["<v><n>1</n></v>", { n: 1 }],
    ["<v>a</v><v>b</v>", ["a", "b"]],
  ])("tells text, an object and a list apart in %s", async (content, v) => {
    const choices = [field.string(), field.object({ n: field.int() }), field.list(field.string())];
    expect(await read({ v: field.either(...choices) }, asXml(`<r>${content}</r>`))).toEqual({ v });
  });
});

describe("a body that is a list", () => {
  const Line = dto({ sku: field.string(), qty: field.int() });
  const lines = [
    { sku: "a", qty: 1 },
    { sku: "b", qty: 0 },
  ];
  const send = async (sent) => {
    const formats = [yaml(), xml(), msgpack(), protobuf(LinesSchema)];
    const { json } = await (await serving(async (ctx) => reply.json(await ctx.bind([Line])), { formats }))(sent);
    return json.errors?.map((issue) => `${issue.in} ${issue.field}:${issue.rule}`) ?? json.detail ?? json;
  };

  it.each([
    [asYaml("- {sku: a, qty: 1}\n- sku: b\n  qty: 0"), lines],
    [asXml('<lines count="2"><line sku="a" qty="1"/><line><sku>b</sku><qty>0</qty></line></lines>'), lines],
    [asXml('<lines><line sku="a" qty="1"/></lines>'), [lines[0]]],
    [asXml("<lines/>"), []],
    [asMsgpack(lines), lines],
    [asProtobuf({ lines }, LinesSchema), lines],
    [asProtobuf({}, LinesSchema), []],
    [asYaml("- {sku: a, qty: 1}\n- {qty: 1}"), ["body 1.sku:required"]],
    [asXml('<lines><line sku="a" qty="1"/><line qty="1"/></lines>'), ["body 1.sku:required"]],
    [asXml("<line><sku>a</sku><qty>1</qty></line>"), expect.stringContaining("elements of several names")],
    [asXml('<line sku="a" qty="1"/>'), expect.stringContaining("one row")],
  ])("is read %#", async (sent, expected) => expect(await send(sent)).toEqual(expected));
});
