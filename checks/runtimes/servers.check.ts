import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import manifest from "../../package.json" with { type: "json" };
import { packageNames, repository } from "../../scripts/entry-points.mjs";
import { run, startServer, tool } from "../commands.ts";
import { expectCore } from "./expectations/core.ts";
import {
  expectDeadPeerDropped,
  expectFastSender,
  expectRequestKept,
  expectSlowReaderDropped,
  expectSockets,
  expectStreams,
} from "./expectations/live.ts";
import { expectMiddleware } from "./expectations/middleware.ts";
import { expectSubpaths } from "./expectations/subpaths.ts";

const folder = mkdtempSync(join(tmpdir(), "silverback-runtimes-"));

function link(target: string, name: string): string {
  const path = join(folder, "node_modules", name);
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
  return path;
}

// Outside the checkout, where no runtime finds a tsconfig whose paths lead it to the sources.
beforeAll(() => {
  for (const name of ["application", "servers"]) {
    cpSync(join(import.meta.dirname, name), join(folder, name), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  for (const packageName of packageNames) {
    for (const name of ["dist", "package.json"]) {
      const installed = join(folder, "node_modules/@silverback", packageName, name);
      cpSync(join(repository, "packages", packageName, name), installed, { recursive: true });
    }
  }
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    // Only Node needs ws, so the others must do without it.
    if (name !== "ws") link(join(repository, "node_modules", name), name);
  }
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

const node = tool("node/bin/node");

async function expectRequests(url: string): Promise<void> {
  await expectCore(`${url}/core`);
  await expectMiddleware(`${url}/middleware`);
  await expectSubpaths(`${url}/subpaths`);
}

async function expectService(url: string, fastSender: "held" | "closed"): Promise<void> {
  await expectRequests(url);
  await expectSockets(`${url}/live`);
  await expectStreams(`${url}/live`);
  await expectFastSender(`${url}/live`, fastSender);
}

/** What takes a server that holds the client's connection itself, as workerd's worker does not. */
async function expectServer(url: string, fastSender: "held" | "closed"): Promise<void> {
  await expectService(url, fastSender);
  expect(await (await fetch(`${url}/core/address`)).json()).toEqual({ data: { ip: "127.0.0.1" } });
  await expectRequestKept(`${url}/live`);
  await expectDeadPeerDropped(`${url}/live`);
  await expectSlowReaderDropped(`${url}/live`);
}

const startWorkerd = () =>
  startServer(folder, tool("workerd/bin/workerd"), "serve", "servers/workerd.capnp", "--control-fd=1");

test("Node 24 runs serve", async () => {
  const ws = link(join(repository, "node_modules/ws"), "ws");
  onTestFinished(() => rmSync(ws));
  expect(run(folder, node, "--version")).toMatch(/^v24\./);
  const url = await startServer(folder, node, "servers/node.ts");
  await expectServer(url, "held");
  const offer = ["--silent", "--http2", "--json", '{"title":"Write"}', `${url}/core/tasks/7`];
  expect(run(folder, "curl", ...offer)).toBe('{"data":{"id":7,"title":"Write"}}');
});

test("without ws, a handshake on Node is a 500", async () => {
  const socket = new WebSocket(`${await startServer(folder, node, "servers/node.ts")}/live/echo`);
  await expect(once(socket, "open")).rejects.toThrow("500");
});

test("Node 24 runs router.fetch", async () => {
  await expectRequests(await startServer(folder, node, "servers/node-fetch.ts"));
});

test("Google's functions framework runs router.listener, on bodies that it has read", async () => {
  link(tool("@google-cloud/functions-framework"), "@google-cloud/functions-framework");
  await expectRequests(await startServer(folder, node, "servers/cloud-functions.ts"));
});

test("Bun runs router.fetch", async () => {
  await expectServer(await startServer(folder, tool("bun/bin/bun.exe"), "--no-install", "servers/bun.ts"), "held");
});

test("Deno runs router.fetch", async () => {
  const permissions = ["--allow-net=127.0.0.1", "--allow-read", `--allow-write=${tmpdir()}`, "--allow-env"];
  await expectServer(await startServer(folder, tool("deno/deno"), "run", ...permissions, "servers/deno.ts"), "closed");
});

test("workerd runs esbuild's bundle", async () => {
  await build({
    entryPoints: [join(folder, "servers/workerd.ts")],
    outfile: join(folder, "servers/worker.js"),
    bundle: true,
    format: "esm",
    platform: "node",
    conditions: ["workerd"],
    // Some parsers are CommonJS, and require Node's modules.
    banner: { js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom("/");' },
  });
  await expectService(await startWorkerd(), "closed");
});

test("workerd runs Wrangler's bundle", async () => {
  const servers = join(folder, "servers");
  const wrangler = ["--import=./offline.ts", tool("wrangler/wrangler-dist/cli.js")];
  run(servers, node, ...wrangler, "deploy", "--dry-run", "--outdir=bundle");
  cpSync(join(servers, "bundle/workerd.js"), join(servers, "worker.js"));
  await expectService(await startWorkerd(), "closed");
});
