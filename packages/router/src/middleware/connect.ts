import type { IncomingMessage, ServerResponse } from "node:http";
import { type Middleware, Problem, reply } from "../index.ts";

/**
 * Runs an Express-style `(req, res, next)` middleware, on Node only. It gets Node's own request and response,
 * without what Express adds to them.
 *
 * @example router.use(fromConnect(helmet()), fromConnect(compression()));
 */
export function fromConnect<Request extends IncomingMessage, Response extends ServerResponse>(
  middleware: (request: Request, response: Response, next: (error?: unknown) => void) => unknown,
): Middleware {
  if (typeof middleware !== "function" || middleware.length > 3) {
    throw new TypeError(
      "fromConnect takes a (req, res, next) function, as in fromConnect(helmet()). For errors, use onError.",
    );
  }
  return (ctx, next) => {
    if (ctx.node === undefined) {
      throw new Error("fromConnect needs Node's request and response: use serve or router.listener, not router.fetch.");
    }
    const { request, response } = ctx.node;
    return new Promise((resolve, reject) => {
      let called = false;
      const proceed = (error?: unknown) => {
        // Express takes these two words as a way to skip ahead, not as errors.
        const failed = Boolean(error) && error !== "route" && error !== "router";
        if (called) return failed ? ctx.report(explained(error)) : undefined;
        called = true;
        if (failed) reject(asProblem(explained(error)));
        else resolve(next());
      };
      // The middleware has answered by itself, or the client has left. This reply is only for outer middleware to see.
      ctx.afterReply(() => {
        if (called) return;
        called = true;
        resolve(reply.text("", { status: response.headersSent ? standInStatus(response) : 400 }));
      });
      const fail = (error: unknown) => proceed(error || new Error("A Connect middleware failed with no reason."));
      new Promise((done) => done(middleware(request as Request, response as Response, proceed))).catch(fail);
    });
  };
}

function standInStatus({ statusCode }: ServerResponse): number {
  return statusCode >= 200 && statusCode <= 599 ? statusCode : 200;
}

/** Middleware that was written for Express alone fails with a bare TypeError, which does not say what it missed. */
function explained(error: unknown): unknown {
  if (!(error instanceof TypeError) || !/is not a function|of undefined|undefined is not/.test(error.message)) {
    return error;
  }
  return new TypeError(
    "A middleware in fromConnect seems to need what Express adds, such as req.ip, req.app, req.get, res.status or " +
      "res.send, and has only Node's own request and response. In place of express-rate-limit, use rateLimit.",
    { cause: error },
  );
}

/** Connect middleware refuses a request with an error that has a 4xx `status`. Its message may quote the input. */
function asProblem(error: unknown): unknown {
  if (error instanceof Problem) return error;
  const { statusCode, status = statusCode } = error as { status?: number; statusCode?: number };
  const isRefusal = status !== undefined && Number.isInteger(status) && status >= 400 && status < 500;
  return isRefusal ? new Problem(status, { cause: error }) : error;
}
