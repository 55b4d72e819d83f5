import { RequestContext } from "../context/context.ts";
import { compareReach, exceptionsTo, isCatchAll } from "../matching/catch-alls.ts";
import { type Criteria, combine } from "../matching/criteria.ts";
import { type Found, MatcherFailure, RouteIndex } from "../matching/index/route-index.ts";
import { RouteTable } from "../matching/index/route-table.ts";
import { type RequestPath, readPath } from "../matching/templates/path.ts";
import type { Params } from "../matching/templates/template-types.ts";
import type { Reply } from "../replying/reply.ts";
import { DescribedRequest, type HeaderSource, targetOf } from "../request/described.ts";
import type { Incoming } from "../request/incoming.ts";
import { askedMethod, OVERRIDES } from "../request/method-override.ts";
import * as answers from "./answers.ts";
import type { Scope } from "./scope.ts";

/** Takes each request to the scope that answers it. */
export class Dispatcher {
  readonly #root: Scope;
  readonly #routes = new RouteTable<Scope>();
  /** Every method that some route names. */
  readonly #methods = new Set<string>();
  /** The routers that have a `notFound`, in the order of registration. */
  readonly #fallbacks: Scope[] = [];
  #nearestFallbacks: RouteIndex<Scope> | undefined;

  constructor(root: Scope) {
    this.#root = root;
  }

  /** Takes in the next router or route, in the order of matching. */
  add(scope: Scope): void {
    if (scope.handlers.notFound) this.#fallbacks.push(scope);
    if (scope.route === undefined) return;
    this.#routes.add(excepting(scope.criteria, exceptionsTo(scope.criteria, this.#fallbacks)), scope);
    for (const method of scope.criteria.methods ?? []) this.#methods.add(method);
  }

  /** Takes a request to its reply. It never throws or rejects, and makes no promise unless the chain does. */
  dispatch(incoming: Incoming): Reply | Promise<Reply> {
    const { settings } = this.#root;
    const ctx = new RequestContext(incoming, settings);
    return settings.methodOverride && incoming.method === "POST" ? this.#routeAsAsked(ctx) : this.#route(ctx);
  }

  /** The route whose handler `dispatch` would run, with its variables. */
  match(method: string, url: string, headers: HeaderSource | undefined) {
    const quick = this.#routes.selectQuickly(method, url);
    if (quick !== undefined) return { route: quick.entry.value.route, params: quick.params };

    const { settings } = this.#root;
    const path = readPath(targetOf(url));
    if (path === undefined || (!path.isClean && settings.cleanPath)) return undefined;
    const ctx = this.#routes.hasConditions
      ? new RequestContext(new DescribedRequest(method, url, headers), settings)
      : undefined;
    try {
      const upper = method.toUpperCase();
      const found = this.#routes.select(upper, path, ctx);
      if (found === undefined || found.redirects === true) return undefined;
      if (givesWay(found) && !isRead(upper) && this.#ownersAhead(found, path, ctx).length > 0) return undefined;
      return { route: found.entry.value.route, params: found.params };
    } catch (error) {
      throw error instanceof MatcherFailure ? error.cause : error;
    }
  }

  async #routeAsAsked(ctx: RequestContext): Promise<Reply> {
    const { incoming } = ctx;
    try {
      Object.assign(incoming, { method: await askedMethod(incoming, () => ctx.bytes()) });
    } catch (error) {
      // A form that can only be a POST is left to its route, which may have a higher limit.
      if (this.#takesOverrides(ctx)) return this.#root.fail(error, ctx);
    }
    return this.#route(ctx);
  }

  #takesOverrides(ctx: RequestContext): boolean {
    const path = readPath(ctx.incoming.target);
    try {
      return path !== undefined && OVERRIDES.some((method) => this.#routes.select(method, path, ctx));
    } catch {
      return true;
    }
  }

  #route(ctx: RequestContext): Reply | Promise<Reply> {
    const { method, target } = ctx.incoming;
    const quick = this.#routes.selectQuickly(method, target);
    if (quick !== undefined) return enter(quick.entry.value, quick.params, ctx);

    const root = this.#root;
    const path = readPath(target);
    if (path === undefined) {
      if (target !== "*" || method !== "OPTIONS") return root.answer(answers.badPath, ctx);
      ctx.allowedMethods = allowList(this.#methods);
      return root.answer(answers.options, ctx);
    }
    if (!path.isClean && root.settings.cleanPath) return root.answer(answers.toCleanPath, ctx);

    try {
      const found = this.#routes.select(method, path, ctx);
      if (found === undefined) return this.#answerUnmatched(path, ctx);
      if (found.redirects === true) {
        const redirect = () => root.answer(answers.toToggledSlash, ctx);
        // A folder's page is at the path with the slash, and its handler would send the client back there.
        const mayBeFolder = path.text.endsWith("/") && found.entry.value.handlers.handler?.hasContent;
        return mayBeFolder ? enterForContent(found, ctx, redirect) : redirect();
      }
      const owners = this.#ownersAhead(found, path, ctx);
      if (owners.length === 0) return enter(found.entry.value, found.params, ctx);
      return enterForContent(found, ctx, () => answerOtherMethod(owners, ctx));
    } catch (error) {
      return error instanceof MatcherFailure ? (error.value as Scope).fail(error.cause, ctx) : root.fail(error, ctx);
    }
  }

  /** If the route is one that gives way, the earlier routes that would take the request under another method. */
  #ownersAhead(found: Found<Scope>, path: RequestPath, ctx: RequestContext | undefined): Found<Scope>[] {
    if (!givesWay(found)) return [];
    return this.#routes.candidates(path, ctx).filter((other) => other.rank < found.rank && !givesWay(other));
  }

  #answerUnmatched(path: RequestPath, ctx: RequestContext): Reply | Promise<Reply> {
    const candidates = this.#routes.candidates(path, ctx);
    const owners = candidates.filter((found) => !givesWay(found));
    if (candidates.length > 0) return answerOtherMethod(owners.length > 0 ? owners : candidates, ctx);

    this.#nearestFallbacks ??= indexOf(this.#fallbacks.toSorted(byNearness));
    const fallback = this.#nearestFallbacks.find(ctx.method, path, ctx);
    return enter(fallback?.entry.value ?? this.#root, fallback?.params ?? {}, ctx);
  }
}

function enter(scope: Scope, params: Params, ctx: RequestContext): Reply | Promise<Reply> {
  ctx.params = params;
  ctx.route = scope.route;
  return scope.run(ctx);
}

function indexOf(routers: readonly Scope[]): RouteIndex<Scope> {
  const index = new RouteIndex<Scope>();
  for (const router of routers) index.add(router.criteria, router);
  return index;
}

function byNearness(one: Scope, other: Scope): number {
  return compareReach(one.criteria, other.criteria) || other.depth - one.depth;
}

/** Criteria that a request meets only if it meets none of the `exceptions`. */
function excepting(criteria: Criteria, exceptions: readonly Scope[]): Criteria {
  if (exceptions.length === 0) return criteria;
  const index = indexOf(exceptions);
  const isLeft = (ctx: RequestContext) => !index.find(ctx.method, readPath(ctx.incoming.target) as RequestPath, ctx);
  return combine(criteria, { matchers: [isLeft] });
}

/** Whether it is a catch-all that only serves content, and so leaves earlier routes their 405 and OPTIONS answers. */
function givesWay({ entry: { value } }: Found<Scope>): boolean {
  return value.handlers.handler?.hasContent !== undefined && isCatchAll(value.criteria);
}

/** Enters the route only for a GET or HEAD that its handler has content for. */
async function enterForContent(found: Found<Scope>, ctx: RequestContext, otherwise: () => Reply | Promise<Reply>) {
  const scope = found.entry.value;
  ctx.params = found.params;
  ctx.route = scope.route;
  let hasContent: unknown;
  try {
    hasContent = isRead(ctx.method) && (await scope.handlers.handler?.hasContent?.(ctx));
  } catch {
    // The handler will meet the same failure, inside its middleware.
    hasContent = true;
  }
  if (hasContent) return scope.run(ctx);
  ctx.route = undefined;
  return otherwise();
}

function isRead(method: string): boolean {
  return method === "GET" || method === "HEAD";
}

/** The 405 or the OPTIONS answer, for one or more routes that match in all but the method. */
function answerOtherMethod(candidates: readonly Found<Scope>[], ctx: RequestContext): Reply | Promise<Reply> {
  const isOptions = ctx.method === "OPTIONS";
  // When subrouters share a path, a preflight belongs to the one that would take the request it announces.
  const announced = isOptions ? ctx.header("access-control-request-method") : undefined;
  const taker = announced && candidates.find(({ entry }) => allowList(entry.criteria.methods).includes(announced));
  const { entry, params } = taker || (candidates[0] as Found<Scope>);
  const router = entry.value.outer as Scope;
  ctx.params = params;
  ctx.allowedMethods = allowList(candidates.flatMap((found) => found.entry.criteria.methods ?? []));
  return isOptions ? router.answer(answers.options, ctx) : router.refuseMethod(ctx);
}

function allowList(methods: Iterable<string> | undefined): string[] {
  const allowed = new Set(methods).add("OPTIONS");
  if (allowed.has("GET")) allowed.add("HEAD");
  return [...allowed].sort();
}
