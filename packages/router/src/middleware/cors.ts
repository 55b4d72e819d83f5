import { checkOptionNames, checkWholeNumber } from "../arguments/options.ts";
import { isToken } from "../arguments/text.ts";
import { type Context, type Middleware, type Reply, reply } from "../index.ts";
import { checkedOrigin } from "./origins.ts";

/** Which other origins may call these routes from a browser, and how. */
export interface CorsOptions {
  /** One origin, a list, a test, or `"*"` for all, which is the default. */
  readonly origin?: string | readonly string[] | ((origin: string, ctx: Context) => boolean | Promise<boolean>);
  /** Lets requests carry cookies. It needs named origins. */
  readonly credentials?: boolean;
  /** The methods that a preflight allows. By default, those of the routes at that path. */
  readonly methods?: readonly string[];
  /** The request headers that a preflight allows. By default, those that it asks for. */
  readonly allowHeaders?: readonly string[];
  /** The reply headers that scripts may read, beyond the few that they always can. */
  readonly exposeHeaders?: readonly string[];
  /** Seconds for which a browser may remember a preflight. */
  readonly maxAge?: number;
}

const optionNames = ["origin", "credentials", "methods", "allowHeaders", "exposeHeaders", "maxAge"];

/**
 * Answers preflights and adds the CORS headers. Use it before any guard, since a preflight carries no credentials.
 *
 * @example api.use(cors({ origin: ["https://app.example.com"], credentials: true }));
 */
export function cors(options: CorsOptions = {}): Middleware {
  checkOptionNames("cors", options, optionNames);
  const { origin = "*", credentials = false, maxAge } = options;
  const allows = originTest(origin);
  const methods = joinedNames("methods", options.methods)?.toUpperCase();
  const allowHeaders = joinedNames("allowHeaders", options.allowHeaders);
  const exposeHeaders = joinedNames("exposeHeaders", options.exposeHeaders);
  if (maxAge !== undefined) checkWholeNumber("cors's maxAge, in seconds,", maxAge, 0);
  if (credentials && allows === undefined) {
    throw new TypeError('cors cannot allow credentials from every origin. Name them: origin: ["https://example.com"].');
  }

  function preflight(ctx: Context, method: string, isAllowed: boolean): Reply {
    const answer = reply.noContent();
    const routed = ctx.allowedMethods?.join(", ");
    if (routed !== undefined) answer.header("allow", routed);
    if (!isAllowed) return answer;
    // With no list from the router, the route takes any method, or there is none and the request will get its 404.
    answer.header("access-control-allow-methods", methods ?? routed ?? method);
    const headers = allowHeaders ?? ctx.header("access-control-request-headers");
    if (headers) answer.header("access-control-allow-headers", headers);
    if (maxAge !== undefined) answer.header("access-control-max-age", maxAge);
    return answer.header("vary", "Access-Control-Request-Method, Access-Control-Request-Headers");
  }

  return async (ctx, next) => {
    const from = ctx.header("origin");
    const verdict = allows === undefined || (from !== undefined && allows(from, ctx));
    const isAllowed = typeof verdict === "boolean" ? verdict : (await verdict) === true;
    const announced = ctx.method === "OPTIONS" && from ? ctx.header("access-control-request-method") : undefined;
    const answer = announced === undefined ? await next() : preflight(ctx, announced, isAllowed);

    // Also when there is no Origin: a cache must not hand this reply to a request that has one.
    if (allows !== undefined) answer.vary("Origin");
    if (!isAllowed) return answer;
    answer.header("access-control-allow-origin", allows === undefined ? "*" : (from as string));
    if (credentials) answer.header("access-control-allow-credentials", "true");
    if (exposeHeaders && announced === undefined) answer.appendHeader("access-control-expose-headers", exposeHeaders);
    return answer;
  };
}

/** Gives `undefined` if every origin is allowed. */
function originTest(origin: NonNullable<CorsOptions["origin"]>) {
  if (typeof origin === "function") return origin;
  const listed = [origin].flat();
  if (listed.length === 1 && listed[0] === "*") return undefined;
  const origins = new Set(listed.map((each) => checkedOrigin("cors", each)));
  return (from: string) => origins.has(from);
}

function joinedNames(option: string, names: readonly string[] | undefined): string | undefined {
  if (names === undefined) return undefined;
  if (Array.isArray(names) && names.every(isToken)) return names.join(", ");
  throw new TypeError(`cors's ${option} must be a list with one name in each item, but is ${JSON.stringify(names)}.`);
}
