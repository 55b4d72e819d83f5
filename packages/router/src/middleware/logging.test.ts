import { pino } from "pino";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors, eventually, gate, started } from "../core/serving/testing/servers.ts";
import { type Middleware, Router, reply } from "../index.ts";
import { cors, logger, requestId, requestIdKey, requestLogger, timeout } from "./index.ts";

function service(...middleware: Middleware[]): Router {
  const router = new Router();
  router.use(...middleware);
  const api = router.pathPrefix("/api").subrouter();
  api.get("/tasks/{id}", (ctx) => reply.json(ctx.get(requestIdKey)));
  return router;
}

const uuid = expect.stringMatching(/^[\da-f-]{36}$/);

describe("logger", () => {
  test("gives a pino-style logger the template, and no query or line break", async () => {
    const log = { info: vi.fn() };
    const { url } = await started(service(logger(log), requestId()));
    await fetch(`${url}/api/tasks/a%0D%0Ab?token=secret`);
    await fetch(`${url}/none`);
    const common = { method: "GET", durationMs: expect.any(Number), ip: "127.0.0.1", requestId: uuid };
    expect(log.info.mock.calls).toEqual([
      [
        { ...common, path: "/api/tasks/a%0D%0Ab", route: "/api/tasks/{id}", status: 200 },
        expect.stringMatching(/^GET \/api\/tasks\/a%0D%0Ab 200 [\d.]+ms$/),
      ],
      [{ ...common, path: "/none", route: undefined, status: 404 }, expect.any(String)],
    ]);
    expect(log.info.mock.contexts[0]).toBe(log);
  });

  test("prints a line by default", async () => {
    const print = vi.spyOn(console, "log").mockImplementation(() => {});
    onTestFinished(() => print.mockRestore());
    await ask(service(logger()), "GET /api/tasks/1");
    expect(print.mock.calls).toEqual([[expect.stringMatching(/^GET \/api\/tasks\/1 200 \S+ \/api\/tasks\/{id}$/)]]);
  });

  test.each([() => JSON.parse(""), async () => JSON.parse("")])("a log of %s fails no request", async (broken) => {
    const logged = captureErrors();
    const failure = expect.stringContaining("SyntaxError");
    for (const log of [{ info: broken }, { info: broken, error: broken }]) {
      const router = service(logger(log));
      router.get("/broken", () => Promise.reject(new Error("No disk.")));
      expect((await ask(router, "GET /api/tasks/1")).status).toBe(200);
      await eventually(() => expect(logged).toEqual([failure]));
      await ask(router, "GET /broken");
      await eventually(() => expect(logged).toEqual([failure, expect.stringContaining("No disk."), failure]));
      logged.length = 0;
    }
  });

  test("refuses what is no logger", () => {
    expect(() => logger(console.log as never)).toThrow("info(fields, message)");
  });
});

describe("with pino", () => {
  const [INFO, WARN, ERROR] = [30, 40, 50];
  const broken = () => Promise.reject(new Error("No disk."));

  async function logging(handler, ...inner) {
    const entries = [];
    const printed = captureErrors();
    const log = pino({}, { write: (line) => entries.push(JSON.parse(line)) });
    const router = new Router().use(logger(log), requestId({ generate: () => "r1" }), ...inner);
    router.get("/", handler);
    const { url } = await started(router);
    const expectEntries = async (...expected) => {
      await eventually(() => expect(entries).toMatchObject(expected.map((entry) => ({ ...entry, requestId: "r1" }))));
      expect(printed).toEqual([]);
    };
    return { url, router, expectEntries };
  }

  test("a 500 is one entry, with its error and its request id, also when onError answers", async () => {
    const { url, router, expectEntries } = await logging(broken);
    const entry = { level: ERROR, status: 500, route: "/", err: { stack: expect.stringContaining("No disk.") } };
    await fetch(url);
    router.onError(() => reply.text("Sorry.", { status: 500 }));
    await fetch(url);
    await fetch(`${url}/none`);
    await expectEntries(entry, entry, { level: INFO, status: 404 });
  });

  test("a handler's entries and reported errors carry the request id", async () => {
    const { url, expectEntries } = await logging((ctx) => {
      requestLogger(ctx).info("Started");
      requestLogger(ctx).debug("Below pino's level");
      requestLogger(ctx).warn({ order: 7 }, "Declined");
      requestLogger(ctx).error(new Error("No mail."));
      ctx.report(new Error("No cache."));
      return reply.noContent();
    });
    await fetch(url);
    await expectEntries(
      { level: INFO, msg: "Started" },
      { level: WARN, order: 7, msg: "Declined" },
      { level: ERROR, err: { message: "No mail." } },
      { level: ERROR, err: { message: "No cache." } },
      { level: INFO, status: 204 },
    );
  });

  test("an error that comes after the reply has an entry of its own", async () => {
    const late = gate();
    const { url, expectEntries } = await logging(() => late.opened.then(broken), timeout(1));
    await fetch(url);
    late.open();
    await expectEntries({ level: ERROR, status: 503 }, { level: ERROR, err: { message: "No disk." } });
  });

  test("a client that left is no error", async () => {
    const leaving = new AbortController();
    const { url, expectEntries } = await logging((ctx) => {
      leaving.abort();
      return new Promise((_, reject) => ctx.signal.addEventListener("abort", () => reject(ctx.signal.reason)));
    });
    await expect(fetch(url, { signal: leaving.signal })).rejects.toThrow();
    await expectEntries({ level: INFO });
  });
});

test("requestLogger makes do with a log that has only info, or with none", async () => {
  const print = vi.spyOn(console, "warn").mockImplementation(() => {});
  onTestFinished(() => print.mockRestore());
  const log = { info: vi.fn() };
  const warns = (ctx, next) => requestLogger(ctx).warn({ a: 1 }, "two\nlines") ?? next();
  await ask(service(warns, logger(log), warns), "GET /");
  expect([print.mock.calls, log.info.mock.calls[0]]).toEqual([
    [["%s", "two\\nlines", { a: 1 }]],
    [{ a: 1 }, "two\nlines"],
  ]);
});

test("a listener for reports that fails is printed, and so is the error", async () => {
  const logged = captureErrors();
  const listens = (ctx) => {
    ctx.onReport(() => Promise.reject(new Error("No tracker.")));
    throw new Error("No disk.");
  };
  await ask(service(listens), "GET /");
  const expected = ["No disk.", "No tracker."].map((text) => expect.stringContaining(text));
  await eventually(() => expect(logged).toEqual(expected));
});

test.each([
  [requestId({ generate: () => Promise.reject(new Error("late")) }), "generate was given a promise"],
  [requestId({ generate: () => undefined }), "must give a string"],
  [cors({ origin: () => Promise.reject(new Error("No list.")) }), "No list."],
])("a function that gives no value is a logged 500, before the handler runs: %#", async (middleware, message) => {
  const logged = captureErrors();
  const inner = vi.fn();
  const { status } = await ask(service(middleware, inner), "GET /api/tasks/1", { origin: "https://app.test" });
  expect([status, logged, inner.mock.calls]).toEqual([500, [expect.stringContaining(message)], []]);
});

describe("requestId", () => {
  test.each([
    [undefined, {}, uuid],
    [undefined, { "x-request-id": "edge-7" }, "edge-7"],
    [undefined, { "x-request-id": 'a" admin="true' }, uuid],
    [undefined, { "x-request-id": "a".repeat(129) }, uuid],
    [{ reuse: false, generate: () => "own" }, { "x-request-id": "edge-7" }, "own"],
    [{ header: "X-Trace" }, { "x-trace": "edge-7" }, "edge-7"],
  ])("with %j and %j", async (options: Parameters<typeof requestId>[0], headers, id) => {
    const response = await ask(service(requestId(options)), "GET /api/tasks/1", headers);
    const sent = response.headers.get(options?.header ?? "x-request-id");
    expect([sent, await response.json()]).toEqual([id, sent]);
  });

  test("refuses mistaken options", () => {
    expect(() => requestId({ header: "x id" })).toThrow("header name");
    expect(() => requestId({ generate: "uuid" as never })).toThrow("function");
  });
});
