import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { packageNames, repository } from "../../scripts/entry-points.mjs";
import { run, startServer, tool } from "../commands.ts";
import { expectAnswers } from "./requests.ts";

const folder = mkdtempSync(join(tmpdir(), "silverback-runtimes-"));

// Outside the checkout, where no runtime finds a tsconfig whose paths lead it to the sources.
beforeAll(() => {
  for (const name of ["application.ts", "middleware-routes.ts", "servers"]) {
    cpSync(join(import.meta.dirname, name), join(folder, name), { recursive: true });
  }
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  for (const packageName of packageNames) {
    for (const name of ["dist", "package.json"]) {
      const installed = join(folder, "node_modules/@silverback", packageName, name);
      cpSync(join(repository, "packages", packageName, name), installed, { recursive: true });
    }
  }
  for (const name of [...Object.keys(manifest.dependencies), "jose", "@opentelemetry/api"]) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(repository, "node_modules", name), join(folder, "node_modules", name));
  }
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

async function expectAddress(url: string): Promise<void> {
  expect(await (await fetch(`${url}/address`)).json()).toEqual({ data: { ip: "127.0.0.1" } });
}

test("Node 24 routes and binds", async () => {
  const node = tool("node/bin/node");
  expect(run(folder, node, "--version")).toMatch(/^v24\./);
  await expectAnswers(await startServer(folder, node, "servers/node.ts"));
});

test("Bun routes and binds", async () => {
  const url = await startServer(folder, tool("bun/bin/bun.exe"), "--no-install", "servers/bun.ts");
  await expectAnswers(url);
  await expectAddress(url);
});

test("Deno routes and binds", async () => {
  const permissions = ["--allow-net=127.0.0.1", "--allow-read", `--allow-write=${tmpdir()}`, "--allow-env"];
  const url = await startServer(folder, tool("deno/deno"), "run", ...permissions, "servers/deno.ts");
  await expectAnswers(url);
  await expectAddress(url);
});

test("workerd routes and binds", async () => {
  await build({
    entryPoints: [join(folder, "servers/workerd.ts")],
    outfile: join(folder, "servers/worker.js"),
    bundle: true,
    format: "esm",
    platform: "node",
    conditions: ["workerd"],
    // Busboy is CommonJS, and requires Node's modules.
    banner: { js: 'import { createRequire } from "node:module"; const require = createRequire("/");' },
  });
  const workerd = tool("workerd/bin/workerd");
  await expectAnswers(await startServer(folder, workerd, "serve", "servers/workerd.capnp", "--control-fd=1"));
});
