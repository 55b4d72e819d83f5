import { describe, expect, test } from "vitest";
import { Router, reply } from "../../index.ts";
import { echoParams, marks, says, served } from "../dispatching/testing/served.ts";

const ok = says("ok");

describe("order", () => {
  test("the first route registered wins, however specific a later one is", () => {
    const router = new Router();
    const variable = router.get("/users/{id}", ok);
    router.get("/users/new", ok);
    expect(router.match("GET", "/users/new")?.route).toBe(variable);
  });

  test("a route added to a subrouter later takes the subrouter's place in the order", () => {
    const router = new Router();
    const api = router.pathPrefix("/api").subrouter();
    const rest = router.pathPrefix("/").handler(ok);
    expect(router.match("GET", "/api/x")?.route).toBe(rest);
    const late = api.get("/x", ok);
    expect(router.match("GET", "/api/x")?.route).toBe(late);
  });

  test("matchers and middleware added after the first request take effect", async () => {
    const router = new Router();
    const group = router.pathPrefix("/api");
    const api = group.subrouter();
    const route = api.handle("/x", ok);
    const send = await served(router);
    expect((await send("PUT /api/x")).status).toBe(200);
    route.methods("GET").use(marks("route"));
    api.use(marks("api"));
    expect((await send("PUT /api/x")).status).toBe(405);
    expect((await send("GET /api/x")).headers["x-trail"]).toBe("route api");
    group.pathPrefix("/v2");
    expect([route.template, (await send("GET /api/v2/x")).status]).toEqual(["/api/v2/x", 200]);
  });

  test("each shorthand takes its own method", () => {
    const router = new Router();
    const verbs = ["get", "post", "put", "patch", "delete"] as const;
    const routes = verbs.map((verb) => router[verb]("/x", ok));
    for (const [index, verb] of verbs.entries())
      expect(router.match(verb.toUpperCase(), "/x")?.route).toBe(routes[index]);
  });
});

describe("subrouters", () => {
  test("templates join across syntaxes, and a trailing slash on the prefix is dropped", () => {
    const router = new Router();
    const org = router.host("{tenant}.test").pathPrefix("/orgs/{org}/").subrouter();
    const route = org.get("/files{/*path}", ok);
    expect(route.template).toBe("/orgs/{org}/files{/*path}");
    expect(router.match("GET", "http://a.test/orgs/1/files/x/y")?.params).toEqual({
      tenant: "a",
      org: "1",
      path: "x/y",
    });
  });

  test("routes under a whole path share it", () => {
    const router = new Router();
    const item = router.path("/item").subrouter();
    const [read, write] = [item.methods("GET").handler(ok), item.put("", ok)];
    expect(router.match("GET", "/item")?.route).toBe(read);
    expect(router.match("PUT", "/item")?.route).toBe(write);
    expect(router.match("GET", "/item/x")).toBeUndefined();
  });

  test("a route has one subrouter", () => {
    const route = new Router().pathPrefix("/a");
    expect(route.subrouter()).toBe(route.subrouter());
  });

  test("a subrouter served by itself keeps its prefix and the middleware around it", async () => {
    const router = new Router();
    router.get("/outside", ok);
    const api = router.pathPrefix("/api").subrouter();
    api.get("/x", ok);
    const send = await served(api);
    expect((await send("GET /outside")).status).toBe(404);
    router.use(marks("root"));
    expect(await send("GET /api/x")).toMatchObject({ status: 200, headers: { "x-trail": "root" } });
  });
});

describe("mount", () => {
  test("a mounted router gets the prefix's variables, and later routes too", async () => {
    const router = new Router().use(marks("root"));
    const members = new Router<{ org: string }>().use(marks("members"));
    router.mount("/orgs/{org}", members).use(marks("mount"));
    members.get("/members/{id}", echoParams).name("member");
    const answer = await (await served(router))("GET /orgs/a/members/7");
    expect([answer.json, answer.headers["x-trail"]]).toEqual([{ org: "a", id: "7" }, "members mount root"]);
    for (const from of [router, members]) expect(from.url("member", { org: "a", id: 7 })).toBe("/orgs/a/members/7");
  });

  test("a router can be mounted twice, in two applications, and still stand alone", async () => {
    const [one, other, shared] = [new Router(), new Router(), new Router()];
    shared.get("/x", (ctx) => reply.text(`${ctx.route?.template} ${ctx.route?.url()}`)).name("x");
    one.mount("/v1", shared);
    one.mount("/v2", shared);
    other.mount("/other", shared);
    expect((await (await served(one))("GET /v2/x")).text).toBe("/v2/x /v2/x");
    expect((await (await served(shared))("GET /x")).text).toBe("/x /x");
    expect([one.url("x"), other.url("x")]).toEqual(["/v1/x", "/other/x"]);
    expect(one.routes().map(({ template }) => template)).toEqual(["/v1/x", "/v2/x"]);
  });

  test("a mounted router's options apply to its routes, and its parent's fill the gaps", async () => {
    const router = new Router({ problemBaseUrl: "https://example.com/outer", limits: { body: 4 } });
    const roomy = new Router({ limits: { body: 8 }, problemBaseUrl: undefined, trailingSlash: "ignore" });
    const worded = new Router({ limits: { depth: 2 }, problemBaseUrl: "https://example.com/inner" });
    router.mount("/roomy", roomy);
    router.mount("/worded", worded);
    for (const each of [router, roomy, worded]) each.post("/x", async (ctx) => reply.text(await ctx.text()));
    const send = await served(router);
    expect((await send("POST /x", {}, "123456")).status).toBe(413);
    expect((await send("POST /roomy/x/", {}, "123456")).text).toBe("123456");
    expect((await send("POST /x/")).status).toBe(404);
    expect((await send("GET /roomy/x")).json.type).toContain("/outer/");
    expect((await send("POST /worded/x", {}, "123456")).json).toMatchObject({
      status: 413,
      type: expect.stringContaining("/inner/"),
    });
  });
});

describe("names and listing", () => {
  test("a name is found from any router of the application", () => {
    const router = new Router();
    const home = router.get("/", ok).name("home");
    const api = router.pathPrefix("/api").name("api").subrouter();
    const item = api.get("/{id}", ok).name("item");
    expect(api.route("home")).toBe(home);
    expect(router.route("item")).toBe(item);
    expect([router.url("api"), router.route("constructor")]).toEqual(["/api", undefined]);
    expect(() => router.url("itme")).toThrow('No route is named "itme"');
  });

  test("a build-only route, or any below one, never matches", () => {
    const router = new Router();
    router.host("cdn.test").buildOnly().subrouter().get("/{file}", ok).name("asset");
    expect(router.url("asset", { file: "a.css" })).toBe("http://cdn.test/a.css");
    expect(router.match("GET", "http://cdn.test/a.css")).toBeUndefined();
  });

  test("routes() describes each route with all that it inherits", () => {
    const router = new Router();
    const test = () => true;
    const api = router.host("{tenant}.test").pathPrefix("/{v:v[12]}").meta("scope", "api").meta("tag", "a").subrouter();
    const route = api
      .get("/items{/:id}", ok)
      .queries({ p: "{page:\\d+}" })
      .headers({ Accept: /json/ })
      .schemes("https");
    route.matcher(test).name("items").meta("tag", "b");
    expect([route.meta("scope"), route.meta("tag"), route.meta("other")]).toEqual(["api", "b", undefined]);
    expect(router.routes()).toEqual([
      {
        template: "/{v:v[12]}/items{/:id}",
        prefix: false,
        paths: ["/{v}/items/{id}", "/{v}/items"],
        name: "items",
        methods: ["GET"],
        schemes: ["https"],
        host: "{tenant}.test",
        headers: { accept: /json/ },
        queries: { p: "{page:\\d+}" },
        matchers: [test],
        variables: [
          { name: "tenant", in: "host", pattern: undefined, optional: false },
          { name: "v", in: "path", pattern: "v[12]", optional: false },
          { name: "id", in: "path", pattern: undefined, optional: true },
          { name: "page", in: "query", key: "p", pattern: "\\d+", optional: false },
        ],
        meta: { scope: "api", tag: "b" },
        buildOnly: false,
      },
    ]);
  });
});

describe("mistakes throw where they are written", () => {
  const wrong = (value: unknown) => value as never;
  const withRoute = (template: string, name: string) => {
    const router = new Router();
    router.get(template, ok).name(name);
    return router;
  };

  test.each<[string, (router: Router) => unknown]>([
    ['no option "trailingslash"', () => new Router(wrong({ trailingslash: "ignore" }))],
    ["object of options", () => new Router(wrong("/api"))],
    ["trailingSlash must be", () => new Router({ trailingSlash: wrong(true) })],
    ["cleanPath must be", () => new Router({ cleanPath: wrong("no") })],
    ["addresses or ranges", () => new Router({ trustProxy: wrong(true) })],
    ['"10.0.0.0/33"', () => new Router({ trustProxy: ["10.0.0.0/33"] })],
    ['no limit "bdy"', () => new Router({ limits: wrong({ bdy: 1 }) })],
    ['The handler of "/a" must be a function, but is undefined', (r) => r.get("/a", wrong(undefined))],
    ["not its result", (r) => r.get("/a", wrong(reply.text("x")))],
    ["takes one handler", (r) => Reflect.apply(r.get, r, ["/a", marks("guard"), ok])],
    ["must be a string", (r) => r.get(wrong(/a/), ok)],
    ["use() takes no path", (r) => r.use(wrong("/admin"), marks("guard"))],
    ["fromConnect", (r) => r.use(wrong((_request: 0, _response: 0, _next: 0) => {}))],
    ["The onError handler must be a function", (r) => r.onError(wrong(null))],
    ['"GET, POST" is not valid', (r) => r.methods("GET, POST")],
    ["an array is not valid", (r) => r.methods(wrong(["GET"]))],
    ["Nothing was named", (r) => r.methods()],
    ['"https://" is not valid', (r) => r.schemes("https://")],
    ["POST could never match", (r) => r.get("/a", ok).methods("POST")],
    ['Bad host template "https://a.test"', (r) => r.host("https://a.test")],
    ["cannot name a header", (r) => r.headers({ "x api": "1" })],
    ['The header "x-api" needs', (r) => r.headers({ "x-api": wrong(2) })],
    ["Expected a plain object", (r) => r.headers(wrong(new Headers({ a: "1" })))],
    ["Expected a plain object", (r) => r.queries(wrong("page"))],
    ['"id" is in both "/{id}" and "q={id}"', (r) => r.get("/{id}", ok).queries({ q: "{id}" })],
    ['"/{id}/x/{id}"', (r) => r.pathPrefix("/{id}").subrouter().get("/x/{id}", ok)],
    ['"/{id}/x/{id}"', (r) => r.mount("/{id}", withRoute("/x/{id}", "x"))],
    ["Make it a pathPrefix()", (r) => r.path("/a").subrouter().get("/b", ok)],
    ["already has a handler", (r) => r.get("/a", ok).subrouter()],
    ["already has a subrouter", (r) => r.mount("/a", new Router()).handler(ok)],
    ["inside itself", (r) => r.mount("/a", r)],
    ["made with new Router()", (r) => r.mount("/a", wrong({}))],
    ["made with new Router()", (r) => r.mount("/a", r.pathPrefix("/b").subrouter())],
    ["not empty", (r) => r.get("/a", ok).name("")],
    ['is named "a"', (r) => r.get("/a", ok).name("a").name("b")],
    ['"x" is taken by "/a"', () => withRoute("/a", "x").pathPrefix("/b").subrouter().get("", ok).name("x")],
    ['"x" is taken by "/a"', () => withRoute("/a", "x").mount("/m", withRoute("/b", "x"))],
  ])("%s", (message, mistake) => {
    expect(() => mistake(new Router())).toThrow(message);
  });

  test("a change that is refused leaves the table as it was", () => {
    const router = new Router();
    const group = router.pathPrefix("/a");
    group.subrouter().get("/{id}", ok);
    expect(() => group.host("{id}.test")).toThrow('"id" is in both');
    expect(router.match("GET", "/a/1")?.params).toEqual({ id: "1" });
  });
});
