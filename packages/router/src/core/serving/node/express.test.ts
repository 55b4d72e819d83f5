import { dto, field } from "@silverback/schema";
// @ts-expect-error: express ships no types
import express from "express";
import { expect, test } from "vitest";
import { Router, reply } from "../../../index.ts";
import { captureErrors, hosted } from "../testing/servers.ts";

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
