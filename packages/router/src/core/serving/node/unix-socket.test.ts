import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { Router, reply, type ServeOptions, serve } from "../../../index.ts";
import { started } from "../testing/servers.ts";
import { head, Wire } from "../testing/wire.ts";

const folder = mkdtempSync(join(tmpdir(), "unix-"));
const path = join(folder, "app.sock");
afterAll(() => rmSync(folder, { recursive: true }));

function service(trustProxy: string[] = []): Router {
  const router = new Router({ trustProxy });
  router.get("/", (ctx) => reply.text(`<${ctx.ip} ${ctx.scheme}>`));
  return router;
}

async function listening(router: Router, options?: ServeOptions) {
  const server = await serve(router, { path, ...options });
  onTestFinished(() => server.close());
  return server;
}

const request = head("GET /", "X-Forwarded-For: 192.0.2.1, 192.0.2.2", "X-Forwarded-Proto: https", "Connection: close");
const answer = () => new Wire(connect(path), request).all();

test("listens on a path with a mode, and removes it on close", async () => {
  const server = await listening(service(), { mode: 0o660 });
  expect([server.url, server.port, statSync(path).mode & 0o777]).toEqual([`unix:${path}`, 0, 0o660]);
  expect(await answer()).toContain("<undefined http>");
  await server.close();
  expect(existsSync(path)).toBe(false);
});

test.each([
  [["unix"], "<192.0.2.2 https>"],
  [["unix", "192.0.2.2"], "<192.0.2.1 https>"],
  [["127.0.0.1"], "<undefined http>"],
])("trustProxy %j gives %s", async (trustProxy, expected) => {
  await listening(service(trustProxy));
  expect(await answer()).toContain(expected);
});

test('"unix" trusts neither a TCP peer nor one of unknown address', async () => {
  const router = service(["unix"]);
  expect(await new Wire(await started(router), request).all()).toContain("<127.0.0.1 http>");
  const response = await router.fetch(new Request("http://test/", { headers: { "x-forwarded-for": "192.0.2.1" } }));
  expect(await response.text()).toBe("<undefined http>");
});

test("replaces the socket of a killed process, but not that of a living one", async () => {
  const killed = 'net.createServer().listen(process.argv[1], () => process.kill(process.pid, "SIGKILL"))';
  spawnSync(process.execPath, ["-e", killed, path]);
  expect(statSync(path).isSocket()).toBe(true);
  await listening(service());
  await expect(listening(service())).rejects.toMatchObject({ code: "EADDRINUSE", message: /another program/ });
  expect(await answer()).toContain("200 OK");
});

test("never removes a file that is no socket", async () => {
  const file = join(folder, "notes.txt");
  writeFileSync(file, "mine");
  await expect(listening(service(), { path: file })).rejects.toThrow("no socket");
  expect(readFileSync(file, "utf8")).toBe("mine");
});

test.each([
  [{ path: join(folder, "none", "app.sock") }, "folder does not exist"],
  [{ path: join(folder, "x".repeat(300)) }, "at most"],
  [{ path: "8080" }, "file name"],
  [{ port: 0 }, "not on both"],
  [{ mode: 660 }, "0o660"],
  [{ path: undefined, mode: 0o660 }, "Give its path"],
])("%j is refused", async (options, message) => {
  await expect(listening(service(), options)).rejects.toThrow(message);
});
