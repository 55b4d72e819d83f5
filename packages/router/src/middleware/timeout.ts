import { checkMilliseconds } from "../arguments/options.ts";
import { type Context, contextKey, type Middleware, Problem } from "../index.ts";

/** Shared by all the timeouts around one request. The controller is made only for a handler that asks. */
interface Deadline {
  controller?: AbortController;
  expiry?: Problem;
}

const deadlineKey = contextKey<Deadline>("deadline");

/**
 * Answers 503 if no reply is ready in time. A handler cannot be stopped from outside, so give its work
 * `timeoutSignal(ctx)`. A stream that has been returned in time may take as long as it likes.
 */
export function timeout(milliseconds: number): Middleware {
  checkMilliseconds("timeout's delay", milliseconds);
  return (ctx, next) =>
    new Promise((resolve, reject) => {
      const deadline = ctx.get(deadlineKey) ?? {};
      ctx.set(deadlineKey, deadline);
      const timer = setTimeout(() => {
        deadline.expiry ??= new Problem(503, { detail: "The request took too long." });
        reject(deadline.expiry);
        deadline.controller?.abort(deadline.expiry);
      }, milliseconds);
      next().then((answer) => {
        clearTimeout(timer);
        resolve(answer);
      });
    });
}

/**
 * A signal that fires when a `timeout` around this request does, or when the client leaves.
 *
 * @example await fetch(url, { signal: timeoutSignal(ctx) });
 */
export function timeoutSignal(ctx: Context<object>): AbortSignal {
  const deadline = ctx.get(deadlineKey);
  const client = ctx.signal;
  if (deadline === undefined) return client;
  if (deadline.controller === undefined) {
    const controller = new AbortController();
    deadline.controller = controller;
    if (deadline.expiry !== undefined || client.aborted) controller.abort(deadline.expiry ?? client.reason);
    else client.addEventListener("abort", () => controller.abort(client.reason));
  }
  return deadline.controller.signal;
}
