import { dto, field } from "@silverback/schema";
import type { Issue } from "@silverback/validate";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { type CallResult, Client } from "../client/index.ts";
import { cursorMeta, type PageMeta, Problem, pageMeta, type Route, Router, reply } from "../index.ts";
import { type EndpointHandler, endpoint } from "./index.ts";

class Task extends dto({
  id: field.int(),
  title: field.string(),
  done: field.boolean().default(false),
  at: field.datetime(),
}) {}
class Change extends dto({ id: field.int(), title: field.string(), notify: field.boolean().default(false) }) {}
const Busy = dto({ freeAt: field.datetime() });
const task = { id: 1, title: "a", at: new Date() };

const update = endpoint("PUT", "/tasks/{id:[0-9]+}", {
  accepts: Change,
  returns: { 200: { data: Task }, 204: {}, 404: {}, 409: { extensions: Busy } },
  summary: "Update",
});
const list = endpoint("GET", "/tasks", {
  accepts: dto({ page: field.int().default(1) }),
  returns: { 200: { data: [Task], meta: "page" }, 206: [Task] },
});
const exported = endpoint("GET", "/export", {
  returns: { 200: { mediaType: "text/csv" }, 202: { mediaType: "image/png" } },
});
const bulk = endpoint("POST", "/lists/{list}", { accepts: [Change], returns: { 200: { body: Task } } });
const foreign = endpoint("POST", "/z/{id}", {
  accepts: z.object({ id: z.number(), tag: z.string().default("a") }),
  returns: { 200: z.object({ at: z.date() }), 201: { data: [z.object({ n: z.number() })] } },
});

// Declaring.
const returns = { 204: {} };
endpoint("GET", "/{task_id}", { accepts: dto({ taskId: field.int().name("task_id") }), returns });
endpoint("GET", "/a/:id{/:title}", { accepts: Change, returns });
endpoint("GET", "/a" as string, { returns });
// @ts-expect-error The input lacks a variable.
endpoint("GET", "/{id}/{slug}", { accepts: Change, returns });
// @ts-expect-error There is no input for the variable.
endpoint("GET", "/{id}", { returns });
// @ts-expect-error Another library's schema lacks it.
endpoint("GET", "/{slug}", { accepts: z.object({ id: z.number() }), returns });
// @ts-expect-error It must say what it returns.
endpoint("GET", "/", {});
// @ts-expect-error There is no such option.
endpoint("GET", "/", { returns, sumary: "" });
// @ts-expect-error There is no such meta.
endpoint("GET", "/", { returns: { 200: { data: Task, meta: "pages" } } });

// Implementing.
const router = new Router();
const route = router.implement(update, async (input, ctx) => {
  expectTypeOf(input).toEqualTypeOf<Change>();
  expectTypeOf(ctx.params).toEqualTypeOf<{ readonly id: string }>();
  ctx.respond(204);
  ctx.respond(404);
  ctx.respond(404, { detail: "Gone" });
  ctx.respond(409, { detail: "Busy", extensions: { freeAt: new Date() } });
  // @ts-expect-error The status is not declared.
  ctx.respond(201, { data: task });
  // @ts-expect-error A field is missing.
  ctx.respond(200, { data: { id: 1, title: "a" } });
  // @ts-expect-error A field has the wrong type.
  ctx.respond(200, { data: { ...task, at: "today" } });
  // @ts-expect-error The envelope is missing.
  ctx.respond(200, task);
  // @ts-expect-error The body is missing.
  ctx.respond(200);
  // @ts-expect-error It was not awaited.
  ctx.respond(200, { data: Promise.resolve(task) });
  // @ts-expect-error A 204 has no body.
  ctx.respond(204, task);
  // @ts-expect-error That is another status's body.
  ctx.respond(404, { data: task });
  // @ts-expect-error No extensions are declared.
  ctx.respond(404, { extensions: { a: 1 } });
  // @ts-expect-error The extensions are missing.
  ctx.respond(409, { detail: "Busy" });
  // @ts-expect-error The body fits only one of the statuses.
  ctx.respond(input.notify ? 200 : 404, { detail: "Gone" });
  if (input.notify) throw new Problem(403);
  return ctx.respond(200, { data: task }).header("a", "b").cookie("a", "b");
});
expectTypeOf(route).toEqualTypeOf<Route<{ readonly id: string }>>();
// @ts-expect-error Only respond makes its replies.
router.implement(update, () => reply.ok(task));
// @ts-expect-error Only respond makes its replies.
router.implement(update, async (_input, ctx) => (ctx.ip ? ctx.respond(204) : new Response()));
// @ts-expect-error It must answer.
router.implement(update, () => {});

router.implement(list, (_input, ctx) => {
  ctx.respond(206, Object.freeze([task]));
  // @ts-expect-error The meta is missing.
  ctx.respond(200, { data: [task] });
  // @ts-expect-error The meta is of the other kind.
  ctx.respond(200, { data: [task], meta: cursorMeta() });
  return ctx.respond(200, { data: [task], meta: pageMeta(1, 1, 1) });
});
new Router<{ readonly tenant: string }>().implement(exported, (input, ctx) => {
  expectTypeOf(input).toEqualTypeOf<undefined>();
  expectTypeOf(ctx.params).toEqualTypeOf<{ readonly tenant: string }>();
  // @ts-expect-error That is no text, bytes or stream.
  ctx.respond(200, task);
  return ctx.respond(200, "a,b");
});
router.implement(bulk, (rows, ctx) => {
  expectTypeOf(rows).toEqualTypeOf<Change[]>();
  return ctx.respond(200, task);
});
const apart: EndpointHandler<typeof foreign> = (input, ctx) => {
  expectTypeOf(input).toEqualTypeOf<{ id: number; tag: string }>();
  // @ts-expect-error A field has the wrong type.
  ctx.respond(200, { at: 1 });
  return ctx.respond(201, { data: [{ n: 1 }] });
};
router.implement(foreign, apart);
// @ts-expect-error It is another endpoint's handler.
router.implement(update, apart);

router.implement(endpoint("PUT", "/", { returns: { 200: Task, 201: Task } }), (_input, ctx) =>
  ctx.respond(ctx.ip ? 200 : 201, task),
);

router.implement(update, (_input, ctx) => ctx.respond(204), {
  checks: { title: async (title, ctx) => (title.startsWith(ctx.params.id) ? "is taken" : undefined) },
});
// @ts-expect-error There is no such field to check.
router.implement(update, (_input, ctx) => ctx.respond(204), { checks: { titel: () => undefined } });
endpoint("POST", "/", { accepts: Change, returns, bind: { checks: { title: (title) => title.trim() } } });

// Calling.
const client = new Client(router);
const result = await client.call(update, { id: 1, title: "a" }, { timeout: 1 });
expectTypeOf(result).toEqualTypeOf<CallResult<typeof update>>();
expectTypeOf(result.status).toEqualTypeOf<200 | 204 | 404 | 409>();
if (result.status === 200) expectTypeOf(result.body).toEqualTypeOf<{ data: Task }>();
if (result.status === 204) expectTypeOf(result.body).toEqualTypeOf<undefined>();
if (result.status === 404) expectTypeOf(result.body.errors).toEqualTypeOf<readonly Issue[] | undefined>();
if (result.status === 409) expectTypeOf(result.body.freeAt).toEqualTypeOf<Date>();
// @ts-expect-error The status was not looked at.
result.body.data;
expectTypeOf((await client.call(list)).body).toEqualTypeOf<{ data: Task[]; meta: PageMeta } | Task[]>();
expectTypeOf((await client.call(exported)).body).toEqualTypeOf<string | Uint8Array>();
expectTypeOf((await client.call(foreign, { id: 1 })).body).toEqualTypeOf<{ at: Date } | { data: { n: number }[] }>();
expectTypeOf((await client.call(bulk, [{ id: 1, title: "a" }], { params: { list: 1 } })).body).toEqualTypeOf<Task>();
expectTypeOf((await client.call(endpoint("HEAD", "/", { returns: { 200: Task } }))).body).toEqualTypeOf<undefined>();
expectTypeOf((await client.download(exported)).body).toEqualTypeOf<ReadableStream<Uint8Array>>();
client.download(update, { id: 1, title: "a" });
client.download("/a", { timeout: 1 });
// @ts-expect-error The input is missing.
client.call(update);
// @ts-expect-error A field is missing.
client.call(update, { id: 1 });
// @ts-expect-error A field has the wrong type.
client.call(update, { id: "1", title: "a" });
// @ts-expect-error There is no such field.
client.call(update, { id: 1, title: "a", other: 1 });
// @ts-expect-error It has no input.
client.call(exported, { id: 1 });
// @ts-expect-error It takes a list.
client.call(bulk, { id: 1, title: "a" });
// @ts-expect-error The endpoint says what is returned.
client.call(list, {}, { returns: Task });
// @ts-expect-error A field has the wrong type.
client.call(foreign, { id: "1" });

expectTypeOf(client.url(update, { id: 1 })).toEqualTypeOf<string>();
client.url(list, { page: 2 });
client.url(exported);
client.url(bulk, { list: "a" });
// @ts-expect-error A variable is missing.
client.url(update, { title: "a" });
// @ts-expect-error A field has the wrong type.
client.url(list, { page: "2" });
