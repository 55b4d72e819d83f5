import { fromJson, toBinary } from "@bufbuild/protobuf";
import { encode as pack } from "@msgpack/msgpack";
import { dto, field } from "@silverback/schema";
import { min } from "@silverback/validate";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as yamlLibrary from "yaml";
import { binding, form, json, multipart, typed } from "../core/binding/testing/echo.ts";
import { msgpack } from "./msgpack.ts";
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
