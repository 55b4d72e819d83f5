import { Binding } from "../binding/binding.ts";
import { readBytes, readStream, readText } from "../binding/raw-body.ts";
import type { BindingSettings } from "../binding/settings.ts";
import type { Bindable, BindOptions, BindResult, BodyOptions, Bound } from "../binding/types.ts";
import { RequestBody } from "../body/request-body.ts";
import type { TrailingSlash } from "../matching/index/route-table.ts";
import type { MatchedRoute } from "../matching/tables/route-info.ts";
import { canonicalPath, rawQuery } from "../matching/templates/path.ts";
import type { Params } from "../matching/templates/template-types.ts";
import type { ErrorSettings } from "../replying/errors.ts";
import { INSPECT, shownAs, shownHeaders } from "../replying/inspecting.ts";
import { listenForFailures, logFailure } from "../replying/log.ts";
import { readCookie } from "../request/cookies.ts";
import type { Incoming, NodeObjects } from "../request/incoming.ts";
import { type Origin, originOf, type ProxyTrust } from "../request/proxies.ts";
import { type ContextKey, checkedKey } from "./context-key.ts";
import { requestHeaders, requestUrl } from "./web-values.ts";

/** A request. Nothing is parsed or read until it is asked for. `Variables` is the type of `params`. */
export interface Context<out Variables extends object = Params> {
  /** As sent, or as a POST asked under `methodOverride`. `HEAD` stays `HEAD` when a GET route answers it. */
  readonly method: string;
  /** The path as the router read it: decoded, except for `%2F`, `%25`, `%3F`, `%23`, `%5C` and control characters. */
  readonly path: string;
  /** The path, host and query variables of the route, decoded. */
  readonly params: Variables;
  readonly query: URLSearchParams;
  /** The address that the client asked for, by `scheme`, `host` and any `basePath`. Each read gives a new `URL`. */
  readonly url: URL;
  /** All headers, to read; `new Headers(ctx.headers)` gives a copy to change. For one, `header(name)` is cheaper. */
  readonly headers: Headers;
  /** In lower case, with the port if the client named one. */
  readonly host: string;
  /** `http` or `https`. */
  readonly scheme: string;
  /** The client's address, if the runtime tells it. Forwarded headers count only under `trustProxy`. */
  readonly ip: string | undefined;
  /** The route that matched; `undefined` for a 404, a 405, a redirect or an automatic OPTIONS answer. */
  readonly route: MatchedRoute | undefined;
  /** The methods for `Allow`, when the router is answering with a 405 or its own reply to OPTIONS. */
  readonly allowedMethods: readonly string[] | undefined;
  /** Node's own request and response, for libraries that need them; `undefined` under `router.fetch`. */
  readonly node: NodeObjects | undefined;
  /** Fires only if the client leaves before the reply is complete. */
  readonly signal: AbortSignal;
  /** A header, by its name in any letter case. Repeats are joined. */
  header(name: string): string | undefined;
  /** A cookie's value, unescaped. */
  cookie(name: string): string | undefined;
  /** The whole body, within the body limit. */
  bytes(options?: BodyOptions): Promise<Uint8Array>;
  /** The whole body as text, by its charset and within the body limit. */
  text(options?: BodyOptions): Promise<string>;
  /** The body as it arrives, within the limit for all files. */
  stream(options?: BodyOptions): ReadableStream<Uint8Array>;
  /** Parses, decodes and validates the request as a DTO, a list `[Dto]` or a Standard Schema. Bad input ends in a 400. */
  bind<Schema extends Bindable>(
    schema: Schema,
    options?: BindOptions<Bound<Schema>, Context<Variables>>,
  ): Promise<Bound<Schema>>;
  /** Like `bind`, but gives the issues and the values as typed, to show a form again. */
  tryBind<Schema extends Bindable>(
    schema: Schema,
    options?: BindOptions<Bound<Schema>, Context<Variables>>,
  ): Promise<BindResult<Bound<Schema>>>;
  /** The value that was `set` under `key` for this request. */
  get<Value>(key: ContextKey<Value>): Value | undefined;
  /** Like `get`, for a value that middleware must have set. If none did, it throws: a 500, logged with the key's name. */
  require<Value>(key: ContextKey<Value>): Value;
  /** Keeps a value for the rest of this request. */
  set<Value>(key: ContextKey<Value>, value: NoInfer<Value>): void;
  /** Calls `callback` once the reply has been sent or the client has left. If it throws or rejects, that is logged. */
  afterReply(callback: () => unknown): void;
  /** Logs an error that the client is not told about, where the error behind a 500 goes. */
  report(error: unknown): void;
  /** Calls `listener` with each error logged for this request. Returning `true` keeps that error off the console. */
  onReport(listener: (error: unknown) => unknown): void;
}

/** The options of the router that a request has reached, made ready. */
export interface Settings {
  readonly trailingSlash: TrailingSlash;
  readonly cleanPath: boolean;
  /** Escaped, with no slash at its end; `""` for none. */
  readonly basePath: string;
  readonly methodOverride: boolean;
  readonly trustsProxy: ProxyTrust | undefined;
  readonly binding: BindingSettings;
  readonly errors: ErrorSettings;
}

const NO_PARAMS: Params = Object.freeze({});

/** The one implementation of `Context`. What it has beyond that is for the core, which alone knows this class. */
export class RequestContext implements Context {
  params = NO_PARAMS;
  route: MatchedRoute | undefined = undefined;
  allowedMethods: readonly string[] | undefined = undefined;
  readonly #incoming: Incoming;
  #settings: Settings;
  #path: string | undefined;
  #query: URLSearchParams | undefined;
  #headers: Headers | undefined;
  #origin: Origin | undefined;
  #requestBody: RequestBody | undefined;
  #values: Map<object, unknown> | undefined;

  constructor(incoming: Incoming, settings: Settings) {
    this.#incoming = incoming;
    this.#settings = settings;
  }

  /** The request as the adapter handed it over. Not a field, which a logger that is given `ctx` would walk into. */
  get incoming(): Incoming {
    return this.#incoming;
  }

  /** Those of the router that answers. */
  get settings(): Settings {
    return this.#settings;
  }

  set settings(settings: Settings) {
    this.#settings = settings;
  }

  get method(): string {
    return this.#incoming.method;
  }

  get path(): string {
    this.#path ??= canonicalPath(this.#incoming.target);
    return this.#path;
  }

  get query(): URLSearchParams {
    this.#query ??= new URLSearchParams(rawQuery(this.#incoming.target));
    return this.#query;
  }

  get url(): URL {
    return requestUrl(this.scheme, this.host, this.#settings.basePath, this.#incoming.target);
  }

  get headers(): Headers {
    this.#headers ??= requestHeaders(this.#incoming);
    return this.#headers;
  }

  get node(): NodeObjects | undefined {
    return this.#incoming.node;
  }

  get host(): string {
    return this.#resolveOrigin().host;
  }

  get scheme(): string {
    return this.#resolveOrigin().scheme;
  }

  get ip(): string | undefined {
    return this.#resolveOrigin().ip;
  }

  get signal(): AbortSignal {
    return this.#incoming.signal;
  }

  header(name: string): string | undefined {
    return this.#incoming.header(name.toLowerCase());
  }

  cookie(name: string): string | undefined {
    return readCookie(this.#incoming.header("cookie"), name);
  }

  bytes(options?: BodyOptions): Promise<Uint8Array> {
    return readBytes(this.#body(), this.#settings.binding, options);
  }

  text(options?: BodyOptions): Promise<string> {
    return readText(this.bytes(options), this.#incoming.header("content-type"));
  }

  stream(options?: BodyOptions): ReadableStream<Uint8Array> {
    return readStream(this.#body(), this.#settings.binding, options);
  }

  bind<Schema extends Bindable>(schema: Schema, options?: BindOptions<Bound<Schema>, Context>): Promise<Bound<Schema>> {
    return new Binding<Bound<Schema>>(this, this.#body(), schema, options).value;
  }

  tryBind<Schema extends Bindable>(
    schema: Schema,
    options?: BindOptions<Bound<Schema>, Context>,
  ): Promise<BindResult<Bound<Schema>>> {
    return new Binding<Bound<Schema>>(this, this.#body(), schema, options).result();
  }

  get<Value>(key: ContextKey<Value>): Value | undefined {
    checkedKey(key);
    return this.#values?.get(key) as Value | undefined;
  }

  require<Value>(key: ContextKey<Value>): Value {
    const value = this.get(key);
    if (value !== undefined || this.#values?.has(key)) return value as Value;
    const where = this.route === undefined ? "this request" : `"${this.route.template}"`;
    throw new Error(
      `No middleware set "${key.name}" for ${where}. Add the one that sets it with use(), or read it with ctx.get().`,
    );
  }

  set<Value>(key: ContextKey<Value>, value: Value): void {
    this.#values ??= new Map();
    this.#values.set(checkedKey(key), value);
  }

  afterReply(callback: () => unknown): void {
    if (typeof callback !== "function") throw new TypeError("ctx.afterReply takes a function, not its result.");
    this.#incoming.afterReply(() => {
      new Promise((resolve) => resolve(callback())).catch((error) => logFailure(error, this.#incoming));
    });
  }

  report(error: unknown): void {
    logFailure(error, this.#incoming);
  }

  onReport(listener: (error: unknown) => unknown): void {
    if (typeof listener !== "function") throw new TypeError("ctx.onReport takes a function, which is given the error.");
    listenForFailures(this.#incoming, listener);
  }

  /** What `console.log` shows. It leaves out what may be secrets: the values of the query, and of most headers. */
  [INSPECT](): object {
    const { method, path, params, host, ip } = this;
    const query = Object.fromEntries(Array.from(this.query.keys(), (key) => [key, "[hidden]"]));
    const headers = shownHeaders(this.headers);
    return shownAs("Context", { method, path, route: this.route?.template, params, query, host, ip, headers });
  }

  #resolveOrigin(): Origin {
    this.#origin ??= originOf(this.#incoming, this.#settings.trustsProxy);
    return this.#origin;
  }

  #body(): RequestBody {
    this.#requestBody ??= new RequestBody(this.#incoming);
    return this.#requestBody;
  }
}
