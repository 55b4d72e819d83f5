import { Dispatcher } from "../dispatching/dispatcher.ts";
import { Scope } from "../dispatching/scope.ts";
import { ANY_REQUEST, combine } from "../matching/criteria.ts";
import { settingsFor } from "./options.ts";
import { isFinal, last, type Nesting, type Registration } from "./registration.ts";
import { Route } from "./route.ts";

/** Makes a router ready for requests. A subrouter that is served by itself keeps its prefix and the guards around it. */
export function compile(router: Registration): Dispatcher {
  const way = router.ownNesting();
  const root = scopeOf(way.slice(0, 1), undefined);
  const dispatcher = new Dispatcher(root);
  const add = (nesting: Nesting, scope: Scope) => {
    dispatcher.add(scope);
    const next = way[nesting.length];
    for (const child of next ? [next] : last(nesting).children) {
      const inner = [...nesting, child];
      if (next || !(scope.criteria.buildOnly || child.criteria.buildOnly)) add(inner, scopeOf(inner, scope));
    }
  };
  add(way.slice(0, 1), root);
  return dispatcher;
}

function scopeOf(nesting: Nesting, outer: Scope | undefined): Scope {
  const own = last(nesting);
  const settings =
    outer && !own.options ? outer.settings : settingsFor(nesting.flatMap(({ options }) => options ?? []));
  const criteria = combine(outer?.criteria ?? ANY_REQUEST, own.criteria);
  return new Scope(outer, own.handlers, criteria, settings, isFinal(own) ? Route.at(nesting) : undefined);
}
