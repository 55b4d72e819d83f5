import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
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
