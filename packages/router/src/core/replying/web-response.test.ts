import { Readable } from "node:stream";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Router } from "../../index.ts";
import { hosted } from "../serving/testing/servers.ts";

const codings = [
  ["gzip", gzipSync],
  ["deflate", deflateSync],
  ["deflate", deflateRawSync],
  ["br", brotliCompressSync],
] as const;
const texts = ["", "x", "Lorem ipsum dolor sit amet", '{"a":1}', "<p>é</p>".repeat(20_000)];

async function passed(make: () => Response | Promise<Response>) {
  const router = new Router();
  router.get("/", make);
  const response = await router.fetch(new Request("http://localhost/"));
  return { coding: response.headers.get("content-encoding"), body: Buffer.from(await response.arrayBuffer()) };
}

test.each(codings)(
  "a Response made from one that fetch took out of %s is sent as it now is",
  async (coding, encode) => {
    const url = await hosted((request, response) => {
      const [, index, framing] = (request.url as string).split("/");
      response.setHeader("content-encoding", coding);
      if (framing === "chunked") response.flushHeaders();
      response.end(encode(texts[Number(index)] as string));
    });
    for (const [index, text] of texts.entries()) {
      for (const framing of ["length", "chunked"]) {
        const upstream = await fetch(`${url}/${index}/${framing}`);
        const sent = await passed(() => new Response(upstream.body, upstream));
        expect([sent.coding, sent.body.toString()]).toEqual([null, text]);
      }
    }
  },
);

test.each(codings)("a Response that really is in %s stays so", async (coding, encode) => {
  for (const body of texts.map((text) => encode(text))) {
    for (const length of [{}, { "content-length": String(body.length) }]) {
      const headers = { "content-encoding": coding, ...length };
      expect(await passed(() => new Response(body, { headers }))).toEqual({ coding, body });
    }
  }
});

test.each(codings.filter(([, encode]) => encode !== deflateRawSync))(
  "%s is told a byte at a time",
  async (coding, encode) => {
    const body = encode("some words, and some more words");
    const bytes = Readable.toWeb(Readable.from([...body].map((byte) => Uint8Array.of(byte))));
    expect(await passed(() => new Response(bytes, { headers: { "content-encoding": coding } }))).toEqual({
      coding,
      body,
    });
  },
);

test("a gzip file that came in a second layer of gzip loses only that layer", async () => {
  const file = gzipSync("an archive");
  const url = await hosted((_, response) => response.setHeader("content-encoding", "gzip").end(gzipSync(file)));
  expect(await passed(() => fetch(url))).toEqual({ coding: null, body: file });
  const upstream = await fetch(url);
  expect(await passed(() => new Response(upstream.body, upstream))).toEqual({ coding: null, body: file });
});

test("a part of an encoded body, or an unknown coding, is left alone", async () => {
  const labelled = (status: number, coding: string) =>
    new Response("part", { status, headers: { "content-encoding": coding } });
  expect((await passed(() => labelled(206, "gzip"))).coding).toBe("gzip");
  expect((await passed(() => labelled(200, "aes128gcm"))).coding).toBe("aes128gcm");
});
