import { execFile } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Reply, Router, reply, serve } from "@silverback/router";
import * as esbuild from "esbuild";
import type { Browser } from "playwright-core";
import * as vite from "vite";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { startService, token } from "../../examples/tasks/testing/service.ts";
import { repository } from "../../scripts/entry-points.mjs";
import { chromium } from "../chromium.ts";
import { startServer, tool } from "../commands.ts";
import { expected } from "./calls.ts";
import { project } from "./project.ts";
import { service } from "./service.ts";

const projects = { root: project("root"), scoped: project("scoped") };
afterAll(() => {
  for (const folder of Object.values(projects)) rmSync(folder, { recursive: true, force: true });
});

/** Serves the endpoints under /api, and at /app/ a page that runs `script`. */
async function serving(script = ""): Promise<string> {
  const router = new Router();
  router.get("/api/unescaped", (ctx) => {
    // As other servers send it. A reply would escape it.
    ctx.node?.response.setHeader("location", Buffer.from("reports/é猫?lines=1").toString("latin1"));
    return new Reply(302);
  });
  router.mount("/api", service());
  router.get("/app/", () => reply.html('<!doctype html><script type="module" src="page.js"></script>'));
  router.get("/app/page.js", () => reply.text(script).header("content-type", "text/javascript; charset=utf-8"));
  const server = await serve(router, { port: 0, host: "127.0.0.1", closeTimeout: 0 });
  onTestFinished(() => server.close());
  return server.url;
}

test.each([
  ["Node 24", "node/bin/node", []],
  ["Bun", "bun/bin/bun.exe", ["--no-install"]],
  ["Deno", "deno/deno", ["run", "--allow-net=127.0.0.1", "--allow-read", `--allow-write=${tmpdir()}`, "--allow-env"]],
])("%s calls endpoints, over a socket and on a router", async (_, runtime, flags) => {
  const given = [...flags, "program.ts", `${await serving()}/api`];
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { stdout } = await promisify(execFile)(tool(runtime), given, { cwd: projects.root, env });
  expect(JSON.parse(stdout)).toEqual([expected, expected, "é猫\n"]);
});

test("workerd calls endpoints, over a socket and on a router", async () => {
  const options = { platform: "node", conditions: ["workerd"] } satisfies esbuild.BuildOptions;
  writeFileSync(join(projects.root, "worker.js"), await withEsbuild(join(projects.root, "worker.ts"), options));
  const url = await startServer(projects.root, tool("workerd/bin/workerd"), "serve", "workerd.capnp", "--control-fd=1");
  expect(await (await fetch(`${url}/?base=${await serving()}/api`)).json()).toEqual([expected, expected, "é猫\n"]);
});

async function withEsbuild(entry: string, options: esbuild.BuildOptions = {}): Promise<string> {
  const built = await esbuild.build({
    ...options,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return built.outputFiles[0]?.text ?? "";
}

async function withVite(entry: string): Promise<string> {
  const root = join(entry, "..");
  writeFileSync(join(root, "index.html"), '<script type="module" src="/page.ts"></script>');
  await vite.build({
    root,
    configFile: false,
    logLevel: "warn",
    build: { rolldownOptions: { output: { entryFileNames: "page.js" } } },
  });
  return readFileSync(join(root, "dist/page.js"), "utf8");
}

describe("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium();
    return () => browser.close();
  });

  test.each([
    ["root", "esbuild", withEsbuild],
    ["scoped", "esbuild", withEsbuild],
    ["root", "esbuild for development", (entry: string) => withEsbuild(entry, { conditions: ["development"] })],
    ["root", "Vite", withVite],
    ["scoped", "Vite", withVite],
  ] as const)("a page calls endpoints with the %s package, bundled by %s", async (kind, _, bundle) => {
    const script = await bundle(join(projects[kind], "page.ts"));
    expect(["node:", "RE2JS", "Method Not Allowed", "cannot respond"].filter((text) => script.includes(text))).toEqual(
      [],
    );
    const page = await browser.newPage();
    const printed = new Promise<string>((resolve, reject) => {
      page.on("console", (message) => message.type() === "log" && resolve(message.text())).on("pageerror", reject);
    });
    await page.goto(`${await serving(script)}/app/?from=here`);
    expect(JSON.parse(await printed)).toEqual({
      ...expected,
      forbidden: expect.stringContaining('does not let a page send the header "cookie"'),
      manual: expect.stringContaining("a redirect, which a browser does not show"),
    });
  });

  test("a page shows the tasks example's issues, and creates a task with a file", async () => {
    // The built packages as the examples have them installed, rather than the sources that tsconfig's paths name.
    const installed = { tsconfigRaw: {}, nodePaths: [join(repository, "examples/node_modules")] };
    const script = await withEsbuild(join(import.meta.dirname, "tasks-page.ts"), installed);
    const { url } = await startService();
    const page = await browser.newPage();
    const body = `<!doctype html><meta charset="utf-8">
      <form><input id="token"><input id="title"><input id="file" type="file"><button>Add</button></form><output></output>
      <script type="module">${script}</script>`;
    await page.route(`${url}/client`, (route) => route.fulfill({ body, contentType: "text/html" }));
    await page.goto(`${url}/client`);
    const submit = async (title: string) => {
      await page.locator("output").evaluate((output) => output.replaceChildren());
      await page.fill("#title", title);
      await page.click("button");
      return page.locator("output:not(:empty)").textContent();
    };

    await page.fill("#token", token);
    await page.setInputFiles("#file", { name: "résumé.txt", mimeType: "text/plain", buffer: Buffer.from("Hello") });
    expect(await submit("a".repeat(201))).toBe("title must be at most 200 characters long");
    expect(await submit("Write")).toBe(`Created in ${new Date().getUTCFullYear()}, with résumé.txt: Hello`);
  });
});
