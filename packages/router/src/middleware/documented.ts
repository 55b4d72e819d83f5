import { checkOptionNames } from "../arguments/options.ts";
import type { MatchedRoute, Middleware, Params, ResponseDescription, RouteDescription } from "../index.ts";

/** What a middleware adds to the OpenAPI description of a route that it runs for. */
export interface MiddlewareDescription {
  /** The schemes that `security` names, as OpenAPI writes them. */
  readonly securitySchemes?: Readonly<Record<string, { readonly type: string; readonly [member: string]: unknown }>>;
  /** Ways to get past it, of which one is enough, as in `[{ apiKey: [] }]`. */
  readonly security?: RouteDescription["security"];
  /** Its own answers by status, each as `route.returns` takes it. */
  readonly returns?: Readonly<Record<number, ResponseDescription>>;
}

/** Gives `undefined` for a route that the middleware leaves alone. */
type Describe = (route: MatchedRoute) => MiddlewareDescription | undefined;

/**
 * Gives a middleware that does the same, and also tells `openapi()` about itself on every route that it runs for.
 *
 * @example documented(maintenance, { returns: { 503: { description: "Closed for maintenance." } } });
 */
export function documented<Variables extends object = Params>(
  middleware: Middleware<Variables>,
  description: MiddlewareDescription | Describe,
): Middleware<Variables> {
  if (typeof middleware !== "function") throw new TypeError("documented takes a middleware, then its description.");
  if (typeof description !== "function") {
    checkOptionNames("documented", description, ["securitySchemes", "security", "returns"]);
  }
  const describe: Describe = typeof description === "function" ? description : () => description;
  const copy: Middleware<Variables> = (ctx, next) => middleware(ctx, next);
  return Object.assign(copy, { describe });
}
