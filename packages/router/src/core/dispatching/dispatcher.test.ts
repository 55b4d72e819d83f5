import { describe, expect, test } from "vitest";
import { Problem, Router, reply } from "../../index.ts";
import { echoParams, marks, says, served } from "./testing/served.ts";

const ok = says("ok");

describe("methods", () => {
  test("a 405 and OPTIONS list the methods of every route that matches otherwise", async () => {
    const router = new Router();
    router.use(async (ctx, next) => (await next()).header("x-allowed", String(ctx.allowedMethods)));
    router.get("/a/{id}", ok);
    router.pathPrefix("/a").subrouter().handle("/1", ok).methods("put", "PURGE");
    router.delete("/a/1", ok).headers({ "x-admin": "" });
    const send = await served(router);
    const allow = "GET, HEAD, OPTIONS, PURGE, PUT";
    expect(await send("POST /a/1")).toMatchObject({
      status: 405,
      headers: { allow, "x-allowed": allow.replaceAll(" ", "") },
    });
    expect(await send("OPTIONS /a/1")).toMatchObject({ status: 204, headers: { allow } });
    expect((await send("OPTIONS /b")).status).toBe(404);
    expect((await send("OPTIONS *")).headers.allow).toBe(`DELETE, ${allow}`);
    expect((await send("GET *")).status).toBe(400);
  });

  test("a route for OPTIONS, or for any method, answers it itself", async () => {
    const router = new Router();
    router.handle("/a", says("own")).methods("OPTIONS");
    router.handle("/b", says("any"));
    const send = await served(router);
    expect([(await send("OPTIONS /a")).text, (await send("OPTIONS /b")).text]).toEqual(["own", "any"]);
  });

  test("HEAD goes where GET does, unless a route is meant for it", async () => {
    const router = new Router();
    const tagged = (tag: string) => () => reply.text("body").header("x-route", tag);
    router.get("/a", tagged("get"));
    router.get("/b", tagged("get"));
    router.handle("/b", tagged("head")).methods("HEAD");
    router.pathPrefix("/").handler(tagged("rest"));
    const send = await served(router);
    expect(await send("HEAD /a")).toMatchObject({ text: "", headers: { "x-route": "get", "content-length": "4" } });
    expect((await send("HEAD /b")).headers["x-route"]).toBe("head");
    expect((await send("HEAD /c")).headers["x-route"]).toBe("rest");
  });

  test("the nearest methodNotAllowed answers, and Allow is added to a copy of its reply", async () => {
    const shared = reply.text("root", { status: 405 });
    const router = new Router().methodNotAllowed(() => shared);
    router.pathPrefix("/a").subrouter().put("", ok);
    router.post("/b", ok);
    const strict = router.pathPrefix("/c").subrouter();
    strict.methodNotAllowed(() => Promise.reject(new Problem(405, { detail: "near" }))).post("", ok);
    const send = await served(router);
    expect(await send("GET /a")).toMatchObject({ text: "root", headers: { allow: "OPTIONS, PUT" } });
    expect(await send("GET /b")).toMatchObject({ text: "root", headers: { allow: "OPTIONS, POST" } });
    expect(await send("GET /c")).toMatchObject({ json: { detail: "near" }, headers: { allow: "OPTIONS, POST" } });
  });
});

describe("which middleware runs", () => {
  test("a subrouter's runs for its routes, their 405 and OPTIONS, and nothing else", async () => {
    const router = new Router().use(marks("root"));
    router.pathPrefix("/api").subrouter().use(marks("api")).get("/x", ok).use(marks("route"));
    router.get("/api/open", ok);
    const send = await served(router);
    const trail = async (line: string) => (await send(line)).headers["x-trail"];
    expect(await trail("GET /api/x")).toBe("route api root");
    for (const line of ["POST /api/x", "OPTIONS /api/x"]) expect(await trail(line)).toBe("api root");
    for (const line of ["GET /api/open", "GET /api/none", "GET //api/x", "GET /%"])
      expect(await trail(line)).toBe("root");
  });

  test("a preflight goes to the subrouter that would take the request it announces", async () => {
    const router = new Router();
    router.pathPrefix("/x").subrouter().use(marks("read")).get("", ok);
    router.pathPrefix("/x").subrouter().use(marks("write")).put("", ok);
    const send = await served(router);
    expect((await send("OPTIONS /x")).headers["x-trail"]).toBe("read");
    expect((await send("OPTIONS /x", { "access-control-request-method": "PUT" })).headers["x-trail"]).toBe("write");
  });

  test("the nearest notFound answers, inside its own router's middleware, and only if no route matches", async () => {
    const router = new Router().use(marks("root")).notFound(says("root"));
    const api = router.pathPrefix("/api").subrouter().use(marks("api")).notFound(says("api"));
    api.pathPrefix("/plain").subrouter().use(marks("plain"));
    router.pathPrefix("/api/{org:[0-9]+}").subrouter().notFound(echoParams);
    router.get("/api/late", ok);
    const send = await served(router);
    expect(await send("GET /api/plain/x")).toMatchObject({ text: "api", headers: { "x-trail": "api root" } });
    expect(await send("GET /apiary")).toMatchObject({ text: "root", headers: { "x-trail": "root" } });
    expect((await send("GET /api/7/x")).json).toEqual({ org: "7" });
    expect((await send("GET /api/late")).text).toBe("ok");
  });

  test.each(["prefix", "wildcard"])("a later catch-all %s leaves a narrower router's 404s to it", async (kind) => {
    const router = new Router();
    router.pathPrefix("/api").subrouter().notFound(says("api")).get("/x", ok);
    router.host("admin.test").subrouter().notFound(says("admin"));
    router.pathPrefix("/plain").subrouter().get("/x", ok);
    router.pathPrefix("/api/files").handler(says("files"));
    (kind === "prefix" ? router.pathPrefix("/") : router.path("/*rest")).methods("GET").handler(says("page"));
    const send = await served(router);
    const lines = ["GET /api/y", "POST /api/y", "GET /api/files/a", "GET /plain/y", "GET /apiary"];
    const answers = await Promise.all(lines.map((line) => send(line)));
    expect(answers.map(({ text }) => text)).toEqual(["api", "api", "files", "page", "page"]);
    expect((await send("GET /y", { host: "admin.test" })).text).toBe("admin");
    expect(router.match("GET", "/api/y")).toBeUndefined();
  });
});

describe("paths", () => {
  test.each([
    ["/a//b/?q=//..", "/a/b/?q=//.."],
    ["/a/./b/../c", "/a/c"],
    ["/a/%2e%2E/admin", "/admin"],
    ["/a/.%2e", "/"],
    ["/../../a%2Fb", "/a%2Fb"],
    ["//other.example", "/other.example"],
    ["/./\\other.example", "/%5Cother.example"],
    ["/a/..//%2Fother.example", "/%2Fother.example"],
  ])("%s is redirected to %s", async (target, location) => {
    const router = new Router();
    router.pathPrefix("/").handler(ok);
    expect(await (await served(router))(`POST ${target}`)).toMatchObject({ status: 308, headers: { location } });
  });

  test.each(["/%", "/%2", "/%zz", "/%C3", "/%C0%AF", "/%C3%2F%A9", "//%"])("%s is a 400", async (target) => {
    expect((await (await served(new Router()))(`GET ${target}`)).json.status).toBe(400);
  });

  test.each([true, false])("with cleanPath %s, no spelling reaches a handler without its guard", async (cleanPath) => {
    const router = new Router({ cleanPath, trailingSlash: "ignore" });
    const admin = router.pathPrefix("/admin").subrouter();
    admin.use(() => reply.problem(401)).get("/keys", says("secret"));
    const send = await served(router);
    for (const path of ["/%61dmin/keys", "/admin/keys/"]) expect((await send(`GET ${path}`)).status).toBe(401);
    for (const path of [
      "/x/%2e%2e/admin/keys",
      "/admin%2Fkeys",
      "/admin\\keys",
      "/x\\..\\admin/keys",
      "//admin/keys",
    ]) {
      expect([308, 404]).toContain((await send(`GET ${path}`)).status);
    }
  });

  test("without cleaning, a path is matched as it is, and a redirect still stays on this origin", async () => {
    const router = new Router({ cleanPath: false, trailingSlash: "redirect" });
    router.get("/{rest:.*}/end/", echoParams);
    const send = await served(router);
    expect((await send("GET /a//../end/")).json).toEqual({ rest: "a//.." });
    const { location = "" } = (await send("GET //other.example/end")).headers;
    expect(new URL(location, "http://here.test").href).toBe("http://here.test//other.example/end/");
  });
});

describe("trailing slashes", () => {
  const build = (trailingSlash: "strict" | "redirect" | "ignore") => {
    const router = new Router({ trailingSlash });
    router.post("/with/", ok);
    router.get("/without/{id}", echoParams);
    router.get("/both", says("bare"));
    router.get("/both/", says("slash"));
    router.pathPrefix("/files/").handler(ok);
    return router;
  };

  test("strict tells them apart", async () => {
    const send = await served(build("strict"));
    for (const line of ["POST /with", "GET /without/1/"]) expect((await send(line)).status).toBe(404);
  });

  test("redirect sends a 308 to the route's spelling", async () => {
    const router = build("redirect");
    const send = await served(router);
    expect(await send("POST /with?a=%20")).toMatchObject({ status: 308, headers: { location: "/with/?a=%20" } });
    expect((await send("GET /without/\\x%2F/")).headers.location).toBe("/without/%5Cx%2F");
    expect(router.match("POST", "/with")).toBeUndefined();
  });

  test("ignore answers either spelling", async () => {
    const send = await served(build("ignore"));
    expect([(await send("POST /with")).text, (await send("GET /without/1/")).json]).toEqual(["ok", { id: "1" }]);
  });

  test.each(["redirect", "ignore"] as const)("%s keeps twins, prefixes and 405 as they are", async (mode) => {
    const send = await served(build(mode));
    expect([(await send("GET /both")).text, (await send("GET /both/")).text]).toEqual(["bare", "slash"]);
    for (const line of ["GET /files", "GET /"]) expect((await send(line)).status).toBe(404);
    expect(await send("GET /with")).toMatchObject({ status: 405, headers: { allow: "OPTIONS, POST" } });
  });

  test("a forgiven slash keeps its route ahead of a later catch-all", async () => {
    const router = build("ignore");
    router.handle("/{rest:.*}", says("rest"));
    const send = await served(router);
    expect([(await send("POST /with")).text, (await send("GET /other/")).text]).toEqual(["ok", "rest"]);
  });
});

test("the manual's guard lets OPTIONS and a 405 through, and no guarded handler", async () => {
  const router = new Router();
  router.use((ctx, next) => (ctx.route?.meta("public") || ctx.allowedMethods ? next() : reply.problem(401)));
  router.get("/status", says("up")).meta("public", true);
  router.handle("/any", says("secret"));
  const send = await served(router);
  const lines = ["GET /status", "HEAD /status", "OPTIONS /status", "PUT /status", "OPTIONS /any", "OPTIONS /none"];
  const answers = await Promise.all(lines.map((line) => send(line)));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 204, 405, 401, 401]);
});
