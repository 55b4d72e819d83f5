import type { IncomingMessage, ServerResponse } from "node:http";
import type { Middleware } from "../core/dispatching/handlers.ts";
import { reply } from "../core/replying/factories.ts";
import { Problem } from "../core/replying/problem.ts";
import { incomingOf } from "../core/request/context.ts";
import { NodeIncoming } from "../core/serving/node/incoming.ts";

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
    const incoming = incomingOf(ctx);
    if (!(incoming instanceof NodeIncoming)) {
      throw new Error("fromConnect needs Node's request and response: use serve or router.listener, not router.fetch.");
    }
    const { request, response } = incoming;
    return new Promise((resolve, reject) => {
      let called = false;
      const proceed = (error?: unknown) => {
        if (called) return;
        called = true;
        // Express takes these two words as a way to skip ahead, not as errors.
        if (error && error !== "route" && error !== "router") reject(asProblem(error));
        else resolve(next());
      };
      // The middleware has answered by itself, or the client has left. This reply is only for outer middleware to see.
      incoming.afterReply(() => {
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

/** Connect middleware refuses a request with an error that has a 4xx `status`. Its message may quote the input. */
function asProblem(error: unknown): unknown {
  if (error instanceof Problem) return error;
  const { statusCode, status = statusCode } = error as { status?: number; statusCode?: number };
  const isRefusal = status !== undefined && Number.isInteger(status) && status >= 400 && status < 500;
  return isRefusal ? new Problem(status, { cause: error }) : error;
}
