import { type Criteria, isPrefix, pathForms } from "./criteria.ts";
import { type Part, segmentsOf, variablesOf } from "./templates/parts.ts";
import { withoutTrailingSlash } from "./templates/template.ts";

/** Whether a route takes paths of any depth: it is a prefix, or has a variable that spans segments. */
export function isCatchAll(criteria: Criteria): boolean {
  return isPrefix(criteria) || pathForms(criteria).some(spans);
}

/**
 * Of the earlier routers that have their own `notFound`, those that a route stays out of: a page served at `/` must
 * not answer for the unknown paths of `/api`.
 */
export function exceptionsTo<Router extends { criteria: Criteria }>(route: Criteria, routers: Router[]): Router[] {
  if (routers.length === 0 || !isCatchAll(route)) return [];
  return routers.filter(({ criteria }) => !criteria.buildOnly && compareReach(criteria, route) < 0);
}

/** Negative if `one` is the narrower: it fixes more segments of the path, or as many and also a host. */
export function compareReach(one: Criteria, other: Criteria): number {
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
