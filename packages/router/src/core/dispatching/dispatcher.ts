import type { MatchedRoute } from "../matching/describing/route-info.ts";
import { type Found, MatcherFailure, type RouteIndex } from "../matching/index/route-index.ts";
import type { RouteTable, TrailingSlash } from "../matching/index/route-table.ts";
import { type RequestPath, readPath } from "../matching/templates/path.ts";
import type { Params } from "../matching/templates/template-types.ts";
import type { Reply } from "../replying/reply.ts";
import { RequestContext, type Settings } from "../request/context.ts";
import { DescribedRequest, type HeaderSource, targetOf } from "../request/described.ts";
import type { Incoming } from "../request/incoming.ts";
import * as answers from "./answers.ts";
import type { Chain } from "./chain.ts";
import type { ContentTest } from "./giving-way.ts";
import type { Station } from "./station.ts";

/** A handler, ready to answer. */
export interface Destination {
  /** The router that it is in. */
  readonly station: Station;
  readonly chain: Chain;
}

/** A route, ready to answer. */
export interface Endpoint<Route extends MatchedRoute = MatchedRoute> extends Destination {
  readonly route: Route;
  readonly trailingSlash: TrailingSlash;
  /** Set for a catch-all that gives way to the 405 of earlier routes. */
  readonly hasContent: ContentTest | undefined;
}

/** A router and all that is in it, compiled. */
export interface Plan<Route extends MatchedRoute> {
  readonly settings: Settings;
  readonly cleansPath: boolean;
  readonly root: Station;
  readonly routes: RouteTable<Endpoint<Route>>;
  /** The `notFound` handlers, nearest first. */
  readonly fallbacks: RouteIndex<Destination>;
  /** Every method that some route names. */
  readonly methods: ReadonlySet<string>;
}

/** Takes a request to its reply. It never throws or rejects, and makes no promise unless the chain does. */
export function dispatch(plan: Plan<MatchedRoute>, incoming: Incoming): Reply | Promise<Reply> {
  const ctx = new RequestContext(incoming, plan.settings);
  const found = plan.routes.selectQuickly(incoming.method, incoming.target);
  return found === undefined ? dispatchWithCare(plan, incoming, ctx) : enter(found.entry.value, found.params, ctx);
}

function enter(endpoint: Endpoint, params: Params, ctx: RequestContext): Reply | Promise<Reply> {
  ctx.params = params;
  ctx.route = endpoint.route;
  return endpoint.chain(ctx);
}

function dispatchWithCare(plan: Plan<MatchedRoute>, incoming: Incoming, ctx: RequestContext): Reply | Promise<Reply> {
  const path = readPath(incoming.target);
  if (path === undefined) {
    if (incoming.target !== "*" || incoming.method !== "OPTIONS") return plan.root.answer(answers.badPath, ctx);
    ctx.allowedMethods = allowList(plan.methods);
    return plan.root.answer(answers.options, ctx);
  }
  if (!path.isClean && plan.cleansPath) return plan.root.answer(answers.toCleanPath, ctx);

  try {
    const found = plan.routes.select(incoming.method, path, ctx);
    if (found === undefined) return answerUnmatched(plan, path, ctx);
    if (found.redirects === true) return plan.root.answer(answers.toToggledSlash, ctx);
    if (found.entry.value.hasContent !== undefined) return enterOrGiveWay(found, ownersOf(plan, path, ctx, found), ctx);
    return enter(found.entry.value, found.params, ctx);
  } catch (error) {
    if (!(error instanceof MatcherFailure)) return plan.root.fail(error, ctx);
    return (error.value as Destination).station.fail(error.cause, ctx);
  }
}

/** The route whose handler `dispatch` would run, with its variables. */
export function match<Route extends MatchedRoute>(
  plan: Plan<Route>,
  method: string,
  url: string,
  headers: HeaderSource | undefined,
) {
  const quick = plan.routes.selectQuickly(method, url);
  if (quick !== undefined) return { route: quick.entry.value.route, params: quick.params };

  const path = readPath(targetOf(url));
  if (path === undefined || (!path.isClean && plan.cleansPath)) return undefined;
  const { routes, settings } = plan;
  const ctx = routes.hasConditions
    ? new RequestContext(new DescribedRequest(method, url, headers), settings)
    : undefined;
  try {
    const found = routes.select(method.toUpperCase(), path, ctx);
    if (found === undefined || found.redirects === true) return undefined;
    const mayGiveWay = found.entry.value.hasContent !== undefined && !isRead(method.toUpperCase());
    if (mayGiveWay && ownersOf(plan, path, ctx, found).length > 0) return undefined;
    return { route: found.entry.value.route, params: found.params };
  } catch (error) {
    throw error instanceof MatcherFailure ? error.cause : error;
  }
}

/** The routes ahead of a catch-all that would take the request under another method. */
function ownersOf(
  plan: Plan<MatchedRoute>,
  path: RequestPath,
  ctx: RequestContext | undefined,
  { rank }: Found<Endpoint>,
) {
  return plan.routes.candidates(path, ctx).filter((other) => other.rank < rank && !other.entry.value.hasContent);
}

function enterOrGiveWay(
  found: Found<Endpoint>,
  owners: readonly Found<Endpoint>[],
  ctx: RequestContext,
): Reply | Promise<Reply> {
  const endpoint = found.entry.value;
  if (owners.length === 0) return enter(endpoint, found.params, ctx);
  if (!isRead(ctx.method)) return answerOtherMethod(owners, ctx);

  ctx.params = found.params;
  ctx.route = endpoint.route;
  return (endpoint.hasContent as ContentTest)(ctx).then(
    (hasContent) => (hasContent ? endpoint.chain(ctx) : answerOtherMethod(owners, ctx)),
    // The handler will meet the same failure, inside its middleware.
    () => endpoint.chain(ctx),
  );
}

function isRead(method: string): boolean {
  return method === "GET" || method === "HEAD";
}

function answerUnmatched(plan: Plan<MatchedRoute>, path: RequestPath, ctx: RequestContext): Reply | Promise<Reply> {
  const candidates = plan.routes.candidates(path, ctx);
  if (candidates.length === 0) {
    const fallback = plan.fallbacks.find(ctx.method, path, ctx);
    ctx.params = fallback?.params ?? {};
    return fallback === undefined ? plan.root.answer(answers.notFound, ctx) : fallback.entry.value.chain(ctx);
  }

  const owners = candidates.filter(({ entry }) => entry.value.hasContent === undefined);
  return answerOtherMethod(owners.length > 0 ? owners : candidates, ctx);
}

/** The 405 or the OPTIONS answer, for one or more routes that match in all but the method. */
function answerOtherMethod(candidates: readonly Found<Endpoint>[], ctx: RequestContext): Reply | Promise<Reply> {
  const isOptions = ctx.method === "OPTIONS";
  const { entry, params } = (isOptions && preflightTarget(candidates, ctx)) || (candidates[0] as Found<Endpoint>);
  ctx.route = undefined;
  ctx.params = params;
  ctx.allowedMethods = allowList(candidates.flatMap((found) => found.entry.criteria.methods ?? []));
  return isOptions ? entry.value.station.answer(answers.options, ctx) : entry.value.station.refuseMethod(ctx);
}

/** When subrouters share a path, a preflight belongs to the one that would take the request it announces. */
function preflightTarget(candidates: readonly Found<Endpoint>[], ctx: RequestContext): Found<Endpoint> | undefined {
  const announced = ctx.header("access-control-request-method") ?? "";
  return candidates.find(({ entry }) => allowList(entry.criteria.methods ?? []).includes(announced));
}

function allowList(methods: Iterable<string>): string[] {
  const allowed = new Set(methods).add("OPTIONS");
  if (allowed.has("GET")) allowed.add("HEAD");
  return [...allowed].sort();
}
