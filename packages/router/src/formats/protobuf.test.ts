import { fromJson, toBinary } from "@bufbuild/protobuf";
import { StructSchema } from "@bufbuild/protobuf/wkt";
import { dto, field } from "@silverback/schema";
import { describe, expect, it } from "vitest";
import { binding, typed } from "../core/binding/testing/echo.ts";
import { protobuf } from "./protobuf.ts";
import { OrderSchema } from "./testing/order-descriptor.ts";

const text = field.string();
const int = field.int();
const options = { formats: [protobuf(OrderSchema)] };
const asProtobuf = (data) => typed("application/x-protobuf", toBinary(OrderSchema, fromJson(OrderSchema, data)));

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

describe("Protobuf's wire", () => {
  const send = async (hex, settings = options) =>
    (await binding({ id: int }, settings))(typed("application/protobuf", Buffer.from(hex, "hex")));

  it("passes unknown fields of every wire type", async () => {
    expect(await send("78017901020304050607087a01007b78017c7d010203041007")).toEqual({ id: 7 });
  });

  it.each([
    ["12021007", "field shop.Order.id was written as another type"],
    ["3a020a036162631007", "it ends too early"],
    ["00", "begins no field"],
    [`10${"80".repeat(10)}01`, "a number is too long"],
    ["7b".repeat(40), "limits.depth"],
  ])("refuses %s", async (hex, fault) => expect(await send(hex)).toContain(fault));

  it("counts empty messages and the room below numeric keys as work", async () => {
    const limits = { work: 5000 };
    expect(await send("3a00".repeat(50), { ...options, limits })).toEqual({ id: 0 });
    expect(await send("3a00".repeat(500), { ...options, limits })).toContain("limits.work");
    const bind = await binding({}, { formats: [protobuf(StructSchema)], limits });
    for (const [key, expected] of [
      ["a", {}],
      ["1023", expect.stringContaining("limits.work")],
    ]) {
      const data = { rows: new Array(5).fill({ [key]: 1 }) };
      const binary = toBinary(StructSchema, fromJson(StructSchema, data));
      expect(await bind(typed("application/protobuf", binary))).toEqual(expected);
      expect(await bind(typed("application/protobuf+json", JSON.stringify(data)))).toEqual(expected);
    }
  });
});
