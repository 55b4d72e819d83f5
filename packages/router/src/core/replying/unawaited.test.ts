import { expect, test, vi } from "vitest";
import { html, Router, reply } from "../../index.ts";

test.each<[string, (promise: never) => unknown]>([
  ["reply.json was given a promise", (promise) => reply.json(promise)],
  ["reply.ok was given a promise", (promise) => reply.ok(promise)],
  ["reply.created was given a promise", (promise) => reply.created(promise)],
  ["reply.text was given a promise", (promise) => reply.text(promise)],
  ["reply.html was given a promise", (promise) => reply.html(promise)],
  ["reply.bytes was given a promise", (promise) => reply.bytes(promise)],
  ["reply.stream was given a promise", (promise) => reply.stream(promise)],
  ['"location" was given a promise', (promise) => reply.redirect(promise)],
  ['"id" was given a promise', (promise) => reply.noContent().cookie("id", promise)],
  ["html was given a promise", (promise) => html`<p>${promise}</p>`],
  ["html.raw was given a promise", (promise) => html.raw(promise)],
  ["reply.json was given a value that holds a promise", (promise) => reply.json({ id: 1n, tasks: [promise] })],
  ["reply.ok was given a value that holds a promise", (promise) => reply.ok([], { total: promise })],
])("%s, and its rejection does not end the process", (message, use) => {
  const promise = Promise.reject(new Error("The database is down."));
  const heard = vi.spyOn(promise, "catch");
  expect(() => use(promise as never)).toThrow(message);
  expect(heard).toHaveBeenCalled();
});

test("a query builder is refused without being run", () => {
  const then = vi.fn();
  expect(() => reply.ok({ table: "tasks", then })).toThrow("reply.ok was given a promise");
  expect(then).not.toHaveBeenCalled();
});

test("a promise that toJSON or a getter makes is not sent as an empty object", () => {
  const made = [
    { toJSON: async () => 1 },
    { toJSON: () => ({ author: Promise.resolve() }) },
    Object.defineProperty({}, "author", { enumerable: true, get: async () => 1 }),
  ];
  for (const value of made) expect(() => reply.json([value])).toThrow("holds a promise");
});

test("empty objects are sent, and what toJSON leaves out is not searched", async () => {
  const model = { pending: Promise.resolve(), self: {}, toJSON: () => "model" };
  model.self = model;
  const router = new Router();
  router.get("/", () => reply.json([{}, "{}", model, null]));
  expect(await (await router.fetch(new Request("http://localhost/"))).json()).toEqual([{}, "{}", "model", null]);
});
