import { dto, field } from "@silverback/schema";
import { expect, it } from "vitest";
import { Router, reply } from "../../index.ts";
import { cors } from "../../middleware/index.ts";
import { staticFiles } from "../../static/index.ts";
import { captureErrors } from "../serving/testing/servers.ts";

it.each([
  [(router) => router.use("/admin", () => {}), "it guards only its own"],
  [(router) => router.use(new Router()), "Attach a router with mount"],
  [(router) => router.use(staticFiles(import.meta.dirname)), "Give it a route"],
  [(router) => router.get("/", (_request, response) => response.json()), "There is no res"],
  [(router) => router.notFound((_request, response) => response.end()), "There is no res"],
  [(router) => router.listener(8080), "use serve(router, { port })"],
])("explains the Express habit %s", (habit, advice) => expect(() => habit(new Router())).toThrow(advice));

it("says that a middleware's maker must be called", async () => {
  const logged = captureErrors();
  expect((await new Router().use(cors).fetch(new Request("http://test/"))).status).toBe(500);
  expect(logged.join()).toContain("Write cors()");
});

it("logs a required path field that the route can never give", async () => {
  const logged = captureErrors();
  const router = new Router();
  const bind = async (ctx) => reply.json(await ctx.bind(dto({ idd: field.string().from("path") })));
  router.get("/optional{/:idd}", bind);
  router.get("/misspelled/{id}", bind);
  expect([(await router.fetch(new Request("http://test/optional"))).status, logged]).toEqual([400, []]);
  expect((await router.fetch(new Request("http://test/misspelled/1"))).status).toBe(400);
  expect(logged.join()).toContain('"idd" is read from the path, but "/misspelled/{id}" has no such variable');
});
