import { pipeline, Readable, type Transform } from "node:stream";
import type { ReadableStream } from "node:stream/web";
import zlib from "node:zlib";
import { request } from "undici";
import { bodyText } from "../../core/body/charset.ts";
import { Router } from "../../core/routing/router.ts";
import { type Chunks, isBodiless } from "../messages.ts";
import { routeTemplate } from "../templates.ts";
import type { Runtime } from "./runtime.ts";

const { createZstdDecompress } = zlib as { createZstdDecompress?: () => Transform };

/** By coding. Each is given the body's first byte. Node has zstd from version 22.15. */
const DECOMPRESSORS = new Map<string, ((first: number) => Transform) | undefined>([
  ["gzip", () => zlib.createGunzip()],
  // Some servers leave out zlib's wrapper, and browsers take that too.
  ["deflate", (first) => ((first & 0x0f) === 8 ? zlib.createInflate() : zlib.createInflateRaw())],
  ["br", () => zlib.createBrotliDecompress()],
  ["zstd", createZstdDecompress && (() => createZstdDecompress())],
]);

/** The client on Node: over undici, and with the router's own templates and charsets. */
export const runtime: Runtime = {
  transport:
    ({ dispatcher }) =>
    async ({ method, url, headers, body }, signal) => {
      const response = await request(url, {
        method,
        headers: Object.fromEntries(headers),
        body: body && Readable.fromWeb(body.stream() as ReadableStream),
        signal,
        ...(dispatcher && { dispatcher }),
        headersTimeout: 0,
        bodyTimeout: 0,
      });
      // Whoever reads the body still gets its errors. One that nobody reads must not end the process.
      response.body.on("error", () => {});
      const received = new Headers();
      for (const [name, values = []] of Object.entries(response.headers)) {
        for (const value of [values].flat()) received.append(name, value);
      }
      const status = response.statusCode;
      // undici holds a 304's Content-Length, which is that of the unsent content, against it.
      if (isBodiless(method, status)) response.body.resume();
      const chunks = isBodiless(method, status) ? [] : response.body;
      return { status, headers: received, url: url.href, chunks, coding: received.get("content-encoding") };
    },

  template: (text) => routeTemplate(new Router().path(text)),

  text: bodyText,

  decompress(chunks, coding) {
    const create = DECOMPRESSORS.get(coding);
    return create && inflated(chunks, create);
  },
};

async function* inflated(chunks: Chunks, create: (first: number) => Transform): AsyncIterable<Uint8Array> {
  const source = (async function* () {
    yield* chunks;
  })();
  const first = await source.next();
  if (first.done) return;
  const decompressor = create(first.value[0] ?? 0);
  decompressor.write(first.value);
  yield* pipeline(source, decompressor, () => {});
}
