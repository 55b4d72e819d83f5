import { describe, expect, test } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { type Middleware, Router, reply } from "../index.ts";
import { type CorsOptions, cors, csrf } from "./index.ts";

const friend = "https://friend.test";
const stranger = "https://stranger.test";

describe("cors", () => {
  const guard: Middleware = (ctx, next) => (ctx.header("authorization") ? next() : reply.problem(401));

  async function corsHeaders(options: CorsOptions | undefined, line: string, headers: Record<string, string> = {}) {
    const router = new Router();
    const api = router.pathPrefix("/api").subrouter();
    api.use(cors(options), guard);
    api.handle("/tasks", () => reply.noContent().header("vary", "Accept")).methods("GET", "PUT");
    api.handle("/any", () => reply.noContent());
    router.get("/page", () => reply.noContent());
    const response = await ask(router, line, headers);
    const relevant = [...response.headers].filter(([name]) => /^access-control|^vary/.test(name));
    const named = relevant.map(([name, value]) => [name.replace("access-control-", ""), value]);
    return { status: response.status, ...Object.fromEntries(named) };
  }

  const preflight = (origin: string) => ({
    origin,
    "access-control-request-method": "PUT",
    "access-control-request-headers": "authorization",
  });

  test("answers a preflight on a subrouter, ahead of its guard and with no OPTIONS route", async () => {
    expect(await corsHeaders({ origin: friend, credentials: true }, "OPTIONS /api/tasks", preflight(friend))).toEqual({
      status: 204,
      "allow-origin": friend,
      "allow-credentials": "true",
      "allow-methods": "GET, HEAD, OPTIONS, PUT",
      "allow-headers": "authorization",
      vary: "Access-Control-Request-Method, Access-Control-Request-Headers, Origin",
    });
    expect(await corsHeaders({}, "OPTIONS /api/any", preflight(friend))).toMatchObject({ "allow-methods": "PUT" });
    expect(await corsHeaders({}, "OPTIONS /page", preflight(friend))).toEqual({ status: 204 });
  });

  test("keeps to the lists that it is given", async () => {
    const options = { methods: ["get"], allowHeaders: ["x-a", "x-b"], maxAge: 0 };
    expect(await corsHeaders(options, "OPTIONS /api/tasks", preflight(friend))).toMatchObject({
      "allow-origin": "*",
      "allow-methods": "GET",
      "allow-headers": "x-a, x-b",
      "max-age": "0",
    });
  });

  test("marks replies, errors included", async () => {
    const options = { origin: [friend], exposeHeaders: ["etag"] };
    const marks = { "allow-origin": friend, "expose-headers": "etag" };
    const signedIn = { origin: friend, authorization: "1" };
    expect(await corsHeaders(options, "GET /api/tasks", signedIn)).toEqual({
      status: 204,
      vary: "Accept, Origin",
      ...marks,
    });
    expect(await corsHeaders(options, "GET /api/tasks", { origin: friend })).toMatchObject({ status: 401, ...marks });
    expect(await corsHeaders(options, "POST /api/tasks", signedIn)).toMatchObject({ status: 405, ...marks });
    expect(await corsHeaders(undefined, "GET /api/tasks")).toEqual({ status: 401, "allow-origin": "*" });
  });

  test.each([friend, async (origin: string) => origin === friend])("gives nothing to other origins", async (origin) => {
    for (const other of [stranger, `${friend}.stranger.test`, "null"]) {
      expect(await corsHeaders({ origin }, "OPTIONS /api/tasks", preflight(other))).toEqual({
        status: 204,
        vary: "Origin",
      });
      expect(await corsHeaders({ origin }, "GET /api/tasks", { origin: other })).toEqual({
        status: 401,
        vary: "Origin",
      });
    }
    expect(await corsHeaders({ origin }, "GET /api/tasks")).toEqual({ status: 401, vary: "Origin" });
    expect(await corsHeaders({ origin }, "GET /api/tasks", { origin: friend })).toHaveProperty("allow-origin", friend);
  });

  test.each([
    [{ credentials: true }, "Name them"],
    [{ origin: `${friend}/` }, `such as "${friend}"`],
    [{ origin: "https://*.friend.test" }, "no path or wildcard"],
    [{ origin: /friend/ }, "but got /friend/"],
    [{ origins: [friend] }, 'no option "origins"'],
    [{ methods: "GET, PUT" }, "one name in each item"],
    [{ maxAge: -1 }, "maxAge"],
  ])("refuses %j", (options, message) => {
    expect(() => cors(options as never)).toThrow(message);
  });
});

describe("csrf", () => {
  const router = new Router();
  router.use(csrf({ trustedOrigins: [friend] }));
  router.handle("/", () => reply.noContent());

  test.each<[string, Record<string, string>, number]>([
    ["POST /", {}, 204],
    ["POST /", { "sec-fetch-site": "same-origin", origin: "https://public.test" }, 204],
    ["POST /", { "sec-fetch-site": "none" }, 204],
    ["POST /", { "sec-fetch-site": "cross-site", origin: friend }, 204],
    ["GET /", { "sec-fetch-site": "cross-site", origin: stranger }, 204],
    ["POST /", { origin: "http://app.test" }, 204],
    ["POST /", { origin: "https://app.test" }, 204],
    ["POST /", { "sec-fetch-site": "cross-site" }, 403],
    ["DELETE /", { "sec-fetch-site": "same-site", origin: "http://blog.app.test" }, 403],
    ["PUT /", { origin: stranger }, 403],
    ["POST /", { origin: "null" }, 403],
    ["POST /", { origin: "http://app.test:81" }, 403],
    ["POST https://app.test/", { origin: "http://app.test" }, 403],
  ])("%s with %j gets %i", async (line, headers, status) => {
    expect((await ask(router, line, headers)).status).toBe(status);
  });

  test("refuses an origin that could never match", () => {
    expect(() => csrf({ trustedOrigins: ["friend.test"] })).toThrow("needs origins such as");
  });
});
