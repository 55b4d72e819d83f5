import { discard, isStream, isThenable } from "../../arguments/unawaited.ts";
import type { RequestContext } from "../context/context.ts";
import { errorReply, finishReply } from "../replying/errors.ts";
import { Reply } from "../replying/reply.ts";
import { replyFromResponse } from "../replying/web-response.ts";
import type { ErrorHandler, Handler, Middleware } from "./handlers.ts";
import { isUpgrade } from "./upgrade.ts";

/** A handler with its middleware. It never throws or rejects, and is synchronous if it can be. */
export type Chain = (ctx: RequestContext) => Reply | Promise<Reply>;

/** One handler or middleware in a chain. Whatever that returns or throws, the step gives a `Reply`. */
export class Step {
  /** Names it in a message, as in `The handler of "/users"`. */
  readonly #label: string;
  /** Nearest first. */
  readonly #errorHandlers: readonly ErrorHandler[];
  /** Middleware further out then gets a copy to change, since the reply may be a constant that requests share. */
  readonly #isWrapped: boolean;

  constructor(label: string, errorHandlers: readonly ErrorHandler[], isWrapped: boolean) {
    this.#label = label;
    this.#errorHandlers = errorHandlers;
    this.#isWrapped = isWrapped;
  }

  /** The chain of a handler alone. */
  call(handler: Handler): Chain {
    return (ctx) => {
      try {
        return this.#returned(handler(ctx), ctx);
      } catch (error) {
        return this.#thrown(error, ctx);
      }
    };
  }

  /** The chain of a middleware around `inner`. */
  wrap(middleware: Middleware, inner: Chain): Chain {
    return (ctx) => {
      let started = false;
      let pending: Promise<Reply> | undefined;
      let misuse: Promise<Reply> | undefined;
      const next = () => {
        if (started) {
          const advice = "Call it once, and keep the reply it gives";
          misuse ??= Promise.resolve(this.#thrown(new Error(`${this.#label} called next() twice. ${advice}.`), ctx));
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
        const settle = (value: unknown) => {
          if (misuse === undefined) return this.#returned(value, ctx);
          discard(value);
          return misuse;
        };
        return result instanceof Promise ? result.then(settle, (error) => this.#thrown(error, ctx)) : settle(result);
      } catch (error) {
        return this.#thrown(error, ctx);
      }
    };
  }

  #returned(result: unknown, ctx: RequestContext): Reply | Promise<Reply> {
    try {
      if (result instanceof Reply) return this.#finish(result, ctx);
      if (!isThenable(result)) return this.#returned(toReply(result, this.#label, ctx), ctx);
      return Promise.resolve(result).then(
        (value) => this.#returned(value, ctx),
        (error) => this.#thrown(error, ctx),
      );
    } catch (error) {
      return this.#thrown(error, ctx);
    }
  }

  #thrown(error: unknown, ctx: RequestContext): Reply | Promise<Reply> {
    if (this.#errorHandlers.length > 0) return this.#consultErrorHandlers(error, ctx);
    return errorReply(error, ctx.settings.errors, ctx.incoming);
  }

  async #consultErrorHandlers(thrown: unknown, ctx: RequestContext): Promise<Reply> {
    let error = thrown;
    for (const handler of this.#errorHandlers) {
      try {
        const result = await handler(error, ctx);
        if (result === undefined) continue;
        const answer = (await toReply(result, "An onError handler", ctx, { cause: error })).clone();
        answer.error ??= error;
        return this.#finish(answer, ctx);
      } catch (failure) {
        error = failure;
      }
    }
    return errorReply(error, ctx.settings.errors, ctx.incoming);
  }

  #finish(reply: Reply, ctx: RequestContext): Reply {
    const finished = finishReply(isUpgrade(reply) ? reply.answering(ctx) : reply, ctx.settings.errors, ctx.incoming);
    return this.#isWrapped ? finished.clone() : finished;
  }
}

function toReply(result: unknown, label: string, ctx: RequestContext, options?: ErrorOptions): Reply | Promise<Reply> {
  if (result instanceof Reply) return result;
  // By its tag, since the Response of a fetch library is no instance of the global one.
  if (Object.prototype.toString.call(result) === "[object Response]")
    return replyFromResponse(result as Response, ctx.incoming);
  discard(result);
  // An endpoint's handler must not be pointed to `reply.json`, which would send undeclared fields.
  const mistake =
    "respond" in ctx && label.startsWith("The handler")
      ? "no reply. Return ctx.respond(status, body), or throw"
      : describeMistake(result);
  throw new TypeError(`${label} returned ${mistake}.`, options);
}

function describeMistake(result: unknown): string {
  if (result === undefined || result === null) {
    return "nothing. Return a reply, such as reply.json(value) or reply.noContent(); in middleware, return next()";
  }
  if (isStream(result)) return "a stream. Wrap it, as in reply.stream(value)";
  if (result instanceof Error) return "an error. Throw it instead";
  if (typeof result === "function") return "a function. Call it, and return the reply that it gives";
  if (typeof result === "string") return "a string. Wrap it, as in reply.text(value) or reply.html(value)";
  return `${typeof result === "object" ? "an object" : `a ${typeof result}`} that is no Reply. Wrap it, as in reply.json(value)`;
}
