import * as answers from "../dispatching/answers.ts";
import type { Layer } from "../dispatching/chain.ts";
import type { ErrorHandler, Middleware } from "../dispatching/handlers.ts";
import type { Surroundings } from "../dispatching/station.ts";
import { ANY_REQUEST, type Criteria, combine, templateOf } from "../matching/criteria.ts";
import type { RouteDefinition, RouterDefinition, Trail } from "./definitions.ts";
import { inheritOptions, type RouterOptions, settingsFor } from "./options.ts";

/** A router at one place in an application. */
export interface Place extends Surroundings {
  readonly router: RouterDefinition;
  readonly trail: Trail;
  readonly criteria: Criteria;
  readonly options: RouterOptions;
}

/** A subrouter that is served by itself keeps its prefix and the guards around it. A mounted router stands alone. */
export function placesDownTo(router: RouterDefinition): Place[] {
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

/** The place of the `router` that `route` leads to. */
export function innerPlace(outer: Place, route: RouteDefinition, router: RouterDefinition): Place {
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

/** Labels middleware for messages, and ties it to the error handlers around it. */
export function layersOf(
  list: readonly Middleware[],
  owner: string,
  errorHandlers: readonly ErrorHandler[],
): Layer<Middleware>[] {
  return list.map((run, index) => ({ run, errorHandlers, label: `Middleware ${run.name || index + 1} of ${owner}` }));
}
