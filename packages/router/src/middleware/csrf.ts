import { checkOptionNames } from "../arguments/options.ts";
import { type Context, type Middleware, Problem } from "../index.ts";
import { checkedOrigin, isOwnOrigin } from "./origins.ts";

/** The exceptions to `csrf`. */
export interface CsrfOptions {
  /** Other origins whose pages may send unsafe requests, such as `https://admin.example.com`. */
  readonly trustedOrigins?: readonly string[];
}

const safeMethods = new Set(["GET", "HEAD", "OPTIONS"]);

/** Refuses, with a 403, an unsafe request that a browser sends for a page of another origin. It needs no tokens. */
export function csrf(options: CsrfOptions = {}): Middleware {
  checkOptionNames("csrf", options, ["trustedOrigins"]);
  const trusted = new Set([options.trustedOrigins ?? []].flat().map((origin) => checkedOrigin("csrf", origin)));
  return (ctx, next) => {
    if (safeMethods.has(ctx.method) || isOwnRequest(ctx) || trusted.has(ctx.header("origin") ?? "")) return next();
    throw new Problem(403, { detail: "This request came from a page of another origin." });
  };
}

function isOwnRequest(ctx: Context): boolean {
  const site = ctx.header("sec-fetch-site");
  // "same-site" is not enough: a sibling subdomain may belong to someone else. "none" is the user's own doing.
  if (site) return site === "same-origin" || site === "none";
  const origin = ctx.header("origin");
  // A client that sends neither header is no browser, and has no one else's cookies to send.
  return origin === undefined || isOwnOrigin(ctx, origin);
}
