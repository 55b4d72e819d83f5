import { setTimeout as sleep } from "node:timers/promises";
import { dto, field } from "@silverback/schema";
import { english, Issues, min, spanish, ValidationError } from "@silverback/validate";
import { describe, expect, test } from "vitest";
import { type Handler, Problem, Router, type RouterOptions, reply } from "../../index.ts";
import { ask } from "../serving/testing/asking.ts";
import { captureErrors } from "../serving/testing/servers.ts";
import { chooseLanguage } from "./language.ts";

function routerFor(handler: Handler, options?: RouterOptions): Router {
  const router = new Router(options);
  router.get("/", handler);
  return router;
}

const throwing = (error: unknown) => () => Promise.reject(error);
const documentOf = async (router: Router, line = "GET /") => (await ask(router, line)).json();
const messages = { en: english, es: spanish };
const Search = dto({ term: field.string(), page: field.int().check(min(1)) });
const search: Handler = async (ctx) => reply.json(await ctx.bind(Search));

describe("a problem", () => {
  const options = {
    title: "Out of credit",
    detail: "It costs 50.",
    type: "https://shop.test/credit",
    instance: "/orders/1",
    extensions: { balance: 30n },
    headers: { "retry-after": 5 },
    cause: new Error("secret"),
  };

  test.each([throwing(new Problem(402, options)), () => reply.problem(402, options)])(
    "is the same thrown or returned",
    async (handler) => {
      const response = await ask(routerFor(handler, { problemBaseUrl: "/problems" }), "GET /");
      const { title, detail, type, instance } = options;
      expect(await response.json()).toEqual({ status: 402, title, detail, type, instance, balance: "30" });
      expect(response.headers.get("content-type")).toBe("application/problem+json");
      expect([response.status, response.headers.get("retry-after")]).toEqual([402, "5"]);
    },
  );

  test("has defaults", async () => {
    expect(await documentOf(new Router())).toEqual({ type: "about:blank", title: "Not Found", status: 404 });
    expect([new Problem(499).message, new Problem(599).title]).toEqual(["Client Error", "Server Error"]);
  });

  test.each([
    [200, {}, "from 400 to 599"],
    [404, "missing", "options as an object"],
    [404, { code: 1 }, 'no option "code"'],
    [404, { detail: {} }, "detail must be a string"],
    [404, { errors: { a: 1 } }, "ValidationError or its issues"],
    [404, { extensions: { status: 200 } }, "standard member"],
    [404, { headers: { a: "\n" } }, "cannot hold"],
  ])("refuses %j, %j", (status, given, message) => {
    expect(() => new Problem(status, given as never)).toThrow(message);
    expect(() => reply.problem(status, given as never)).toThrow(message);
  });
});

describe("problemBaseUrl", () => {
  test("gives each kind its own type", async () => {
    captureErrors();
    const router = routerFor(search, { problemBaseUrl: "https://api.test/problems" });
    router.get("/named", () => reply.problem(403, { type: "out-of-credit" }));
    router.get("/crash", throwing(new Error()));
    const lines = ["GET /", "GET /none", "PUT /", "GET /%ff", "GET /named", "GET /crash"];
    const kinds = "validation-failed not-found method-not-allowed bad-request out-of-credit internal-server-error";
    expect(await Promise.all(lines.map((line) => documentOf(router, line)))).toMatchObject(
      kinds.split(" ").map((kind) => ({ type: `https://api.test/problems/${kind}` })),
    );
  });

  test("leaves a shared reply as it was, and keeps its headers", async () => {
    const shared = reply.problem(401).header("www-authenticate", "Bearer");
    const typed = await ask(
      routerFor(() => shared, { problemBaseUrl: "urn:problem:" }),
      "GET /",
    );
    expect(await typed.json()).toMatchObject({ type: "urn:problem:unauthorized" });
    expect(typed.headers.get("www-authenticate")).toBe("Bearer");
    expect(await documentOf(routerFor(() => shared))).toMatchObject({ type: "about:blank" });
  });
});

test.each([
  [{ problemBaseUrl: "example.com/problems" }, "must be a URL"],
  [{ messages: {} }, "at least one catalogue"],
  [{ messages: { english } }, 'but has "english"'],
  [{ messages: { en: "english" } }, 'but has "en"'],
])("a router refuses the options of case %#", (options, message) => {
  expect(() => new Router(options as never)).toThrow(message);
});

describe("a validation failure", () => {
  test("lists its issues", async () => {
    const response = await ask(routerFor(search), "GET /?page=0");
    expect(await response.json()).toEqual({
      type: "about:blank",
      title: "Bad Request",
      status: 400,
      detail: "2 fields are invalid.",
      errors: [
        { field: "term", in: "query", rule: "required", message: "term is required" },
        { field: "page", in: "query", rule: "min", param: 1, message: "page must be at least 1" },
      ],
    });
    expect(response.headers.get("vary")).toBeNull();
  });

  test("counts fields, those omitted too", async () => {
    const { list } = new Issues().add("a", "is short").add("a", "is plain");
    const one = routerFor(() => reply.problem(409, { errors: list }));
    expect(await documentOf(one)).toMatchObject({ status: 409, detail: "1 field is invalid." });
    const many = routerFor(throwing(new ValidationError(list, { omitted: 4 })));
    expect(await documentOf(many)).toMatchObject({ detail: "5 fields are invalid.", omitted: 4 });
  });

  test.each([400, 422])("is translated, as a %i", async (status) => {
    const router = routerFor(search, { messages });
    if (status === 422) router.onError((error) => reply.problem(422, { errors: error as ValidationError }));
    const response = await ask(router, "GET /?page=1", { "accept-language": "fr, es-MX;q=0.9, en;q=0.5" });
    expect(await response.json()).toMatchObject({
      status,
      detail: "1 campo no es válido.",
      errors: [{ message: "term es obligatorio" }],
    });
    expect([response.headers.get("content-language"), response.headers.get("vary")]).toEqual(["es", "Accept-Language"]);
  });

  test("is worded by each router's own catalogues", async () => {
    const routers = [{ es: spanish }, { en: { ...english, required: "is missing" } }].map((own) =>
      routerFor(search, { messages: own as never }),
    );
    expect(await Promise.all(routers.map((router) => documentOf(router, "GET /?page=1")))).toMatchObject([
      { errors: [{ message: "term es obligatorio" }] },
      { errors: [{ message: "term is missing" }] },
    ]);
  });

  test("makes the reply to a failed tryBind vary, and no other", async () => {
    const shared = reply.text("form");
    const router = routerFor((ctx) => ctx.tryBind(Search).then(() => shared), { messages });
    router.get("/plain", () => shared);
    expect((await ask(router, "GET /")).headers.get("vary")).toBe("Accept-Language");
    expect((await ask(router, "GET /plain")).headers.get("vary")).toBeNull();
  });
});

test.each([
  [undefined, "en"],
  ["", "en"],
  ["fr", "en"],
  ["ES", "es"],
  ["en;q=0.1, es ; q=0.2", "es"],
  ["es-AR, en", "es"],
  ["es-mx", "es-MX"],
  ["pt", "pt-BR"],
  ["pt-PT", "pt-BR"],
  ["*", "en"],
  ["en;q=0, *", "es"],
  ["en;q=0, es;q=0", "pt-BR"],
  ["es;q=junk, constructor", "en"],
])("Accept-Language %j chooses %s", (header, language) => {
  expect(chooseLanguage(header, ["en", "es", "es-MX", "pt-BR"])).toBe(language);
});

describe("any other error", () => {
  const hidden = { type: "about:blank", title: "Internal Server Error", status: 500 };
  const loop = Object.assign(new Error("loop"), { code: "E_LOOP" });
  loop.cause = loop;
  const unprintable: Record<string, unknown> = {};
  unprintable.self = unprintable;

  test.each([
    [new Error("outer", { cause: new TypeError("inner") }), /Error: outer\n {4}at .*caused by TypeError: inner/s],
    [new AggregateError([new Error("one"), "two"]), /caused by Error: one.*caused by two/s],
    [loop, /\[E_LOOP\]: loop/],
    [{ status: 404 }, /{"status":404}/],
    [undefined, /failed: undefined/],
    [unprintable, /cannot be printed/],
    [new Problem(400, { extensions: { unprintable } }), /TypeError/],
  ])("is logged, and reveals nothing: case %#", async (error, line) => {
    const logged = captureErrors();
    expect(await documentOf(routerFor(throwing(error)), "GET /?token=secret")).toEqual(hidden);
    expect(logged).toEqual([expect.stringMatching(line)]);
    expect(logged[0]).toMatch(/^GET \/ failed: /);
  });

  test("cannot forge a log line", async () => {
    const logged = captureErrors();
    const forged = "x\r\nGET /admin forged\n    at forged (a.js:1:1)\u2028\u001b[2J";
    await ask(routerFor(throwing(new Error(forged, { cause: forged }))), "GET /");
    const escaped = "x\\r\\nGET /admin forged\\n    at forged (a.js:1:1)\\u2028\\u001b[2J";
    expect(logged[0]?.split("\n").filter((line) => line.includes("forged"))).toEqual([
      `GET / failed: Error: ${escaped}`,
      `  caused by ${escaped}`,
    ]);
  });

  test("is logged as the cause of a 5xx problem", async () => {
    const logged = captureErrors();
    const router = routerFor(throwing(new Problem(502, { cause: new Error("upstream") })));
    expect(await documentOf(router)).toEqual({ type: "about:blank", title: "Bad Gateway", status: 502 });
    expect(logged).toEqual([expect.stringContaining("upstream")]);
  });

  test("is not logged if it only says that the client left", async () => {
    const logged = captureErrors();
    const router = routerFor(({ signal }) => sleep(60_000, reply.noContent(), { signal }));
    await router.fetch(new Request("http://app.test/", { signal: AbortSignal.abort() }));
    expect(logged).toEqual([]);
  });
});
