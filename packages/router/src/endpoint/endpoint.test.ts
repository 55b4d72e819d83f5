import { dto, field } from "@silverback/schema";
import { min } from "@silverback/validate";
import { describe, expect, it } from "vitest";
import { Client, ProblemError, ResponseError } from "../client/index.ts";
import { connections } from "../client/testing/services.ts";
import { cursorMeta, Problem, pageMeta, Router, reply } from "../index.ts";
import { openapi } from "../openapi/index.ts";
import { endpoint } from "./index.ts";
import { answering, logged } from "./testing/answering.ts";

class Task extends dto({
  id: field.bigint(),
  title: field.string().check(min(3)),
  owner: field.object({ name: field.string() }).optional(),
  done: field.boolean().default(false),
  at: field.datetime().name("updated_at"),
}) {}
const task = { id: 2n ** 70n, title: "Go", done: true, at: new Date(5) };
const wire = { id: String(2n ** 70n), title: "Go", done: true, updated_at: "1970-01-01T00:00:00.005Z" };
const Id = dto({ id: field.int() });
const Conflict = dto({ freeAt: field.datetime().name("free_at") }, { unknown: "reject" });
const bytes = (text) => new TextEncoder().encode(text);

describe.each(connections)("an endpoint %s", (_, connect) => {
  async function called(returns, answer, method = "GET") {
    const one = endpoint(method, "/", { returns });
    const router = new Router();
    router.implement(one, (_input, ctx) => answer(ctx));
    return (await connect(router)).call(one);
  }

  it.each([
    [200, Task, task],
    [200, [Task], [task]],
    [201, { data: Task }, { data: task }],
    [200, { data: [Task], meta: "page" }, { data: [task], meta: pageMeta(1, 2, 3) }],
    [200, { data: [Task], meta: "cursor" }, { data: [], meta: cursorMeta("a") }],
    [200, { data: Task, meta: Conflict }, { data: task, meta: { freeAt: new Date(1) } }],
    [200, { body: Task, mediaType: "application/vnd.task+json" }, task],
    [422, Task, task],
    [204, {}, undefined],
    [304, {}, undefined],
    [200, { mediaType: "text/csv" }, "é,b"],
    [200, { mediaType: "text/csv" }, ""],
    [200, { body: Task, mediaType: "application/xml" }, "<task/>"],
    [200, { mediaType: "image/png" }, Uint8Array.of(255, 0)],
  ])("gives a %i of %o as it was sent", async (status, response, body) => {
    const result = await called({ [status]: response }, (ctx) => ctx.respond(status, body));
    expect([result.status, result.body]).toEqual([status, body]);
  });

  it.each([
    ["text/csv", () => new Blob(["a"]).stream(), "text/csv; charset=utf-8", "a"],
    ["text/csv", () => bytes("a"), "text/csv", "a"],
    ["image/*", () => new Blob(["a"], { type: "image/gif" }), "image/gif", bytes("a")],
    ["*/*", () => reply.html("a"), "text/html; charset=utf-8", bytes("a")],
    ["application/json", () => "[1]", "application/json", [1]],
  ])("sends %s from any kind of body %#", async (mediaType, make, sentType, body) => {
    const result = await called({ 202: { mediaType } }, (ctx) => ctx.respond(202, make()));
    expect([result.status, result.headers.get("content-type"), result.body]).toEqual([202, sentType, body]);
  });

  it("sends declared fields alone, by wire name and with defaults, and does not judge rules", async () => {
    const row = { ...task, done: undefined, hash: "x", owner: { name: "Ada", hash: "x" } };
    const result = await called({ 200: { data: [Task] } }, (ctx) => ctx.respond(200, { data: [row], hash: "x" }));
    expect(JSON.parse(result.text())).toEqual({ data: [{ ...wire, done: false, owner: { name: "Ada" } }] });
    expect(result.body.data[0]).toBeInstanceOf(Task);
  });

  it("gives a declared problem, with its typed extensions and no others", async () => {
    const extensions = { freeAt: new Date(1), hash: "x" };
    const result = await called({ 409: { extensions: Conflict } }, (ctx) =>
      ctx.respond(409, { detail: "Busy", extensions }),
    );
    expect(result.body).toEqual({
      type: "about:blank",
      title: "Conflict",
      status: 409,
      detail: "Busy",
      freeAt: new Date(1),
    });
    expect(result.text()).not.toContain("hash");
    expect((await called({ 404: {} }, (ctx) => ctx.respond(404, { extensions }))).text()).not.toContain("hash");
    expect((await called({ 404: {} }, (ctx) => ctx.respond(404))).body.title).toBe("Not Found");
    const made = new Problem(404, { detail: "Gone" });
    expect((await called({ 404: {} }, (ctx) => ctx.respond(404, made))).body.detail).toBe("Gone");
  });

  it("gives a declared redirect without following it, and a HEAD without a body", async () => {
    const moved = await called({ 303: {} }, (ctx) => ctx.respond(303).header("location", "/a"));
    expect([moved.status, moved.headers.get("location")]).toEqual([303, "/a"]);
    expect((await called({ 200: Task }, (ctx) => ctx.respond(200, task), "head")).body).toBeUndefined();
  });

  it.each([
    [{ 200: Task }, () => Promise.reject(new Problem(403)), ProblemError, /answered 403/],
    [{ 200: Task }, () => reply.noContent(), ResponseError, /204, which its endpoint does not declare/],
    [{ 200: Task }, () => reply.json({ ...wire, title: 1 }), ResponseError, /In its body: .*title/s],
    [{ 404: {} }, () => reply.html("<p>", { status: 404 }), ResponseError, /JSON was expected/],
    [{ 404: {} }, () => reply.json({}, { status: 404 }), ResponseError, /no problem document/],
    [{ 409: { extensions: Conflict } }, () => reply.problem(409), ProblemError, /Conflict/],
    [{ 400: { mediaType: "text/csv" } }, () => reply.problem(400), ProblemError, /Bad Request/],
  ])("throws for an answer that is not declared %#", async (returns, answer, kind, message) => {
    const error = await called(returns, answer).catch((thrown) => thrown);
    expect([error.constructor, error.message]).toEqual([kind, expect.stringMatching(message)]);
  });

  it("delivers dates, bigints and nested files, and a declared 400's issues", async () => {
    const Row = dto({ scan: field.file().optional(), n: field.bigint() });
    const accepts = Task.extend({ rows: field.list(field.object(Row)), dry: field.boolean().from("query") });
    const save = endpoint("PUT", "/tasks/{id}", { accepts, returns: { 204: {}, 400: {} } });
    const router = new Router();
    let seen;
    router.implement(save, async (input, ctx) => {
      const { scan } = input.rows[1];
      seen = [{ ...input, rows: input.rows.map(({ n }) => n) }, scan.name, await scan.text(), ctx.params.id];
      return ctx.respond(204);
    });
    const client = await connect(router);
    const input = { ...task, title: "Write", dry: true, rows: [{ n: 1n }, { n: 2n, scan: new File(["!"], "é.txt") }] };
    await client.call(save, input);
    expect(seen).toEqual([{ ...input, rows: [1n, 2n] }, "é.txt", "!", wire.id]);
    const refused = await client.call(save, { ...input, title: "a" });
    expect(refused.body.errors).toMatchObject([{ field: "title", rule: "min" }]);
  });

  it("binds with the options of the endpoint and of implement, and sends a format that is taken", async () => {
    const accepts = dto({ a: field.string().check(min(2)), b: field.string().check(min(2)) });
    const save = endpoint("POST", "/", { accepts, bind: { accept: ["form"] }, returns: { 204: {}, 400: {} } });
    const router = new Router();
    router.implement(save, (_input, ctx) => ctx.respond(204), { stopAtFirst: true });
    const client = await connect(router);
    expect((await client.call(save, { a: "a", b: "b" })).body.errors).toHaveLength(1);
    await expect(client.call(save, { a: "aa", b: "bb" }, { format: "json" })).rejects.toMatchObject({ status: 415 });
  });

  it("runs the checks of the endpoint and of implement, with the context", async () => {
    const accepts = dto({ a: field.string(), b: field.string() });
    const bind = { checks: { a: () => "is odd" } };
    const save = endpoint("POST", "/", { accepts, bind, returns: { 204: {}, 400: {} } });
    const router = new Router();
    router.implement(save, (_input, ctx) => ctx.respond(204), {
      checks: { b: async (b, ctx) => `is ${b} ${ctx.method}` },
    });
    const { body } = await (await connect(router)).call(save, { a: "a", b: "no" });
    expect(body.errors.map(({ message }) => message)).toEqual(["a is odd", "b is no POST"]);
  });

  it("leaves a body that no field takes to the handler", async () => {
    const upload = endpoint("PUT", "/{id}", { accepts: Id, returns: { 200: { mediaType: "text/plain" } } });
    const router = new Router();
    router.implement(upload, async ({ id }, ctx) => ctx.respond(200, `${id} ${await ctx.text()}`));
    expect((await (await connect(router)).call(upload, { id: 1 }, { body: bytes("raw") })).body).toBe("1 raw");
  });
});

describe("respond", () => {
  const loop = { ...task, title: 1 };
  loop.self = loop;

  it.each([
    [{ data: Task }, { data: { ...task, at: undefined } }, /In its data: .*updated_at: is required/s],
    [[Task], [task, { ...task, owner: { name: 1 } }], /In its body\.1: .*owner\.name/s],
    [Task, { ...task, title: null }, /title/],
    [Task, loop, /title/],
    [Task, undefined, /Its body is missing/],
    [[Task], task, /body is not a list/],
    [{ data: Task }, [task], /must be an envelope/],
    [{ data: [Task], meta: "page" }, { data: [] }, /Its meta is missing/],
    [{}, task, /declares no body/],
    [dto({ scan: field.file() }), { scan: new File([], "a") }, /cannot carry a file/],
    [{ mediaType: "text/csv" }, task, /stream/],
    [{ data: Task }, task, /Its data is missing/],
  ])("answers 500 to a body that does not fit, and logs why %#", async (response, body, message) => {
    const log = logged();
    const answer = await answering(200, response, body);
    expect([answer.status, await answer.json()]).toEqual([
      500,
      expect.not.objectContaining({ detail: expect.anything() }),
    ]);
    expect(log()).toMatch(/GET \/ cannot respond with 200/);
    expect(log()).toMatch(message);
  });

  it("points a handler that returns its data to ctx.respond", async () => {
    const log = logged();
    const router = new Router();
    router.implement(endpoint("GET", "/", { returns: { 200: Task } }), () => task);
    expect((await router.fetch(new Request("http://localhost/"))).status).toBe(500);
    expect(log()).toContain("Return ctx.respond(status, body)");
  });

  it.each([
    [200, { data: Task }, () => ({ data: Promise.reject(new Error("Late")) })],
    [200, Task, () => ({ ...task, title: Promise.reject(new Error("Late")) })],
    [404, {}, () => Promise.reject(new Error("Late"))],
  ])("names a forgotten await, and handles the promise %#", async (status, response, body) => {
    const log = logged();
    expect((await answering(status, response, body())).status).toBe(500);
    expect(log()).toMatch(/promise\. Await it first/);
  });

  it("refuses a status that is not declared, and a problem that is text", async () => {
    const log = logged();
    const router = new Router();
    router.implement(endpoint("GET", "/", { returns: { 200: {}, 404: {} } }), (_input, ctx) => ctx.respond(201));
    await router.fetch(new Request("http://localhost"));
    await answering(404, {}, "Gone");
    expect(log()).toMatch(/It declares only 200, 404.*written as \{ detail/s);
  });
});

describe("implement", () => {
  const accepts = dto({ orgId: field.string().name("org_id"), id: field.int() });
  const read = endpoint("GET", "/orgs/{org_id}/tasks/{id:[0-9]+}", {
    accepts,
    returns: { 200: dto({ params: field.map(field.string()) }), 404: { description: "Gone" } },
    summary: "Read",
    tags: ["Tasks"],
  });
  const echo = (_input, ctx) => ctx.respond(200, { params: ctx.params });

  it.each([[[]], [["/"]], [["/orgs/"]], [["/orgs", "/{org_id}"]], [["/orgs/{org_id}/tasks/{id:[0-9]+}"]]])(
    "works below the subrouters %j of a mounted router",
    async (prefixes) => {
      const inner = new Router();
      new Router().mount("/{tenant}", inner);
      prefixes.reduce((router, prefix) => router.pathPrefix(prefix).subrouter(), inner).implement(read, echo);
      const outer = new Router();
      outer.mount("/v1/{tenant}", inner);
      const [, connect] = connections[0];
      const origin = new URL((await connect(outer)).url(read, { orgId: "a", id: 1 })).origin;
      const { body } = await new Client(`${origin}/v1/acme`).call(read, { orgId: "a/b", id: 7 });
      expect(body.params).toEqual({ tenant: "acme", org_id: "a/b", id: "7" });
    },
  );

  it.each(["/admin", "/org", "/orgs/{org}"])("throws on the subrouter %s, and adds nothing", (prefix) => {
    const subrouter = new Router().pathPrefix(prefix).subrouter();
    expect(() => subrouter.implement(read, echo)).toThrow(`subrouter of "${prefix}"`);
    expect(subrouter.routes()).toEqual([]);
  });

  it("gives an ordinary route, documented by the endpoint", () => {
    const router = new Router();
    expect(router.implement(read, echo).name("read").url({ org_id: "a", id: 1 })).toBe("/orgs/a/tasks/1");
    const { get } = openapi(router, { title: "t", version: "1" }).paths["/orgs/{org_id}/tasks/{id}"];
    expect(get).toMatchObject({
      summary: "Read",
      tags: ["Tasks"],
      responses: { 400: {}, 404: { description: "Gone" } },
    });
    expect(get.parameters.map(({ schema }) => schema.type)).toEqual(["string", "integer"]);
  });

  it.each([
    [["/a", echo], /takes an endpoint first/],
    [[read], /needs a handler/],
    [[read, echo, { limit: 1 }], /no option "limit"/],
    [[read, echo, { checks: { titel() {} } }], /titel/],
    [[endpoint("GET", "/", { returns: { 204: {} } }), echo, {}], /no input to bind/],
  ])("explains a mistake %#", (given, message) => expect(() => new Router().implement(...given)).toThrow(message));
});

describe("a client's url", () => {
  const client = new Client("https://example.com/api/");
  const accepts = dto({ id: field.string(), at: field.datetime().optional(), key: field.string().from("header") });

  it("has the variables and the query, and nothing of the body or the headers", () => {
    const [get, put] = ["GET", "PUT"].map((method) => endpoint(method, "/a/{id}", { accepts, returns: { 204: {} } }));
    const input = { id: "a b", at: new Date(0), key: "secret" };
    expect(client.url(get, input)).toBe("https://example.com/api/a/a%20b?at=1970-01-01T00%3A00%3A00.000Z");
    expect(client.url(put, input)).toBe("https://example.com/api/a/a%20b");
    expect(client.url(endpoint("GET", "/", { returns: { 204: {} } }))).toBe("https://example.com/api/");
    expect(() => client.url(get, {})).toThrow(/"id" is missing/);
  });

  it("explains a mistaken call", async () => {
    const plain = endpoint("GET", "/", { returns: { 204: {} } });
    await expect(client.call(plain, { timeout: 1 })).rejects.toThrow(/Options come third/);
    await expect(client.call(plain, undefined, { returns: Id })).rejects.toThrow(/no option "returns"/);
    await expect(client.call("/")).rejects.toThrow(/Expected an endpoint/);
    await expect(client.get(plain)).rejects.toThrow(/client\.call/);
  });
});

const returns = { 204: {} };

it.each([
  [["/a", { returns }], /An endpoint is written as/],
  [["GET", "a", { returns }], /An endpoint is written as/],
  [["GET", "/", {}], /needs returns by status/],
  [["GET", "/", { returns: Task }], /needs returns by status/],
  [["GET", "/", { returns: { data: Task } }], /status in The data of GET \//],
  [["GET", "/", { returns: { 200: undefined } }], /needs a DTO class but got undefined/],
  [["GET", "/", { returns: { 200: { extensions: Id } } }], /extensions only for a problem/],
  [["GET", "/", { accepts: undefined, returns }], /accepts of GET \/ needs a DTO/],
  [["GET", "/", { returns, sumary: "" }], /no option "sumary"/],
  [["GET", "/{id}", { input: Id, responses: returns }], /no option "input". Its options are accepts, returns, bind/],
  [["GET", "/{slug}", { accepts: Id, returns }], /variable "slug", which its input lacks/],
  [["GET", "/:id{/:slug}", { accepts: Id, returns }], /variable "slug"/],
  [["GET", "/{id}", { returns }], /variable "id"/],
  [["GET", "/{id}", { accepts: dto({ id: field.int().from("query") }), returns }], /variable "id"/],
])("a mistaken endpoint throws where it is written %#", (given, message) => {
  expect(() => endpoint(...given)).toThrow(message);
});
