import { checkOptionNames } from "../arguments/options.ts";
import { isToken } from "../arguments/text.ts";
import { refusePromise } from "../arguments/unawaited.ts";
import { type ContextKey, contextKey, type Middleware } from "../index.ts";

/** How `requestId` finds or makes an identifier. */
export interface RequestIdOptions {
  /** The header that is read and set. `x-request-id` by default. */
  readonly header?: string;
  /** Makes an identifier. A random UUID by default. */
  readonly generate?: () => string;
  /** Whether to keep an identifier that the request brings, so that it can be followed across services. On by default. */
  readonly reuse?: boolean;
}

/** `ctx.get(requestIdKey)` gives the identifier that `requestId` chose. */
export const requestIdKey: ContextKey<string> = contextKey("requestId");

/** What a client sends ends up in logs, so only a short, plain value is kept. */
const plainIdentifier = /^[\w.:@+=/|;-]{1,128}$/;

/** Gives each request an identifier, and sends it back in a header. */
export function requestId(options: RequestIdOptions = {}): Middleware {
  checkOptionNames("requestId", options, ["header", "generate", "reuse"]);
  const { header = "x-request-id", generate = () => crypto.randomUUID(), reuse = true } = options;
  if (!isToken(header)) throw new TypeError('requestId\'s header must be a header name, such as "x-request-id".');
  if (typeof generate !== "function")
    throw new TypeError("requestId's generate must be a function that gives a string.");

  function generated(): string {
    const id: unknown = generate();
    refusePromise("requestId's generate", id);
    if (typeof id === "string" || Number.isFinite(id)) return String(id);
    throw new TypeError(`requestId's generate must give a string, but gave ${id === null ? null : typeof id}.`);
  }

  return async (ctx, next) => {
    const brought = reuse ? ctx.header(header) : undefined;
    const id =
      ctx.get(requestIdKey) ?? (brought !== undefined && plainIdentifier.test(brought) ? brought : generated());
    ctx.set(requestIdKey, id);
    return (await next()).header(header, id);
  };
}
