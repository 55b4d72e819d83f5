import { gzipSync } from "node:zlib";
import { dto, field } from "@silverback/schema";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { endpoint } from "../../endpoint/index.ts";
import { Router, reply } from "../../index.ts";
import { Client } from "../index.ts";
import { connections } from "../testing/services.ts";
import { lightTemplate } from "./light-template.ts";
import { runtime as node } from "./node.ts";

// As the build does.
vi.mock("../runtime.ts", () => import("./fetch.ts"));

describe.each(connections)("the client over fetch, %s", (_, connect) => {
  it("calls an endpoint through a redirect, with its cookies", async () => {
    const accepts = dto({ id: field.bigint(), scan: field.file(), seen: field.string().from("cookie").optional() });
    const Saved = dto({ id: field.bigint(), text: field.string(), seen: field.string() });
    const save = endpoint("PUT", "/a/{id:[0-9]+}", { accepts, returns: { 200: Saved } });
    const router = new Router();
    router.use((ctx, next) => (ctx.cookie("seen") ? next() : reply.redirect(ctx.path, 307).cookie("seen", "1")));
    router.implement(save, async (input, ctx) => ctx.respond(200, { ...input, text: await input.scan.text() }));
    const client = await connect(router, { cookies: true });
    const { body } = await client.call(save, { id: 2n ** 70n, scan: new File(["é"], "a") });
    expect(body).toEqual({ id: 2n ** 70n, text: "é", seen: "1" });
  });

  it.each([
    [gzipSync("é"), { "content-type": "text/plain", "content-encoding": "gzip" }],
    [Uint8Array.of(0xe9), { "content-type": "text/plain; charset=iso-8859-1" }],
    [Uint8Array.of(0xff, 0xfe, 0xe9, 0), { "content-type": "text/plain" }],
  ])("decodes text once %#", async (bytes, headers) => {
    const router = new Router();
    router.get("/", () => reply.bytes(bytes, { headers }));
    expect((await (await connect(router)).get("/")).body).toBe("é");
  });
});

it("has no dispatcher", () => {
  expect(() => new Client("http://localhost", { dispatcher: {} })).toThrow(/only on Node/);
});

describe("a light template", () => {
  const text = fc.string({ unit: fc.constantFrom(..."ab1./-%? #é🦍\\:"), maxLength: 4 });
  const value = fc.option(fc.oneof(text, fc.nat(9999)), { nil: undefined, freq: 8 });
  const attempt = (template, params) => {
    try {
      return template.url(params);
    } catch (error) {
      expect(error.message).toMatch(/^Cannot build a URL/);
    }
  };

  it.each([
    "/x/{a}/é y/{b}",
    "/{a:[0-9]{1,3}}/{b:a|b}",
    "/{a}-{b}",
    "/{a}.{b:[a-z]+}/",
    "/x/{a:.*}",
    "/{a:.+}/x/{b}",
    "/:a/x/:b",
    "/:a{.:b}",
    '/x{/:a{/:"b"}}/y\\:',
    "/x/*a",
    "/:a-:b",
  ])("builds for %s what the router reads back, and refuses what the router's own refuses", (template) => {
    const router = new Router();
    router.get(template, () => reply.noContent());
    const [light, full] = [lightTemplate(template), node.template(template)];
    expect(light.variables).toEqual(full.variables);
    const property = fc.property(fc.record({ a: value, b: value }), (params) => {
      const [url, expected] = [attempt(light, params), attempt(full, params)];
      if (url === undefined || expected === undefined) return void expect(url).toBe(expected);
      expect(router.match("GET", url)?.params).toEqual(router.match("GET", expected).params);
      expect(light.filled(params)).toEqual(full.filled(params));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("leaves a pattern that only Go's syntax has to the server", () => {
    expect(lightTemplate("/{a:[[:alpha:]]+}/{b:(?i)\\pL}").url({ a: "x", b: "é" })).toBe("/x/%C3%A9");
  });
});
