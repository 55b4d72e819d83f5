import fc from "fast-check";
import { match as expressMatch } from "path-to-regexp";
import { RE2JS } from "re2js";
import { expect, test } from "vitest";
import { Router, reply } from "../../../index.ts";
import { type Probe, probes, routerFor, scan, tables } from "../testing/tables.ts";

const seed = 20_251_220;
const handler = () => reply.noContent();
const many = <Value>(values: fc.Arbitrary<Value>) => fc.array(values, { minLength: 40, maxLength: 40 });

function ask(router: Router, { method, path, host, header, query }: Probe) {
  const found = router.match(method, query === undefined ? path : `${path}?q=${query}`, { host, "x-version": header });
  return found && { name: found.route.info().name, params: found.params };
}

test("the tree answers as an in-order scan does", () => {
  let matched = 0;
  const property = fc.property(tables, many(probes), (table, requests) => {
    const router = routerFor(table);
    for (const probe of requests) {
      const expected = scan(table, probe);
      expect(ask(router, probe), JSON.stringify(probe)).toStrictEqual(expected);
      if (expected) matched++;
    }
  });
  fc.assert(property, { seed, numRuns: 300 });
  expect(matched).toBeGreaterThan(2000);
});

test("a route that the printed table calls hidden never answers", () => {
  let marked = 0;
  const property = fc.property(tables, many(probes), (table, requests) => {
    const router = routerFor(table);
    const hidden = router.routeTable().match(/r_[\d_]+(?= .*hidden)/g) ?? [];
    marked += hidden.length;
    for (const probe of requests) expect(hidden).not.toContain(scan(table, probe)?.name);
  });
  fc.assert(property, { seed, numRuns: 200 });
  expect(marked).toBeGreaterThan(100);
});

test("a built URL matches back to its variables", () => {
  const awkward = fc.string({ unit: fc.constantFrom(..."a1/%2F.?#&=+ \\:é😀\r"), minLength: 1 });
  const text = fc
    .oneof(awkward, fc.string({ unit: "binary", minLength: 1 }))
    .filter((value) => !/^\.\.?$|\n/.test(value));
  const label = fc.stringMatching(/^[a-z0-9-]{1,8}$/);
  const templates = [
    "/{a}/{b}",
    "/x{a}/é/{b}.json",
    "/{a}/{b:.+}",
    "/{a:.*}/to/{b}",
    "/:a/*b",
    "/:a{/:b}/end",
    "/*a/:b",
  ];
  const property = fc.property(fc.constantFrom(...templates), text, text, text, label, (template, a, b, q, sub) => {
    const router = new Router();
    const route = router.get(template, handler).host("{sub}.example.com").queries({ "k y": "v-{q}" });
    const url = route.url({ a, b, q, sub });
    expect(router.match("GET", url)?.params).toStrictEqual({ a, b, q, sub });
    expect(router.match("GET", new URL(url))?.params).toStrictEqual({ a, b, q, sub });
  });
  fc.assert(property, { seed, numRuns: 2000 });
});

test("Express templates capture what path-to-regexp does", () => {
  const templates = [
    "/:a-:b",
    "/:a.:b.:c",
    "/:a{.:b}",
    "/x{/:a}{/:b}",
    "/*a/x/*b",
    "/*a.:b",
    "/:a-*b",
    "/*a/:b",
    "/:a-x",
    "/x{/:a{-:b}}/*c",
  ];
  const paths = fc
    .string({ unit: fc.constantFrom("x", "y", "-", ".", "/", "/x/"), maxLength: 8 })
    .map((rest) => `/${rest}`);
  for (const template of templates) {
    const router = new Router({ cleanPath: false });
    router.get(template, handler);
    const reference = expressMatch(template, { trailing: false, sensitive: true, decode: false });
    const property = fc.property(paths, (path) => {
      const expected = reference(path);
      expect(router.match("GET", path)?.params, template).toEqual(expected ? { ...expected.params } : undefined);
    });
    fc.assert(property, { seed, numRuns: 2000 });
  }
});

test("whichever engine a pattern gets, it is accepted and matched as RE2 would", () => {
  const pieces =
    String.raw`a b - / . \. \- \d \W \s \pL \x2f \57 [ab] [^a] [a-] []a] [^]] [\d-b] [b-a] [+-0] [[:punct:]]
    * + ? *? {2} {1,2} {2,} {2,1} {,2} {01} {1001} | ( ) (?: (?i) (?P<n> \Q.(\E \b ] é 😀`.split(/\s+/);
  const patterns = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 5 }).map((list) => list.join(""));
  const texts = fc.string({ unit: fc.constantFrom(..."aabA1-./]é😀"), maxLength: 3 });
  const property = fc.property(patterns, many(texts), (pattern, samples) => {
    const router = new Router({ cleanPath: false });
    const register = () => router.get(`/{v:${pattern}}`, handler);
    try {
      RE2JS.compile(pattern);
    } catch {
      expect(register).toThrow("is not valid");
      return;
    }
    register();
    const reference = RE2JS.compile(`/(?:${pattern})`);
    for (const text of samples) {
      expect(router.match("GET", `/${text}`)?.params.v, text).toBe(reference.matches(`/${text}`) ? text : undefined);
    }
  });
  fc.assert(property, { seed, numRuns: 3000 });
});
