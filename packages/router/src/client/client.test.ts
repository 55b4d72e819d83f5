import { once } from "node:events";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { dto, field, serialize } from "@silverback/schema";
import { min } from "@silverback/validate";
import { Agent } from "undici";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { cursorMeta, pageMeta, Router, reply, serve } from "../index.ts";
import { Client, ProblemError, ResponseError } from "./index.ts";
import { connections, listening } from "./testing/services.ts";

class Task extends dto({ id: field.bigint(), at: field.datetime().name("created_at") }) {}
const task = new Task({ id: 2n ** 70n, at: new Date(0) });
const wire = serialize(Task, task);
const typed = (text, type, init = {}) =>
  reply.bytes(Buffer.from(text), { ...init, headers: { "content-type": type, ...init.headers } });
const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  );

/** Redirects, sets cookies and tells what it was sent, as its query asks. */
function mirror() {
  const router = new Router();
  router.handle("/go", (ctx) => reply.redirect(ctx.query.get("to") ?? "/go", Number(ctx.query.get("status") ?? 303)));
  router.pathPrefix("/").handler(async (ctx) => {
    const headers = ["authorization", "x-key", "cookie", "accept", "content-type"].map((name) => [
      name,
      ctx.header(name),
    ]);
    const seen = {
      method: ctx.method,
      ip: ctx.ip,
      host: ctx.host,
      path: ctx.path,
      text: await ctx.text(),
      ...Object.fromEntries(headers),
    };
    return reply.json(seen, { headers: { "set-cookie": ctx.query.getAll("set") } });
  });
  return router;
}
const go = (to, status = 303) => `/go?${new URLSearchParams({ to, status })}`;

describe.each(connections)("a client %s", (_, connect) => {
  async function answered(answer, options) {
    const router = new Router();
    router.get("/", answer);
    return (await connect(router)).get("/", options);
  }

  it.each([
    [Task, () => reply.json(wire), task],
    [[Task], () => reply.json([wire]), [task]],
    [{ data: Task }, () => reply.created(wire), { data: task }],
    [
      { data: [Task], meta: "page" },
      () => reply.ok([wire], pageMeta(1, 2, 3)),
      { data: [task], meta: pageMeta(1, 2, 3) },
    ],
    [{ data: [Task], meta: "cursor" }, () => reply.ok([], cursorMeta("a")), { data: [], meta: cursorMeta("a") }],
    [Task, () => typed(`{"id":${2n ** 70n},"created_at":"1970-01-01T00:00:00Z"}`, "application/a+json"), task],
    [undefined, () => typed("[9007199254740993, 0.1]", "application/json"), [9007199254740993n, 0.1]],
    [undefined, () => typed([0xe9], "text/plain; charset=iso-8859-1"), "é"],
    [undefined, () => typed([0xff], "image/png"), Uint8Array.of(0xff)],
    [undefined, () => typed(gzipSync("[1]"), "application/json", { headers: { "content-encoding": "gzip" } }), [1]],
    [undefined, () => reply.noContent(), undefined],
  ])("parses an answer %#", async (returns, answer, expected) => {
    const { body } = await answered(answer, { returns });
    expect(body).toEqual(expected);
    if (returns === Task) expect(body).toBeInstanceOf(Task);
  });

  it("gives the status, headers and text", async () => {
    const response = await answered(() => reply.created(1, "/a").header("x-name", "é"));
    expect([
      response.status,
      response.headers.get("location"),
      response.headers.get("x-name"),
      response.text(),
    ]).toEqual([201, "/a", "é", '{"data":1}']);
  });

  it.each([
    [Task, () => reply.ok(wire), /In its body: .*id: is required.*\. For an envelope/s],
    [{ data: Task }, () => reply.json(wire), /no "data"/],
    [{ data: [Task] }, () => reply.ok([wire, {}]), /In its data\.1/],
    [[Task], () => reply.json(wire), /not a list/],
    [Task, () => reply.html("<p>"), /JSON was expected, but it is text\/html/],
    [Task, () => reply.noContent(), /but it is empty/],
    [undefined, () => typed("{", "application/json"), /not valid JSON/],
    [undefined, () => typed("[1e999]", "application/json"), /would round/],
    [undefined, () => typed([0xff], "text/plain"), /not valid text/],
    [undefined, () => reply.text("a").header("content-encoding", "other"), /Content-Encoding is other/],
    [
      undefined,
      () => reply.html("<p>", { status: 502 }),
      /GET http:.*\/ answered 502, with text\/html that is no problem/,
    ],
    [undefined, () => reply.text("", { status: 500 }), /500, with no body/],
  ])("says what is wrong with an answer %#", async (returns, answer, message) => {
    const error = await failure(answered(answer, { returns }));
    expect([error.constructor, error.message, error.response.status]).toEqual([
      ResponseError,
      expect.stringMatching(message),
      error.status,
    ]);
  });

  it("turns a problem into an error with its issues", async () => {
    const Input = dto({ title: field.string().check(min(2)), n: field.int().from("query").check(min(1)) });
    const router = new Router();
    router.use(async (_, next) => (await next()).cookie("session", "secret"));
    router.post("/", (ctx) => ctx.bind(Input));
    const client = await connect(router);
    const error = await failure(client.post("/?key=secret", Input, { title: "a", n: 0 }, { returns: Task }));
    expect(error).toBeInstanceOf(ProblemError);
    expect(error).toMatchObject({
      status: 400,
      problem: { type: "about:blank", title: "Bad Request" },
      issues: [
        { field: "title", in: "body", rule: "min", param: 2 },
        { field: "n", in: "query", rule: "min" },
      ],
    });
    expect(error.message).toMatch(/answered 400: 2 fields are invalid\. title must be .*; n must be at least 1$/);
    expect(inspect(error)).not.toContain("secret");
    expect(await client.get("/none", { throwOnFailure: false })).toMatchObject({ status: 404, body: { status: 404 } });
  });

  it("keeps what it can of another server's problem", async () => {
    const error = await failure(
      answered(() => typed('{"title":1,"errors":["a"],"more":2}', "application/problem+json", { status: 409 })),
    );
    expect([error.problem, error.issues]).toEqual([{ type: "about:blank", status: 409, errors: ["a"], more: 2 }, []]);
  });

  it("adds, replaces and removes default headers", async () => {
    const client = await connect(mirror(), { headers: { Authorization: "a", "x-key": "b", accept: "c" } });
    const { body } = await client.get("/", {
      headers: { authorization: undefined, "X-Key": "d", host: "tenant.test" },
    });
    expect(body).toEqual({
      method: "GET",
      ip: "127.0.0.1",
      host: "tenant.test",
      path: "/",
      text: "",
      "x-key": "d",
      accept: "c",
    });
  });

  it.each([
    ["POST", 301, "GET"],
    ["POST", 302, "GET"],
    ["PUT", 302, "PUT"],
    ["PUT", 303, "GET"],
    ["POST", 307, "POST"],
    ["POST", 308, "POST"],
  ])("follows a %s's %i with %s", async (method, status, next) => {
    const client = await connect(mirror(), { headers: { authorization: "a" } });
    const { body, url } = await client.request(method, go("/end", status), { body: "text" });
    expect([body.method, body.text, "content-type" in body, body.authorization]).toEqual([
      next,
      next === "GET" ? "" : "text",
      next !== "GET",
      "a",
    ]);
    expect(url).toMatch(/\/end$/);
  });

  it("stops at a redirect if told to, in a loop, or at a Location that is no web address", async () => {
    const client = await connect(mirror());
    expect((await client.get(go("/end"), { redirect: "manual" })).headers.get("location")).toBe("/end");
    await expect(client.get("/go")).rejects.toThrow(/more than 20 redirects/);
    await expect(client.get(go("mailto:a@example.com"))).rejects.toThrow(/not a plain http or https URL/);
  });

  it("takes no credentials and no body to another origin, nor back from it", async () => {
    const other = await listening(mirror());
    const client = await connect(mirror(), {
      cookies: true,
      headers: { authorization: "a", "x-key": "b", accept: "c" },
    });
    const home = new URL((await client.get("/?set=jar=1")).url).origin;
    const Input = dto({ own: field.string().from("cookie") });
    const { body } = await client.get(go(`${other}/end`), Input, { own: "2" });
    expect(body).toEqual({
      method: "GET",
      ip: "127.0.0.1",
      host: new URL(other).host,
      path: "/end",
      text: "",
      accept: "c",
    });
    expect((await client.get(go(other + go(home)))).body).not.toHaveProperty("authorization");
    await expect(client.post(go(other, 307), { body: "password" })).rejects.toThrow(/take the body to another origin/);
  });

  it("keeps cookies by path and time, only if asked to", async () => {
    const client = await connect(mirror(), { cookies: true });
    const set = (path, ...lines) => client.get(`${path}?${new URLSearchParams(lines.map((line) => ["set", line]))}`);
    const sent = async (path, options) => (await client.get(path, options)).body.cookie;
    await set(
      "/a/b",
      "root=x%20=y; Path=/; Secure",
      "near=2",
      "brief=3; path=/; Max-Age=60",
      "old=4; Expires=Thu, 01 Jan 1970 00:00:00 GMT",
      "nameless",
    );
    expect([await sent("/a"), await sent("/about")]).toEqual(["near=2; root=x%20=y; brief=3", "root=x%20=y; brief=3"]);
    await set("/", "root=; Max-Age=0");
    expect(await sent("/", { headers: { cookie: "brief=mine" } })).toBe("brief=mine; brief=3");
    const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 61_000);
    onTestFinished(() => clock.mockRestore());
    expect(await sent("/")).toBeUndefined();
    const forgetful = await connect(mirror());
    await forgetful.get("/?set=a=1");
    expect((await forgetful.get("/")).body).not.toHaveProperty("cookie");
  });

  it("gives up on a handler at its signal, and the handler hears of it", async () => {
    const controller = new AbortController();
    let left: Promise<unknown> | undefined;
    const never = (ctx) => {
      left = once(ctx.signal, "abort");
      controller.abort(new Error("Enough"));
      return new Promise(() => {});
    };
    await expect(answered(never, { signal: controller.signal, timeout: 0 })).rejects.toThrow(/^Enough$/);
    expect(await left).toHaveLength(1);
    await expect(answered(expect.unreachable, { signal: controller.signal })).rejects.toThrow(/^Enough$/);
  });

  it("times out in a body that never ends, which is cancelled", async () => {
    const cancel = vi.fn();
    const endless = () => reply.stream(new ReadableStream({ start: (stream) => stream.enqueue("a"), cancel }));
    await expect(answered(endless, { timeout: 500 })).rejects.toMatchObject({
      name: "TimeoutError",
      message: expect.stringMatching(/GET .* took more than 500 ms/),
    });
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled());
  });

  it("never passes off a broken body as whole", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    async function* broken() {
      yield "a";
      await new Promise((resolve) => setTimeout(resolve, 20));
      throw new Error("Broken");
    }
    await expect(answered(() => reply.stream(broken()))).rejects.toThrow(/got no whole answer/);
  });
});

it("puts paths under the base URL's own, through the dispatcher it is given", async () => {
  const dispatcher = new Agent();
  onTestFinished(() => dispatcher.close());
  const dispatch = vi.spyOn(dispatcher, "dispatch");
  const url = await listening(mirror());
  const client = new Client(`${url}/api/`, { dispatcher });
  const paths = [
    await client.get("/a"),
    await client.get("//a/b", { redirect: "manual" }),
    await client.get(new URL(`${url}/b`)),
    await client.get(`${url}/{c}?d`, { params: { c: 1 } }),
  ];
  expect(paths.map((response) => response.url.slice(url.length))).toEqual(["/api/a", "/api//a/b", "/b", "/1?d"]);
  expect(dispatch).toHaveBeenCalledTimes(4);
  await expect(client.get({ route: "a" })).rejects.toThrow(/routes: router/);
});

it("fills a named route's host, and drops a Secure cookie that came without TLS", async () => {
  const router = new Router();
  const answer = (ctx) => reply.json([ctx.params.tenant, ctx.cookie("a")]).cookie("a", "1", { secure: true });
  router.get("/", answer).host("{tenant}.example.test").name("home");
  const client = new Client(router, { cookies: true });
  const call = () => client.get({ route: "home" }, dto({ tenant: field.string() }), { tenant: "acme" });
  await call();
  expect((await call()).body).toEqual(["acme", null]);
});

it("names the request that found no server", async () => {
  const server = await serve(new Router(), { port: 0 });
  await server.close();
  await expect(new Client(server.url).get("/a")).rejects.toThrow(/GET http:.*\/a got no whole answer: .*ECONNREFUSED/);
});

it.each([
  [["localhost:8080"], /a base URL such as/],
  [["http://localhost/?a"], /with no query/],
  [["http://localhost", { routes: {} }], /must be a Router/],
  [["http://localhost", { timeout: -1 }], /timeout, in milliseconds/],
  [[new Router(), { dispatcher: {} }], /opens no socket/],
])("refuses a mistaken setup %#", (given, message) => expect(() => new Client(...given)).toThrow(message));
