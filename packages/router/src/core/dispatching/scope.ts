import type { RequestContext, Settings } from "../context/context.ts";
import { type Criteria, templateOf } from "../matching/criteria.ts";
import type { MatchedRoute } from "../matching/tables/route-info.ts";
import type { Reply } from "../replying/reply.ts";
import * as answers from "./answers.ts";
import { type Chain, Step } from "./chain.ts";
import type { ErrorHandler, Handler, Handlers, Middleware } from "./handlers.ts";

/** A router or a route at one place in an application, with all that it inherits there. It gives that place's answers. */
export class Scope {
  readonly outer: Scope | undefined;
  readonly handlers: Handlers;
  readonly criteria: Criteria;
  readonly settings: Settings;
  /** Set for a route that answers by itself. */
  readonly route: MatchedRoute | undefined;
  readonly depth: number;
  /** Its own, or any further out. */
  readonly hasMiddleware: boolean;
  /** Nearest first. */
  readonly #errorHandlers: readonly ErrorHandler[];
  readonly #methodNotAllowed: Handler;
  #own: Chain | undefined;
  #answers: Map<Handler, Chain> | undefined;

  constructor(outer: Scope | undefined, own: Handlers, criteria: Criteria, settings: Settings, route?: MatchedRoute) {
    this.outer = outer;
    this.handlers = own;
    this.criteria = criteria;
    this.settings = settings;
    this.route = route;
    this.depth = outer ? outer.depth + 1 : 0;
    this.hasMiddleware = own.middleware.length > 0 || outer?.hasMiddleware === true;
    this.#errorHandlers = [...(own.onError ? [own.onError] : []), ...(outer ? outer.#errorHandlers : [])];
    this.#methodNotAllowed = own.methodNotAllowed ?? (outer ? outer.#methodNotAllowed : answers.methodNotAllowed);
  }

  /** Runs a route's handler, or a router's `notFound`. */
  run(ctx: RequestContext): Reply | Promise<Reply> {
    this.#own ??= this.route
      ? this.#compile(this.handlers.handler ?? answers.noHandler, `The handler of ${this.#name()}`)
      : this.#compile(this.handlers.notFound ?? answers.notFound, "The notFound handler");
    ctx.settings = this.settings;
    return this.#own(ctx);
  }

  /** Gives one of the router's own answers. */
  answer(handler: Handler, ctx: RequestContext, label = "The router", innermost?: Middleware): Reply | Promise<Reply> {
    this.#answers ??= new Map();
    const chain = this.#answers.get(handler) ?? this.#compile(handler, label, innermost);
    this.#answers.set(handler, chain);
    ctx.settings = this.settings;
    return chain(ctx);
  }

  /** Gives the 405. Whatever a custom handler returns or throws, the reply has `Allow` before middleware sees it. */
  refuseMethod(ctx: RequestContext): Reply | Promise<Reply> {
    return this.answer(this.#methodNotAllowed, ctx, "The methodNotAllowed handler", answers.addAllow);
  }

  /** Answers for an error that was thrown before any handler was chosen. A route leaves that to its router. */
  fail(error: unknown, ctx: RequestContext): Reply | Promise<Reply> {
    if (this.route && this.outer) return this.outer.fail(error, ctx);
    ctx.settings = this.settings;
    return this.#compile(() => Promise.reject(error), "The router")(ctx);
  }

  #compile(handler: Handler, label: string, innermost?: Middleware): Chain {
    const step = (isWrapped: boolean) => new Step(label, this.#errorHandlers, isWrapped);
    const chain = step(innermost !== undefined || this.hasMiddleware).call(handler);
    return this.#wrap(innermost ? step(this.hasMiddleware).wrap(innermost, chain) : chain);
  }

  #wrap(chain: Chain): Chain {
    const { outer } = this;
    const wrapped = this.handlers.middleware.reduceRight((inner, middleware, index) => {
      const label = `Middleware ${middleware.name || index + 1} of ${this.#name()}`;
      const isWrapped = index > 0 || outer?.hasMiddleware === true;
      return new Step(label, this.#errorHandlers, isWrapped).wrap(middleware, inner);
    }, chain);
    return outer ? outer.#wrap(wrapped) : wrapped;
  }

  #name(): string {
    const template = `"${templateOf(this.criteria)}"`;
    return this.route ? template : this.outer ? `the router at ${template}` : "the root router";
  }
}
