import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { captureErrors } from "../serving/testing/servers.ts";
import { binding, form, json, multipart, serving } from "./testing/echo.ts";

const schemas = {
  zod: z.object({
    id: z.int(),
    zip: z.string(),
    gift: z.boolean(),
    size: z.literal([1, 2]),
    items: z.array(z.object({ qty: z.number().min(1) })),
    note: z.string().optional(),
    due: z.date().nullable().optional(),
    big: z.bigint().optional(),
  }),
  valibot: toStandardJsonSchema(
    v.object({
      id: v.pipe(v.number(), v.integer()),
      zip: v.string(),
      gift: v.boolean(),
      size: v.picklist([1, 2]),
      items: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1)) })),
      note: v.optional(v.string()),
      due: v.optional(v.nullable(v.date())),
      big: v.optional(v.bigint()),
    }),
  ),
  arktype: type({
    id: "number.integer",
    zip: "string",
    gift: "boolean",
    size: "1 | 2",
    items: type({ qty: "number >= 1" }).array(),
    "note?": "string",
    "due?": "Date | null",
    "big?": "bigint",
  }),
};

describe.each(Object.entries(schemas))("%s", (_, schema) => {
  const order = { id: 7, zip: "007", gift: false, size: 2, items: [{ qty: 1.5 }] };

  it("binds a nested form and JSON, with the path's variable", async () => {
    const bind = await binding(schema);
    const sent = form("id=1&zip=007&size=2&items[0][qty]=1.5&note=&due=2024-05-01&big=9007199254740993");
    expect(await bind({ ...sent, path: "/7" })).toEqual({
      ...order,
      due: new Date("2024-05-01"),
      big: 9007199254740993n,
    });
    expect(await bind({ ...json({ ...order, id: 1 }), path: "/7" })).toEqual(order);
    expect(await bind({ ...json({ ...order, size: "2" }), path: "/7" })).toEqual([
      expect.stringMatching(/^body size:/),
    ]);
  });

  it("reports the library's issues without what was sent", async () => {
    const send = await serving((ctx) => ctx.bind(schema));
    const { json } = await send({
      ...form("size=secret&gift=secret&items.0.qty=-7777&items.1.qty=secret"),
      path: "/secret",
    });
    expect(json.errors.map((issue) => `${issue.in} ${issue.field}`).sort()).toEqual([
      "body gift",
      "body items.0.qty",
      "body items.1.qty",
      "body size",
      "body zip",
      "path id",
    ]);
    expect(json.errors).toContainEqual({ field: "zip", in: "body", rule: "required", message: "zip is required" });
    expect(json.errors).toContainEqual(expect.objectContaining({ field: "items.1.qty", rule: "type" }));
    expect(JSON.stringify(json)).not.toMatch(/secret|7777/);
  });
});

it("strips the value from a list of failures, as ArkType 2 words them", async () => {
  const issues = [
    { path: ["code"], message: "code (7) must be...", problem: "(7) must be...\n  ◦ even\n  ◦ more than 10" },
  ];
  const send = await serving((ctx) =>
    ctx.bind({ "~standard": { version: 1, vendor: "x", validate: () => ({ issues }) } }),
  );
  expect((await send(form("code=7"))).json.errors[0].message).toBe("code must be even and more than 10");
});

it("converts for Zod's other shapes", async () => {
  const Tree = z.object({
    n: z.number(),
    get kids() {
      return z.array(Tree);
    },
  });
  const bind = await binding(
    z.object({
      pay: z.discriminatedUnion("by", [
        z.object({ by: z.literal("card"), cvc: z.number(), save: z.boolean() }),
        z.object({ by: z.literal("cash") }),
      ]),
      either: z.union([z.object({ a: z.number() }), z.object({ b: z.boolean() })]),
      scores: z.record(z.string(), z.number()),
      limit: z.union([z.literal("all"), z.number()]),
      page: z.number().default(1),
      pair: z.tuple([z.number(), z.boolean()]),
      prefs: z.object({ mail: z.boolean() }),
      free: z.unknown(),
      tree: Tree,
    }),
  );
  expect(
    await bind(
      form(
        "pay.cvc=12&pay.by=card&either.b=on&scores.go=3&limit=5&page=&pair=1&pair=yes&free.x=1&tree.n=1&tree.kids.0.n=2",
      ),
    ),
  ).toEqual({
    pay: { by: "card", cvc: 12, save: false },
    either: { b: true },
    scores: { go: 3 },
    limit: 5,
    page: 1,
    pair: [1, true],
    prefs: { mail: false },
    free: { x: "1" },
    tree: { n: 1, kids: [{ n: 2, kids: [] }] },
  });
});

it("passes files, unknown keys, lists and async checks to Zod", async () => {
  expect(
    (await (await binding(z.object({ doc: z.file() })))(multipart(['name="doc"; filename="d"', Buffer.alloc(2e6)]))).doc
      .size,
  ).toBe(2e6);
  expect(await (await binding(z.strictObject({ a: z.string() })))(form("a=1&b=2"))).toEqual(["body :unknown"]);
  expect(await (await binding(z.array(z.number())))(json([1]))).toEqual([1]);
  expect(await (await binding(z.object({ a: z.string().refine(async () => false) })))(form("a=1"))).toEqual([
    "body a:custom",
  ]);
});

it("lets no rounded number or prototype key through", async () => {
  const bind = await binding(z.record(z.string(), z.unknown()));
  expect(await bind(json('{"a":[1e999],"__proto__":{"x":1}}'))).toEqual(["body a.0:type", "body __proto__:type"]);
  expect(await bind(form("a.__proto__.x=1"))).toEqual(["body a.__proto__:type"]);
});

it("nests a form by its keys for a schema that offers no JSON Schema", async () => {
  const bind = await binding(
    v.object({ id: v.string(), tags: v.array(v.string()), rows: v.array(v.object({ a: v.string() })) }),
  );
  const sent = form("id=body&tags[]=x&tags[]=y&rows[5][a]=2&rows.1.a=1");
  expect(await bind({ ...sent, path: "/path" })).toEqual({
    id: "path",
    tags: ["x", "y"],
    rows: [{ a: "1" }, { a: "2" }],
  });
  expect(await bind(form("rows.10001.a=1"))).toContain("limits.index");
  expect(await bind(form("rows=1&rows.a=1"))).toEqual(["body rows:type"]);
});

it("cannot skip another library's validation", async () => {
  const logged = captureErrors();
  expect(await (await binding(schemas.zod, {}, { validate: false }))(json({}))).toMatch(/^500/);
  expect(logged.join()).toContain("validate: false needs a DTO");
});

it("reads spaces alone as blank, except for text", async () => {
  const send = await binding(z.object({ count: z.number().optional(), note: z.string() }));
  expect(await send(form("count=+&note=+"))).toEqual({ note: " " });
});

describe("functions that wait", () => {
  const down = async () => {
    throw new Error("down");
  };
  const later = () => new Promise((_, reject) => setImmediate(() => reject(new Error("down"))));
  const broken = () => JSON.parse("{");

  it.each([
    ["a refinement", z.object({ a: z.string().refine(down) })],
    ["two on one field", z.object({ a: z.string().refine(later).refine(down).superRefine(down) })],
    ["one beside a check that throws", z.object({ a: z.string().refine(later), b: z.string().refine(broken) })],
    ["one inside lazy", z.object({ a: z.lazy(() => z.string().refine(down).refine(down)) })],
    ["a transform", z.object({ a: z.string().transform(later), b: z.string().transform(broken) })],
    ["Zod Mini's", mini.object({ a: mini.string().check(mini.refine(down), mini.refine(down)) })],
    ["Valibot's", v.objectAsync({ a: v.pipeAsync(v.string(), v.checkAsync(down), v.checkAsync(down)) })],
    ["one that Valibot does not wait for", v.object({ a: v.pipe(v.string(), v.transform(down)), c: v.string() })],
    ["Valibot's check", v.object({ a: v.pipe(v.string(), v.check(later)) })],
    ["Valibot's custom, inside lazy", v.object({ a: v.lazy(() => v.optional(v.custom(down))) })],
    ["Valibot's check, forwarded", v.pipe(v.object({ a: v.string() }), v.forward(v.check(down), ["a"]))],
    ["Valibot's message", v.object({ a: v.number(down) })],
    ["ArkType's narrow", type({ a: type("string").narrow(down) })],
    ["ArkType's filter", type({ a: type("string.trim").filter(down) })],
    ["ArkType's morph before another", type({ a: type("string").pipe(down, String) })],
    ["one that ArkType does not wait for", type({ a: type("string").pipe(down) })],
  ])("answers 500 when %s rejects, and leaves nothing unheard", async (_, schema) => {
    const logged = captureErrors();
    expect(await (await binding(schema))(json({ a: "x", b: "y" }))).toMatch(/^500/);
    expect(logged).toHaveLength(1);
    await new Promise(setImmediate);
  });

  it("lets a Valibot transform give a promise to awaitAsync", async () => {
    const a = v.pipeAsync(
      v.string(),
      v.transform(async (text) => text.length),
      v.awaitAsync(),
    );
    expect(await (await binding(v.objectAsync({ a })))(json({ a: "xyz" }))).toEqual({ a: 3 });
  });

  it("runs a refinement once, and lists its issue in field order", async () => {
    let calls = 0;
    const bind = await binding(z.object({ a: z.string().refine(async () => ++calls < 0), b: z.string() }));
    expect([await bind(json({ a: "x" })), calls]).toEqual([["body a:custom", "body b:required"], 1]);
  });

  const trimmed = v.pipe(v.string(), v.trim());
  it.each([
    [
      "Zod",
      z.object({
        user: z.object({ email: z.string().trim(), n: z.number() }),
        v: z.array(z.object({ k: z.string().trim() })),
      }),
    ],
    ["Valibot", v.object({ user: v.object({ email: trimmed, n: v.number() }), v: v.array(v.object({ k: trimmed })) })],
    ["ArkType", type({ user: { email: "string.trim", n: "number" }, v: type({ k: "string.trim" }).array() })],
  ])("gives checks the output of %s, also beside its issues", async (_, schema) => {
    const taken = async (value) => (value === "ada" ? "is taken" : undefined);
    const bind = await binding(schema, {}, { checks: { "user.email": taken, "v.k": taken } });
    expect((await bind(json({ user: { email: " ada " }, v: [{ k: 1 }, { k: " ada" }] }))).sort()).toEqual([
      "body user.email:invalid",
      "body user.n:required",
      "body v.0.k:type",
      "body v.1.k:invalid",
    ]);
    expect(await bind(json({ user: { email: " ada ", n: 1 }, v: [] }))).toEqual(["body user.email:invalid"]);
    expect(await bind(json({ user: { email: " bob ", n: 1 }, v: [] }))).toEqual({
      user: { email: "bob", n: 1 },
      v: [],
    });
  });
});

const valibotNumbers = v.object({
  n: v.array(v.nullable(v.number())),
  big: v.optional(v.bigint()),
  at: v.optional(v.date()),
});

it.each([
  ["Zod", z.object({ n: z.array(z.number().nullable()), big: z.bigint().optional(), at: z.date().optional() })],
  [
    "Zod Mini",
    mini.object({ n: mini.array(mini.number()), big: mini.optional(mini.bigint()), at: mini.optional(mini.date()) }),
  ],
  ["Valibot", toStandardJsonSchema(valibotNumbers)],
  ["Valibot without a JSON Schema", valibotNumbers],
  ["ArkType", type({ n: "(number | null)[]", "big?": "bigint", "at?": "Date" })],
])("gives %s the kind of number that it wants, never a rounded whole one", async (_, schema) => {
  const bind = await binding(schema);
  const numbers = "[100000000000000000000,-9007199254740992,0.3333333333333333333333333333,1.00000000000000000001]";
  expect(await bind(json(`{"n":${numbers},"big":100000000000000000000}`))).toEqual({
    n: [1e20, -(2 ** 53), 1 / 3, 1],
    big: 10n ** 20n,
  });
  expect(await bind(json('{"n":[9007199254740993,1e999]}'))).toEqual(["body n.0:type", "body n.1:type"]);
  expect(await bind(json({ n: [], big: "12", at: new Date(5) }))).toEqual({ n: [], big: 12n, at: new Date(5) });
  expect(await bind(json({ n: ["1"], big: 5, at: "2025-01-01T10:00" }))).toHaveLength(2);
});

it.each([
  ["Zod", z.object({ p: z.tuple([z.string(), z.number(), z.object({ on: z.boolean() }).optional()]) })],
  [
    "Valibot",
    toStandardJsonSchema(v.object({ p: v.tuple([v.string(), v.number(), v.optional(v.object({ n: v.number() }))]) })),
  ],
  ["ArkType", type({ p: ["string", "number", [{ on: "boolean" }, "?"]] })],
])("converts each place of a %s tuple by its own type", async (_, schema) => {
  const bind = await binding(schema);
  for (const sent of ["p=007&p=5", "p[]=007&p[]=5", "p.1=5&p[0]=007"]) {
    expect((await bind(form(sent))).p.slice(0, 2)).toEqual(["007", 5]);
  }
  expect(await bind(form("p=&p=5"))).toEqual(["body p.0:required"]);
  expect(await bind(form("p.x=1"))).toEqual(["body p:type"]);
  expect(await bind(form("p.10001=1"))).toContain("limits.index");
});

it("converts the rest of a tuple or an object, a choice of lists, and a schema that is a list", async () => {
  const bind = await binding(
    z.object({
      row: z.tuple([z.string(), z.object({ n: z.number() })], z.number()),
      totals: z.object({ unit: z.string() }).catchall(z.number()),
      either: z.union([z.array(z.literal("all")), z.array(z.number())]),
    }),
  );
  expect(await bind(form("row.0=1&row.1.n=2&row.7=4&row.3=3&totals.unit=5&totals.may=6&either=7"))).toEqual({
    row: ["1", { n: 2 }, 3, 4],
    totals: { unit: "5", may: 6 },
    either: [7],
  });
  expect(await (await binding(z.array(z.object({ n: z.number() }))))(form("0.n=1&1.n=2"))).toEqual([
    { n: 1 },
    { n: 2 },
  ]);
});

it("keeps the keys of an object that declares none", async () => {
  expect(await (await binding(type({ o: "object" })))(form("o.a=1"))).toEqual({ o: { a: "1" } });
});

it("hands over JSON in a form as typed data, screened as a body is", async () => {
  const bind = await binding(z.object({ meta: z.object({ n: z.number() }), doc: z.file().optional() }));
  const part = (content) => multipart(['name="meta"; filename="blob"', content, "Content-Type: application/json"]);
  expect(await bind(part('{"n":100000000000000000000}'))).toEqual({ meta: { n: 1e20 } });
  expect(await bind(part('{"n":"1"}'))).toEqual(["body meta.n:type"]);
  expect(await bind(form('meta={"n":1,"__proto__":{}}'))).toEqual(["body meta.__proto__:type"]);
});

it("refuses what would cost the library too much, before it begins", async () => {
  const Filter = z.lazy(() =>
    z.union([z.object({ of: Filter, not: z.literal(1) }), z.object({ of: Filter }), z.string()]),
  );
  const bind = await binding(
    z.object({
      rows: z.array(z.object({ a: z.string(), b: z.number().min(1) })).optional(),
      maps: z.array(z.record(z.string(), z.number())).optional(),
      filter: Filter.optional(),
    }),
    { limits: { work: 20_000 } },
  );
  const nested = (levels) => (levels === 0 ? "x" : { of: nested(levels - 1) });
  const fine = { rows: Array(500).fill({ a: "x", b: 1 }), maps: Array(500).fill({ 1: 1, 2025: 1 }), filter: nested(3) };
  expect(await bind(json(fine))).toEqual(fine);
  for (const body of [
    { rows: Array(500).fill({}) },
    { rows: Array(500).fill({ a: "x", b: 0 }) },
    { maps: Array(500).fill({ 1023: 1 }) },
    { filter: nested(25) },
  ]) {
    expect(await bind(json(body))).toMatch(/^413 .*limits\.work/);
  }
});

it.each([
  ["r[][a]=1&r[][a]=2&r[][n]=x", [{ a: "1" }, { a: "2", n: "x" }]],
  [
    "r[][a]=1&r[][a]=2&r[][n]=x&r[][n]=y",
    [
      { a: "1", n: "x" },
      { a: "2", n: "y" },
    ],
  ],
  ["r[][a]=1&r[][t][]=x&r[][t][]=y&r[][a]=2", [{ a: "1", t: ["x", "y"] }, { a: "2" }]],
])("keeps the rows of %s together for a schema that offers no JSON Schema", async (body, r) => {
  expect(await (await binding(v.object({ r: v.array(v.looseObject({})) })))(form(body))).toEqual({ r });
});
