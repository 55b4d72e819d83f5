import { EventEmitter } from "node:events";
import { createReadStream } from "node:fs";
import { PassThrough } from "node:stream";
import { setImmediate } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { cursorMeta, html, Problem, Router, reply } from "../../index.ts";
import { capturedLog, says, served } from "../dispatching/testing/served.ts";

// Vitest fails the run on an error event or a rejection that nobody hears.

const raise = (value) => {
  throw value;
};

const places = {
  handler: (router, make) => router.get("/", () => make()),
  "async handler": (router, make) => router.get("/", async () => make()),
  "handler, inside an object": (router, make) => router.get("/", () => ({ list: [make()] })),
  middleware: (router, make) => router.use(() => make()),
  "middleware that calls next twice": (router, make) => router.use((_, next) => next() && next() && make()),
  notFound: (router, make) => router.notFound(() => make()),
  methodNotAllowed: (router, make) => router.methodNotAllowed(() => make()).post("/", says("")),
  onError: (router, make) => router.onError(() => make()).get("/", () => raise(new Error("first"))),
  matcher: (router, make) => router.get("/", says("let in")).matcher(() => make()),
  throw: (router, make) => router.get("/", () => raise(make())),
  "reply.json": (router, make) => router.get("/", () => reply.json(make())),
  "reply.ok": (router, make) => router.get("/", () => reply.ok({ file: make() })),
  "reply.text": (router, make) => router.get("/", () => reply.text(make())),
  "reply.bytes": (router, make) => router.get("/", () => reply.bytes(make())),
  "reply.download without a name": (router, make) => router.get("/", () => reply.download(make())),
  html: (router, make) => router.get("/", () => reply.html(html`${make()}`)),
};

test.each(Object.entries(places))("a Node stream in %s is a logged 500, and may fail later", async (_, place) => {
  const log = capturedLog();
  const router = new Router();
  let closed: Promise<unknown> | undefined;
  place(router, () => {
    const stream = createReadStream(new URL("no such file", import.meta.url));
    closed = new Promise((resolve) => stream.on("close", resolve));
    return stream;
  });
  expect((await router.fetch(new Request("http://localhost/"))).status).toBe(500);
  expect(log()).toContain("GET / failed");
  await closed;
});

test("a source is closed, an emitter may fail, and the request itself is left open", async () => {
  const log = capturedLog();
  const [source, emitter] = [new PassThrough(), new EventEmitter()];
  const cancel = vi.fn();
  const router = new Router();
  router.get("/node", () => source);
  router.get("/web", () => new ReadableStream({ cancel }));
  router.get("/emitter", () => emitter);
  router.get("/request", (ctx) => ctx.node?.request);
  router.get("/response", (ctx) => ctx.node?.response);
  const send = await served(router);
  for (const path of ["node", "web", "emitter", "emitter", "request", "response"]) {
    expect((await send(`GET /${path}`)).status).toBe(500);
  }
  expect([source.destroyed, cancel.mock.calls.length, emitter.listenerCount("error")]).toEqual([true, 1, 1]);
  expect(log()).toContain('The handler of "/node" returned a stream. Wrap it, as in reply.stream(value)');
});

test.each([
  (late) => reply.json(1, late()),
  (late) => reply.json(1, { status: late(), headers: { a: late() } }),
  (late) => reply.json(1, { headers: late() }),
  (late) => reply.json(1, { headers: { a: late(), b: late() } }),
  (late) => reply.ok(late(), late()),
  (late) => reply.noContent().header("a", ["b", late(), late()]),
  (late) => reply.noContent().cookie("a", "b", { maxAge: late(), path: late() }),
  (late) => reply.download(late(), "a.txt"),
  (late) => reply.download("a", late()),
  (late) => reply.problem(400, late()),
  (late) => reply.problem(400, { detail: late(), title: late() }),
  (late) => new Problem(400, { extensions: { a: late() } }),
  (late) => new Problem(400, { errors: late() }),
  (late) => html`${late()}${[late(), late()]}`,
  (late) => cursorMeta(late()),
  (late) => new Router().path("/a").url(late()),
])("%s refuses every promise, and hears its rejection", async (use) => {
  expect(() => use(() => Promise.reject(new Error("late")))).toThrow(/promise/);
  await setImmediate();
});

test("a matcher's thenable never lets a request in", () => {
  const router = new Router();
  // biome-ignore lint/suspicious/noThenProperty: query builders return such objects
  router.get("/", says("")).matcher(() => ({ then() {} }));
  expect(() => router.match("GET", "/")).toThrow("returned a promise");
});

test.each(["\xa0", "\xc2\xa0", "\xe2\x80\x80", "\xef\xbb\xbf", "\xe3\x80\x80", "\x85"])(
  "a cookie's name keeps the bytes %j at either end",
  async (space) => {
    const router = new Router();
    router.get("/", (ctx) => reply.json([ctx.cookie("__Host-id"), ctx.cookie("name")]));
    const cookie = `${space}__Host-id=a; __Host-id${space}=b;\t__Host-id = mine; name=Jos\xc3\xa9`;
    const response = await router.fetch(new Request("http://localhost/", { headers: { cookie } }));
    expect(await response.json()).toEqual(["mine", "José"]);
  },
);
