import { type ErrorSettings, errorReply, finishReply } from "../replying/errors.ts";
import { Reply, replyFromResponse } from "../replying/reply.ts";
import { incomingOf, type RequestContext } from "../request/context.ts";
import type { ErrorHandler, Handler, Middleware } from "./handlers.ts";

/** A handler with its middleware. It never throws or rejects, and is synchronous if it can be. */
export type Chain = (ctx: RequestContext) => Reply | Promise<Reply>;

/** A handler or a middleware, with the error handlers of the routers around it, nearest first. */
export interface Layer<Run> {
  readonly run: Run;
  /** Names it in a message, as in `The handler of "/users"`. */
  readonly label: string;
  readonly errorHandlers: readonly ErrorHandler[];
}

/** Wraps a handler in middleware, the first outermost. */
export function compileChain(
  middleware: readonly Layer<Middleware>[],
  handler: Layer<Handler>,
  settings: ErrorSettings,
): Chain {
  return middleware.reduceRight(
    (inner, layer, index) => wrap(layer.run, inner, new Outcomes(layer, settings, index > 0)),
    call(handler.run, new Outcomes(handler, settings, middleware.length > 0)),
  );
}

function call(handler: Handler, outcomes: Outcomes): Chain {
  return (ctx) => {
    try {
      return outcomes.returned(handler(ctx), ctx);
    } catch (error) {
      return outcomes.thrown(error, ctx);
    }
  };
}

function wrap(middleware: Middleware, inner: Chain, outcomes: Outcomes): Chain {
  return (ctx) => {
    let started = false;
    let pending: Promise<Reply> | undefined;
    let misuse: Promise<Reply> | undefined;
    const next = () => {
      if (started) {
        misuse ??= outcomes.calledNextTwice(ctx);
        return misuse;
      }
      started = true;
      pending = Promise.resolve(inner(ctx));
      return pending;
    };

    try {
      const result = middleware(ctx, next);
      // `return next()` needs no promise of its own: the inner chain has checked and copied that reply.
      if (result === pending && pending !== undefined) return misuse ?? pending;
      if (!(result instanceof Promise)) return misuse ?? outcomes.returned(result, ctx);
      return result.then(
        (value) => misuse ?? outcomes.returned(value, ctx),
        (error) => outcomes.thrown(error, ctx),
      );
    } catch (error) {
      return outcomes.thrown(error, ctx);
    }
  };
}

/** Turns whatever one layer returns or throws into a `Reply`, without ever throwing itself. */
class Outcomes {
  readonly #label: string;
  readonly #errorHandlers: readonly ErrorHandler[];
  readonly #settings: ErrorSettings;
  /** Middleware further out may change the reply, which may be a constant that other requests share. */
  readonly #copies: boolean;

  constructor({ label, errorHandlers }: Layer<unknown>, settings: ErrorSettings, copies: boolean) {
    this.#label = label;
    this.#errorHandlers = errorHandlers;
    this.#settings = settings;
    this.#copies = copies;
  }

  returned(result: unknown, ctx: RequestContext): Reply | Promise<Reply> {
    try {
      if (result instanceof Reply) return this.#finish(result, ctx);
      if (!isThenable(result)) return this.#finish(toReply(result, this.#label), ctx);
      return Promise.resolve(result).then(
        (value) => this.returned(value, ctx),
        (error) => this.thrown(error, ctx),
      );
    } catch (error) {
      return this.thrown(error, ctx);
    }
  }

  thrown(error: unknown, ctx: RequestContext): Reply | Promise<Reply> {
    if (this.#errorHandlers.length > 0) return this.#consultErrorHandlers(error, ctx);
    return errorReply(error, this.#settings, incomingOf(ctx));
  }

  async calledNextTwice(ctx: RequestContext): Promise<Reply> {
    return this.thrown(
      new Error(`${this.#label} called next() twice. Call it once, and keep the reply it gives.`),
      ctx,
    );
  }

  async #consultErrorHandlers(thrown: unknown, ctx: RequestContext): Promise<Reply> {
    let error = thrown;
    for (const handler of this.#errorHandlers) {
      try {
        const result = await handler(error, ctx);
        if (result === undefined) continue;
        const answer = toReply(result, "An onError handler", { cause: error }).clone();
        answer.error ??= error;
        return this.#finish(answer, ctx);
      } catch (failure) {
        error = failure;
      }
    }
    return errorReply(error, this.#settings, incomingOf(ctx));
  }

  #finish(reply: Reply, ctx: RequestContext): Reply {
    const finished = finishReply(reply, this.#settings, incomingOf(ctx));
    return this.#copies ? finished.clone() : finished;
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

function toReply(result: unknown, label: string, options?: ErrorOptions): Reply {
  if (result instanceof Reply) return result;
  // By its tag, since the Response of a fetch library is no instance of the global one.
  if (Object.prototype.toString.call(result) === "[object Response]") return replyFromResponse(result as Response);
  throw new TypeError(`${label} returned ${describeMistake(result)}.`, options);
}

function describeMistake(result: unknown): string {
  if (result === undefined || result === null) {
    return "nothing. Return a reply, such as reply.json(value) or reply.noContent(); in middleware, return next()";
  }
  if (result instanceof Error) return "an error. Throw it instead";
  if (typeof result === "function") return "a function. Call it, and return the reply that it gives";
  if (typeof result === "string") return "a string. Wrap it, as in reply.text(value) or reply.html(value)";
  return `${typeof result === "object" ? "an object" : `a ${typeof result}`} that is no Reply. Wrap it, as in reply.json(value)`;
}
