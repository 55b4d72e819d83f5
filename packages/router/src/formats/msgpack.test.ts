import { encode as pack } from "@msgpack/msgpack";
import { field } from "@silverback/schema";
import { describe, expect, it } from "vitest";
import { binding, typed } from "../core/binding/testing/echo.ts";
import { msgpack } from "./msgpack.ts";

const text = field.string();
const int = field.int();
const options = { formats: [msgpack()] };
const asMsgpack = (body) => typed("application/msgpack", Buffer.from(body));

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
    [1_767_225_599n, "2025-12-31T23:59:59.999Z"],
    [-1n, "1969-12-31T23:59:59.999Z"],
  ])("cuts the last nanosecond of second %d", async (seconds, time) => {
    const body = Buffer.from(`81a174c70cff3b9ac9ff${"00".repeat(8)}`, "hex");
    body.writeBigInt64BE(seconds, 10);
    expect(await (await binding({ t: field.datetime() }, options))(asMsgpack(body))).toEqual({ t: new Date(time) });
  });

  it("keeps numeric keys, and a long text's first character", async () => {
    const s = "\ufeff".repeat(100);
    const body = [0x82, ...pack("s"), ...pack(s), ...pack("m"), 0x81, ...pack(1023), 1];
    expect(await (await binding({ s: text, m: field.map(int) }, options))(asMsgpack(body))).toEqual({
      s,
      m: { 1023: 1 },
    });
  });

  it.each([
    [[0x81, 0xa1, 0x73, 0xa1, 0xff], "not valid UTF-8"],
    [[0xdd, 0xff, 0xff, 0xff, 0xff], "ends too early"],
    [[0x80, 0x80], "more follows"],
    [[0x81, 0xc0, 1], "a key is neither"],
    [[0xc1], "begins no value"],
    [[0xd4, 0xff, 0], "a timestamp is malformed"],
    [[0xd7, 0xff, 0xff, 0xff, 0xff, 0xff, 0, 0, 0, 0], "a timestamp is malformed"],
    [new Array(1e6).fill(0x91), "limits.depth"],
  ])("refuses %#", async (bytes, fault) =>
    expect(await (await binding({ s: text }, options))(asMsgpack(bytes))).toContain(fault),
  );
});
