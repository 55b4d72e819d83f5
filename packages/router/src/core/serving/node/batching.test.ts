import { AsyncLocalStorage } from "node:async_hooks";
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect as connectSecurely } from "node:tls";
import { promisify } from "node:util";
import { dto, field } from "@silverback/schema";
import { rule } from "@silverback/validate";
import { expect, onTestFinished, test, vi } from "vitest";
import { Router, reply, serve } from "../../../index.ts";
import { selfSigned } from "../testing/certificate.ts";
import { eventually, gate, started } from "../testing/servers.ts";
import { head, Wire } from "../testing/wire.ts";

const put = (text: string) => head("PUT /", `Content-Length: ${text.length}`) + text;
const answersIn = (received: string) => [...received.matchAll(/<(\w*)>/g)].map(([, text]) => text);

/** Keeps the last body that was put. */
function store(): { router: Router; kept: string[] } {
  const router = new Router();
  const kept: string[] = [];
  const last = () => reply.text(`<${kept.at(-1) ?? ""}>`);
  router.get("/", last);
  router.put("/", async (ctx) => {
    kept.push(await ctx.text());
    return last();
  });
  return { router, kept };
}

async function onUnixSocket(router: Router): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), "batch-"));
  const server = await serve(router, { path: join(folder, "app.sock") });
  onTestFinished(() => server.close().then(() => rmSync(folder, { recursive: true })));
  return join(folder, "app.sock");
}

const transports = {
  TCP: async (router: Router) => connect((await started(router)).port, "127.0.0.1"),
  "a Unix socket": async (router: Router) => connect(await onUnixSocket(router)),
  async TLS(router: Router) {
    const tls = selfSigned();
    const { port } = await started(router, { tls, http2: false });
    return connectSecurely({ port, host: "127.0.0.1", ca: tls.cert });
  },
};

test.each(Object.entries(transports))("over %s, a client that closes its side is answered", async (_, open) => {
  const wire = new Wire(await open(store().router));
  wire.socket.end(put("one"));
  expect(answersIn(await wire.all())).toEqual(["one"]);
});

test.each(Object.entries(transports))("over %s, pipelined requests take effect in order", async (_, open) => {
  const get = head("GET /");
  const wire = new Wire(await open(store().router), get + put("a") + get + put("b") + put("c") + get + put("d"));
  await wire.until("<d>");
  expect(answersIn(wire.received)).toEqual(["", "a", "a", "b", "c", "c", "d"]);
});

test("pipelined bodies are all answered to a client that closes its side", async () => {
  const wire = new Wire(await started(store().router));
  wire.socket.end(put("a") + put("b"));
  expect(answersIn(await wire.all())).toEqual(["a", "b"]);
});

test("so are requests that fill Node's read buffer exactly, after which it reads on at once", async () => {
  const wire = new Wire(await started(store().router));
  const body = "x".repeat(65_536 - head("PUT /", "Content-Length: 65000").length - put("a").length);
  wire.socket.end(put(body) + put("a"));
  expect(answersIn(await wire.all())).toEqual([body, "a"]);
});

test("a sound request is answered before a malformed one behind it is refused", async () => {
  const wire = new Wire(
    await started(store().router),
    `${put("a")}${head("PUT /", "Transfer-Encoding: chunked")}zz\r\n`,
  );
  await wire.all();
  expect(wire.statuses).toEqual([200, 400]);
});

test("the body of a client that does not wait for an answer is read", async () => {
  const { router, kept } = store();
  const socket = connect(await onUnixSocket(router));
  socket.write(put("bye"), () => socket.destroy());
  await eventually(() => expect(kept).toEqual(["bye"]));
});

test("a handler that replies first still gets the body that it asked for", async () => {
  const body = gate<Promise<string>>();
  const router = new Router();
  router.put("/", (ctx) => {
    body.open(ctx.text());
    return reply.text("<taken>");
  });
  await new Wire(await started(router), put("later")).until("<taken>");
  expect(await body.opened).toBe("later");
});

test("requests that come together keep their own async contexts, in rules too", async () => {
  const storage = new AsyncLocalStorage<string>();
  const Named = dto({ name: field.string().check(rule("own", (name) => name === storage.getStore())) });
  const router = new Router();
  router.put("/{name}", (ctx) =>
    storage.run(ctx.params.name, () => ctx.bind(Named).then(() => reply.text(`<${storage.getStore()}>`))),
  );
  const server = await started(router);
  const names = [..."abcdefgh"];
  const headers = ["Content-Type: application/json", "Content-Length: 12", "Connection: close"];
  const wires = names.map((name) => new Wire(server, head(`PUT /${name}`, ...headers) + JSON.stringify({ name })));
  expect(answersIn((await Promise.all(wires.map((wire) => wire.all()))).join(""))).toEqual(names);
});

test("fake timers hold no body back", async () => {
  const server = await started(store().router);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const wire = new Wire(server, `${head("PUT /", "Content-Length: 3", "Connection: close")}one`);
  expect(answersIn(await wire.all())).toEqual(["one"]);
});

test("nor do those of node:test, when they were there before the router was imported", async () => {
  const program = `
    import { mock } from "node:test";
    mock.timers.enable({ apis: ["setImmediate"] });
    const { Router, reply, serve } = await import(${JSON.stringify(new URL("../../../../dist/index.js", import.meta.url))});
    const router = new Router();
    router.put("/", async (ctx) => reply.text(await ctx.text()));
    const { port } = await serve(router, { port: 0 });
    const socket = (await import("node:net")).connect(port, "127.0.0.1");
    socket.on("data", (data) => process.stdout.write(data, () => process.exit())).write(${JSON.stringify(put("<one>"))});`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "-e", program], {
    timeout: 20_000,
  });
  expect(answersIn(stdout)).toEqual(["one"]);
});
