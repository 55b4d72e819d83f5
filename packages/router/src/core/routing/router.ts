import type { BindOptions } from "../binding/types.ts";
import type { Context } from "../context/context.ts";
import type { Dispatcher } from "../dispatching/dispatcher.ts";
import type { ErrorHandler, Handler, Handlers, Middleware } from "../dispatching/handlers.ts";
import { implement } from "../endpoints/implement.ts";
import type { Endpoint, EndpointHandler, InputOf } from "../endpoints/types.ts";
import { exceptionsTo } from "../matching/catch-alls.ts";
import type { Criteria } from "../matching/criteria.ts";
import { type PrintedRoute, printTable } from "../matching/tables/printed-table.ts";
import type { RouteInfo } from "../matching/tables/route-info.ts";
import type { Merge, MuxParams, Params, QueryParams } from "../matching/templates/template-types.ts";
import type { UrlParams } from "../matching/urls/url.ts";
import type { HeaderSource } from "../request/described.ts";
import type { Incoming } from "../request/incoming.ts";
import { createFetch, type FetchHandler } from "../serving/fetch/handler.ts";
import { createListener, type Listener } from "../serving/node/listener.ts";
import { checkedFunction, checkedHandler, checkedMiddleware } from "./arguments.ts";
import { compile } from "./compiling.ts";
import { basePathOf, checkedOptions, type RouterOptions } from "./options.ts";
import { criteriaOf, isFinal, last, Registration, walk } from "./registration.ts";
import { Route } from "./route.ts";

/** What `router.match` finds. */
export interface RouteMatch {
  readonly route: Route;
  readonly params: Params;
}

/** The variables of a route with this template, in a router that has `Variables`. */
type With<Variables, Template extends string> = Merge<Variables, Params<Template>>;

/** Asks for a property that no router has, named to explain itself, if a mounted router expects variables that it will not get. */
type Satisfied<Needed, Given> = keyof Needed extends keyof Given
  ? unknown
  : string extends keyof Needed
    ? unknown
    : { readonly missingFromPrefix: Exclude<keyof Needed, keyof Given> };

/**
 * Leads each request to the first route that matches it. Routes and middleware may be added at any time.
 * `Variables` are those that its prefixes add to `ctx.params`; name them yourself for a router that will be mounted.
 *
 * @example
 * const router = new Router();
 * router.get("/users/{id:[0-9]+}", (ctx) => reply.json({ id: ctx.params.id }));
 */
export class Router<out Variables extends object = Record<never, never>> {
  readonly #registration = new Registration();
  #compiled: { readonly revision: number; readonly dispatcher: Dispatcher } | undefined;
  readonly #dispatch = (incoming: Incoming) => this.#dispatcher().dispatch(incoming);

  /** Answers a web `Request`. It is bound, so it can be handed to Bun, Deno or a worker as it is. */
  readonly fetch: FetchHandler = createFetch(this.#dispatch);

  /** Answers a `node:http` request. It is bound, so it can be handed to `createServer` as it is. */
  readonly listener: Listener = createListener(this.#dispatch);

  constructor(options: RouterOptions = {}) {
    this.#registration.options = checkedOptions(options);
  }

  /** The outermost router's `basePath`, as it stands in a URL and with no slash at its end; `""` if it has none. */
  get basePath(): string {
    return basePathOf(this.#registration.nestings()[0][0]?.options);
  }

  /** Adds a route for any method, and returns it. */
  handle<Template extends string>(
    template: Template,
    handler: NoInfer<Handler<With<Variables, Template>>>,
    ...rest: []
  ): Route<With<Variables, Template>> {
    // Express takes a list of functions here. To ignore the others could be to drop a guard.
    if (rest.length > 0)
      throw new TypeError(`"${template}" takes one handler. Add middleware to its route with use().`);
    return this.#add((route) => route.path(template).handler(handler));
  }

  /** Adds a route for GET, which also answers HEAD. */
  get<Template extends string>(
    template: Template,
    handler: NoInfer<Handler<With<Variables, Template>>>,
    ...rest: []
  ): Route<With<Variables, Template>> {
    return this.handle(template, handler, ...rest).methods("GET");
  }

  /** Adds a route for POST. */
  post<Template extends string>(
    template: Template,
    handler: NoInfer<Handler<With<Variables, Template>>>,
    ...rest: []
  ): Route<With<Variables, Template>> {
    return this.handle(template, handler, ...rest).methods("POST");
  }

  /** Adds a route for PUT. */
  put<Template extends string>(
    template: Template,
    handler: NoInfer<Handler<With<Variables, Template>>>,
    ...rest: []
  ): Route<With<Variables, Template>> {
    return this.handle(template, handler, ...rest).methods("PUT");
  }

  /** Adds a route for PATCH. */
  patch<Template extends string>(
    template: Template,
    handler: NoInfer<Handler<With<Variables, Template>>>,
    ...rest: []
  ): Route<With<Variables, Template>> {
    return this.handle(template, handler, ...rest).methods("PATCH");
  }

  /** Adds a route for DELETE. */
  delete<Template extends string>(
    template: Template,
    handler: NoInfer<Handler<With<Variables, Template>>>,
    ...rest: []
  ): Route<With<Variables, Template>> {
    return this.handle(template, handler, ...rest).methods("DELETE");
  }

  /**
   * Adds the route of an endpoint, which binds its input and is documented by it. On a subrouter, the endpoint's template
   * must begin with the prefix. `options` are added to the endpoint's for `ctx.bind`.
   *
   * @example
   * router.implement(readTask, async ({ id }, ctx) => ctx.respond(200, { data: await find(id) }));
   */
  implement<Declared extends Endpoint>(
    endpoint: Declared,
    handler: NoInfer<EndpointHandler<Declared, Variables>>,
    options?: NoInfer<BindOptions<InputOf<Declared["accepts"]>, Context<With<Variables, Declared["template"]>>>>,
  ): Route<With<Variables, Declared["template"]>> {
    const prefix = criteriaOf(this.#registration.ownNesting()).path?.text ?? "";
    const add = (template: string, bound: Handler) => this.handle(template, bound as never);
    return implement(prefix, add, endpoint, handler, options as BindOptions) as Route<
      With<Variables, Declared["template"]>
    >;
  }

  /** Starts a route that matches the whole path. */
  path<Template extends string>(template: Template): Route<With<Variables, Template>> {
    return this.#add((route) => route.path(template));
  }

  /** Starts a route that matches whole segments at the start of the path. */
  pathPrefix<Template extends string>(template: Template): Route<With<Variables, Template>> {
    return this.#add((route) => route.pathPrefix(template));
  }

  /** Starts a route that matches the host. */
  host<Template extends string>(template: Template): Route<Merge<Variables, MuxParams<Template>>> {
    return this.#add((route) => route.host(template));
  }

  /** Starts a route that matches any of these methods. */
  methods(...methods: string[]): Route<Variables> {
    return this.#add((route) => route.methods(...methods));
  }

  /** Starts a route that matches any of these schemes. */
  schemes(...schemes: string[]): Route<Variables> {
    return this.#add((route) => route.schemes(...schemes));
  }

  /** Starts a route that matches headers. */
  headers(headers: Readonly<Record<string, string | RegExp>>): Route<Variables> {
    return this.#add((route) => route.headers(headers));
  }

  /** Starts a route that matches query values. */
  queries<const Queries extends Readonly<Record<string, string>>>(
    queries: Queries,
  ): Route<Merge<Variables, QueryParams<Queries>>> {
    return this.#add((route) => route.queries(queries));
  }

  /** Starts a route that matches by a synchronous test. */
  matcher(test: (ctx: Context<Variables>) => boolean): Route<Variables> {
    return this.#add((route) => route.matcher(test));
  }

  /**
   * Adds middleware, the first outermost. The root's runs for every request; a subrouter's runs for its routes,
   * their 405 and OPTIONS answers, and its own `notFound`.
   */
  use(...middleware: Middleware<Variables>[]): this {
    return this.#set({ middleware: [...this.#registration.handlers.middleware, ...checkedMiddleware(middleware)] });
  }

  /** Attaches a router that was built elsewhere, under a prefix. Returns the route that leads to it. */
  mount<Template extends string, Needed extends object>(
    prefix: Template,
    router: Router<Needed> & NoInfer<Satisfied<Needed, With<Variables, Template>>>,
  ): Route<With<Variables, Template>> {
    if (!(router instanceof Router) || router.#registration.options === undefined) {
      throw new TypeError(
        `mount("${prefix}", …) needs a router made with new Router(). A subrouter has its place already.`,
      );
    }
    return this.#add((route, registration) => {
      const mounted = route.pathPrefix(prefix);
      registration.leadTo(router.#registration);
      return mounted;
    });
  }

  /** Answers the requests that reach this router and match no route. The nearest router's wins. */
  notFound(handler: Handler<Variables>): this {
    return this.#set({ notFound: checkedHandler("The notFound handler", handler) });
  }

  /** Answers the requests that match a route in all but the method. `Allow` is added. The nearest router's wins. */
  methodNotAllowed(handler: Handler<Variables>): this {
    return this.#set({ methodNotAllowed: checkedHandler("The methodNotAllowed handler", handler) });
  }

  /** Answers for whatever is thrown in this router. The nearest router's wins, and may pass the error outward. */
  onError(handler: ErrorHandler<Variables>): this {
    return this.#set({ onError: checkedFunction("The onError handler", handler as unknown as ErrorHandler) });
  }

  /** The route of that name, anywhere in the application that this router is part of. */
  route(name: string): Route | undefined {
    for (const router of [this.#registration, ...this.#registration.ancestors()]) {
      const nestings = router.names?.get(name)?.nestings();
      const nesting = nestings?.find((each) => each.includes(router));
      if (nesting !== undefined) return Route.at(nesting);
    }
    return undefined;
  }

  /** Builds the URL of a named route, absolute if it has a host. Throws if a variable is missing or does not fit. */
  url(name: string, params?: UrlParams): string {
    const route = this.route(name);
    if (route !== undefined) return route.url(params);
    throw new TypeError(`No route is named "${name}". Name one with name("${name}"); routeTable() shows the names.`);
  }

  /** Describes every route, those of subrouters included, in the order in which they are tried. */
  routes(): RouteInfo[] {
    const routes = walk(this.#registration.nestings()[0]).filter((nesting) => isFinal(last(nesting)));
    return routes.map((nesting) => Route.at(nesting).info());
  }

  /** The routes as text to print. A route is marked if earlier ones take all of its requests. */
  routeTable(): string {
    const [own] = this.#registration.nestings();
    const fallbacks: { criteria: Criteria }[] = [];
    const routes: PrintedRoute[] = [];
    // From the outermost router, since a `notFound` outside this one bears on its catch-alls too.
    for (const nesting of walk(own.slice(0, 1))) {
      const { name, handlers } = last(nesting);
      const criteria = criteriaOf(nesting);
      if (handlers.notFound) fallbacks.push({ criteria });
      if (!isFinal(last(nesting)) || own.some((each, index) => each !== nesting[index])) continue;
      routes.push({ criteria, exceptions: exceptionsTo(criteria, fallbacks), name, hasHandler: !!handlers.handler });
    }
    return printTable(routes);
  }

  /** Finds the route that would answer, without running it. `url` is a path with its query, or is absolute. */
  match(method: string, url: string | URL, headers?: HeaderSource): RouteMatch | undefined {
    return this.#dispatcher().match(method, typeof url === "string" ? url : url.href, headers) as
      | RouteMatch
      | undefined;
  }

  #dispatcher(): Dispatcher {
    const { revision } = this.#registration;
    if (this.#compiled?.revision !== revision) this.#compiled = { revision, dispatcher: compile(this.#registration) };
    return this.#compiled.dispatcher;
  }

  #set(handlers: Partial<Handlers>): this {
    Object.assign(this.#registration.handlers, handlers);
    this.#registration.changed();
    return this;
  }

  /** A route joins the table only once it is set up, so that a mistake leaves no catch-all behind. */
  #add<Result>(setUp: (route: Route<Variables>, registration: Registration) => Result): Result {
    const registration = new Registration(this.#registration);
    registration.route = Route.create(registration, () => {
      const subrouter = new Router();
      subrouter.#registration.options = undefined;
      registration.leadTo(subrouter.#registration);
      return subrouter;
    });
    const result = setUp(registration.route as Route<Variables>, registration);
    this.#registration.children.push(registration);
    return result;
  }
}
