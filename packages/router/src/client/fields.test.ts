import { dto, field } from "@silverback/schema";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { endpoint } from "../endpoint/index.ts";
import { Router, reply } from "../index.ts";
import { Client } from "./index.ts";

/** Calls an endpoint that answers with its input, less any file. */
function echoing(method, accepts, returns = accepts, template = "/") {
  const echo = endpoint(method, template, { accepts, returns: { 200: returns } });
  const router = new Router();
  router.implement(echo, (input, ctx) => ctx.respond(200, input));
  const client = new Client(router);
  return async (input, options) => (await client.call(echo, input, options)).body;
}

const scan = new File(["a"], "a.txt");
const point = field.custom({
  decode: (text) => ({ xy: text.split(",").map(Number) }),
  encode: ({ xy }) => xy.join(),
  parse: (xy) => ({ xy }),
  serialize: ({ xy }) => xy,
});
const Patch = dto({
  a: field.object({ b: field.int(), c: field.object({ d: field.string().nullable(), e: field.boolean() }) }),
}).partial({ deep: true });

describe.each([
  ["JSON", "POST", {}, {}],
  ["a query", "GET", {}, {}],
  ["a form", "POST", {}, { format: "form" }],
  ["multipart, beside a file", "POST", { scan }, {}],
])("in %s", (_, method, beside, options) => {
  const echoOf = (one) => {
    const echo = echoing(method, dto({ one, scan: field.file().optional() }), dto({ one }));
    return async (value) => (await echo({ one: value, ...beside }, options)).one;
  };

  it.each([
    ["a decimal", field.decimal({ scale: 2 }), ["0.10", "-123456789012345678901234567890.99"]],
    [
      "one of several types",
      field.either(field.int(), field.enum(["me"]), field.object({ a: field.bigint() })),
      [5, "me", { a: 2n ** 70n }],
    ],
    ["a custom type", point, [{ xy: [1, 2.5] }]],
    ["free JSON", field.json(), ["", "5", null, 1e21, 0.1, [], { "a.b": ["\r\n", {}] }]],
    ["a deep patch", Patch.shape.a, [{}, { c: {} }, { c: { d: null } }, { b: 1, c: { e: false } }]],
    [
      "an object with blank text and CRLF",
      field.object({ a: field.string().optional(), b: field.string() }),
      [{ a: "", b: "\r\n" }],
    ],
    [
      "an object with text that looks like a number",
      field.object({ a: field.either(field.int(), field.string()) }),
      [{ a: "5" }],
    ],
    ["rows with blank items", field.list(field.object({ tags: field.list(field.string()) })), [[{ tags: ["", "a"] }]]],
    ["a map with awkward keys", field.map(field.int()), [{ "a]b": 1, "": 2 }]],
  ])("%s arrives unchanged, and comes back so", async (_name, one, values) => {
    const echo = echoOf(one);
    for (const value of values) expect(await echo(value)).toEqual(value);
  });

  it("random JSON arrives unchanged", async () => {
    const echo = echoOf(field.json());
    const values = fc
      .jsonValue({ maxDepth: 3 })
      .map((value) => JSON.parse(JSON.stringify(value).replaceAll("__proto__", "p")));
    await fc.assert(
      fc.asyncProperty(values, async (value) => void expect(await echo(value)).toEqual(value)),
      { seed: 2, numRuns: 40 },
    );
  });
});

it("refuses text that a form would read as another of its types", async () => {
  const echo = echoing("GET", dto({ one: field.either(field.int(), field.string()) }));
  await expect(echo({ one: "5" })).rejects.toThrow(TypeError);
});

it("refuses a value that JSON would turn into another of its types", async () => {
  const echo = echoing("POST", dto({ one: field.list(field.either(field.string(), field.datetime())) }));
  await expect(echo({ one: ["a", new Date(0)] })).rejects.toThrow(/"one" would not arrive unchanged/);
  expect((await echo({ one: ["a"] })).one).toEqual(["a"]);
});

it("reads a decimal from the digits of another server's number", async () => {
  const router = new Router();
  const text = '{"price":12345678901234567.10,"rate":1.50,"more":{"a":2.50}}';
  router.get("/", () => reply.text(text).header("content-type", "application/json"));
  const returns = dto({ price: field.decimal(), rate: field.number(), more: field.json() });
  const { body } = await new Client(router).get("/", { returns });
  expect({ ...body }).toEqual({ price: "12345678901234567.10", rate: 1.5, more: { a: 2.5 } });
});

describe("a body that is a list", () => {
  const Row = dto({ n: field.bigint().optional().name("number") });
  const rows = [{ n: 1n }, {}, { n: 2n ** 70n }];

  it.each(["json", "form", "multipart"])("arrives as %s", async (format) => {
    const echo = echoing("POST", [Row], [Row], "/{list}");
    for (const value of [rows, []]) expect(await echo(value, { format, params: { list: 1 } })).toEqual(value);
  });

  it("carries its files, from post as from call", async () => {
    const Upload = Row.extend({ scan: field.file().optional() });
    const router = new Router();
    router.post("/", async (ctx) => reply.json((await ctx.bind([Upload])).map((row) => [row.n, row.scan?.name])));
    const client = new Client(router);
    expect((await client.post("/", [Upload], [{ n: 1n }, { scan }])).body).toEqual([
      ["1", null],
      [null, "a.txt"],
    ]);
    await expect(client.post("/", [Upload], {})).rejects.toThrow(/needs a list/);
  });
});
