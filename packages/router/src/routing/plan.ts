import * as answers from "../dispatching/answers.ts";
import type { Layer } from "../dispatching/chain.ts";
import type { Destination, Endpoint, Plan } from "../dispatching/dispatcher.ts";
import type { ErrorHandler, Handler, Middleware } from "../dispatching/handlers.ts";
import { Station, type Surroundings } from "../dispatching/station.ts";
import { ANY_REQUEST, type Criteria, combine, pathForms, templateOf } from "../matching/criteria.ts";
import { segmentsOf } from "../matching/parts.ts";
import { RouteIndex } from "../matching/route-index.ts";
import { RouteTable } from "../matching/route-table.ts";
import { withoutTrailingSlash } from "../matching/template.ts";
import type { RouteDefinition, RouterDefinition, Trail } from "./definitions.ts";
import { inheritOptions, type RouterOptions, settingsFor } from "./options.ts";
import { type Route, routeAt } from "./route.ts";

/** A router at one place in an application. */
interface Place extends Surroundings {
  readonly router: RouterDefinition;
  readonly trail: Trail;
  readonly criteria: Criteria;
  readonly options: RouterOptions;
}

/** Compiles a router to answer requests by itself. */
export function compilePlan(router: RouterDefinition): Plan<Route> {
  const routes = new RouteTable<Endpoint<Route>>();
  const methods = new Set<string>();
  const places = placesDownTo(router);

  const addRoutesOf = (place: Place) => {
    const station = new Station(place);
    for (const route of place.router.routes) {
      const criteria = combine(place.criteria, route.criteria);
      if (criteria.buildOnly) continue;
      if (route.inner === undefined) {
        routes.add(criteria, endpointOf(route, criteria, place, station));
        for (const method of criteria.methods ?? []) methods.add(method);
      } else {
        const inner = innerPlace(place, route, route.inner);
        places.push(inner);
        addRoutesOf(inner);
      }
    }
  };
  addRoutesOf(places.at(-1) as Place);

  const root = places[0] as Place;
  const cleansPath = root.options.cleanPath ?? true;
  return {
    settings: root.settings,
    cleansPath,
    root: new Station(root),
    routes,
    fallbacks: fallbacksOf(places),
    methods,
  };
}

/** A subrouter that is served by itself keeps its prefix and the guards around it. A mounted router stands alone. */
function placesDownTo(router: RouterDefinition): Place[] {
  const [parent] = router.parents;
  if (parent === undefined || !router.isSubrouter) return [outermostPlace(router)];
  const outer = placesDownTo(parent.owner);
  return [...outer, innerPlace(outer.at(-1) as Place, parent, router)];
}

function outermostPlace(router: RouterDefinition): Place {
  const errorHandlers = router.onError ? [router.onError] : [];
  return {
    router,
    trail: [],
    criteria: ANY_REQUEST,
    options: router.options,
    settings: settingsFor(router.options),
    errorHandlers,
    middleware: layersOf(router.middleware, "the root router", errorHandlers),
    methodNotAllowed: router.methodNotAllowed ?? answers.methodNotAllowed,
  };
}

function innerPlace(outer: Place, route: RouteDefinition, router: RouterDefinition): Place {
  const criteria = combine(outer.criteria, route.criteria);
  const options = inheritOptions(outer.options, router.options);
  const errorHandlers = router.onError ? [router.onError, ...outer.errorHandlers] : outer.errorHandlers;
  const owner = `the router at "${templateOf(criteria)}"`;
  return {
    router,
    trail: [...outer.trail, route],
    criteria,
    options,
    settings: router.isSubrouter ? outer.settings : settingsFor(options),
    errorHandlers,
    middleware: [
      ...outer.middleware,
      ...layersOf(route.middleware, owner, outer.errorHandlers),
      ...layersOf(router.middleware, owner, errorHandlers),
    ],
    methodNotAllowed: router.methodNotAllowed ?? outer.methodNotAllowed,
  };
}

function layersOf(
  list: readonly Middleware[],
  owner: string,
  errorHandlers: readonly ErrorHandler[],
): Layer<Middleware>[] {
  return list.map((run, index) => ({ run, errorHandlers, label: `Middleware ${run.name || index + 1} of ${owner}` }));
}

function endpointOf(route: RouteDefinition, criteria: Criteria, place: Place, station: Station): Endpoint<Route> {
  const quoted = `"${templateOf(criteria)}"`;
  const missing: Handler = () => {
    throw new Error(`The route ${quoted} has no handler. Give it one with handler(), or mark it buildOnly().`);
  };
  const own = layersOf(route.middleware, quoted, place.errorHandlers);
  return {
    route: routeAt([...place.trail, route]),
    trailingSlash: place.options.trailingSlash ?? "strict",
    station,
    chain: station.compile(route.handler ?? missing, `The handler of ${quoted}`, own),
  };
}

/** Nearest first: the longer prefix, then the deeper router, then the earlier one. */
function fallbacksOf(places: readonly Place[]): RouteIndex<Destination> {
  const length = ({ criteria }: Place) => segmentsOf(withoutTrailingSlash(pathForms(criteria)[0] ?? [])).length;
  const fallbacks = new RouteIndex<Destination>();
  for (const place of places.toSorted(
    (one, other) => length(other) - length(one) || other.trail.length - one.trail.length,
  )) {
    const { notFound } = place.router;
    if (notFound === undefined) continue;
    const station = new Station(place);
    fallbacks.add(place.criteria, { station, chain: station.compile(notFound, "The notFound handler") });
  }
  return fallbacks;
}
