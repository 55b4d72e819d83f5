import type { Endpoint, Plan } from "../dispatching/dispatcher.ts";
import { contentTestOf } from "../dispatching/giving-way.ts";
import type { Handler } from "../dispatching/handlers.ts";
import { Station } from "../dispatching/station.ts";
import { type Criteria, combine, templateOf } from "../matching/criteria.ts";
import { RouteTable } from "../matching/index/route-table.ts";
import type { RouteDefinition, RouterDefinition } from "./definitions.ts";
import { fallbacksOf, isCatchAll, yieldingToFallbacks } from "./fallbacks.ts";
import { innerPlace, layersOf, type Place, placesDownTo } from "./places.ts";
import { type Route, routeAt } from "./route.ts";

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
        routes.add(yieldingToFallbacks(criteria, places), endpointOf(route, criteria, place, station));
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

function endpointOf(route: RouteDefinition, criteria: Criteria, place: Place, station: Station): Endpoint<Route> {
  const quoted = `"${templateOf(criteria)}"`;
  const missing: Handler = () => {
    throw new Error(`The route ${quoted} has no handler. Give it one with handler(), or mark it buildOnly().`);
  };
  const own = layersOf(route.middleware, quoted, place.errorHandlers);
  return {
    route: routeAt([...place.trail, route]),
    trailingSlash: place.options.trailingSlash ?? "strict",
    hasContent: route.handler && isCatchAll(criteria) ? contentTestOf(route.handler) : undefined,
    station,
    chain: station.compile(route.handler ?? missing, `The handler of ${quoted}`, own),
  };
}
