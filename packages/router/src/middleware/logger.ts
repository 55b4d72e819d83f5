import type { Middleware } from "../core/dispatching/handlers.ts";
import { logFailure, oneLine } from "../core/replying/log.ts";
import { incomingOf } from "../core/request/context.ts";
import { requestIdKey } from "./request-id.ts";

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
}

interface Log {
  info(fields: RequestLog, message: string): unknown;
}

const toConsole: Log = {
  info: ({ route, requestId }, message) => console.log([message, route, requestId].filter(Boolean).join(" ")),
};

/**
 * Logs each request through `log.info(fields, message)`, as pino takes it. Without `log`, it prints a line.
 *
 * @example router.use(logger(pino()));
 */
export function logger(log: Log = toConsole): Middleware {
  if (typeof log?.info !== "function") {
    throw new TypeError("logger takes an object with info(fields, message), as in router.use(logger(pino())).");
  }
  return async (ctx, next) => {
    const start = performance.now();
    // Read now: a socket forgets its peer when the client leaves.
    const { ip } = ctx;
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
    try {
      log.info(fields, `${fields.method} ${fields.path} ${fields.status} ${fields.durationMs}ms`);
    } catch (error) {
      // The work is done by now, so a broken log must not tell the client that it failed.
      logFailure(error, incomingOf(ctx));
    }
    return answer;
  };
}
