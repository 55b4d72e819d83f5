import { dto, field } from "@silverback/schema";
import { expect, test } from "vitest";
import { Router } from "../index.ts";
import { documentOf, handler } from "./testing/documents.ts";

const text = field.string();
const repeated = { style: "form", explode: true };
const brackets = { style: "deepObject", explode: true };
const json = { contentType: "application/json" };

test.each([
  ["text", text, undefined, undefined],
  ["free-form JSON", field.json(), json, json],
  ["a map of free-form JSON", field.map(field.json()), json, json],
  ["an object with free-form JSON", field.object({ a: field.json() }), json, json],
  ["a list", field.list(text), repeated, repeated],
  ["an object", field.object({ text }), brackets, brackets],
  ["rows", field.list(field.object({ text })), brackets, json],
  ["an object with a list", field.object({ list: field.list(text) }), brackets, json],
  ["rows that may hold a file", field.list(field.object({ file: field.file().optional() })), brackets, brackets],
])("a form says how %s is written", async (_, value, inForm, inMultipart) => {
  const router = new Router();
  router.post("/", handler).accepts(dto({ value }));
  const { content } = (await documentOf(router)).paths["/"].post.requestBody;
  expect(content["application/x-www-form-urlencoded"].encoding?.value).toEqual(inForm);
  expect(content["multipart/form-data"].encoding?.value).toEqual(inMultipart);
});

test("a body that is a list is an array of its rows, and no form", async () => {
  const router = new Router();
  router.post("/", handler).accepts([dto({ text }, { name: "Row" })]);
  const { content } = (await documentOf(router)).paths["/"].post.requestBody;
  expect(content).toEqual({
    "application/json": { schema: { type: "array", items: { $ref: "#/components/schemas/Row" } } },
  });
});

test("invalidStatus takes the place of 400, which stays for a body that cannot be parsed", async () => {
  const router = new Router();
  router.handle("/", handler).methods("GET", "POST").accepts(dto({ text }));
  router.put("/", handler);
  const { paths, info } = await documentOf(router, { invalidStatus: 422 });
  const statuses = (method) => Object.keys(paths["/"][method].responses).filter(Number).join();
  expect(["get", "post", "put"].map(statuses)).toEqual(["422", "400,413,415,422", ""]);
  expect(info).toEqual({ title: "Tests", version: "1" });
  await expect(documentOf(router, { invalidStatus: 200 })).rejects.toThrow("invalidStatus");
});
