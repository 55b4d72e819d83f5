import { once } from "node:events";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors, eventually, gate, started } from "../core/serving/testing/servers.ts";
import { Router, reply } from "../index.ts";
import { staticFiles } from "../static/index.ts";
import { compress, etag } from "./index.ts";

const page = "Añadir una tarea. ".repeat(200);
const asText = { headers: { "content-type": "text/plain" } };
const gzip = { "accept-encoding": "gzip" };
const decoders = { gzip: gunzipSync, br: brotliDecompressSync };

function site(handler, middleware = [compress()]) {
  const router = new Router().use(...middleware);
  router.handle("/", handler);
  return router;
}

/** Over a socket, with a client that neither asks for a coding nor undoes one. */
async function exchange(router, headers, method = "GET", path = "/") {
  const sent = request((await started(router)).url + path, { method, headers, agent: false }).end();
  const [response] = await once(sent, "response");
  const bytes = await buffer(response);
  const decode = bytes.length > 0 && decoders[response.headers["content-encoding"]];
  return { status: response.statusCode, headers: response.headers, bytes, text: `${decode ? decode(bytes) : bytes}` };
}

describe("compress", () => {
  test.each([
    ["gzip", "gzip"],
    ["gzip, deflate, br, zstd", "br"],
    ["br;q=0.5, GZIP ; Q=0.8", "gzip"],
    ["x-gzip", "gzip"],
    ["*", "br"],
    ["br;q=0, *;q=0.1", "gzip"],
    ["gzip;q=0", undefined],
    ["gzip;q=0.5, identity", undefined],
    ["gzip;q=x, ;,", undefined],
    ["deflate", undefined],
    ["", undefined],
  ])("Accept-Encoding: %s", async (accepted, coding) => {
    const router = site(() => reply.text(page).vary("Origin"));
    const { headers, bytes, text } = await exchange(router, { "accept-encoding": accepted });
    expect([headers["content-encoding"], text, headers.vary]).toEqual([coding, page, "Origin, Accept-Encoding"]);
    expect(Number(headers["content-length"])).toBe(bytes.length);
  });

  test.each([
    ["small", () => reply.text("short")],
    ["a small stream", () => reply.stream(new Blob(["short"]).stream(), asText).header("content-length", 5)],
    ["an image", () => reply.text(page).header("content-type", "image/png")],
    [
      "a zipped document",
      () => reply.text(page).header("content-type", "application/vnd.openxmlformats-officedocument.x"),
    ],
    ["events", () => reply.text(page).header("content-type", "text/event-stream; charset=utf-8")],
    ["ranged", () => reply.text(page, { status: 206 })],
    ["no-transform", () => reply.text(page).header("cache-control", "public, No-Transform")],
    ["digested", () => reply.text(page).header("content-digest", "sha-256=:AA==:")],
    ["empty", () => reply.text(page, { status: 204 })],
  ])("leaves alone what is %s", async (_, handler) => {
    expect((await ask(site(handler), "GET /", gzip)).headers.get("content-encoding")).toBeNull();
  });

  test("compresses once, problems too, and leaves a shared reply as it was", async () => {
    const shared = reply.problem(422, { detail: page });
    const router = site(() => shared, [compress(), compress()]);
    expect(JSON.parse((await exchange(router, gzip)).text).detail).toBe(page);
    expect((await exchange(router, {})).headers["content-encoding"]).toBeUndefined();
  });

  test("HEAD has the headers of GET", async () => {
    const router = site(() => reply.text(page), [compress(), etag()]);
    const [get, head] = [await exchange(router, gzip), await exchange(router, gzip, "HEAD")];
    expect([{ ...head.headers, date: "" }, head.text]).toEqual([{ ...get.headers, date: "" }, ""]);
  });

  test("a static file is compressed whole, and a range of it is not", async () => {
    const router = new Router().use(compress());
    router.pathPrefix("/").handler(staticFiles(new URL("../../../../docs", import.meta.url)));
    const get = (headers) => exchange(router, headers, "GET", "/routing.md");
    const [plain, whole] = [await get({}), await get(gzip)];
    expect([whole.headers["content-encoding"], whole.headers["accept-ranges"]]).toEqual(["gzip", undefined]);
    expect(whole.text).toBe(plain.text);
    expect((await get({ ...gzip, range: "bytes=0-1999" })).bytes).toEqual(plain.bytes.subarray(0, 2000));
    const again = await get({ ...gzip, "if-none-match": whole.headers.etag });
    expect([again.status, again.headers.vary, again.headers["accept-ranges"]]).toEqual([
      304,
      "Accept-Encoding",
      undefined,
    ]);
  });

  describe.each(["gzip", "br"])("a stream in %s", (coding) => {
    const headers = { "accept-encoding": coding };

    test("of many short rows is whole, and smaller", async () => {
      const rows = Array.from({ length: 500 }, (_, index) => `${index},a row of the report\n`);
      const { text, bytes } = await exchange(
        site(() => reply.stream(ReadableStream.from(rows), asText)),
        headers,
      );
      expect([text, bytes.length < text.length]).toEqual([rows.join(""), true]);
    });

    test("is not held back, and is cancelled when the client leaves", async () => {
      const cancelled = gate();
      const source = new ReadableStream({ start: (feed) => feed.enqueue("first"), cancel: () => cancelled.open() });
      const response = await fetch((await started(site(() => reply.stream(source, asText)))).url, { headers });
      const reader = response.body.getReader();
      const first = Buffer.from((await reader.read()).value).toString();
      expect([response.headers.get("content-encoding"), first]).toEqual([coding, "first"]);
      await reader.cancel();
      await cancelled.opened;
    });

    test("is read no faster than it is sent", async () => {
      let pulled = 0;
      const pull = (feed) => feed.enqueue(crypto.getRandomValues(new Uint8Array(++pulled && 65_536)));
      const response = await ask(
        site(() => reply.stream(new ReadableStream({ pull }), asText)),
        "GET /",
        headers,
      );
      await new Promise((resolve) => setTimeout(resolve, 100));
      expect(pulled).toBeLessThan(20);
      await response.body.cancel();
    });

    test("that fails is a 500, or breaks off", async () => {
      const logged = captureErrors();
      const more = gate();
      async function* rows(...first) {
        yield* first;
        if (first.length > 0) await more.opened;
        throw new Error("Bad row.");
      }
      const failed = await exchange(
        site(() => reply.stream(rows(), asText)),
        headers,
      );
      expect([failed.status, JSON.parse(failed.text).status]).toEqual([500, 500]);
      const response = await fetch((await started(site(() => reply.stream(rows("one"), asText)))).url, { headers });
      more.open();
      await expect(response.text()).rejects.toThrow();
      await eventually(() => expect(logged).toEqual(Array(2).fill(expect.stringContaining("Bad row."))));
    });
  });

  test("refuses mistaken options", () => expect(() => compress({ threshold: "1kb" })).toThrow("in bytes"));
});

describe("etag", () => {
  const tagged = (handler) => site(handler, [etag()]);

  test("a tag follows the body, and a 304 keeps the headers that a cache needs", async () => {
    let text = page;
    const router = tagged(() => reply.text(text).header("cache-control", "no-cache").cookie("a", "1"));
    const tag = (await exchange(router, {})).headers.etag;
    const { status, headers } = await exchange(router, { "if-none-match": tag });
    expect([status, headers["content-length"], headers["content-type"]]).toEqual([304, undefined, undefined]);
    expect(headers).toMatchObject({ etag: tag, "cache-control": "no-cache", "set-cookie": [expect.any(String)] });
    text += ".";
    expect((await exchange(router, { "if-none-match": tag })).status).toBe(200);
  });

  const modified = "Tue, 01 Dec 2026 00:00:00 GMT";
  test.each([
    ["GET", { "if-none-match": '"x", W/"a,b"' }, 304],
    ["HEAD", { "if-none-match": "*" }, 304],
    ["GET", { "if-none-match": '"a", "b"' }, 200],
    ["PUT", { "if-none-match": '"a,b"' }, 200],
    ["GET", { "if-modified-since": modified }, 304],
    ["GET", { "if-modified-since": "Mon, 30 Nov 2026 23:59:59 GMT" }, 200],
    ["GET", { "if-modified-since": "3000" }, 200],
    ["GET", { "if-modified-since": modified, "if-none-match": '"x"' }, 200],
  ])("a stream with its own tag: %s %j", async (method, headers, status) => {
    const own = { headers: { etag: '"a,b"', "last-modified": modified } };
    const router = tagged(() => reply.stream(new Blob([page]).stream(), own));
    expect((await exchange(router, headers, method)).status).toBe(status);
  });

  test.each([
    () => reply.problem(404),
    () => reply.stream(new Blob([page]).stream()),
    () => reply.text(page).header("cache-control", "no-store"),
  ])("gives no tag to %s", async (handler) => {
    expect((await ask(tagged(handler), "GET /")).headers.get("etag")).toBeNull();
  });

  test.each([
    [[compress(), etag()], /^W\/"/],
    [[etag(), compress()], /^"/],
  ])("with compress in either order, no strong tag names two bodies: %#", async (middleware, form) => {
    const router = site(() => reply.text(page), middleware);
    const [plain, { headers }] = [await exchange(router, {}), await exchange(router, gzip)];
    expect([headers.etag, headers.etag === plain.headers.etag]).toEqual([expect.stringMatching(form), false]);
    const again = await exchange(router, { ...gzip, "if-none-match": headers.etag });
    expect([again.status, again.headers.etag, again.headers.vary]).toEqual([304, headers.etag, "Accept-Encoding"]);
  });

  test("takes no arguments", () => expect(() => etag({ weak: true })).toThrow("use(etag())"));
});
