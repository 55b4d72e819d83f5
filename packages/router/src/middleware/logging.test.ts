import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors, started } from "../core/serving/testing/servers.ts";
import { type Middleware, Router, reply } from "../index.ts";
import { logger, requestId, requestIdKey } from "./index.ts";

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

  test("does not fail a request when the log does", async () => {
    const logged = captureErrors();
    expect((await ask(service(logger({ info: () => JSON.parse("") })), "GET /api/tasks/1")).status).toBe(200);
    expect(logged).toEqual([expect.stringContaining("SyntaxError")]);
  });

  test("refuses what is no logger", () => {
    expect(() => logger(console.log as never)).toThrow("info(fields, message)");
  });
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
