import { expect, test, vi } from "vitest";
import { Router } from "../../../index.ts";

test.each<[string, string, object | undefined]>([
  ["{sub}.example.com", "a.example.com:8080", { sub: "a" }],
  ["{sub}.Example.com", "ACME.example.COM", { sub: "acme" }],
  ["{sub:[A-Z]+}.example.com", "ACME.example.com", { sub: "acme" }],
  ["{sub:(?:a|[[:digit:]])}.example.com", "a.example.com:80", { sub: "a" }],
  ["{sub}.example.com", "a.b.example.com", undefined],
  ["example.com", "example.com.other.test", undefined],
  ["example.com:8080", "example.com:8080", {}],
  ["example.com:8080", "example.com", undefined],
  ["example.com:{port}", "example.com:81", { port: "81" }],
  ["[::1]", "[::1]:8080", {}],
])("the host template %s and the host %s", (template, host, params) => {
  const router = new Router();
  router.host(template);
  expect(router.match("GET", "/", { Host: host })?.params).toStrictEqual(params);
  expect(router.match("GET", `https://user@${host}`, { host: "ignored" })?.params).toStrictEqual(params);
});

test.each<[string, string, object | undefined]>([
  ["", "?k", {}],
  ["", "?other", undefined],
  ["a b", "?k=a+b", {}],
  ["1", "?k=2&k=1", undefined],
  ["{v}", "?k=", { v: "" }],
  ["{v}", "?k=a%2Fb%2525#x", { v: "a/b%25" }],
  ["{v}", "#?k=1", undefined],
  ["{a:[0-9]+}-{b}", "?k=1-x", { a: "1", b: "x" }],
])("the query template %j and %s", (template, query, params) => {
  const router = new Router();
  router.queries({ k: template });
  expect(router.match("GET", `/${query}`)?.params).toStrictEqual(params);
});

test("headers match exactly, by RegExp, or by being there", () => {
  const router = new Router();
  router.headers({ "X-Api": "2", accept: /json/g, "x-any": "" });
  const good = { "x-api": "2", accept: "application/json", "x-any": "" };
  for (const headers of [good, new Headers(good), { ...good, accept: ["text/html", "text/json"] }]) {
    expect(router.match("GET", "/", headers)).toBeDefined();
  }
  for (const change of [{ "x-api": "22" }, { accept: "text/html" }, { "x-any": undefined }]) {
    expect(router.match("GET", "/", { ...good, ...change })).toBeUndefined();
  }
});

test("a scheme comes from an absolute URL, and is otherwise http", () => {
  const router = new Router();
  router.schemes("HTTPS");
  expect(router.match("GET", "https://example.com/a")).toBeDefined();
  expect(router.match("GET", "/a")).toBeUndefined();
  expect(() => router.match("GET", "a")).toThrow('starts with "/"');
});

test("a custom matcher sees the variables, and runs only while no earlier route has matched", () => {
  const router = new Router();
  const later = vi.fn(() => true);
  const even = router.path("/{n}").matcher((ctx) => Number(ctx.params.n) % 2 === 0 && !ctx.signal.aborted);
  const rest = router.matcher(later);
  expect(router.match("GET", "/2")?.route).toBe(even);
  expect(later).not.toHaveBeenCalled();
  expect(router.match("GET", "/3")).toStrictEqual({ route: rest, params: {} });
});

test("an async matcher is an error, and not a match for everything", () => {
  const router = new Router();
  router.matcher((() => Promise.reject(new Error("late"))) as never);
  expect(() => router.match("GET", "/")).toThrow("returned a promise");
});

test("routes of other hosts and other literal prefixes are never tried", () => {
  const router = new Router();
  const header = vi.fn(() => "1");
  for (let index = 0; index < 500; index++) {
    router.host(`t${index}.example.com`).path("/{v}").headers({ "x-api": "2" });
    router.path(`/r${index}/{rest:.*}`).headers({ "x-api": "2" });
  }
  router.match("GET", "http://t499.example.com/x", { get: header } as never);
  router.match("GET", "http://example.com/r499/a/b", { get: header } as never);
  expect(header).toHaveBeenCalledTimes(2);
});
