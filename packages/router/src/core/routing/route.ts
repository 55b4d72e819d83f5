import type { Bindable } from "../binding/binder.ts";
import type { BindOptions } from "../binding/binding.ts";
import type { Handler, Middleware } from "../dispatching/handlers.ts";
import { type Criteria, templateOf } from "../matching/criteria.ts";
import { describeRoute, type MatchedRoute, type RouteInfo } from "../matching/describing/route-info.ts";
import { buildUrl, type UrlParams } from "../matching/describing/url.ts";
import { readHostTemplate, readPathTemplate } from "../matching/templates/template.ts";
import type { Merge, MuxParams, Params, QueryParams } from "../matching/templates/template-types.ts";
import type { Context } from "../request/context.ts";
import {
  checkedFunction,
  checkedHandler,
  checkedMiddleware,
  readHeaders,
  readMethods,
  readQueries,
  readSchemes,
} from "./arguments.ts";
import { criteriaOf, type RouteDefinition, type Trail } from "./definitions.ts";
import {
  type ResponseDescription,
  type RouteDescription,
  readAccepted,
  readDescription,
  readResponse,
} from "./documentation.ts";
import type { Payload } from "./payload.ts";
import type { Router } from "./router.ts";

/** Makes the router behind a route. `Router` passes it in, since importing that class here would be a cycle. */
export type SubrouterFactory = (route: RouteDefinition) => Router;

/** Makes the public face of a new route. */
export let createRoute: (definition: RouteDefinition, createSubrouter: SubrouterFactory) => Route;
/** The `Route` at the end of a trail: the one that was handed out, or a view of it under another mount. */
export let routeAt: (trail: Trail) => Route;

const trails = new WeakMap<RouteInfo, Trail>();

/** The definitions behind what `route.info()` gave, for the OpenAPI generator. */
export function trailBehind(info: RouteInfo): Trail {
  return trails.get(info) as Trail;
}

/** A rule that leads requests to a handler or a subrouter. Its methods chain, in any order. */
export class Route<out Variables extends object = Record<never, never>> implements MatchedRoute {
  readonly #definition: RouteDefinition;
  readonly #createSubrouter: SubrouterFactory;
  /** Set only for a view; otherwise the route follows its router to wherever that is first mounted. */
  readonly #fixedTrail: Trail | undefined;
  #subrouter: Router | undefined;
  #combined: { readonly sources: readonly Criteria[]; readonly criteria: Criteria } | undefined;

  static {
    createRoute = (definition, createSubrouter) => {
      const route = new Route(definition, createSubrouter, undefined);
      definition.face = route;
      return route;
    };
    routeAt = (trail) => {
      const definition = trail.at(-1) as RouteDefinition;
      const route = definition.face as Route;
      return areSame(route.#trail(), trail) ? route : new Route(definition, route.#createSubrouter, trail);
    };
  }

  private constructor(definition: RouteDefinition, createSubrouter: SubrouterFactory, trail: Trail | undefined) {
    this.#definition = definition;
    this.#createSubrouter = createSubrouter;
    this.#fixedTrail = trail;
  }

  /** The full path template, with the prefixes of its subrouters. */
  get template(): string {
    return templateOf(this.#criteria());
  }

  /** Matches the whole path, after the prefix of any subrouter. */
  path<Template extends string>(template: Template): Route<Merge<Variables, Params<Template>>> {
    return this.#narrow({ path: readPathTemplate(template, false) });
  }

  /** Matches whole segments at the start of the path: `/a` takes `/a` and `/a/b`, but not `/about`. */
  pathPrefix<Template extends string>(template: Template): Route<Merge<Variables, Params<Template>>> {
    return this.#narrow({ path: readPathTemplate(template, true) });
  }

  /** Matches the host, in any letter case. The port counts only if the template has one. */
  host<Template extends string>(template: Template): Route<Merge<Variables, MuxParams<Template>>> {
    return this.#narrow({ hosts: [readHostTemplate(template)] });
  }

  /** Matches any of these methods. GET brings HEAD with it. */
  methods(...methods: string[]): this {
    return this.#narrowList("methods", readMethods(methods));
  }

  /** Matches any of these schemes. The first is the one that `url()` writes. */
  schemes(...schemes: string[]): this {
    return this.#narrowList("schemes", readSchemes(schemes));
  }

  /** Matches headers, each by an exact value, a RegExp, or `""` for any value. */
  headers(headers: Readonly<Record<string, string | RegExp>>): this {
    return this.#narrow({ headers: readHeaders(headers) });
  }

  /** Matches the first value of each query key against a template, or `""` for any value. */
  queries<const Queries extends Readonly<Record<string, string>>>(
    queries: Queries,
  ): Route<Merge<Variables, QueryParams<Queries>>> {
    return this.#narrow({ queries: readQueries(queries) });
  }

  /** Matches by a synchronous test, which runs after the other matchers and may run more than once for a request. */
  matcher(test: (ctx: Context<Variables>) => boolean): this {
    return this.#narrow({ matchers: [checkedFunction(`A matcher of "${this.template}"`, test)] });
  }

  /** Keeps the route from ever matching. It only builds URLs, such as those of another service. */
  buildOnly(): this {
    return this.#narrow({ buildOnly: true });
  }

  /** Sets what answers the requests that match. */
  handler(handler: Handler<Variables>): this {
    checkedHandler(`The handler of "${this.template}"`, handler);
    this.#checkLeadsNowhere();
    this.#definition.handler = handler as unknown as Handler;
    this.#definition.changed();
    return this;
  }

  /** Gives a router whose routes are tried at this route's place in the order, and inherit its matchers. */
  subrouter(): Router<Variables> {
    if (this.#subrouter === undefined) {
      this.#checkLeadsNowhere();
      this.#subrouter = this.#createSubrouter(this.#definition);
    }
    return this.#subrouter as Router<Variables>;
  }

  /** Adds middleware for this route alone, inside that of its routers. */
  use(...middleware: Middleware<Variables>[]): this {
    this.#definition.middleware.push(...(checkedMiddleware(middleware) as unknown as Middleware[]));
    this.#definition.changed();
    return this;
  }

  /** Names the route for `router.url()` and `router.route()`. No two routes of an application share a name. */
  name(name: string): this {
    const definition = this.#definition;
    if (typeof name !== "string" || name === "") {
      throw new TypeError(
        `The name of "${this.template}" must be a string that is not empty. To read it, use info().name.`,
      );
    }
    if (definition.name !== undefined) {
      throw new TypeError(`"${this.template}" is named "${definition.name}", so it cannot be "${name}" too. Keep one.`);
    }
    definition.owner.claimNames(new Map([[name, definition]]));
    definition.name = name;
    return this;
  }

  /** Reads metadata, from this route or else the nearest route that leads to its subrouter. */
  meta(key: string | symbol): unknown;
  /** Attaches metadata, for middleware to read with `ctx.route.meta(key)`. */
  meta(key: string | symbol, value: unknown): this;
  meta(key: string | symbol, ...given: [unknown?]): unknown {
    if (given.length === 0)
      return this.#trail()
        .findLast(({ meta }) => meta.has(key))
        ?.meta.get(key);
    this.#definition.meta.set(key, given[0]);
    return this;
  }

  /** Documents what the handler binds: one call for each `ctx.bind`, with the same `accept`. It checks no request. */
  accepts(schema: Bindable, options: Pick<BindOptions, "accept"> = {}): this {
    this.#definition.documentation.accepted.push(readAccepted(`accepts() of "${this.template}"`, schema, options));
    return this;
  }

  /**
   * Documents an answer. It checks no reply.
   *
   * @example
   * route.returns(200, Task); // reply.json(task)
   * route.returns(200, { data: [Task], meta: "page" }); // reply.ok(tasks, pageMeta(…))
   * route.returns(204).returns(404); // no body; a problem
   */
  returns(status: number, response?: Payload | ResponseDescription): this;
  returns(status: number, ...given: [(Payload | ResponseDescription)?]): this {
    const { responses } = this.#definition.documentation;
    // An explicit undefined is most likely a DTO whose import has not run yet.
    const response = readResponse(
      `returns() of "${this.template}"`,
      status,
      given.length === 0 ? {} : (given[0] as Payload),
    );
    if (responses.has(status)) {
      throw new TypeError(`"${this.template}" already says what it returns with ${status}. Keep one of the two.`);
    }
    responses.set(status, response);
    return this;
  }

  /** Documents the route's purpose, or hides it from the document. A later call adds to an earlier one. */
  describe(description: RouteDescription): this {
    const { documentation } = this.#definition;
    const added = readDescription(`describe() of "${this.template}"`, description);
    documentation.description = { ...documentation.description, ...added };
    return this;
  }

  /** Builds a URL that this route matches, absolute if it has a host. Throws if a variable is missing or does not fit. */
  url(params: UrlParams = {}): string {
    return buildUrl(this.#criteria(), params);
  }

  /** Describes the route as plain data. */
  info(): RouteInfo {
    const meta = Object.fromEntries(this.#trail().flatMap((route) => [...route.meta]));
    const info = describeRoute(this.#criteria(), this.#definition.name, meta);
    trails.set(info, this.#trail());
    return info;
  }

  #trail(): Trail {
    return this.#fixedTrail ?? (this.#definition.trails()[0] as Trail);
  }

  /** Kept for as long as its sources are, since a logger asks for the template on every request. */
  #criteria(): Criteria {
    const trail = this.#trail();
    const sources = trail.map(({ criteria }) => criteria);
    if (this.#combined === undefined || !areSame(this.#combined.sources, sources)) {
      this.#combined = { sources, criteria: criteriaOf(trail) };
    }
    return this.#combined.criteria;
  }

  /** Gives this same route, under whatever type the caller promises. */
  #narrow<Self>(addition: Partial<Criteria>): Self {
    this.#definition.narrow(addition);
    return this as unknown as Self;
  }

  #narrowList(kind: "methods" | "schemes", names: readonly string[]): this {
    const earlier = this.#definition.criteria[kind];
    const added = names.find((name) => earlier?.includes(name) === false);
    if (added === undefined) return this.#narrow({ [kind]: names });
    throw new TypeError(
      `"${this.template}" is already limited to ${earlier?.join(", ")}, so ${added} could never match. ` +
        `Name them all in one call, as in handle(template, handler).${kind}(…).`,
    );
  }

  #checkLeadsNowhere(): void {
    const { handler, inner } = this.#definition;
    if (handler === undefined && inner === undefined) return;
    throw new TypeError(`"${this.template}" already has a ${handler ? "handler" : "subrouter"}. Add another route.`);
  }
}

function areSame(one: readonly unknown[], other: readonly unknown[]): boolean {
  return one.length === other.length && one.every((item, index) => item === other[index]);
}
