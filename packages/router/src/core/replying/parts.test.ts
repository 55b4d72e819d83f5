import { Readable } from "node:stream";
import { inspect } from "node:util";
import { createGzip, gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { type Middleware, Problem, Reply, type ReplyStream, Router, reply } from "../../index.ts";
import { capturedLog, served } from "../dispatching/testing/served.ts";

const changing =
  (change: (answer: Reply) => unknown): Middleware =>
  async (_ctx, next) => {
    const answer = await next();
    await change(answer);
    return answer;
  };

const ask = (router: Router, method = "GET") => router.fetch(new Request("http://localhost/", { method }));

test("headers are read as a web Headers is", () => {
  const answer = reply.text("a").appendHeader("X-A", ["1", "2"]).cookie("a", "1").cookie("b", "2");
  const { headers } = answer;
  expect([headers.get("x-A"), headers.get("x-b"), headers.has("x-a")]).toEqual(["1, 2", null, true]);
  expect([...headers].map(([name]) => name)).toEqual(["content-type", "x-a", "set-cookie", "set-cookie"]);
  expect(new Headers([...headers]).getSetCookie()).toEqual(headers.getSetCookie());
  expect([...reply.json(1, { headers }).headers]).toEqual([...headers]);
  expect(answer.vary("Origin").vary("origin").vary("Accept").headers.get("vary")).toBe("Origin, Accept");
});

test("a reply made from parts is checked as any other", () => {
  expect([...new Reply(202, { "X-A": 1 }, "a").headers]).toEqual([["x-a", "1"]]);
  expect(() => new Reply(99)).toThrow("from 200 to 599");
  expect(() => new Reply(200, { a: "\n" })).toThrow("U+000A");
  expect(() => new Reply(200, {}, { a: 1 } as never)).toThrow("stringify it first");
  expect(() => new Reply(200, {}, Promise.reject(new Error("late")) as never)).toThrow("Await it first");
});

test("a new body drops the old length, and leaves a shared reply as it was", async () => {
  const shared = reply.text("abc").header("content-length", 3);
  const router = new Router().use(changing((answer) => (answer.body = Readable.from([answer.body, "def"]))));
  router.get("/", () => shared);
  const send = await served(router);
  expect([(await send("GET /")).text, (await send("GET /")).text, shared.body]).toEqual(["abcdef", "abcdef", "abc"]);
});

test("middleware can transform a stream", async () => {
  const gzip = (answer: Reply) => (answer.body = Readable.from(answer.body as ReplyStream).pipe(createGzip()));
  const router = new Router().use(changing(gzip));
  router.get("/", () => reply.stream(Readable.from(["é", "b"])).header("content-length", 3));
  expect(gunzipSync(await (await ask(router)).arrayBuffer()).toString()).toBe("éb");
});

test("a replaced stream is cancelled, and does not pass for whole", async () => {
  const source = new Readable({ read() {} });
  let old: ReplyStream | undefined;
  const router = new Router().use(changing((answer) => ([old, answer.body] = [answer.body as ReplyStream, "other"])));
  router.get("/", () => reply.stream(source));
  expect(await (await ask(router)).text()).toBe("other");
  expect(source.destroyed).toBe(true);
  await expect(Readable.from(old as ReplyStream).toArray()).rejects.toThrow("cancelled");
});

test("a stream that was read and not replaced is a 500", async () => {
  const log = capturedLog();
  const router = new Router().use(changing((answer) => Readable.from(answer.body as ReplyStream).toArray()));
  router.get("/", () => reply.stream(Readable.from(["a"])));
  expect((await ask(router)).status).toBe(500);
  expect(log()).toContain("only once");
});

test("a problem's new body is not worded back", async () => {
  const router = new Router({ problemBaseUrl: "/problems" });
  router.get("/", () => Object.assign(reply.problem(404), { body: "gone" }).clone());
  expect(await (await ask(router)).text()).toBe("gone");
});

test.each([false, true])("error is what was thrown, with onError: %s", async (handles) => {
  const seen: unknown[] = [];
  const thrown = new Problem(409);
  const shared = reply.problem(422);
  const router = new Router({ problemBaseUrl: "/problems" }).use(changing((answer) => seen.push(answer.error)));
  if (handles) router.onError(() => shared);
  router.get("/", () => Promise.reject(thrown)).use(changing(() => {}));
  await ask(router);
  await ask(router, "PUT");
  expect([...seen, shared.error]).toEqual([thrown, undefined, undefined]);
});

test("inspect shows a reply without its secrets", () => {
  const shown = inspect(reply.json({ token: "s3cret" }).cookie("id", "s3cret"), { breakLength: Infinity });
  expect(shown).toBe(
    "Reply { status: 200, headers: { 'content-type': 'application/json; charset=utf-8', 'set-cookie': '[hidden]' }, body: '[18 characters]' }",
  );
  expect(inspect([reply.bytes(new Uint8Array(2)), reply.stream(Readable.from([]))])).toMatch(/2 bytes.*\[stream/s);
});
