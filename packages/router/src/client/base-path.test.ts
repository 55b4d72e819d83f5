import { expect, test } from "vitest";
import { endpoint } from "../endpoint/index.ts";
import { Router, reply } from "../index.ts";
import { Client } from "./index.ts";
import { listening } from "./testing/services.ts";

const ping = endpoint("GET", "/", { returns: { 204: {} } });
const router = new Router({ basePath: "/café", trailingSlash: "redirect" });
router.implement(ping, (_input, ctx) => ctx.respond(204));
router.get("/items", (ctx) => reply.json([ctx.url.pathname, ctx.cookie("cart") ?? null])).name("items");
router.post("/cart", () => reply.redirect(router.url("items")).cookie("cart", "1", { path: router.basePath }));

test("a client on a router stands in for the proxy that removes its basePath", async () => {
  const client = new Client(router, { cookies: true });
  for (const target of ["/items", "/items/", { route: "items" }]) {
    expect((await client.get(target)).body).toEqual(["/caf%C3%A9/items", null]);
  }
  expect((await client.post("/cart")).body).toEqual(["/caf%C3%A9/items", "1"]);
  expect((await client.get("/items")).body).toEqual(["/caf%C3%A9/items", "1"]);
  expect([client.url(ping), (await client.call(ping)).status]).toEqual(["http://localhost/caf%C3%A9/", 204]);
});

test.each(["", "/café", "/café/"])("a named route has the prefix once, under the base URL %j", async (base) => {
  const proxy = new Router();
  proxy.pathPrefix("/").handler((ctx) => reply.text(ctx.url.pathname));
  const client = new Client((await listening(proxy)) + base, { routes: router });
  expect((await client.get({ route: "items" })).body).toBe("/caf%C3%A9/items");
});
