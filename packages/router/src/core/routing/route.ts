import type { Bindable, BindOptions } from "../binding/types.ts";
import type { Context } from "../context/context.ts";
import type { Handler, Middleware } from "../dispatching/handlers.ts";
import {
  type ResponseDescription,
  type RouteDescription,
  readAccepted,
  readDescription,
  readResponse,
} from "../endpoints/documentation.ts";
import type { Payload } from "../endpoints/payload.ts";
import { type Criteria, templateOf } from "../matching/criteria.ts";
import { describeRoute, type MatchedRoute, type RouteInfo } from "../matching/tables/route-info.ts";
import { readHostTemplate, readPathTemplate } from "../matching/templates/template.ts";
import type { Merge, MuxParams, Params, QueryParams } from "../matching/templates/template-types.ts";
import { buildUrl, type UrlParams } from "../matching/urls/url.ts";
import {
  checkedFunction,
  checkedHandler,
  checkedMiddleware,
  readHeaders,
  readMethods,
  readQueries,
  readSchemes,
} from "./arguments.ts";
import { basePathOf } from "./options.ts";
import { criteriaOf, last, type Nesting, type Registration } from "./registration.ts";
import type { Router } from "./router.ts";

const nestings = new WeakMap<RouteInfo, Nesting>();

/** What was registered for the route that `info` describes, for the OpenAPI generator and the client. */
export function nestingOf(info: RouteInfo): Nesting {
  return nestings.get(info) as Nesting;
}

/** A rule that leads requests to a handler or a subrouter. Its methods chain, in any order. */
export class Route<out Variables extends object = Record<never, never>> implements MatchedRoute {
  readonly #registration: Registration;
  readonly #createSubrouter: () => Router;
  /** Set for a view under one mount; otherwise the route follows its router to wherever that is first mounted. */
  readonly #fixedNesting: Nesting | undefined;
  #subrouter: Router | undefined;
  #combined: { readonly revision: number; readonly nesting: Nesting; readonly criteria: Criteria } | undefined;

  private constructor(registration: Registration, createSubrouter: () => Router, nesting?: Nesting) {
    this.#registration = registration;
    this.#createSubrouter = createSubrouter;
    this.#fixedNesting = nesting;
  }

  /** @internal `Router` passes in how to make a subrouter, since importing that class here would be a cycle. */
  static create(registration: Registration, createSubrouter: () => Router): Route {
    return new Route(registration, createSubrouter);
  }

  /** @internal The route that a nesting leads to: the one that was handed out, or a view of it under another mount. */
  static at(nesting: Nesting): Route {
    const route = last(nesting).route as Route;
    const isOwn = route.#registration.nestings()[0].every((each, index) => each === nesting[index]);
    return isOwn ? route : new Route(route.#registration, route.#createSubrouter, nesting);
  }

  /** The full path template, with the prefixes of its subrouters. */
  get template(): string {
    return templateOf(this.#combine().criteria);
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
    const checked = checkedHandler(`The handler of "${this.template}"`, handler);
    this.#checkLeadsNowhere();
    this.#registration.handlers.handler = checked;
    this.#registration.changed();
    return this;
  }

  /** Gives a router whose routes are tried at this route's place in the order, and inherit its matchers. */
  subrouter(): Router<Variables> {
    if (this.#subrouter === undefined) {
      this.#checkLeadsNowhere();
      this.#subrouter = this.#createSubrouter();
    }
    return this.#subrouter as Router<Variables>;
  }

  /** Adds middleware for this route alone, inside that of its routers. */
  use(...middleware: Middleware<Variables>[]): this {
    this.#registration.handlers.middleware.push(...checkedMiddleware(middleware));
    this.#registration.changed();
    return this;
  }

  /** Names the route for `router.url()` and `router.route()`. No two routes of an application share a name. */
  name(name: string): this {
    const registration = this.#registration;
    if (typeof name !== "string" || name === "") {
      throw new TypeError(
        `The name of "${this.template}" must be a string that is not empty. To read it, use info().name.`,
      );
    }
    if (registration.name !== undefined) {
      throw new TypeError(
        `"${this.template}" is named "${registration.name}", so it cannot be "${name}" too. Keep one.`,
      );
    }
    registration.claimNames([[name, registration]]);
    registration.name = name;
    return this;
  }

  /** Reads metadata, from this route or else the nearest route that leads to its subrouter. */
  meta(key: string | symbol): unknown;
  /** Attaches metadata, for middleware to read with `ctx.route.meta(key)`. */
  meta(key: string | symbol, value: unknown): this;
  meta(key: string | symbol, ...given: [unknown?]): unknown {
    const holds = ({ meta }: Registration) => meta.has(key);
    if (given.length === 0) return this.#combine().nesting.findLast(holds)?.meta.get(key);
    this.#registration.meta.set(key, given[0]);
    return this;
  }

  /** Documents what the handler binds: one call for each `ctx.bind`, with the same `accept`. It checks no request. */
  accepts(schema: Bindable, options: Pick<BindOptions, "accept"> = {}): this {
    this.#registration.documentation.accepted.push(readAccepted(`accepts() of "${this.template}"`, schema, options));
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
    const { responses } = this.#registration.documentation;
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
    const { documentation } = this.#registration;
    const added = readDescription(`describe() of "${this.template}"`, description);
    documentation.description = { ...documentation.description, ...added };
    return this;
  }

  /** Builds a URL that this route matches, absolute if it has a host. Throws if a variable is missing or does not fit. */
  url(params: UrlParams = {}): string {
    const { nesting, criteria } = this.#combine();
    return buildUrl(criteria, params, basePathOf(nesting[0]?.options));
  }

  /** Describes the route as plain data. */
  info(): RouteInfo {
    const { nesting, criteria } = this.#combine();
    const meta = Object.fromEntries(nesting.flatMap((each) => [...each.meta]));
    const info = describeRoute(criteria, this.#registration.name, meta);
    nestings.set(info, nesting);
    return info;
  }

  /** Kept until something changes, since a logger asks for the template on every request. */
  #combine() {
    const { revision } = this.#registration;
    if (this.#combined?.revision !== revision) {
      const nesting = this.#fixedNesting ?? this.#registration.nestings()[0];
      this.#combined = { revision, nesting, criteria: criteriaOf(nesting) };
    }
    return this.#combined;
  }

  /** Gives this same route, under whatever type the caller promises. */
  #narrow<Self>(addition: Partial<Criteria>): Self {
    this.#registration.narrow(addition);
    return this as unknown as Self;
  }

  #narrowList(kind: "methods" | "schemes", names: readonly string[]): this {
    const earlier = this.#registration.criteria[kind];
    const added = names.find((name) => earlier?.includes(name) === false);
    if (added === undefined) return this.#narrow({ [kind]: names });
    throw new TypeError(
      `"${this.template}" is already limited to ${earlier?.join(", ")}, so ${added} could never match. ` +
        `Name them all in one call, as in handle(template, handler).${kind}(…).`,
    );
  }

  #checkLeadsNowhere(): void {
    const { handler } = this.#registration.handlers;
    if (handler === undefined && this.#registration.children.length === 0) return;
    throw new TypeError(`"${this.template}" already has a ${handler ? "handler" : "subrouter"}. Add another route.`);
  }
}
