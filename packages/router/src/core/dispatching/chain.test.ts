import { ValidationError } from "@silverback/validate";
import { describe, expect, test } from "vitest";
import { type Middleware, Problem, Reply, Router, reply } from "../../index.ts";
import { DescribedRequest } from "../request/described.ts";
import { compile } from "../routing/compiling.ts";
import { Registration } from "../routing/registration.ts";
import { capturedLog, marks, says, served } from "./testing/served.ts";

const throws = (error: unknown) => () => {
  throw error;
};

test("a synchronous handler without middleware makes no promise", () => {
  const router = Object.assign(new Registration(), { options: {} });
  router.handlers.notFound = says("now");
  expect(compile(router).dispatch(new DescribedRequest("GET", "/"))).toBeInstanceOf(Reply);
});

test("middleware never changes a reply that requests share", async () => {
  const constant = reply.text("same");
  const router = new Router().use(marks("outer"), (_ctx, next) => next());
  router.get("/handler", () => constant);
  router.get("/middleware", says("unused")).use(() => constant);
  router.get("/error", throws(new Error("x")));
  router.onError(() => constant);
  const send = await served(router);
  for (const path of ["/handler", "/middleware", "/error", "/handler"]) {
    expect((await send(`GET ${path}`)).headers["x-trail"]).toBe("outer");
  }
  expect(constant.header("x-trail")).toBeUndefined();
});

test("a web Response or a thenable reaches middleware as a Reply", async () => {
  const router = new Router().use(marks("seen"));
  router.get("/response", async () => new Response("web", { status: 202 }));
  // biome-ignore lint/suspicious/noThenProperty: query builders return such objects
  router.get("/thenable", () => ({ then: (resolve: (value: Reply) => void) => resolve(reply.text("late")) }) as never);
  const send = await served(router);
  expect(await send("GET /response")).toMatchObject({ status: 202, text: "web", headers: { "x-trail": "seen" } });
  expect(await send("GET /thenable")).toMatchObject({ text: "late", headers: { "x-trail": "seen" } });
});

test("an error becomes a reply where it is thrown, so outer middleware sees it", async () => {
  const router = new Router().use(marks("outer"));
  router.get("/handler", throws(new Problem(409)));
  router.get("/sync", says("unused")).use(throws(new Problem(409)));
  router.get("/async", says("unused")).use(async () => Promise.reject(new Problem(409)));
  router.path("/matcher").matcher(throws(new Problem(409)));
  const send = await served(router);
  for (const path of ["/handler", "/sync", "/async", "/matcher"]) {
    expect(await send(`GET ${path}`)).toMatchObject({ status: 409, headers: { "x-trail": "outer" } });
  }
});

describe("a mistake is logged with its cause, and the client gets a bare 500", () => {
  const returns = (value: unknown) => (router: Router) => router.get("/x", () => value as never);
  const uses = (middleware: (...given: Parameters<Middleware>) => unknown) => (router: Router) =>
    router.use(middleware as Middleware).get("/x", says("ok"));

  test.each<[string, (router: Router) => unknown]>([
    ['The handler of "/x" returned nothing', returns(undefined)],
    ["returned an object that is no Reply", returns(Promise.resolve({ id: 1 }))],
    ["returned a number that is no Reply", returns(404)],
    ["reply.text(value)", returns("text")],
    ["Throw it instead", returns(new Problem(404))],
    ["Call it", returns(reply.noContent)],
    ['The route "/x" has no handler', (router) => router.path("/x")],
    ["Middleware 1 of the root router returned nothing", uses(() => {})],
    ["return next()", uses(async (_ctx, next) => void (await next()))],
    ["called next() twice", uses((_ctx, next) => next().then(next))],
    ["called next() twice", uses((_ctx, next) => [next(), next()][0])],
    ["called next() twice", uses(async (_ctx, next) => [await next(), await next()][0])],
  ])("%s", async (message, build) => {
    const log = capturedLog();
    const router = new Router();
    build(router);
    const answer = await (await served(router))("GET /x");
    expect(answer.json).toMatchObject({ status: 500 });
    expect(answer.text).not.toContain(message);
    expect(log()).toContain(message);
  });
});

describe("onError", () => {
  test("the nearest sees every kind of error, but not those of middleware further out", async () => {
    const seen: unknown[] = [];
    const errors = [new Error("x"), new Problem(404), ValidationError.of("a", "is bad"), "text"];
    const router = new Router().onError(says("root"));
    router.use((ctx, next) => (ctx.query.has("outer") ? Promise.reject(new Error("outer")) : next()));
    const api = router.pathPrefix("/api").subrouter();
    api.onError(async (error) => reply.text(`api ${seen.push(error)}`));
    api.path("/matcher").matcher(throws("matcher"));
    api.get("/{index}", (ctx) => Promise.reject(errors[Number(ctx.params.index)]));
    const send = await served(router);
    for (const index of errors.keys()) expect((await send(`GET /api/${index}`)).text).toBe(`api ${index + 1}`);
    expect(seen).toEqual(errors);
    expect((await send("GET /api/0?outer")).text).toBe("root");
    expect((await send("GET /api/matcher")).text).toBe("api 5");
  });

  test("returning nothing passes the error outward, and throwing passes the new one", async () => {
    const router = new Router().onError(() => {});
    const middle = router.pathPrefix("/a").subrouter();
    middle.onError((error) => Promise.reject(new Problem(409, { detail: `was ${error}` })));
    const inner = middle.pathPrefix("/b").subrouter();
    inner.onError(() => undefined).get("", throws("first"));
    expect((await (await served(router))("GET /a/b")).json).toMatchObject({ status: 409, detail: "was first" });
  });

  test("one that returns no reply ends in a 500, with both errors in the log", async () => {
    const log = capturedLog();
    const router = new Router().onError(() => ({ error: true }) as never);
    router.get("/x", throws(new Error("original")));
    expect((await (await served(router))("GET /x")).status).toBe(500);
    expect(log()).toMatch(/An onError handler returned an object.*original/s);
  });
});
