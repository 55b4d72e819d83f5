import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { Client } from "../client/index.ts";
import { Router } from "../index.ts";
import { endpoint } from "./index.ts";
import { answering, logged } from "./testing/answering.ts";

/** A client of an endpoint that answers with its input. */
function echoing(method, template, accepts, returns = accepts) {
  const echo = endpoint(method, template, { accepts, returns: { 200: { data: [returns] } } });
  const router = new Router();
  router.implement(echo, (input, ctx) => ctx.respond(200, { data: [input] }));
  return async (input) => (await new Client(router).call(echo, input)).body.data[0];
}

describe.each([
  ["Zod", z.object({ id: z.bigint(), at: z.date(), owner: z.object({ name: z.string() }), tags: z.array(z.int()) })],
  [
    "Valibot",
    toStandardJsonSchema(
      v.object({ id: v.bigint(), at: v.date(), owner: v.object({ name: v.string() }), tags: v.array(v.number()) }),
    ),
  ],
  ["ArkType", type({ id: "bigint", at: "Date", owner: { name: "string" }, tags: "number[]" })],
])("a schema of %s", (_, Task) => {
  const task = { id: 2n ** 70n, at: new Date(5), owner: { name: "Ada" }, tags: [1] };

  it.each(["GET", "PUT"])("carries a %s's values there and back", async (method) => {
    const echo = echoing(method, "/{id}", Task);
    for (const tags of [[], [1], [1, 2]]) expect(await echo({ ...task, tags })).toEqual({ ...task, tags });
  });

  it("keeps undeclared keys out of a reply", async () => {
    const answer = await answering(200, Task, { ...task, hash: "x", owner: { name: "Ada", hash: "x" } });
    expect(await answer.json()).toEqual({ ...task, id: String(task.id), at: task.at.toISOString() });
  });

  it("names the field of a reply that does not fit", async () => {
    const log = logged();
    expect((await answering(200, Task, { ...task, owner: {} })).status).toBe(500);
    expect(log()).toMatch(/owner\.name/);
  });

  it("must have the template's variables", () => {
    expect(() => echoing("GET", "/{slug}", Task)).toThrow(/"slug", which its input lacks/);
  });
});

const Tree = z.object({
  n: z.number(),
  get children() {
    return z.array(Tree).optional();
  },
});
const Named = z.object({ name: z.string() });
const Shape = z.discriminatedUnion("is", [
  z.object({ is: z.literal("a") }),
  z.object({ is: z.literal("b"), n: z.int() }),
]);

it.each([
  [Tree, { n: 1e20, x: 1, children: [{ n: 1.5, x: 1 }] }, { n: 1e20, children: [{ n: 1.5 }] }],
  [Shape, { is: "a", n: 1 }, { is: "a" }],
  [z.union([z.object({ a: z.int() }), z.object({ a: z.int(), b: z.int() })]), { a: 1, b: 2, x: 3 }, { a: 1, b: 2 }],
  [z.object({ a: z.int() }).and(z.object({ b: z.date() })), { a: 1, b: new Date(0), x: 3 }, { a: 1, b: new Date(0) }],
  [z.record(z.string(), z.object({ a: z.int() }).nullable()), { k: { a: 1, x: 2 }, l: null }, { k: { a: 1 }, l: null }],
  [z.looseObject({ a: z.int() }), { a: 1, x: 2 }, { a: 1, x: 2 }],
  [z.tuple([z.string(), z.date()]), ["a", new Date(0)], ["a", new Date(0)]],
  [z.object({ a: z.string().min(5).default("d"), n: z.int().transform((n) => n * 2) }), { n: 2 }, { a: "d", n: 2 }],
  [z.record(z.enum(["a"]), z.int()), { a: 1, x: 2 }, { a: 1 }],
  [z.record(z.int(), z.int()), { 1: 1 }, { 1: 1 }],
  [type({ "[/^a/]": { n: "number" } }), { ab: { n: 1, x: 2 }, x: 2 }, { ab: { n: 1 } }],
  [z.object({ u: z.object({ a: z.int() }).meta({ id: "a/b~c" }) }), { u: { a: 1, x: 2 } }, { u: { a: 1 } }],
  [Named.transform(({ name }) => ({ a: name })).pipe(z.object({ a: z.string() })), { a: "a", x: 1 }, { a: "a" }],
  [toStandardJsonSchema(v.object({ a: v.pipe(v.string(), v.transform(Number)) })), { a: 1, x: 2 }, { a: 1 }],
  [mini.object({ a: mini.string() }), { a: "a", x: 1 }, { a: "a" }],
  [v.object({ a: v.string() }), { a: "a", x: 1 }, { a: "a" }],
  [type({ a: "string" }).array(), [{ a: "a", x: 1 }], [{ a: "a" }]],
])("a reply keeps what its schema declares %#", async (schema, value, expected) => {
  const read = endpoint("GET", "/", { returns: { 200: schema } });
  const router = new Router();
  router.implement(read, (_input, ctx) => ctx.respond(200, value));
  const response = await new Client(router).call(read);
  expect(response.body).toEqual(expected);
  expect(response.text().includes('"x"')).toBe("x" in expected);
});

it.each([
  [Shape, { is: "c" }, /is: must be one of a/],
  [z.tuple([z.string()]), ["a", { x: 1 }], /1: must be left out/],
  [z.object({ x: z.never().optional() }), { x: 1 }, /x: must be left out/],
  [z.object({ a: z.set(z.int()) }), { a: new Set([1]) }, /a: must be of the type set/],
  [z.object({ a: z.date() }), { a: new Date(Number.NaN) }, /a: must be of the type date/],
  [mini.object({ a: mini.string().check(mini.refine(() => Promise.reject(new Error("Late")))) }), { a: "" }, /promise/],
  [mini.object({ a: mini.array(mini.string()) }), { a: [1] }, /a\.0: does not fit/],
  [v.object({ a: v.object({ b: v.string() }) }), { a: {} }, /a\.b: does not fit/],
  [
    v.pipeAsync(
      v.object({}),
      v.checkAsync(() => Promise.reject(new Error("Late"))),
    ),
    {},
    /promise/,
  ],
])("a reply that cannot be sent is a 500 %#", async (schema, value, message) => {
  const log = logged();
  expect((await answering(200, schema, value)).status).toBe(500);
  expect(log()).toMatch(message);
});

const same = (value) => value;

it.each([
  [Named.transform(same), "its value"],
  [{ data: [z.object({ users: z.array(Named.transform(same).nullable()) })] }, '"users"'],
  [{ extensions: z.object({ tree: Tree.transform(same) }) }, '"tree"'],
  [type({ user: type({ name: "string" }).pipe(same) }), '"user"'],
  [toStandardJsonSchema(v.pipe(v.object({ name: v.string() }), v.transform(same))), "its value"],
])("a reply whose fields a transform hides cannot be implemented %#", (response, place) => {
  const read = endpoint("GET", "/", { returns: { 409: response } });
  expect(() => new Router().implement(read, same)).toThrow(`The 409 of GET / transforms ${place} into fields`);
});

it("sends a nested file, and refuses text that a form would change", async () => {
  const accepts = z.object({ rows: z.array(z.object({ scan: z.file(), note: z.string().nullable() })) });
  const echo = echoing(
    "POST",
    "/",
    accepts.transform(({ rows: [row] }) => ({ name: row.scan.name, note: row.note })),
    z.any(),
  );
  const scan = new File(["a"], "a.txt");
  expect(await echo({ rows: [{ scan, note: null }] })).toEqual({ name: "a.txt", note: null });
  await expect(echo({ rows: [{ scan, note: "" }] })).rejects.toThrow(/"rows\.0\.note" would not arrive unchanged/);
});

it("binds a schema that offers no JSON Schema, and a list of another library's", async () => {
  expect(await echoing("PUT", "/{id}", v.object({ id: v.string(), n: v.number() }))({ id: "a", n: 1 })).toEqual({
    id: "a",
    n: 1,
  });
  expect(await echoing("POST", "/", z.array(z.object({ n: z.int() })))([{ n: 1 }])).toEqual([{ n: 1 }]);
});
