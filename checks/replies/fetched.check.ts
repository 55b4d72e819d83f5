import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, get, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as zlib from "node:zlib";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";
import { startServer, tool } from "../commands.ts";

/** Node 20 has no zstd, so this writes a frame of one uncompressed block, which takes up to 128 KB. */
function zstd(content: Buffer): Buffer {
  const head = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0, 0, 0, 0, 0, 0, 0, 0]);
  head.writeUInt32LE(content.length, 5);
  head.writeUIntLE((content.length << 3) | 1, 9, 3);
  return Buffer.concat([head, content]);
}

const encoders: Record<string, (content: Buffer) => Buffer> = {
  gzip: zlib.gzipSync,
  GZIP: zlib.gzipSync,
  "x-gzip": zlib.gzipSync,
  deflate: zlib.deflateSync,
  br: zlib.brotliCompressSync,
  zstd,
  "gzip,br": (content) => zlib.brotliCompressSync(zlib.gzipSync(content)),
  "identity,gzip": zlib.gzipSync,
};
const contents: Record<string, Buffer> = {
  short: Buffer.from("Lorem ipsum dolor sit amet"),
  long: Buffer.from(JSON.stringify(Array.from({ length: 12_000 }, (_, index) => index * index))),
};

const upstream = createServer((request, response) => {
  const [, coding = "", name = "", framing] = (request.url ?? "").split("/");
  response.setHeader("content-encoding", coding).setHeader("content-type", "text/plain");
  if (framing === "chunked") response.flushHeaders();
  response.end(encoders[coding]?.(contents[name] as Buffer));
});
const folder = mkdtempSync(join(tmpdir(), "silverback-fetched-"));

beforeAll(async () => {
  await once(upstream.listen(0, "127.0.0.1"), "listening");
  await build({
    entryPoints: [join(import.meta.dirname, "proxy.ts")],
    outfile: join(folder, "proxy.mjs"),
    bundle: true,
    format: "esm",
    platform: "node",
    // The built packages as the examples have them installed.
    nodePaths: [join(repository, "examples/node_modules")],
    define: { UPSTREAM: JSON.stringify(`http://127.0.0.1:${(upstream.address() as AddressInfo).port}`) },
    banner: { js: 'import { createRequire } from "node:module"; const require = createRequire("file:///");' },
  });
  writeFileSync(join(folder, "worker.mjs"), 'export { worker as default } from "./proxy.mjs";');
  writeFileSync(
    join(folder, "proxy.capnp"),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "loopback", network = (allow = ["127.0.0.1/32"])),
        (name = "main", worker = (
          modules = [(name = "worker.mjs", esModule = embed "worker.mjs"), (name = "proxy.mjs", esModule = embed "proxy.mjs")],
          compatibilityDate = "2026-01-01",
          compatibilityFlags = ["nodejs_compat"],
          globalOutbound = "loopback",
        )),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`,
  );
});

afterAll(() => {
  upstream.close();
  rmSync(folder, { recursive: true, force: true });
});

test.each([
  ["this Node", process.execPath, "proxy.mjs"],
  ["Node 24", tool("node/bin/node"), "proxy.mjs"],
  ["Bun", tool("bun/bin/bun.exe"), "--no-install", "proxy.mjs"],
  ["Deno", tool("deno/deno"), "run", "--allow-net=127.0.0.1", "--allow-read", "--allow-env", "proxy.mjs"],
  ["workerd", tool("workerd/bin/workerd"), "serve", "proxy.capnp", "--control-fd=1"],
])("on %s, a fetched body is passed on as its headers say", async (_, command = "", ...parameters) => {
  const url = await startServer(folder, command, ...parameters);
  const corrupted: string[] = [];
  for (const [coding, encode] of Object.entries(encoders)) {
    for (const [name, content] of Object.entries(contents)) {
      for (const way of ["returned", "copied", "untouched"]) {
        for (const framing of ["length", "chunked"]) {
          const path = `/${way}/${coding}/${name}/${framing}`;
          const [response] = (await once(get(url + path), "response")) as [IncomingMessage];
          const body = Buffer.concat(await response.toArray());
          const expected = response.headers["content-encoding"] === undefined ? content : encode(content);
          if (!body.equals(expected)) corrupted.push(path);
        }
      }
    }
  }
  expect(corrupted).toEqual([]);
});
