import { createRequire } from "node:module";
import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { W3CTraceContextPropagator } from "@opentelemetry/core";
import { HttpInstrumentation } from "@opentelemetry/instrumentation-http";
import { InMemoryMetricExporter, MeterProvider, PeriodicExportingMetricReader } from "@opentelemetry/sdk-metrics";
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors, eventually, gate, started } from "../core/serving/testing/servers.ts";
import { Problem, Router, reply } from "../index.ts";
import { tracing } from "./index.ts";

const DELTA = 0;
const spans = new InMemorySpanExporter();
const measurements = new InMemoryMetricExporter(DELTA);
const reader = new PeriodicExportingMetricReader({ exporter: measurements, exportIntervalMillis: 3_600_000 });

// Made before the SDK is registered, as routes often are.
const router = new Router().use(tracing());
const api = router.pathPrefix("/api").subrouter().use(tracing());
api.get("/tasks/{id}", async () => {
  await new Promise((resolve) => setImmediate(resolve));
  trace.getTracer("app").startSpan("query").end();
  return reply.ok(1);
});
api.get("/broken", () => Promise.reject(new RangeError("No disk.")));
api.get("/refused", () => Promise.reject(new Problem(409)));
api.get("/busy", () => reply.problem(503));
api.get("/outer", () => ask(router, "GET /api/busy").then(() => reply.ok(1)));

beforeAll(() => {
  context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
  propagation.setGlobalPropagator(new W3CTraceContextPropagator());
  trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(spans)] }));
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
});
afterAll(() => reader.shutdown());
beforeEach(async () => {
  await reader.forceFlush();
  spans.reset();
  measurements.reset();
});

async function finished(count) {
  await eventually(() => expect(spans.getFinishedSpans()).toHaveLength(count));
  return spans.getFinishedSpans();
}

async function durations() {
  await reader.forceFlush();
  const all = measurements.getMetrics().flatMap((batch) => batch.scopeMetrics.flatMap((scope) => scope.metrics));
  return all.filter(({ descriptor }) => descriptor.name === "http.server.request.duration");
}

const traceId = "0af7651916cd43dd8448eb211c80319c";

describe.each(["alone", "beside instrumentation-http"])("%s", (setting) => {
  beforeAll(() => {
    if (setting === "alone") return;
    const instrumentation = new HttpInstrumentation();
    // It patches the module when that is next required.
    createRequire(import.meta.url)("http");
    return () => instrumentation.disable();
  });

  test("a request has one span and one measurement, named by its template", async () => {
    const { url } = await started(router);
    await fetch(`${url}/api/tasks/7`, { headers: { traceparent: `00-${traceId}-b7ad6b7169203331-01` } });
    const [query, server] = await finished(2);
    expect([server.name, server.kind, server.spanContext().traceId, server.status.code]).toEqual([
      "GET /api/tasks/{id}",
      SpanKind.SERVER,
      traceId,
      SpanStatusCode.UNSET,
    ]);
    expect(server.instrumentationScope.name).toMatch(setting === "alone" ? "silverback" : "instrumentation-http");
    expect(query.parentSpanContext.spanId).toBe(server.spanContext().spanId);
    const common = {
      "http.request.method": "GET",
      "http.route": "/api/tasks/{id}",
      "http.response.status_code": 200,
      "network.protocol.version": "1.1",
      "url.scheme": "http",
    };
    expect(server.attributes).toMatchObject({ ...common, "url.path": "/api/tasks/7", "server.address": "127.0.0.1" });
    expect(await durations()).toMatchObject([
      { descriptor: { unit: "s" }, dataPoints: [{ attributes: common, value: { count: 1 } }] },
    ]);
  });

  test.each([
    ["/api/broken", "GET /api/broken", SpanStatusCode.ERROR, ["No disk."]],
    ["/api/busy", "GET /api/busy", SpanStatusCode.ERROR, []],
    ["/api/refused", "GET /api/refused", SpanStatusCode.UNSET, []],
    ["/none/7", "GET", SpanStatusCode.UNSET, []],
  ])("%s", async (path, name, code, messages) => {
    const logged = captureErrors();
    await fetch((await started(router)).url + path);
    const [span] = await finished(1);
    const recorded = span.events.map(({ attributes }) => attributes["exception.message"]);
    expect([span.name, span.status.code, recorded, logged.length]).toEqual([name, code, messages, messages.length]);
  });

  test("a request that a handler makes of a router has a span of its own", async () => {
    await fetch(`${(await started(router)).url}/api/outer`);
    expect((await finished(2)).map(({ name }) => name)).toEqual(["GET /api/busy", "GET /api/outer"]);
  });
});

test("a made-up method and a query stay out of names and measurements", async () => {
  await ask(router, "PURGE /api/tasks/7?token=secret");
  const [span] = await finished(1);
  expect([span.name, span.attributes["http.request.method_original"]]).toEqual(["HTTP", "PURGE"]);
  expect(JSON.stringify(span.attributes)).not.toContain("secret");
  expect((await durations())[0].dataPoints[0].attributes["http.request.method"]).toBe("_OTHER");
});

test("a span lasts as long as its stream, and records that it broke off", async () => {
  captureErrors();
  const more = gate();
  async function* rows() {
    yield "one";
    await more.opened;
    throw new SyntaxError("Bad row.");
  }
  const streaming = new Router().use(tracing());
  streaming.get("/", () => reply.stream(rows()));
  const response = await fetch((await started(streaming)).url);
  expect(spans.getFinishedSpans()).toEqual([]);
  more.open();
  await expect(response.text()).rejects.toThrow();
  const [span] = await finished(1);
  expect([span.status.code, span.events.length]).toEqual([SpanStatusCode.ERROR, 1]);
  expect((await durations())[0].dataPoints[0].attributes["error.type"]).toBe("SyntaxError");
});

test("providers may be given, and must be providers", async () => {
  const own = new InMemorySpanExporter();
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(own)] });
  await ask(new Router().use(tracing({ tracerProvider, meterProvider: new MeterProvider() })), "GET /");
  await eventually(() => expect(own.getFinishedSpans()).toHaveLength(1));
  expect([spans.getFinishedSpans(), await durations()]).toEqual([[], []]);
  expect(() => tracing({ tracerProvider: own })).toThrow("TracerProvider");
  expect(() => tracing({ meterProvider: reader })).toThrow("MeterProvider");
});
