import { expect, test } from "vitest";
import { Router } from "../index.ts";
import { documentOf, handler } from "./testing/documents.ts";

test.each([
  [undefined, undefined, undefined],
  [undefined, ["https://a.test/"], ["https://a.test/"]],
  ["/shop", undefined, ["/shop"]],
  ["/shop/", [], ["/shop"]],
  [
    "/shop",
    ["https://a.test/", "https://b.test/shop", "http://shop"],
    ["https://a.test/shop", "https://b.test/shop", "http://shop/shop"],
  ],
])("basePath %s and servers %j give %j", async (basePath, urls, expected) => {
  const router = new Router({ basePath });
  router.get("/items", handler);
  const { servers, paths } = await documentOf(router, { servers: urls?.map((url) => ({ url })) });
  expect(servers?.map(({ url }) => url)).toEqual(expected);
  expect(Object.keys(paths)).toEqual(["/items"]);
});

test("a route's own host gets the basePath too", async () => {
  const router = new Router({ basePath: "/shop" });
  router.get("/items", handler).host("a.test");
  expect((await documentOf(router)).paths["/items"].get.servers).toEqual([{ url: "//a.test/shop" }]);
});

test("a router without routes has its basePath as a server too", async () => {
  expect((await documentOf(new Router({ basePath: "/shop" }))).servers).toEqual([{ url: "/shop" }]);
});
