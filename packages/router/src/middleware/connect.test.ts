import { connect } from "node:http2";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
// @ts-expect-error: compression ships no types
import compression from "compression";
import { rateLimit } from "express-rate-limit";
// @ts-expect-error: nor does express-session
import session from "express-session";
import helmet from "helmet";
import { expect, test } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors, eventually, gate, started } from "../core/serving/testing/servers.ts";
import { Problem, Router, reply } from "../index.ts";
import { fromConnect } from "./index.ts";

const page = "All work and no play. ".repeat(500);
const asText = { headers: { "content-type": "text/plain" } };

function site(...middleware: Parameters<typeof fromConnect>[0][]): Router {
  const router = new Router();
  router.use(...middleware.map(fromConnect));
  router.get("/", () => reply.text(page));
  return router;
}

test("helmet's headers reach every reply, and a handler's own win", async () => {
  const router = site(helmet());
  router.get("/framed", () => reply.text("x").header("x-frame-options", "DENY"));
  const { url } = await started(router);
  for (const [path, value] of Object.entries({ "/": "SAMEORIGIN", "/none": "SAMEORIGIN", "/framed": "DENY" })) {
    expect((await fetch(url + path)).headers.get("x-frame-options")).toBe(value);
  }
});

test("compression compresses text and long streams, and keeps cookies and Vary", async () => {
  async function* noise() {
    for (let count = 0; count < 40; count++) yield crypto.getRandomValues(new Uint8Array(50_000));
  }
  const router = site(helmet(), compression());
  router.get("/long", () => reply.stream(noise(), asText).cookie("a", "1").cookie("b", "2").header("vary", "Origin"));
  const { url } = await started(router);
  const gzip = { headers: { "accept-encoding": "gzip" } };

  const whole = await fetch(url, gzip);
  expect([whole.headers.get("content-encoding"), await whole.text()]).toEqual(["gzip", page]);
  const long = await fetch(`${url}/long`, gzip);
  expect([long.headers.get("content-encoding"), (await long.arrayBuffer()).byteLength]).toEqual(["gzip", 2_000_000]);
  expect([long.headers.getSetCookie().length, long.headers.get("vary")]).toEqual([2, "Origin, Accept-Encoding"]);
  expect((await fetch(url, { ...gzip, method: "HEAD" })).headers.get("content-length")).toBe(`${page.length}`);
});

test("compression does not hold back a live feed", async () => {
  const cancelled = gate<string>();
  const router = site(compression());
  const feed = new ReadableStream({ start: (to) => to.enqueue("tick"), cancel: () => cancelled.open("cancelled") });
  router.get("/feed", () => reply.stream(feed, asText));
  const response = await fetch(`${(await started(router)).url}/feed`);
  const reader = (response.body as ReadableStream).getReader();
  expect(Buffer.from((await reader.read()).value).toString()).toBe("tick");
  await reader.cancel();
  expect(await cancelled.opened).toBe("cancelled");
});

test("both work over HTTP/2", async () => {
  const client = connect((await started(site(helmet(), compression()), { http2: true })).url);
  expect(gunzipSync(await buffer(client.request({ "accept-encoding": "gzip" }))).toString()).toBe(page);
  client.close();
});

test("a middleware may answer by itself, and outer middleware sees its status", async () => {
  const seen: number[] = [];
  const router = new Router();
  router.use(async (_, next) => {
    const answer = await next();
    seen.push(answer.status);
    return answer;
  });
  router.use(fromConnect((_, response) => response.writeHead(429).end("slow down")));
  const response = await fetch((await started(router)).url);
  expect([response.status, await response.text()]).toEqual([429, "slow down"]);
  await eventually(() => expect(seen).toEqual([429]));
});

test.each<[string, Parameters<typeof fromConnect>[0], number]>([
  ["calls next twice", (_, __, next) => [next(), next()], 200],
  ["skips ahead", (_, __, next) => next("route"), 200],
  ["passes an error", (_, __, next) => next(new Error("secret")), 500],
  ["passes a refusal", (_, __, next) => next(Object.assign(new Error("secret"), { statusCode: 403 })), 403],
  ["passes a Problem", (_, __, next) => next(new Problem(503)), 503],
  ["throws", () => JSON.parse("secret"), 500],
  ["rejects with nothing", () => Promise.reject(), 500],
])("a middleware that %s", async (_, middleware, status) => {
  const logged = captureErrors();
  const response = await fetch((await started(site(middleware))).url);
  expect([response.status, logged.length]).toEqual([status, status === 500 ? 1 : 0]);
  expect(await response.text()).not.toContain("secret");
});

test("says what it cannot run, and where", async () => {
  const logged = captureErrors();
  expect(() => fromConnect(((_: 1, __: 2, ___: 3, ____: 4) => {}) as never)).toThrow("use onError");
  expect((await ask(site(helmet()), "GET /")).status).toBe(500);
  expect(logged).toEqual([expect.stringContaining("not router.fetch")]);
});

test("the log says that express-rate-limit needs Express", async () => {
  const logged = captureErrors();
  for (const options of [
    { validate: { limit: false }, limit: 0 },
    { validate: false, limit: 0 },
  ]) {
    expect((await fetch((await started(site(rateLimit(options)))).url)).status).toBe(500);
    expect(logged.at(-1)).toMatch(/req\.ip.*res\.status.*use rateLimit[\s\S]*caused by/);
  }
});

test("a failure after next() is logged, and the reply stands", async () => {
  const logged = captureErrors();
  const late = async (_request, _response, next) => {
    next();
    throw new Error("No audit log.");
  };
  expect((await fetch((await started(site(late))).url)).status).toBe(200);
  expect(logged).toEqual([expect.stringContaining("No audit log.")]);
});

test("express-session keeps a value between requests", async () => {
  const router = site(session({ secret: "tests only", resave: false, saveUninitialized: false }));
  router.get("/visits", (ctx) => {
    const kept = ctx.node.request.session;
    kept.visits = (kept.visits ?? 0) + 1;
    return reply.json(kept.visits);
  });
  const { url } = await started(router);
  const first = await fetch(`${url}/visits`);
  const headers = { cookie: first.headers.get("set-cookie").split(";")[0] };
  expect([await first.json(), await (await fetch(`${url}/visits`, { headers })).json()]).toEqual([1, 2]);
});
