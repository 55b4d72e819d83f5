import { dto, field } from "@silverback/schema";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { endpoint } from "../endpoint/index.ts";
import { Router } from "../index.ts";
import { compile, documentOf, handler, ref } from "./testing/documents.ts";

test("a problem's extensions stand beside its own members", async () => {
  const OutOfStock = dto({ inStock: field.int().name("in_stock") }, { name: "OutOfStock" });
  const router = new Router();
  router.post("/", handler).returns(409, { extensions: OutOfStock });
  const { content } = (await documentOf(router)).paths["/"].post.responses[409];
  expect(content).toEqual({ "application/problem+json": { schema: { allOf: [ref("Problem"), ref("OutOfStock")] } } });
});

test("another library's schema is described as respond writes it", async () => {
  const Event = z.object({ id: z.bigint(), at: z.date(), note: z.string().default("") }).meta({ id: "Event" });
  const router = new Router();
  router.implement(endpoint("GET", "/", { returns: { 200: { data: [Event] } } }), (_, ctx) =>
    ctx.respond(200, { data: [{ id: 2n ** 60n, at: new Date(0), note: "" }] }),
  );
  const document = await documentOf(router);
  expect(document.components.schemas.Event).toMatchObject({
    properties: { id: { type: "string" }, at: { type: "string", format: "date-time" } },
    required: ["id", "at", "note"],
  });
  const fits = compile(document, document.paths["/"].get.responses[200].content["application/json"].schema);
  expect(fits(await (await router.fetch(new Request("http://a.test/"))).json())).toBe(true);
  expect(fits({ data: [{ id: "1", at: "soon", note: "" }] })).toBe(false);
});

test("a schema that offers no JSON Schema allows any answer", async () => {
  const router = new Router();
  router.get("/", handler).returns(200, v.object({ id: v.number() }));
  expect((await documentOf(router)).paths["/"].get.responses[200].content).toEqual({
    "application/json": { schema: {} },
  });
});
