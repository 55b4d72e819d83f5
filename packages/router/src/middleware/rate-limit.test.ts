import { RateLimiterMemory } from "rate-limiter-flexible";
import { expect, onTestFinished, test, vi } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors, started } from "../core/serving/testing/servers.ts";
import { Router, reply } from "../index.ts";
import { rateLimit } from "./index.ts";

const once = { limit: 1, window: 60_000 };
const key = (ctx) => ctx.header("x-key");

function limited(options, routerOptions) {
  const router = new Router(routerOptions).use(rateLimit({ ...once, ...options }));
  router.get("/", () => reply.noContent());
  return router;
}

async function statuses(router, ...keys) {
  const all = [];
  for (const each of keys) all.push((await ask(router, "GET /", { "x-key": each })).status);
  return all;
}

test("a key's window opens with its first request, and the 429 says when it ends", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const router = limited({ key, limit: 2 });
  expect(await statuses(router, "a")).toEqual([204]);
  vi.advanceTimersByTime(45_500);
  expect(await statuses(router, "a", "b", "b")).toEqual([204, 204, 204]);
  expect(Object.fromEntries((await ask(router, "GET /", { "x-key": "a" })).headers)).toMatchObject({
    "content-type": expect.stringContaining("application/problem+json"),
    "retry-after": "15",
    "ratelimit-limit": "2",
    "ratelimit-remaining": "0",
    "ratelimit-reset": "15",
  });
  vi.advanceTimersByTime(14_500);
  expect(await statuses(router, "a", "a", "a", "b")).toEqual([204, 204, 429, 429]);
  vi.advanceTimersByTime(45_500);
  expect(await statuses(router, "b", "a")).toEqual([204, 429]);
});

test("requests that arrive together are all counted", async () => {
  const { url } = await started(limited({ limit: 5 }));
  const answers = await Promise.all(Array.from({ length: 20 }, () => fetch(url)));
  expect(answers.filter(({ ok }) => ok)).toHaveLength(5);
});

test.each([
  ["2001:db8:0:1::1", "2001:0DB8:0000:0001:ffff:1:2:3", 429],
  ["2001:db8::1", "2001:db8:0:0:1::", 429],
  ["2001:db8:0:1::1", "2001:db8:0:2::1", 204],
  ["192.0.2.1", "::ffff:192.0.2.1", 429],
  ["192.0.2.1", "::FFFF:c000:201", 429],
  ["::ffff:c000:201", "::ffff:c000:202", 204],
  ["192.0.2.1", "192.0.2.2", 204],
])("after %s, %s gets %i", async (first, second, status) => {
  const { url } = await started(limited({}, { trustProxy: ["127.0.0.1"] }));
  await fetch(url, { headers: { "x-forwarded-for": first } });
  expect((await fetch(url, { headers: { "x-forwarded-for": second } })).status).toBe(status);
  expect(await statuses(limited({ key }), first, second)).toEqual([204, status]);
});

test("a key that is missing falls back to the address, whose allowance no key can use up", async () => {
  const { url } = await started(limited({ key: async (ctx) => key(ctx) }));
  const answers = [await fetch(url, { headers: { "x-key": "127.0.0.1" } }), await fetch(url), await fetch(url)];
  expect(answers.map(({ status }) => status)).toEqual([204, 204, 429]);
});

test("without an address all share one limit, and the log says so once", async () => {
  const logged = captureErrors();
  expect([await statuses(limited(), "a", "b"), logged]).toEqual([[204, 429], [expect.stringContaining("no ctx.ip")]]);
});

test("memory is bounded: quiet keys are forgotten, and a busy one is not", async () => {
  const router = limited({ key, maxKeys: 10 });
  await statuses(router, "quiet", "busy");
  for (let count = 0; count < 20; count++) {
    expect(await statuses(router, `${"long".repeat(100)}${count}`, "busy")).toEqual([204, 429]);
  }
  expect(await statuses(router, "quiet")).toEqual([204]);
});

test("the nearest of several limits is the one that is told", async () => {
  const router = limited({ key, limit: 9 }).use(
    rateLimit({ ...once, key, limit: 3 }),
    rateLimit({ ...once, key, limit: 5 }),
  );
  expect((await ask(router, "GET /", { "x-key": "a" })).headers.get("ratelimit-limit")).toBe("3");
});

test("a limiter of rate-limiter-flexible is shared, with its own block", async () => {
  const store = new RateLimiterMemory({ points: 1, duration: 60, blockDuration: 600 });
  expect(await statuses(limited({ key, store }), "a")).toEqual([204]);
  const refused = await ask(limited({ key, store }), "GET /", { "x-key": "a" });
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([429, "600"]);
});

const brokenStores = {
  "Connection lost.": () => Promise.reject(new Error("Connection lost.")),
  SyntaxError: () => JSON.parse(""),
  "no answer in 5 ms": () => new Promise(() => {}),
  "no { consumedPoints": async () => true,
};

test.each([
  [undefined, [503, 503]],
  ["allow", [204, 204]],
  ["memory", [204, 429]],
])("whenStoreFails: %s", async (whenStoreFails, expected) => {
  const logged = captureErrors();
  for (const [cause, consume] of Object.entries(brokenStores)) {
    const router = limited({ key, store: { consume }, storeTimeout: 5, whenStoreFails });
    expect(await statuses(router, "a", "a")).toEqual(expected);
    expect(logged.splice(0)).toEqual(Array(2).fill(expect.stringContaining(cause)));
  }
});

test.each([() => ({ id: 1 }), () => Promise.reject(new Error("No user."))])("the key %s is a 500", async (key) => {
  const logged = captureErrors();
  expect([await statuses(limited({ key }), "a"), logged.length]).toEqual([[500], 1]);
});

test.each([
  [{ limit: undefined }, "limit"],
  [{ window: "1m" }, "in milliseconds"],
  [{ key: "ip" }, "must be a function"],
  [{ whenStoreFails: "open" }, '"allow"'],
  [{ store: new Map() }, "{ points: 1, duration: 60 }"],
  [{ store: new RateLimiterMemory({ points: 1, duration: 60_000 }) }, "mean { points: 1, duration: 60 }"],
])("throws at start: %#", (options, message) => expect(() => limited(options)).toThrow(message));
