import type { Handlers } from "../dispatching/handlers.ts";
import { Documentation } from "../endpoints/documentation.ts";
import { ANY_REQUEST, type Criteria, combine, templateOf } from "../matching/criteria.ts";
import type { RouterOptions } from "./options.ts";
import type { Route } from "./route.ts";

/** A router or a route, after the routers and routes around it. A router that is mounted twice has two nestings. */
export type Nesting = readonly Registration[];

/**
 * What has been registered on a `Router` or a `Route`. They alternate in one tree: a router's children are its routes,
 * and a route's child is its subrouter or mounted router.
 */
export class Registration {
  readonly parents: Registration[];
  readonly children: Registration[] = [];
  readonly handlers: Handlers = { middleware: [] };
  readonly meta = new Map<string | symbol, unknown>();
  readonly documentation = new Documentation();
  /** Its own, without those of the routes around it. */
  criteria = ANY_REQUEST;
  name: string | undefined;
  /** The named routes at any depth below. */
  names: Map<string, Registration> | undefined;
  /** Only a router that was made with `new Router()` has them. */
  options: RouterOptions | undefined;
  /** The `Route` that was handed out, if this is one. */
  route: Route | undefined;
  /** Rises with each change here, around or below, so that what was compiled from it can tell that it is stale. */
  revision = 0;

  constructor(...parents: Registration[]) {
    this.parents = parents;
  }

  /** The full template, for messages. */
  get template(): string {
    return templateOf(criteriaOf(this.nestings()[0]));
  }

  /** Every way here from an outermost router. The first follows each router's first mount. */
  nestings(): [Nesting, ...Nesting[]] {
    const outer = this.parents.length === 0 ? [[]] : this.parents.flatMap((parent) => parent.nestings());
    return outer.map((nesting) => [...nesting, this]) as [Registration[]];
  }

  /** The way here from the nearest `new Router()`: a subrouter is part of its parent, and a mounted router is not. */
  ownNesting(): Nesting {
    return this.options ? [this] : [...(this.parents[0] as Registration).ownNesting(), this];
  }

  /** All that is around this, nearest first. */
  ancestors(): Registration[] {
    return this.parents.flatMap((parent) => [parent, ...parent.ancestors()]);
  }

  /** Call it after any change that bears on requests. */
  changed(): void {
    for (const ancestor of this.ancestors()) ancestor.revision++;
    for (const nesting of walk([this])) last(nesting).revision++;
  }

  /** Asks more of a request. If that does not fit the routes around and below, it throws and changes nothing. */
  narrow(addition: Partial<Criteria>): void {
    const criteria = combine(this.criteria, addition);
    for (const nesting of this.nestings())
      checkUnder(combine(criteriaOf(nesting.slice(0, -1)), criteria), this.children);
    this.criteria = criteria;
    this.changed();
  }

  /** Makes this route lead to a router. If that does not fit, it throws and changes nothing. */
  leadTo(router: Registration): void {
    if (this.ancestors().includes(router)) {
      throw new TypeError(`A router cannot be mounted inside itself, as at "${this.template}". Mount another one.`);
    }
    for (const nesting of this.nestings()) checkUnder(criteriaOf(nesting), [router]);
    this.claimNames([...(router.names ?? [])]);
    this.children.push(router);
    router.parents.push(this);
    this.changed();
  }

  /** Makes names known to all that is around this, or throws if another route there has one of them. */
  claimNames(names: readonly (readonly [string, Registration])[]): void {
    const known = this.ancestors().map((ancestor) => (ancestor.names ??= new Map()));
    for (const [name, route] of names) {
      const holder = known.map((each) => each.get(name)).find((other) => other && other !== route);
      if (holder === undefined) continue;
      throw new TypeError(
        `The name "${name}" is taken by "${holder.template}", so "${route.template}" cannot have it. Choose another.`,
      );
    }
    for (const each of known) for (const [name, route] of names) each.set(name, route);
  }
}

/** The router or route that a nesting leads to. */
export function last(nesting: Nesting): Registration {
  return nesting.at(-1) as Registration;
}

/** All that a nesting asks of a request. */
export function criteriaOf(nesting: Nesting): Criteria {
  return nesting.reduce((outer, { criteria }) => combine(outer, criteria), ANY_REQUEST);
}

/** A nesting and all those that go on from it, in the order of matching. */
export function walk(nesting: Nesting): Nesting[] {
  return [nesting, ...last(nesting).children.flatMap((child) => walk([...nesting, child]))];
}

/** Whether it is a route that answers by itself, with no router behind it. */
export function isFinal({ route, children }: Registration): boolean {
  return route !== undefined && children.length === 0;
}

function checkUnder(outer: Criteria, registrations: readonly Registration[]): void {
  for (const { criteria, children } of registrations) checkUnder(combine(outer, criteria), children);
}
