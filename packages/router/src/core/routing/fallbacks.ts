import type { Destination } from "../dispatching/dispatcher.ts";
import { Station } from "../dispatching/station.ts";
import { type Criteria, combine, isPrefix, pathForms } from "../matching/criteria.ts";
import { RouteIndex } from "../matching/index/route-index.ts";
import { type Part, segmentsOf, variablesOf } from "../matching/templates/parts.ts";
import { type RequestPath, readPath } from "../matching/templates/path.ts";
import { withoutTrailingSlash } from "../matching/templates/template.ts";
import { incomingOf, type RequestContext } from "../request/context.ts";
import { criteriaOf, type RouteDefinition, type Trail } from "./definitions.ts";
import type { Place } from "./places.ts";

/** The `notFound` handlers, nearest first: the narrower reach, then the deeper router, then the earlier one. */
export function fallbacksOf(places: readonly Place[]): RouteIndex<Destination> {
  const fallbacks = new RouteIndex<Destination>();
  const nearestFirst = places.toSorted(
    (one, other) => compareReach(one.criteria, other.criteria) || other.trail.length - one.trail.length,
  );
  for (const place of nearestFirst) {
    const { notFound } = place.router;
    if (notFound === undefined) continue;
    const station = new Station(place);
    fallbacks.add(place.criteria, { station, chain: station.compile(notFound, "The notFound handler") });
  }
  return fallbacks;
}

/**
 * Keeps a catch-all route out of any earlier, narrower router that has its own `notFound`:
 * a page served at `/` must not answer for the unknown paths of `/api`.
 */
export function yieldingToFallbacks(criteria: Criteria, earlier: readonly Place[]): Criteria {
  if (!isCatchAll(criteria)) return criteria;
  const narrower = earlier.filter((place) => place.router.notFound && compareReach(place.criteria, criteria) < 0);
  if (narrower.length === 0) return criteria;

  const claims = new RouteIndex<Place>();
  for (const place of narrower) claims.add(place.criteria, place);
  const isUnclaimed = (ctx: RequestContext) =>
    claims.find(ctx.method, readPath(incomingOf(ctx).target) as RequestPath, ctx) === undefined;
  return combine(criteria, { matchers: [isUnclaimed] });
}

/** What `yieldingToFallbacks` keeps the route at the end of a trail out of. */
export function claimsAgainst(trail: Trail): Criteria[] {
  const criteria = criteriaOf(trail);
  if (!isCatchAll(criteria)) return [];
  const claims = trail.flatMap((route, depth) => {
    const { routes } = route.owner;
    return claimsAmong(routes.slice(0, routes.indexOf(route)), trail.slice(0, depth));
  });
  return claims.filter((claim) => !claim.buildOnly && compareReach(claim, criteria) < 0);
}

function claimsAmong(routes: readonly RouteDefinition[], outer: Trail): Criteria[] {
  return routes.flatMap((route) => {
    if (route.inner === undefined) return [];
    const trail = [...outer, route];
    return [...(route.inner.notFound ? [criteriaOf(trail)] : []), ...claimsAmong(route.inner.routes, trail)];
  });
}

/** Whether a route takes paths of any depth: it is a prefix, or has a variable that spans segments. */
export function isCatchAll(criteria: Criteria): boolean {
  return isPrefix(criteria) || pathForms(criteria).some(spans);
}

/** Negative if `one` is the narrower: it fixes more segments of the path, or as many and also a host. */
function compareReach(one: Criteria, other: Criteria): number {
  return fixedSegments(other) - fixedSegments(one) || other.hosts.length - one.hosts.length;
}

function fixedSegments(criteria: Criteria): number {
  const segments = segmentsOf(withoutTrailingSlash(pathForms(criteria)[0] ?? []));
  const open = segments.findIndex(spans);
  return open === -1 ? segments.length : open;
}

function spans(parts: readonly Part[]): boolean {
  return variablesOf(parts).some(({ pattern }) => pattern.spans);
}
