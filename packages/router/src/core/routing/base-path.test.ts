import { expect, test } from "vitest";
import { Router, reply } from "../../index.ts";
import { says, served } from "../dispatching/testing/served.ts";

test("the router's redirects, url() and ctx.url put the prefix back, and routes do without it", async () => {
  const router = new Router({ basePath: "/café/", trailingSlash: "redirect" });
  const mounted = new Router({ basePath: "/unused" });
  router.mount("/m", mounted);
  mounted.get("/items", (ctx) => reply.json([ctx.path, ctx.url.href, ctx.route?.url()])).name("items");
  router.get("/away", () => reply.redirect("/elsewhere"));
  const send = await served(router);
  const url = "/caf%C3%A9/m/items";
  expect((await send("GET /m/items?a=1", { host: "a.test" })).json).toEqual([
    "/m/items",
    `http://a.test${url}?a=1`,
    url,
  ]);
  expect((await send("GET /m/items/?a=1")).headers.location).toBe(`${url}?a=1`);
  expect((await send("GET /../m//items")).headers.location).toBe(url);
  expect((await send("GET /away")).headers.location).toBe("/elsewhere");
  expect((await send(`GET ${url}`)).status).toBe(404);
  expect([router.url("items"), mounted.url("items")]).toEqual([url, url]);
});

test("the prefix follows a route's host, unless that is another service's", () => {
  const router = new Router({ basePath: "/shop" });
  expect(router.get("/a", says("")).host("own.test").url()).toBe("http://own.test/shop/a");
  expect(router.path("/a").host("cdn.test").buildOnly().url()).toBe("http://cdn.test/a");
});

test.each(["shop", "//shop", "/a/../b", "/a?b", "/{tenant}", "/a%20b", "https://a.test/shop", 1])(
  "%j is no basePath",
  (basePath) => expect(() => new Router({ basePath })).toThrow('such as "/shop"'),
);
