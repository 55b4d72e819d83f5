import { once } from "node:events";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { dto, field } from "@silverback/schema";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { eventually, started } from "../core/serving/testing/servers.ts";
import { Router } from "../index.ts";
import { bearer, compress, etag, logger, rateLimit, secureHeaders } from "../middleware/index.ts";
import { session } from "../session/index.ts";
import { tracing } from "../tracing/index.ts";
import { websocket } from "./index.ts";

test("a socket works behind all that ships, and its hooks' errors reach the log", async () => {
  const spans = new InMemorySpanExporter();
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] });
  const log = { info: vi.fn(), error: vi.fn() };
  const sessions = session(dto({ name: field.string() }), { keys: [crypto.randomUUID()] });
  const guard = bearer({ verify: (token) => token });
  const router = new Router().use(
    tracing({ tracerProvider }),
    logger(log),
    secureHeaders(),
    compress({ threshold: 0 }),
  );
  router.use(etag(), rateLimit({ limit: 1, window: 60_000 }), guard, sessions);
  router.get("/", (ctx) => {
    sessions.of(ctx).set({ name: ctx.require(guard.user) });
    return websocket({ open: (socket) => socket.send(sessions.of(ctx).value.name), message: () => JSON.parse("") });
  });

  const headers = { authorization: "Bearer ada", "accept-encoding": "gzip", "if-none-match": "*" };
  const socket = new WebSocket((await started(router)).url, { headers });
  onTestFinished(() => socket.terminate());
  const [[response], [greeting]] = await Promise.all([once(socket, "upgrade"), once(socket, "message")]);
  expect(String(greeting)).toBe("ada");
  expect(response.headers).toMatchObject({ "set-cookie": [expect.any(String)], "x-content-type-options": "nosniff" });
  expect([response.headers.etag, response.headers["content-encoding"]]).toEqual([undefined, undefined]);
  expect(log.info.mock.calls).toMatchObject([[{ status: 101 }, expect.any(String)]]);
  await eventually(() => expect(spans.getFinishedSpans()).toMatchObject([{ name: "GET /" }]));

  socket.send("x");
  await eventually(() =>
    expect(log.error.mock.calls).toMatchObject([[{ err: expect.any(SyntaxError) }, "GET / failed"]]),
  );
});
