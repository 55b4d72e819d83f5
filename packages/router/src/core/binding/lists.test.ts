import { encode } from "@msgpack/msgpack";
import { dto, field } from "@silverback/schema";
import { expect, it } from "vitest";
import { msgpack } from "../../formats/msgpack.ts";
import { xml } from "../../formats/xml.ts";
import { yaml } from "../../formats/yaml.ts";
import { reply } from "../../index.ts";
import { captureErrors } from "../serving/testing/servers.ts";
import { binding, form, json, multipart, serving, typed } from "./testing/echo.ts";

class Row extends dto({ id: field.int(), tags: field.list(field.string()).default([]) }) {}

const rows = [
  { id: 1, tags: ["a"] },
  { id: 2, tags: [] },
];

it.each([
  ["JSON", json(rows)],
  ["JSON, beside a route variable that has a row's name", { ...json(rows), path: "/9" }],
  ["a form", form("0.id=1&0.tags=a&1.id=2")],
  ["a form with brackets", form("[0][id]=1&[0][tags][]=a&[5][ID]=2")],
  ["a form without indexes", form("[][id]=1&[][tags][]=a&[][id]=2")],
  ["a query", { method: "GET", path: "/?0[id]=1&0[tags]=a&1[id]=2" }],
  ["multipart", multipart(['name="0.id"', "1"], ['name="0.tags"', "a"], ['name="1"; filename="blob"', '{"id":2}'])],
  ["YAML", typed("application/yaml", "- {id: 1, tags: [a]}\n- id: 2")],
  ["XML", typed("application/xml", '<rows><row><id>1</id><tags>a</tags></row><row id="2"/></rows>')],
  ["MessagePack", typed("application/msgpack", encode(rows))],
])("binds a list from %s", async (_, sent) => {
  const bound = await (await binding([Row], { formats: [yaml(), xml(), msgpack()] }))(sent);
  expect(bound).toEqual(rows);
  expect(bound[1]).toBeInstanceOf(Row);
});

it("names the row of an issue, and tells an empty list from none", async () => {
  const bind = await binding([Row]);
  expect(await bind(json([{ id: 1 }, {}, 5]))).toEqual(["body 1.id:required", "body 2:type"]);
  expect(await bind(form("3.id=x"))).toEqual(["body 3.id:type"]);
  expect(await bind(json({ id: 1 }))).toEqual(["body :type"]);
  expect(await bind(json([]))).toEqual([]);
  expect(await bind(form("_csrf=a&0.id="))).toEqual([]);
  expect(await bind(form("rows.0.id=1"))).toEqual(["body :type"]);
  expect(await bind({})).toEqual(["body :required"]);
});

it("gives a list's issues and values from tryBind", async () => {
  const send = await serving(async (ctx) => {
    const result = await ctx.tryBind([Row]);
    return reply.json([result.byField(), result.values]);
  });
  expect((await send(json([{ id: "x" }]))).json).toEqual([{ "0.id": [expect.any(String)] }, { "0.id": "x" }]);
});

it.each([
  [[Row, Row], "with one DTO"],
  [[{ id: field.int() }], "needs a DTO class"],
  [[dto({ key: field.string().from("header") })], 'whose "key" is from("header")'],
  [[{ "~standard": { validate() {} } }], "pass its own list"],
])("says what is wrong with a list: %#", async (schema, cause) => {
  const logged = captureErrors();
  expect(await (await binding(schema))(json([]))).toMatch(/^500/);
  expect(logged.join()).toContain(cause);
});
