import type { Context } from "../context/context.ts";
import type { Params } from "../matching/templates/template-types.ts";
import type { Reply } from "../replying/reply.ts";

/** What a handler or a middleware returns. */
export type Answer = Reply | Response;

/** Answers a request. `Variables` is the type of `ctx.params`. */
export type Handler<Variables extends object = Params> = (ctx: Context<Variables>) => Answer | Promise<Answer>;

/** Runs the rest of the chain, once. It never rejects: an error thrown further in has become a `Reply` by then. */
export type Next = () => Promise<Reply>;

/**
 * Wraps handlers. It returns the inner reply, changed or not, or one of its own.
 *
 * @example
 * const noStore: Middleware = async (ctx, next) => (await next()).header("cache-control", "no-store");
 */
export type Middleware<Variables extends object = Params> = (
  ctx: Context<Variables>,
  next: Next,
) => Answer | Promise<Answer>;

/** Turns a thrown value into a reply. Returning nothing or throwing passes the error to the next router outward. */
export type ErrorHandler<Variables extends object = Params> = (
  error: unknown,
  ctx: Context<Variables>,
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler that only reports has no return statement
) => Answer | undefined | void | Promise<Answer | undefined | void>;

/** The functions that were given to one router or one route. */
export interface Handlers {
  readonly middleware: Middleware[];
  /** One that only serves content says with `hasContent` whether it has any for a GET or HEAD. */
  handler?: Handler & { readonly hasContent?: (ctx: Context) => boolean | Promise<boolean> };
  notFound?: Handler;
  methodNotAllowed?: Handler;
  onError?: ErrorHandler;
}
