import type { Plan } from "../dispatching/dispatcher.ts";
import type { ErrorHandler, Handler, Middleware } from "../dispatching/handlers.ts";
import { ANY_REQUEST, type Criteria, combine, templateOf } from "../matching/criteria.ts";
import type { MatchedRoute } from "../matching/describing/route-info.ts";
import { Documentation } from "./documentation.ts";
import type { RouterOptions } from "./options.ts";

/** The routes that lead to something, outermost first. A router mounted twice is reached by two trails. */
export type Trail = readonly RouteDefinition[];

/** What has been said about a router. `Router` is its public face. */
export class RouterDefinition {
  readonly options: RouterOptions;
  readonly routes: RouteDefinition[] = [];
  readonly middleware: Middleware[] = [];
  /** The routes that lead here: a subrouter's one, or one for each mount. */
  readonly parents: RouteDefinition[] = [];
  /** The named routes at any depth below. */
  readonly names = new Map<string, RouteDefinition>();
  isSubrouter = false;
  notFound: Handler | undefined;
  methodNotAllowed: Handler | undefined;
  onError: ErrorHandler | undefined;
  /** Compiled on first use, and dropped by any change that bears on it. */
  plan: Plan<MatchedRoute> | undefined;

  constructor(options: RouterOptions) {
    this.options = options;
  }

  /** Every trail from an outermost router to this one. The first follows each router's first mount. */
  trails(): Trail[] {
    return this.parents.length === 0 ? [[]] : this.parents.flatMap((parent) => parent.trails());
  }

  /** This router and all those around it. */
  enclosing(): RouterDefinition[] {
    return [this, ...this.parents.flatMap((parent) => parent.owner.enclosing())];
  }

  /** Drops the plans that a change to this router's middleware or handlers bears on. */
  changed(): void {
    for (const router of this.enclosing()) router.plan = undefined;
    this.dropInnerPlans();
  }

  /** Drops the plans of this router and those inside it. */
  dropInnerPlans(): void {
    this.plan = undefined;
    for (const route of this.routes) route.inner?.dropInnerPlans();
  }

  /** Throws if a route below cannot be put under `outer`. */
  checkUnder(outer: Criteria): void {
    for (const route of this.routes) {
      const criteria = combine(outer, route.criteria);
      route.inner?.checkUnder(criteria);
    }
  }

  /** Makes names known here and in every router around, or throws if another route has one of them. */
  claimNames(names: ReadonlyMap<string, RouteDefinition>): void {
    const routers = this.enclosing();
    for (const [name, route] of names) {
      const holder = routers.map((router) => router.names.get(name)).find((other) => other && other !== route);
      if (holder === undefined) continue;
      throw new TypeError(
        `The name "${name}" is taken by "${holder.template}", so "${route.template}" cannot have it. Choose another.`,
      );
    }
    for (const router of routers) for (const [name, route] of names) router.names.set(name, route);
  }
}

/** What has been said about a route. `Route` is its public face. */
export class RouteDefinition {
  readonly owner: RouterDefinition;
  readonly middleware: Middleware[] = [];
  readonly meta = new Map<string | symbol, unknown>();
  readonly documentation = new Documentation();
  /** Its own, without those of the routes that lead to it. */
  criteria = ANY_REQUEST;
  name: string | undefined;
  handler: Handler | undefined;
  /** The subrouter or mounted router that it leads to, in place of a handler. */
  inner: RouterDefinition | undefined;
  /** The `Route` that was handed out for it. */
  face: MatchedRoute | undefined;

  constructor(owner: RouterDefinition) {
    this.owner = owner;
  }

  /** The full template, for messages. */
  get template(): string {
    return templateOf(criteriaOf(this.trails()[0] as Trail));
  }

  /** Every trail that ends in this route. */
  trails(): Trail[] {
    return this.owner.trails().map((trail) => [...trail, this]);
  }

  /** Drops the plans that a change to this route bears on. */
  changed(): void {
    for (const router of this.owner.enclosing()) router.plan = undefined;
    this.inner?.dropInnerPlans();
  }

  /** Asks more of a request. If that does not fit the routes around and below, it throws and changes nothing. */
  narrow(addition: Partial<Criteria>): void {
    const criteria = combine(this.criteria, addition);
    this.#check(criteria, this.inner);
    this.criteria = criteria;
    this.changed();
  }

  /** Makes this route lead to a router. If that does not fit, it throws and changes nothing. */
  leadTo(inner: RouterDefinition): void {
    if (this.owner.enclosing().includes(inner)) {
      throw new TypeError(`A router cannot be mounted inside itself, as at "${this.template}". Mount another one.`);
    }
    this.#check(this.criteria, inner);
    this.owner.claimNames(inner.names);
    this.inner = inner;
    inner.parents.push(this);
    this.changed();
  }

  #check(criteria: Criteria, inner: RouterDefinition | undefined): void {
    for (const trail of this.owner.trails()) {
      const full = combine(criteriaOf(trail), criteria);
      inner?.checkUnder(full);
    }
  }
}

/** All that the routes of a trail ask of a request. */
export function criteriaOf(trail: Trail): Criteria {
  return trail.reduce((outer, route) => combine(outer, route.criteria), ANY_REQUEST);
}

/** The trails that go on from `trail` through `router` to a route with no router behind it, in the order of matching. */
export function trailsThrough(router: RouterDefinition, trail: Trail): Trail[] {
  return router.routes.flatMap((route) =>
    route.inner ? trailsThrough(route.inner, [...trail, route]) : [[...trail, route]],
  );
}
