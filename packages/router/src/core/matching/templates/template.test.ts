import { describe, expect, test } from "vitest";
import { Router, reply } from "../../../index.ts";

const handler = () => reply.noContent();

function paramsOf(template: string, path: string) {
  const router = new Router();
  router.get(template, handler);
  return router.match("GET", path)?.params;
}

describe("a template matches a path, gives its variables, and builds the path again", () => {
  test.each<[string, string, Record<string, string>]>([
    ["", "/", {}],
    ["/naïve/{v}", "/na%C3%AFve/%F0%9F%90%80", { v: "🐀" }],
    ["/100%/{v}", "/100%25/%252F", { v: "%2F" }],
    ["/{v}/log", "/fix%2F1/log", { v: "fix/1" }],
    ["/{v:[^/]+}", "/a%2Fb", { v: "a/b" }],
    ["/{year:[0-9]{4}}-{month:\\d{1,2}}", "/2024-7", { year: "2024", month: "7" }],
    ["/{a}-{b}", "/x-y-z", { a: "x-y", b: "z" }],
    ["/{a:.+?}-{b}", "/x-y-z", { a: "x", b: "y-z" }],
    ["/{a:x|xy}{b:y*}", "/xyy", { a: "x", b: "yy" }],
    ["/f/{rest:.*}", "/f/", { rest: "" }],
    ["/f/{rest:.*}/raw", "/f/a/raw/b/raw", { rest: "a/raw/b" }],
    ["/{v:[^x]+}", "/a/b", { v: "a/b" }],
    ["/{v:.{3}}", "/a/b", { v: "a/b" }],
    ["/{v:\\S+}/{w}", "/a/b/c", { v: "a/b", w: "c" }],
    ["/{v:(?P<x>a)(b)}/{w:(?P<x>c)}", "/ab/c", { v: "ab", w: "c" }],
    ["/{v:(?i)bob}/x", "/BOB/x", { v: "BOB" }],
    ["/{v:\\p{Greek}+}", "/%CE%B1", { v: "α" }],
    ["/{v:[[:xdigit:]]+$}", "/fF", { v: "fF" }],
    ["/{v:a\\}}", "/a%7D", { v: "a}" }],
    ["/v1/things:batchGet", "/v1/things:batchGet", {}],
    ["/{v:a/*b}", "/a/b", { v: "a/b" }],
    ["/{user-id}", "/7", { "user-id": "7" }],
    ["/u/:id", "/u/a%40b", { id: "a@b" }],
    ["/u{/:id}", "/u", {}],
    ["{/:lang}/about", "/en/about", { lang: "en" }],
    ["/file{.:ext}", "/file.tar.gz", { ext: "tar.gz" }],
    ["/f/*path", "/f/a/b%20c", { path: "a/b c" }],
    ['/:"user-id"/\\:x', "/7/:x", { "user-id": "7" }],
  ])("%s and %s", (template, path, params) => {
    expect(paramsOf(template, path)).toStrictEqual(params);
    expect(new Router().path(template).url(params)).toBe(path);
  });
});

test.each([
  ["/a", "/A"],
  ["/a/b", "/a%2Fb"],
  ["/a/{v}", "/a/"],
  ["/a.b", "/axb"],
  ["/{v:[0-9]+}", "/1%0A"],
  ["/{v:[0-9]{2}}", "/123"],
  ["/{v:[0-9]+}", "/1é"],
  ["/{v:a|b}", "/ab"],
  ["/{v:.*}", "/a%0Ab"],
  ["/{v:(?i)a}b", "/aB"],
  ["/{v:^a|b}", "/a"],
  ["/f/*path", "/f/"],
  ["/{v}", "/%"],
  ["/{v}", "/%ED%BF%BF"],
  ["/{v}", "/\uDFFF"],
  ["/{v}/x", "/../x"],
  ["/a//b", "/a//b"],
])("%s does not match %s", (template, path) => {
  expect(paramsOf(template, path)).toBeUndefined();
});

test("a pattern sees an encoded slash as a slash", () => {
  expect(paramsOf("/{v:[a-z/]+}", "/a%2Fb/c")).toStrictEqual({ v: "a/b/c" });
  expect(paramsOf("/{v:[[:punct:]]}", "/%2f")).toStrictEqual({ v: "/" });
  expect(paramsOf("/{v:[a-z]+}", "/a%2Fb")).toBeUndefined();
});

test("the query and the fragment are no part of the path", () => {
  for (const path of ["/a/7?x=/%", "/a/7#/x", "/a/%37?x"]) expect(paramsOf("/a/{v}", path)).toStrictEqual({ v: "7" });
});

test("variables called __proto__ and constructor are ordinary", () => {
  const router = new Router();
  const route = router.get("/{__proto__}/{constructor}", handler);
  router.get("/q", handler).queries({ ["__proto__"]: "{__proto__}" });
  const { params = {} } = router.match("GET", "/a%2Fb/c") ?? {};
  expect(Object.entries(params).flat()).toEqual(["__proto__", "a/b", "constructor", "c"]);
  expect(Object.getPrototypeOf(params)).toBe(Object.prototype);
  expect(Object.entries(router.match("GET", "/q?__proto__=x")?.params ?? {})).toEqual([["__proto__", "x"]]);
  expect(route.url(params)).toBe("/a%2Fb/c");
  expect(() => route.url({})).toThrow('"__proto__" is missing');
});

test.each([
  ["users", 'must start with "/"'],
  ["{id}", 'must start with "/"'],
  ["/a/{id", "never closed"],
  ["/a/id}", "closes nothing"],
  ["/a/{}", "has no name"],
  ["/a/{id:}", "empty pattern"],
  ["/a/{id?}", "cannot name a variable"],
  ["/a/{id:[}", "missing closing ]"],
  ["/a/{id:(?=x)}", "no lookaround"],
  ["/a/{id:a)(b}", "is not valid"],
  ["/a/{id:^[0-9]+$}", "can never match"],
  ["/a/{id:[0-9]+$}/b", "can never match"],
  ["/a/{x}/{x}", "appears twice"],
  ["/a/:x{/:x}", "appears twice"],
  ["/a?q={q}", "queries("],
  ["/a/:id?", "{/:id}"],
  ["/a/:id(\\d+)", "{name:pattern}"],
  ["/:a:b", "nothing separates"],
  [`/x${"{/y}".repeat(9)}`, "too many optional groups"],
])("%s is refused, quoted, with advice", (template, advice) => {
  const router = new Router();
  expect(() => router.get(template, handler)).toThrow(`"${template}"`);
  expect(() => router.get(template, handler)).toThrow(advice);
  expect(router.routes()).toEqual([]);
});

test.each([
  ["/{a}-{b}-{c}.x", "-"],
  ["/{v:(a+)+b}", "a"],
  ["/{v:a*a*a*b}", "a"],
  ["/{v:(?:a|a){30}b}", "a"],
  ["/{a:.*}/{b:.*}/{c:.*}/x", "a/"],
  ["/:a-:b-:c.x", "-"],
  ["/*a/*b/*c/x", "a/"],
  ["/*a-:b.x", "-"],
])("%s gives up on a long path without backtracking through it", (template, unit) => {
  expect(paramsOf(template, `/${unit.repeat(100_000)}!`)).toBeUndefined();
});
