import {
  type Attributes,
  context,
  createContextKey,
  type Histogram,
  type MeterProvider,
  metrics,
  propagation,
  type Span,
  SpanKind,
  SpanStatusCode,
  type TextMapGetter,
  type TracerProvider,
  trace,
} from "@opentelemetry/api";
import { checkOptionNames } from "../arguments/options.ts";
import { type Context, contextKey, type Middleware, type Next, Problem, type Reply } from "../index.ts";
import { commonAttributes, spanAttributes, spanName } from "./attributes.ts";

/** Where spans and measurements go. Each is the one registered with `@opentelemetry/api` by default. */
export interface TracingOptions {
  readonly tracerProvider?: TracerProvider;
  readonly meterProvider?: MeterProvider;
}

/** What `instrumentation-http` leaves for a framework. It names its span and labels its metric by `route`. */
interface HttpMetadata {
  readonly type: string;
  readonly span: Span;
  route?: string | undefined;
}

const scope = "silverback";
/** The key of `getRPCMetadata` in `@opentelemetry/core`. Keys with one description are one key. */
const metadataKey = createContextKey("OpenTelemetry SDK Context Key RPC_METADATA");
/** A request that a handler makes of a router, with no socket, finds the metadata of the request around it. */
const adopted = new WeakSet<HttpMetadata>();
const tracedKey = contextKey<true>("traced");

const headerGetter: TextMapGetter<Context> = {
  get: (ctx, name) => ctx.header(name),
  keys: (ctx) => [...ctx.headers.keys()],
};

/**
 * Gives each request an OpenTelemetry span, named by its route's template, and measures
 * `http.server.request.duration`. Beside `instrumentation-http` it completes that span, and adds none.
 *
 * @example router.use(tracing());
 */
export function tracing(options: TracingOptions = {}): Middleware {
  checkOptionNames("tracing", options, ["tracerProvider", "meterProvider"]);
  const { tracerProvider, meterProvider } = options;
  if (tracerProvider !== undefined && typeof tracerProvider?.getTracer !== "function") {
    throw new TypeError("tracing's tracerProvider must be a TracerProvider, not a tracer or an exporter.");
  }
  if (meterProvider !== undefined && typeof meterProvider?.getMeter !== "function") {
    throw new TypeError("tracing's meterProvider must be a MeterProvider, not a meter or a reader.");
  }

  async function inOwnSpan(ctx: Context, next: Next): Promise<Reply> {
    const start = performance.now();
    const common = commonAttributes(ctx);
    const parent = propagation.extract(context.active(), ctx, headerGetter);
    const attributes = { ...common, ...spanAttributes(ctx) };
    const tracer = (tracerProvider ?? trace).getTracer(scope);
    const span = tracer.startSpan(spanName(ctx), { kind: SpanKind.SERVER, attributes }, parent);
    const { answer, errorType } = await context.with(trace.setSpan(parent, span), () => watched(ctx, next, span));
    const end = () => {
      const type = errorType();
      const outcome: Attributes = { "http.response.status_code": answer.status, ...(type && { "error.type": type }) };
      span.setAttributes(outcome).end();
      const duration = durationOf(meterProvider ?? metrics.getMeterProvider());
      duration.record((performance.now() - start) / 1000, { ...common, ...outcome }, trace.setSpan(parent, span));
    };
    // A WebSocket's request is its handshake, however long the socket lives.
    if (answer.status === 101) end();
    else ctx.afterReply(end);
    return answer;
  }

  return (ctx, next) => {
    if (ctx.get(tracedKey)) return next();
    ctx.set(tracedKey, true);
    const http = context.active().getValue(metadataKey) as HttpMetadata | undefined;
    if (http?.type !== "http" || adopted.has(http)) return inOwnSpan(ctx, next);
    adopted.add(http);
    if (ctx.route !== undefined) {
      http.route = ctx.route.template;
      http.span.updateName(spanName(ctx)).setAttribute("http.route", http.route);
    }
    return watched(ctx, next, http.span).then(({ answer }) => answer);
  };
}

/** Runs the rest of the chain, and records its errors on `span`. A 4xx is the client's fault, and no error. */
async function watched(ctx: Context, next: Next, span: Span) {
  const recorded = new Set<unknown>();
  let type: string | undefined;
  let hasReplied = false;
  const record = (error: unknown) => {
    if (error === undefined || recorded.has(error) || !span.isRecording()) return;
    recorded.add(error);
    span.recordException(error instanceof Error ? error : String(error));
  };
  const fail = (error: unknown, status?: number) => {
    type ??= error instanceof Error && !(error instanceof Problem) ? error.name : String(status ?? "_OTHER");
    span.setStatus({ code: SpanStatusCode.ERROR }).setAttribute("error.type", type);
  };
  ctx.onReport((error) => {
    record(error);
    // What fails now is the sending of the reply, such as a stream that breaks off.
    if (hasReplied && span.isRecording()) fail(error);
  });

  const answer = await next();
  hasReplied = true;
  const { status, error } = answer;
  const clientLeft = error instanceof Error && error.name === "AbortError" && ctx.signal.aborted;
  if (status >= 500 && !clientLeft) {
    record(error);
    fail(error, status);
  }
  return { answer, errorType: () => type };
}

const durations = new WeakMap<MeterProvider, Histogram>();

/** Looked up for each request, since the SDK may be registered after the routes are. */
function durationOf(provider: MeterProvider): Histogram {
  const histogram =
    durations.get(provider) ??
    provider.getMeter(scope).createHistogram("http.server.request.duration", {
      description: "Duration of HTTP server requests.",
      unit: "s",
      advice: { explicitBucketBoundaries: [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10] },
    });
  durations.set(provider, histogram);
  return histogram;
}
