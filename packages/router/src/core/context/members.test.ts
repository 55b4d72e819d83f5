import { inspect } from "node:util";
import { expect, test, vi } from "vitest";
import { contextKey, Router, reply } from "../../index.ts";
import { capturedLog, served } from "../dispatching/testing/served.ts";

test("url is the client's address, and each read is a new one", async () => {
  const router = new Router({ trustProxy: "127.0.0.1", cleanPath: false });
  router.pathPrefix("/").handler((ctx) => {
    ctx.url.search = "changed";
    return reply.text(ctx.url.href);
  });
  const send = await served(router);
  const proxied = { "x-forwarded-proto": "https", "x-forwarded-host": "Shop.example" };
  expect((await send("GET /a%2Fb?x=%20", proxied)).text).toBe("https://shop.example/a%2Fb?x=%20");
  expect((await send("GET //other.example/a\\b", { host: "a:81" })).text).toBe("http://a:81//other.example/a%5Cb");
});

test("headers are all there, under both adapters and in match, and cannot be changed", async () => {
  const router = new Router();
  router
    .get("/", (ctx) => {
      expect(() => ctx.headers.set("a", "b")).toThrow("cannot be changed");
      return reply.json([new Headers(ctx.headers).get("x-a"), ctx.node?.request.url ?? null]);
    })
    .matcher((ctx) => ctx.headers.has("x-a"));
  const headers = { "X-A": "1" };
  expect((await (await served(router))("GET /", headers)).json).toEqual(["1", "/"]);
  expect(await (await router.fetch(new Request("http://a/", { headers }))).json()).toEqual(["1", null]);
  expect(router.match("GET", "/", headers)).toBeDefined();
  expect(router.match("GET", "/", new Headers(headers))).toBeDefined();
  expect(router.match("GET", "/", { "x-a": undefined })).toBeUndefined();
});

test("require gives the value, or a 500 that names the key", async () => {
  const log = capturedLog();
  const user = contextKey<number>("user");
  const router = new Router();
  router.get("/open", (ctx) => reply.json(ctx.require(user)));
  router
    .get("/guarded", (ctx) => reply.json(ctx.require(user)))
    .use((ctx, next) => {
      ctx.set(user, 0);
      return next();
    });
  const send = await served(router);
  expect((await send("GET /guarded")).text).toBe("0");
  expect((await send("GET /open")).status).toBe(500);
  expect(log()).toContain('No middleware set "user" for "/open"');
});

test("a guard that is given in place of its key is named as the mistake", async () => {
  const log = capturedLog();
  const router = new Router();
  router.get("/", (ctx) => reply.json(ctx.require((() => {}) as never)));
  await router.fetch(new Request("http://localhost/"));
  expect(log()).toContain("A guard has its key as guard.user");
});

test("afterReply runs once the reply is out, and its failure is logged", async () => {
  const log = capturedLog();
  const router = new Router();
  router.get("/", (ctx) => {
    expect(() => ctx.afterReply("a" as never)).toThrow("takes a function");
    ctx.afterReply(() => Promise.reject(new Error(`sent: ${ctx.node?.response.writableEnded}`)));
    return reply.text("ok");
  });
  expect((await (await served(router))("GET /")).text).toBe("ok");
  await vi.waitFor(() => expect(log()).toContain("sent: true"));
});

test("inspect shows a request without its secrets", async () => {
  const router = new Router();
  router.get("/tasks/{id}", (ctx) => reply.text(inspect(ctx) + JSON.stringify(ctx)));
  const secrets = { cookie: "id=s3cret", authorization: "s3cret", "x-api-key": "s3cret", referer: "/?s3cret" };
  const { text } = await (await served(router))("GET /tasks/7?token=s3cret", { ...secrets, accept: "text/csv" });
  expect(text).toMatch(/^Context \{\s+method: 'GET',\s+path: '\/tasks\/7',\s+route: '\/tasks\/\{id\}'/);
  expect(text).toContain("accept: 'text/csv'");
  expect(text).toContain("authorization: '[hidden]'");
  expect(text).not.toContain("s3cret");
});
