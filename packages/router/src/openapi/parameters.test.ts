import { dto, field } from "@silverback/schema";
import { between, min } from "@silverback/validate";
import { expect, it } from "vitest";
import { Router } from "../index.ts";
import { documentOf, handler } from "./testing/documents.ts";

const places = ({ parameters = [] }) => parameters.map((one) => `${one.in} ${one.name}${one.required ? "!" : ""}`);
const bodyFields = ({ requestBody }) => Object.keys(requestBody.content["application/json"].schema.properties);
const words = field.list(field.string());

it("puts each field where bind reads it, method by method", async () => {
  const Input = dto({
    taskId: field.int().name("task_id"),
    title: field.string(),
    dry: field.boolean().from("query"),
    trace: field.string().name("X-Trace").from("header").optional(),
    session: field.string().from("cookie"),
  });
  const router = new Router();
  router.handle("/{taskId}", handler).methods("GET", "PUT", "DELETE").accepts(Input);
  router.delete("/a/b", handler).accepts(dto({ why: field.string().from("body"), hard: field.boolean() }));
  const { paths } = await documentOf(router);
  const { get, put, delete: remove } = paths["/{taskId}"];
  expect(places(get)).toEqual(["path taskId!", "query title!", "query dry", "header X-Trace", "cookie session!"]);
  expect(places(remove)).toEqual(places(get));
  expect(get).not.toHaveProperty("requestBody");
  expect(places(put)).toEqual(["path taskId!", "query dry", "header X-Trace", "cookie session!"]);
  expect(bodyFields(put)).toEqual(["title"]);
  expect(bodyFields(paths["/a/b"].delete)).toEqual(["why", "hard"]);
});

it("moves a field when its optional group is absent", async () => {
  const router = new Router();
  router
    .get("/users{/:id}", handler)
    .name("users")
    .accepts(dto({ id: field.int().optional() }));
  const { paths } = await documentOf(router);
  expect([paths["/users/{id}"].get.operationId, places(paths["/users/{id}"].get)]).toEqual(["users", ["path id!"]]);
  expect([paths["/users"].get.operationId, places(paths["/users"].get)]).toEqual(["users_without_id", ["query id"]]);
});

it("describes variables and matchers", async () => {
  const router = new Router();
  router
    .post("/{id:[0-9]+}/{code:(?i)ab}", handler)
    .host("{region}.{tenant:[a-z]+}.example.com")
    .schemes("https")
    .queries({ p: "{page:[0-9]+}", range: "{from:\\d+}-{to:\\d+}", debug: "", v: "2" })
    .headers({ "x-api": "2", "x-any": "", "x-kind": /^a|b/, "x-loose": /a/i, "x-old": new RegExp("a\\-".concat("b")) })
    .accepts(
      dto({
        id: field.int().check(min(1)).describe("The task."),
        region: field.enum(["eu", "us"]),
        page: field.int(),
        kind: field.string().check(min(2)).name("X-Kind").from("header").optional(),
      }),
    );
  const { post } = (await documentOf(router)).paths["/{id}/{code}"];
  expect(post).not.toHaveProperty("requestBody");
  expect(post.servers).toEqual([
    {
      url: "https://{region}.{tenant}.example.com",
      variables: {
        region: { default: "eu", enum: ["eu", "us"] },
        tenant: { default: "tenant", description: "Matches `[a-z]+` in RE2 syntax." },
      },
    },
  ]);
  expect(post.parameters.every(({ required }) => required)).toBe(true);
  expect(post.parameters.map(({ name, schema, description }) => [name, schema, description])).toEqual([
    ["id", { type: "integer", minimum: 1, pattern: "^[0-9]+$" }, "The task."],
    ["code", { type: "string" }, "Matches `(?i)ab` in RE2 syntax."],
    ["p", { type: "integer", pattern: "^[0-9]+$" }, undefined],
    ["range", { type: "string", pattern: "^\\d+-\\d+$" }, undefined],
    ["debug", { type: "string" }, undefined],
    ["v", { type: "string", const: "2" }, undefined],
    ["x-api", { type: "string", const: "2" }, undefined],
    ["x-any", { type: "string" }, undefined],
    ["X-Kind", { type: "string", minLength: 2, pattern: "^a|b" }, undefined],
    ["x-loose", { type: "string", description: "Matches `/a/i`." }, undefined],
    ["x-old", { type: "string", description: "Matches `/a\\-b/`." }, undefined],
  ]);
});

it.each([
  [words, { in: "query", required: false }],
  [words.check(min(1)), { required: true }],
  [words.split(","), { style: "form", explode: false }],
  [words.split(" "), { style: "spaceDelimited", explode: false }],
  [words.split("|"), { style: "pipeDelimited", explode: false }],
  [field.object({ a: field.int() }), { style: "deepObject", explode: true, required: true }],
  [field.map(field.int()).optional(), { style: "deepObject", explode: true }],
  [field.int().check(between(1, 9)).default(2), { required: false, schema: { minimum: 1, maximum: 9, default: 2 } }],
  [words.split(",").from("header"), { style: "simple", explode: false }],
  [words.split(",").from("cookie"), { style: "form", explode: false }],
  [words.from("header"), { schema: { type: "array", maxItems: 1 } }],
  [words.split(";").from("header"), { schema: { type: "string" }, description: "A list, separated by `;`." }],
])("gives a field its style %#", async (one, expected) => {
  const router = new Router();
  router.get("/", handler).accepts(dto({ one }));
  const [parameter] = (await documentOf(router)).paths["/"].get.parameters;
  expect(parameter).toMatchObject(expected);
  expect(parameter.style).toBe(expected.style);
});
