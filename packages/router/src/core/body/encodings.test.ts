import { randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { field } from "@silverback/schema";
import { describe, expect, it } from "vitest";
import { reply } from "../../index.ts";
import { binding, multipart, serving, typed } from "../binding/testing/echo.ts";

const Text = { s: field.string() };
const JSON_TYPE = "application/json";
const FORM_TYPE = "application/x-www-form-urlencoded";
const binary = (text) => Buffer.from(text, "latin1");
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("charsets", () => {
  it.each([
    [JSON_TYPE, '\ufeff{"s":"é\ufffd"}', "é\ufffd"],
    [JSON_TYPE, utf16('\ufeff{"s":"é🦍"}'), "é🦍"],
    [`${JSON_TYPE}; charset=latin1`, utf16('\ufeff{"s":"é"}').swap16(), "é"],
    [`${JSON_TYPE}; charset=utf-16`, utf16('{"s":"é"}').swap16(), "é"],
    [`${JSON_TYPE}; charset=utf-16`, utf16('{"s":"é"}'), "é"],
    [`${JSON_TYPE}; charset=windows-1252`, binary('{"s":"\x80\x85\x93\x94\x96\x99\x9f\xff"}'), "€…“”–™Ÿÿ"],
    [`${JSON_TYPE}; charset=us-ascii`, '{"s":"a"}', "a"],
    [`${FORM_TYPE}; charset=iso-8859-1`, binary("s=%80+\xe9"), "€ é"],
    [`${FORM_TYPE}; charset=Shift_JIS`, "s=%83e%83X%83g", "テスト"],
    [`${FORM_TYPE}; charset=euc-kr`, "s=%8C%63%B9%E6", "똠방"],
    [`${FORM_TYPE}; charset=windows-1251`, "s=%E4%E0", "да"],
    [FORM_TYPE, "\ufeffs=é", "é"],
    [FORM_TYPE, utf16("\ufeffs=é%C3%A9"), "éé"],
  ])("reads %s %#", async (type, body, s) => expect(await (await binding(Text))(typed(type, body))).toEqual({ s }));

  it.each([
    [JSON_TYPE, binary('{"s":"\xe9"}'), /^400 The body is not valid UTF-8/],
    [JSON_TYPE, utf16('\ufeff{"s":"\ud800"}'), /^400 .*UTF-16LE/],
    [`${JSON_TYPE}; charset=windows-1252`, binary('{"s":"\x81"}'), /^400 .*WINDOWS-1252/],
    [`${JSON_TYPE}; charset=us-ascii`, '{"s":"é"}', /^400 .*US-ASCII/],
    [FORM_TYPE, binary("\xff\xfe\0\0s\0\0\0=\0\0\0"), /^415 The charset/],
    [`${JSON_TYPE}; charset=utf-7`, "{}", /^415 The charset/],
  ])("refuses %s %#", async (type, body, refusal) =>
    expect(await (await binding(Text))(typed(type, body))).toMatch(refusal),
  );
});

describe("compression", () => {
  const body = '{"s":"x"}';
  const coded = (coding, bytes) => typed(JSON_TYPE, bytes, { "content-encoding": coding });

  it.each([
    ["GZIP", gzipSync(body)],
    ["deflate", deflateSync(body)],
    ["deflate", deflateRawSync(body)],
    ["br", brotliCompressSync(body)],
    ["gzip, br", brotliCompressSync(gzipSync(body))],
    ["identity", body],
  ])("undoes %s", async (coding, bytes) =>
    expect(await (await binding(Text))(coded(coding, bytes))).toEqual({ s: "x" }),
  );

  it("refuses what it cannot undo", async () => {
    const bind = await binding(Text);
    expect(await bind(coded("gzip", body))).toMatch(/^400 The body is not valid gzip/);
    expect(await bind(coded("gzip", gzipSync(body).subarray(0, -4)))).toMatch(/^400 The body is not valid gzip/);
    expect(await bind(coded("gzip", Readable.from([])))).toMatch(/^400 The body is empty/);
    expect(await bind(coded("zstd", body))).toMatch(/^415/);
    expect(await bind(coded("gzip,gzip,gzip", body))).toMatch(/^415 The body has 3 layers .* at most 2/);
  });

  it("stops a bomb, and input that never yields anything", async () => {
    const bind = await binding(Text);
    expect(await bind(coded("gzip, gzip", gzipSync(gzipSync(Buffer.alloc(50e6)))))).toContain("limits.body");
    const emptyBlocks = Buffer.alloc(3e6, Buffer.from([0, 0, 0, 0xff, 0xff]));
    expect(await bind(coded("deflate", Buffer.concat([emptyBlocks, deflateRawSync(body)])))).toMatch(/^400/);
  });

  it("undoes it for multipart and for streams", async () => {
    const sent = multipart(['name="s"', "x"]);
    expect(
      await (await binding(Text))({
        body: gzipSync(sent.body),
        headers: { ...sent.headers, "content-encoding": "gzip" },
      }),
    ).toEqual({ s: "x" });
    const noise = randomBytes(3e6);
    const send = await serving(
      async (ctx) => reply.json(Buffer.concat(await Readable.from(ctx.stream()).toArray()).equals(noise)),
      { limits: { files: 3e6 } },
    );
    expect((await send(coded("gzip", gzipSync(noise)))).json).toBe(true);
    expect((await send(coded("gzip", gzipSync(Buffer.alloc(4e6))))).json.limit).toBe("files");
  });
});
