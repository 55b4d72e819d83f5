import { dto, field } from "@silverback/schema";
import { english, spanish } from "@silverback/validate";
import { expect, test } from "vitest";
import { type Context, contextKey, Router, reply } from "../../index.ts";
import { served } from "../dispatching/testing/served.ts";

async function reading(read: (ctx: Context) => unknown, line: string, headers?: Record<string, string>, body?: string) {
  const router = new Router();
  router.pathPrefix("/{first}").handler(async (ctx) => reply.json({ value: await read(ctx) }));
  return (await (await served(router))(line, headers, body)).json.value;
}

test("the request line, the host and the headers", async () => {
  const read = (ctx: Context) => [
    [ctx.method, ctx.path, ctx.query.getAll("q"), ctx.route?.template],
    [ctx.host, ctx.scheme, ctx.ip, ctx.signal.aborted],
    [ctx.header("X-Api"), ctx.header("constructor") ?? "absent"],
  ];
  expect(await reading(read, "PUT /a/b?q=1+2&q=%3F?", { host: "Example.com:81", "x-api": "2" })).toEqual([
    ["PUT", "/a/b", ["1 2", "??"], "/{first}"],
    ["example.com:81", "http", "127.0.0.1", false],
    ["2", "absent"],
  ]);
});

test("the path has one spelling, which decodes exactly once and cannot break a line", async () => {
  expect(await reading((ctx) => ctx.path, "GET /%61dmin/caf%C3%A9%20x")).toBe("/admin/café x");
  expect(await reading((ctx) => ctx.path, "GET /a%2fb/%2541%3F%23\\%0d%0a")).toBe("/a%2Fb/%2541%3F%23%5C%0D%0A");
});

test("middleware can read a path that cannot be decoded", async () => {
  const router = new Router().use(async (ctx, next) => (await next()).header("x-path", ctx.path));
  expect(await (await served(router))("GET /%zz?q")).toMatchObject({ status: 400, headers: { "x-path": "/%zz" } });
});

test("cookies are unescaped, and the first of a name counts", async () => {
  const cookie = 'flag; xa=0; a=1%3B2; a=3; b="q"; c=100%; d=x=y; e=';
  const read = (ctx: Context) => ["a", "b", "c", "d", "e", "flag", "toString"].map((name) => ctx.cookie(name));
  expect(await reading(read, "GET /x", { cookie })).toEqual(["1;2", "q", "100%", "x=y", "", null, null]);
  expect(await reading((ctx) => ctx.cookie("a") ?? "absent", "GET /x")).toBe("absent");
});

test("the body is read as bytes, text, a stream or a DTO", async () => {
  const Input = dto({ first: field.string(), n: field.int() });
  const post = (read: (ctx: Context) => unknown) =>
    reading(read, "POST /x", { "content-type": "application/json" }, '{"n":1}');
  expect(await post(async (ctx) => [(await ctx.bytes()).length, await ctx.text()])).toEqual([7, '{"n":1}']);
  expect(await post((ctx) => new Response(ctx.stream()).text())).toBe('{"n":1}');
  expect(await post((ctx) => ctx.bind(Input))).toEqual({ first: "x", n: 1 });
  expect(await post((ctx) => ctx.tryBind(Input))).toEqual({ ok: true, value: { first: "x", n: 1 } });
});

test("one read can have its own limit", async () => {
  const statusOf = (read: Promise<unknown>) => read.catch((problem) => problem.status);
  const limits = { body: 2, files: 2 };
  for (const read of [
    (ctx: Context) => ctx.bytes({ limits }),
    (ctx: Context) => ctx.text({ limits }),
    async (ctx: Context) => new Response(ctx.stream({ limits })).text(),
  ]) {
    expect(await reading((ctx) => statusOf(read(ctx)), "POST /x", {}, "abc")).toBe(413);
  }
});

test("tryBind words its issues in the client's language", async () => {
  const router = new Router({ messages: { en: english, es: spanish } });
  router.get("/", async (ctx) => reply.json(await ctx.tryBind(dto({ title: field.string() }))));
  const send = await served(router);
  const [first, second] = [await send("GET /"), await send("GET /", { "accept-language": "es" })];
  expect([first.text.includes("is required"), second.text.includes("is required")]).toEqual([true, false]);
  expect(second.headers.vary).toBe("Accept-Language");
});

test("values are kept by key, for one request", async () => {
  const [user, namesake] = [contextKey<string>("user"), contextKey<string>("user")];
  const router = new Router().use((ctx, next) => {
    if (ctx.query.has("user")) ctx.set(user, "ada");
    return next();
  });
  router.get("/", (ctx) => reply.json({ user: ctx.get(user), namesake: ctx.get(namesake) }));
  const send = await served(router);
  expect([(await send("GET /?user")).json, (await send("GET /")).json]).toEqual([{ user: "ada" }, {}]);
});

test("a name is no key", async () => {
  const attempt = (ctx: Context) =>
    Promise.resolve()
      .then(() => ctx.get("user" as never))
      .catch(String);
  expect(await reading(attempt, "GET /x")).toContain('contextKey("user")');
  expect(() => contextKey(undefined as never)).toThrow("needs a name");
});
