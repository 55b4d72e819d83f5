import { describe, expect, test } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors } from "../core/serving/testing/servers.ts";
import { Problem, Router, reply } from "../index.ts";
import { basic, bearer, cors } from "./index.ts";

function guarded(guard, ...inner) {
  const router = new Router().use(guard, ...inner);
  router.get("/me", (ctx) => reply.ok(ctx.require(guard.user)));
  router.get("/health", () => reply.noContent()).meta("public", true);
  router.handle("/any", () => reply.text("secret"));
  return router;
}

async function outcome(guard, authorization) {
  const response = await ask(guarded(guard), "GET /me", authorization === undefined ? {} : { authorization });
  return response.status === 200
    ? (await response.json()).data
    : [response.status, response.headers.get("www-authenticate")];
}

const verify = async (token) => (token === "1|a.b=" ? { id: 1 } : undefined);

describe("bearer", () => {
  const missing = [401, 'Bearer realm="api"'];
  const wrong = [401, 'Bearer realm="api", error="invalid_token"'];
  test.each([
    ["Bearer 1|a.b=", { id: 1 }],
    ["bEARER   1|a.b=", { id: 1 }],
    [undefined, missing],
    ["Bearer", missing],
    ["Basic 1|a.b=", missing],
    ["Bearer1|a.b=", missing],
    ["Bearer other", wrong],
    ["Bearer 1|a.b=, Bearer other", wrong],
  ])("%s", async (authorization, expected) => {
    expect(await outcome(bearer({ verify }), authorization)).toEqual(expected);
  });

  test.each([null, false, "", 0, Promise.resolve(false)])("%s from verify refuses", async (verdict) => {
    expect(await outcome(bearer({ verify: () => verdict }), "Bearer a")).toEqual(wrong);
  });

  test.each([
    [{ verify: () => Promise.reject(new Error("No database.")) }, 500, "No database."],
    [{ verify: () => new Error("Expired.") }, 500, "Throw it"],
    [{ verify, except: () => Promise.reject(new Error("late")) }, 500, "except was given a promise"],
    [{ verify: () => Promise.reject(new Problem(403)) }, 403, ""],
  ])("a function that fails lets nobody in: %#", async (options, status, message) => {
    const logged = captureErrors();
    expect([await outcome(bearer(options), "Bearer a"), logged.join()]).toEqual([
      [status, null],
      expect.stringContaining(message),
    ]);
  });

  test("public routes and the router's own OPTIONS answers are open, and no other handler is", async () => {
    const guard = bearer({ verify, except: (route) => route.meta("public") === true });
    const preflight = { origin: "https://app.test", "access-control-request-method": "GET" };
    const router = guarded(guard, cors());
    const statusOf = async (line, headers) => (await ask(router, line, headers)).status;
    expect([await statusOf("GET /health"), await statusOf("OPTIONS /health")]).toEqual([204, 204]);
    expect((await ask(router, "OPTIONS /me", preflight)).headers.get("access-control-allow-origin")).toBe("*");
    for (const line of ["OPTIONS /any", "OPTIONS /none", "GET /me", "PUT /me"]) {
      expect(await statusOf(line, preflight), line).toBe(401);
    }
    const needsUser = (ctx, next) => ctx.require(guard.user) && next();
    expect((await ask(guarded(guard, needsUser), "OPTIONS /me")).headers.get("allow")).toBe("GET, HEAD, OPTIONS");
  });

  test.each([
    [{}, "a function as verify"],
    [{ verify, except: ["/health"] }, "a function as except"],
    [{ verify, realm: "a\nb" }, "realm"],
    [{ verify, name: "my token" }, "name"],
    [verify, "as an object"],
  ])("throws for %j", (options, message) => expect(() => bearer(options)).toThrow(message));
});

describe("basic", () => {
  const guard = basic({
    realm: 'The "back" office',
    verify: (...[name, password]) => name !== "eve" && [name, password],
  });
  const refused = [401, 'Basic realm="The \\"back\\" office", charset="UTF-8"'];
  const sent = (text, encoding = "utf8") => `Basic ${Buffer.from(text, encoding).toString("base64")}`;
  test.each([
    [sent("ada:a:b c"), ["ada", "a:b c"]],
    [sent("zoë:пароль"), ["zoë", "пароль"]],
    [sent("zoë:£", "latin1"), ["zoë", "£"]],
    [sent("key:"), ["key", ""]],
    [sent("eve:x"), refused],
    [sent("ada"), refused],
    [sent("ada\n:x"), refused],
    [sent("ada:x\0"), refused],
    ["Basic !!!", refused],
    [undefined, refused],
  ])("%s", async (authorization, expected) => expect(await outcome(guard, authorization)).toEqual(expected));
});
