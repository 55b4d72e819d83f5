import type { Reply } from "../replying/reply.ts";
import type { RequestContext, Settings } from "../request/context.ts";
import * as answers from "./answers.ts";
import { type Chain, compileChain, type Layer } from "./chain.ts";
import type { ErrorHandler, Handler, Middleware } from "./handlers.ts";

/** What applies to every answer given in one router, with all that it inherits from those around it. */
export interface Surroundings {
  readonly settings: Settings;
  /** Outermost first. */
  readonly middleware: readonly Layer<Middleware>[];
  /** Nearest first. */
  readonly errorHandlers: readonly ErrorHandler[];
  readonly methodNotAllowed: Handler;
}

/** Gives answers in one router's surroundings. A built-in answer is compiled for the first request that needs it. */
export class Station {
  readonly #surroundings: Surroundings;
  readonly #chains = new Map<Handler, Chain>();
  #refusal: Chain | undefined;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  /** Wraps a handler in the router's middleware and any `own`. */
  compile(handler: Handler, label: string, own: readonly Layer<Middleware>[] = []): Chain {
    const { settings, middleware, errorHandlers } = this.#surroundings;
    const chain = compileChain([...middleware, ...own], { run: handler, label, errorHandlers }, settings.errors);
    return (ctx) => {
      ctx.settings = settings;
      return chain(ctx);
    };
  }

  /** Gives one of the built-in answers. */
  answer(handler: Handler, ctx: RequestContext): Reply | Promise<Reply> {
    const chain = this.#chains.get(handler) ?? this.compile(handler, "The router");
    this.#chains.set(handler, chain);
    return chain(ctx);
  }

  /** Gives the 405. Whatever a custom handler returns or throws, the reply has `Allow` before middleware sees it. */
  refuseMethod(ctx: RequestContext): Reply | Promise<Reply> {
    const { methodNotAllowed, errorHandlers } = this.#surroundings;
    const addAllow: Middleware = async (inner, next) => answers.withAllow(await next(), inner);
    const label = "The methodNotAllowed handler";
    this.#refusal ??= this.compile(methodNotAllowed, label, [{ run: addAllow, label, errorHandlers }]);
    return this.#refusal(ctx);
  }

  /** Answers for an error that was thrown before any chain began, by a matcher. */
  fail(error: unknown, ctx: RequestContext): Reply | Promise<Reply> {
    return this.compile(() => Promise.reject(error), "A matcher")(ctx);
  }
}
