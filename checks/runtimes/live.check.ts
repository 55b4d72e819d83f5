import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Router, reply, type ServeOptions, type Server, serve } from "@silverback/router";
import type { Browser } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { selfSigned } from "../../packages/router/src/core/serving/testing/certificate.ts";
import { repository } from "../../scripts/entry-points.mjs";
import { chromium } from "../chromium.ts";
import { live } from "./application/live.ts";
import { expectSockets, expectStreams } from "./expectations/live.ts";

const router = new Router({ trustProxy: ["127.0.0.1", "unix"] });
router.mount("/live", live);
router.post("/echo", async (ctx) => reply.text(`${ctx.header("upgrade")} ${await ctx.text()}`));
router.get("/address", (ctx) => reply.text(`${ctx.ip}`));

const output = async (command: string, ...given: string[]) => (await promisify(execFile)(command, given)).stdout;

async function started(options: ServeOptions = { port: 0 }): Promise<Server> {
  const server = await serve(router, options);
  onTestFinished(() => server.close());
  return server;
}

/** Runs nginx as the manual sets it up, in front of a server on a port or on a Unix socket. Gives nginx's URL. */
async function behindNginx(upstream: "port" | "socket"): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "silverback-nginx-"));
  chmodSync(folder, 0o755);
  const server = await started(upstream === "port" ? { port: 0 } : { path: join(folder, "app.sock"), mode: 0o666 });
  const free = await started();
  await free.close();

  const [, manual = ""] =
    /```nginx\n(.*?)```/s.exec(readFileSync(join(repository, "docs/deployment.md"), "utf8")) ?? [];
  const site = manual
    .replace(":8080", `:${free.port}`)
    .replace(/127\.0\.0\.1:808[12]\b/g, server.url.replace("http://", ""));
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((name) => `${name}_temp_path ${name};`);
  const http = `http { access_log off; ${temporary.join(" ")} ${site} }`;
  writeFileSync(join(folder, "nginx.conf"), `daemon off; master_process off; pid nginx.pid; events {} ${http}`);
  const nginx = spawn("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], { stdio: "inherit" });
  const closed = once(nginx, "close");
  onTestFinished(async () => {
    nginx.kill();
    await closed;
    rmSync(folder, { recursive: true });
  });
  await vi.waitFor(() => fetch(`${free.url}/address`), { timeout: 20_000 });
  return free.url;
}

beforeAll(() => {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => spy.mockRestore();
});

test.each(["port", "socket"] as const)("sockets and events pass through nginx to a %s", async (upstream) => {
  const url = await behindNginx(upstream);
  expect(await (await fetch(`${url}/address`)).text()).toBe("127.0.0.1");
  await expectSockets(`${url}/live`);
  await expectStreams(`${url}/live`);
  expect(await output("curl", "--silent", "--http2", "--data", "body", `${url}/echo`)).toBe("h2c body");
});

test("an offer of h2c with a body, from curl or Java, is an ordinary request", async () => {
  const url = `${(await started()).url}/echo`;
  const body = "x".repeat(100_000);
  expect(await output("curl", "--silent", "--http2", "--data", body, url)).toBe(`h2c ${body}`);
  const chunked = ["--header", "Transfer-Encoding: chunked"];
  expect(await output("curl", "--silent", "--http2", ...chunked, "--data", "body", url)).toBe("h2c body");
  expect(await output("java", join(import.meta.dirname, "Offer.java"), url, "{}")).toBe("h2c {}\nh2c {}\n");
});

describe("in Chromium", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium();
  });
  afterAll(() => browser.close());

  async function opened(url: string) {
    const page = await browser.newPage({ ignoreHTTPSErrors: true });
    onTestFinished(() => page.close());
    await page.goto(`${url}/live/page`);
    return page;
  }

  // These run in the page, so they are text: this project's types have no DOM.
  const talk = (url: string) => `new Promise((resolve) => {
    const [socket, heard] = [new WebSocket("${url}/live/echo", ["v1"]), []];
    socket.binaryType = "arraybuffer";
    socket.onopen = () => ["slow", "señor", Uint8Array.of(0, 255), "close"].forEach((each) => socket.send(each));
    socket.onmessage = ({ data }) => heard.push(typeof data === "string" ? data : [...new Uint8Array(data)]);
    socket.onclose = ({ code, reason, wasClean }) => resolve([...heard, code, reason, wasClean]);
  })`;
  const listen = `new Promise((resolve) => {
    const [source, heard] = [new EventSource("/live/pairs"), []];
    source.addEventListener("note", ({ lastEventId, data }) => {
      if (heard.push([lastEventId, data]) === 5) resolve(heard, source.close());
    });
  })`;

  test.each([
    ["over HTTP/1.1", async () => (await started()).url],
    ["over TLS, beside HTTP/2", async () => (await started({ port: 0, tls: selfSigned() })).url],
    ["through nginx", () => behindNginx("socket")],
  ])("WebSocket talks, and EventSource resumes from its last event, %s", async (_, start) => {
    const url = await start();
    const page = await opened(url);
    expect(await page.evaluate(talk(url))).toEqual(["protocol v1", "slow", "señor", [0, 255], 4001, "As asked.", true]);
    expect(await page.evaluate(listen)).toEqual([1, 2, 3, 4, 5].map((id) => [`${id}`, `${id}\n\nid: 99`]));
  });

  test("a page of another origin cannot connect", async () => {
    const page = await opened((await started()).url);
    expect(await page.evaluate(talk((await started()).url))).toEqual([1006, "", false]);
  });

  test("a restart closes a socket cleanly, and EventSource comes back by itself", async () => {
    const server = await started();
    const page = await opened(server.url);
    await page.evaluate(`{
      window.heard = [];
      const socket = new WebSocket("/live/echo");
      socket.onmessage = new EventSource("/live/quiet").onmessage = ({ data }) => heard.push(data);
      socket.onclose = ({ code, wasClean }) => heard.push(code, wasClean);
    }`);
    await page.waitForFunction("heard.length === 2");
    await server.close();
    await started({ port: server.port });
    await page.waitForFunction("heard.length === 5");
    expect(await page.evaluate("heard.slice(2)")).toEqual([1001, true, "first"]);
  });
});
