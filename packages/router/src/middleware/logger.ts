import { oneLine } from "../arguments/text.ts";
import type { Context, Middleware, Reply } from "../index.ts";
import { requestIdKey } from "./request-id.ts";
import { logKey, write } from "./request-logger.ts";

/** What `logger` records of a request. It has no query, headers or body, which may hold secrets. */
export interface RequestLog {
  readonly method: string;
  readonly path: string;
  /** The route's template, such as `/tasks/{id}`; `undefined` if no route matched. */
  readonly route: string | undefined;
  readonly status: number;
  /** Until the reply was ready, which for a stream is before it is sent. */
  readonly durationMs: number;
  readonly ip: string | undefined;
  /** Set if `requestId` is in use. */
  readonly requestId: string | undefined;
  /** In an entry at error level, what went wrong. `err` is the name that pino looks for. */
  readonly err?: unknown;
}

interface Log {
  info(fields: RequestLog, message: string): unknown;
}

const toConsole: Log = {
  info: ({ route, requestId }, message) => console.log([message, route, requestId].filter(Boolean).join(" ")),
};

/**
 * Logs each request through `log.info(fields, message)`, as pino takes it. If `log` has `error` too, a status of 500
 * or more goes there with its error, in place of the console. Without `log`, it prints a line.
 *
 * @example router.use(requestId(), logger(pino()));
 */
export function logger(log: Log = toConsole): Middleware {
  if (typeof log?.info !== "function") {
    throw new TypeError("logger takes an object with info(fields, message), as in router.use(logger(pino())).");
  }
  const takesErrors = "error" in log && typeof log.error === "function";

  return async (ctx, next) => {
    const start = performance.now();
    // Read now: a socket forgets its peer when the client leaves.
    const { ip } = ctx;
    if (log !== toConsole) ctx.set(logKey, log);
    const errors = takesErrors ? new ErrorEntries(ctx, log) : undefined;
    const answer = await next();
    const id = ctx.get(requestIdKey);
    const fields: RequestLog = {
      method: ctx.method,
      path: oneLine(ctx.path),
      route: ctx.route?.template,
      status: answer.status,
      durationMs: Math.round((performance.now() - start) * 100) / 100,
      ip,
      requestId: id === undefined ? undefined : oneLine(id),
    };
    const message = `${fields.method} ${fields.path} ${fields.status} ${fields.durationMs}ms`;
    if (errors === undefined) write(log, "info", [fields, message], (failure) => ctx.report(failure));
    else errors.finish(answer, fields, message);
    return answer;
  };
}

/** Sends one request's errors to the log. Those that come before the reply wait for it, since they need its fields. */
class ErrorEntries {
  readonly #ctx: Context;
  readonly #log: Log;
  readonly #waiting: unknown[] = [];
  #fields: RequestLog | undefined;
  #passesOn = false;

  constructor(ctx: Context, log: Log) {
    this.#ctx = ctx;
    this.#log = log;
    ctx.onReport((error) => {
      if (this.#passesOn) return false;
      if (this.#fields === undefined) this.#waiting.push(error);
      else this.#writeApart(error, this.#fields);
      return true;
    });
  }

  /** Writes the request's entry, and one more for each error that is not the cause of its status. */
  finish(answer: Reply, fields: RequestLog, message: string): void {
    this.#fields = fields;
    const errors = this.#waiting;
    // Work that stopped because the client left is answered with a 500 that nobody gets, and is no fault.
    const failed = answer.status >= 500 && !this.#clientLeft(answer);
    const cause = failed ? (answer.error ?? errors.at(-1)) : undefined;
    for (const error of errors) if (!failed || error !== cause) this.#writeApart(error, fields);
    if (failed) this.#write("error", { ...fields, err: cause }, message);
    else this.#write("info", fields, message);
  }

  #clientLeft({ error }: Reply): boolean {
    return error instanceof Error && error.name === "AbortError" && this.#ctx.signal.aborted;
  }

  #writeApart(err: unknown, fields: RequestLog): void {
    this.#write("error", { ...fields, err }, `${fields.method} ${fields.path} failed`);
  }

  #write(level: "info" | "error", fields: RequestLog, message: string): void {
    write(this.#log, level, [fields, message], (failure) => {
      // A broken log cannot be told of its own failure, and must not swallow the error that it was given.
      this.#passesOn = true;
      if (fields.err !== undefined) this.#ctx.report(fields.err);
      this.#ctx.report(failure);
    });
  }
}
