import { gzipSync } from "node:zlib";
import { dto, field } from "@silverback/schema";
// @ts-expect-error: express ships no types
import express from "express";
// @ts-expect-error: nor does express-session
import session from "express-session";
import { expect, test } from "vitest";
import { Router, reply } from "../../../index.ts";
import { captureErrors, hosted } from "../testing/servers.ts";
import { head, Wire } from "../testing/wire.ts";

function tasks(): Router {
  const router = new Router({ trailingSlash: "redirect" });
  router.post("/tasks/{id}", async (ctx) =>
    reply
      .json(await ctx.bind(dto({ id: field.int(), title: field.string() })))
      .cookie("ours", "1")
      .header("vary", "Accept"),
  );
  router.get("/away", () => reply.redirect("/login", 308));
  return router;
}

const post = { method: "POST", headers: { "content-type": "application/json" }, body: '{"title":"Write"}' };

test("a router under a prefix shares the response with Express", async () => {
  const app = express();
  app.use((_: unknown, response: ReturnType<typeof express>, next: () => void) => {
    response.cookie("theirs", "1").vary("Origin");
    setImmediate(next);
  });
  app.use("/v2", tasks().listener);
  const response = await fetch(`${await hosted(app)}/v2/tasks/7`, post);
  expect(await response.json()).toEqual({ id: 7, title: "Write" });
  expect(response.headers.getSetCookie().map((cookie) => cookie.split("=")[0])).toEqual(["theirs", "ours"]);
  expect([response.headers.get("vary"), response.headers.get("x-powered-by")]).toEqual(["Origin, Accept", "Express"]);
});

test.each([
  ["/v2/tasks/7/?a=1", "/v2/tasks/7?a=1"],
  ["/v2/tasks//%37", "/v2/tasks/%37"],
  ["/v2/away", "/login"],
])("the prefix survives only the router's own redirects: %s", async (path, location) => {
  const url = await hosted(express().use("/v2", tasks().listener));
  const response = await fetch(url + path, { method: path === "/v2/away" ? "GET" : "POST", redirect: "manual" });
  expect([response.status, response.headers.get("location")]).toEqual([308, location]);
});

test("a body that a parser has taken is an error, not a hang", async () => {
  const logged = captureErrors();
  const url = await hosted(express().use(express.json()).use(tasks().listener));
  const response = await fetch(`${url}/tasks/7`, post);
  expect(await response.json()).toMatchObject({ status: 500, detail: expect.stringContaining("already read") });
  expect(logged).toEqual([expect.stringContaining("before any body parser")]);
});

test.each(["/plain", "/headed"])("middleware that replaces end can hold a reply back: %s", async (path) => {
  const router = new Router();
  router.get("/plain", () => reply.text("señor"));
  router.get("/headed", () => reply.text("señor").header("x-more", "1"));
  const held: unknown[] = [];
  const app = express().use((_: unknown, response: ReturnType<typeof express>, next: () => void) => {
    const end = response.end.bind(response);
    response.end = (text: unknown) =>
      setTimeout(() => {
        held.push(text);
        end(text);
      }, 20);
    next();
  });
  const response = await fetch((await hosted(app.use(router.listener))) + path);
  expect([await response.text(), held]).toEqual(["señor", ["señor"]]);
});

test("an end that is replaced on the prototype gets the text too", async () => {
  const app = express();
  const { end } = app.response;
  const seen: unknown[] = [];
  app.response.end = function (text: unknown) {
    seen.push(text);
    return end.call(this, text);
  };
  const router = new Router();
  router.get("/", () => reply.text("señor"));
  const response = await fetch(await hosted(app.use(router.listener)));
  expect([await response.text(), seen]).toEqual(["señor", ["señor"]]);
});

test.each([
  ["text", "keep-alive", () => reply.text("done")],
  ["text", "close", () => reply.text("done")],
  ["a redirect", "close", () => reply.redirect("/done")],
  ["a stream of known length", "close", () => reply.stream(new Blob(["done"]).stream()).header("content-length", 4)],
])("express-session has saved before %s is complete, with an unread body and %s", async (_, connection, answer) => {
  const store = new session.MemoryStore();
  const set = store.set.bind(store);
  let saved = false;
  store.set = (...given: unknown[]) =>
    setTimeout(() => {
      saved = true;
      set(...given);
    }, 40);
  const router = new Router();
  router.post("/", answer);
  const app = express().use(session({ store, secret: "tests only", resave: false, saveUninitialized: true }));
  const port = Number(new URL(await hosted(app.use(router.listener))).port);
  await new Wire({ port }, `${head("POST /", "Content-Length: 9", `Connection: ${connection}`)}part`).until("done");
  expect(saved).toBe(true);
});

test.each([
  ["as it is", post],
  ["in gzip", { ...post, headers: { ...post.headers, "content-encoding": "gzip" }, body: gzipSync(post.body) }],
])("a body sent %s is taken from the rawBody that a parser has kept", async (_, init) => {
  const verify = (request: object, _: unknown, rawBody: Buffer) => Object.assign(request, { rawBody });
  const url = await hosted(express().use(express.json({ verify })).use(tasks().listener));
  expect(await (await fetch(`${url}/tasks/7`, init)).json()).toEqual({ id: 7, title: "Write" });
});
