import {
  type Bindable,
  Binder,
  type BindOptions,
  type BindResult,
  type BodyOptions,
  type Bound,
} from "../binding/binder.ts";
import type { BindingSettings } from "../binding/settings.ts";
import type { MatchedRoute } from "../matching/describing/route-info.ts";
import { canonicalPath, rawQuery } from "../matching/templates/path.ts";
import type { Params } from "../matching/templates/template-types.ts";
import { catalogueFor, type ErrorSettings } from "../replying/errors.ts";
import { type ContextKey, checkedKey } from "./context-key.ts";
import { readCookie } from "./cookies.ts";
import type { Incoming } from "./incoming.ts";
import { type Origin, originOf, type ProxyTrust } from "./proxies.ts";

/** A request. Nothing is parsed or read until it is asked for. `Variables` is the type of `params`. */
export interface Context<out Variables extends object = Params> {
  /** As sent: `HEAD` stays `HEAD` when a GET route answers it. */
  readonly method: string;
  /** The path as the router read it: decoded, except for `%2F`, `%25`, `%3F`, `%23`, `%5C` and control characters. */
  readonly path: string;
  /** The path, host and query variables of the route, decoded. */
  readonly params: Variables;
  readonly query: URLSearchParams;
  /** In lower case, with the port if the client named one. */
  readonly host: string;
  /** `http` or `https`. */
  readonly scheme: string;
  /** The client's address, if the runtime tells it. Forwarded headers count only under `trustProxy`. */
  readonly ip: string | undefined;
  /** The route that matched; `undefined` for a 404, a 405, a redirect or an automatic OPTIONS answer. */
  readonly route: MatchedRoute | undefined;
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
  /** Parses, decodes and validates the request as a DTO or a Standard Schema. Bad input ends in a 400. */
  bind<Schema extends Bindable>(schema: Schema, options?: BindOptions): Promise<Bound<Schema>>;
  /** Like `bind`, but gives the issues and the values as typed, to show a form again. */
  tryBind<Schema extends Bindable>(schema: Schema, options?: BindOptions): Promise<BindResult<Bound<Schema>>>;
  /** The value that was `set` under `key` for this request. */
  get<Value>(key: ContextKey<Value>): Value | undefined;
  /** Keeps a value for the rest of this request. */
  set<Value>(key: ContextKey<Value>, value: NoInfer<Value>): void;
}

/** The options of the router that a request has reached, made ready. */
export interface Settings {
  readonly trustsProxy: ProxyTrust | undefined;
  readonly binding: BindingSettings;
  readonly errors: ErrorSettings;
}

/** The request as the adapter handed it over. */
export let incomingOf: (ctx: Context<object>) => Incoming;
/** The methods for `Allow`, when the answer is a 405 or an automatic OPTIONS one. */
export let allowedMethodsOf: (ctx: Context<object>) => readonly string[] | undefined;
/** Records what `allowedMethodsOf` gives. */
export let setAllowedMethods: (ctx: RequestContext, methods: readonly string[]) => void;
/** Puts the request under the settings of the router that will answer it. */
export let applySettings: (ctx: RequestContext, settings: Settings) => void;

const NO_PARAMS: Params = Object.freeze({});

/** The one implementation of `Context`. Dispatch sets `params` and `route`. */
export class RequestContext implements Context {
  params = NO_PARAMS;
  route: MatchedRoute | undefined = undefined;
  readonly #incoming: Incoming;
  #settings: Settings;
  #allowedMethods: readonly string[] | undefined;
  #path: string | undefined;
  #query: URLSearchParams | undefined;
  #origin: Origin | undefined;
  #binder: Binder | undefined;
  #values: Map<object, unknown> | undefined;

  static {
    incomingOf = (ctx) => (ctx as RequestContext).#incoming;
    allowedMethodsOf = (ctx) => (ctx as RequestContext).#allowedMethods;
    setAllowedMethods = (ctx, methods) => {
      ctx.#allowedMethods = methods;
    };
    applySettings = (ctx, settings) => {
      ctx.#settings = settings;
    };
  }

  constructor(incoming: Incoming, settings: Settings) {
    this.#incoming = incoming;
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
    return this.#body().bytes(options);
  }

  text(options?: BodyOptions): Promise<string> {
    return this.#body().text(options);
  }

  stream(options?: BodyOptions): ReadableStream<Uint8Array> {
    return this.#body().stream(options);
  }

  bind<Schema extends Bindable>(schema: Schema, options?: BindOptions): Promise<Bound<Schema>> {
    return this.#body().bind(this, schema, options);
  }

  tryBind<Schema extends Bindable>(schema: Schema, options?: BindOptions): Promise<BindResult<Bound<Schema>>> {
    return this.#body().tryBind(this, schema, options, () => catalogueFor(this.#settings.errors, this.#incoming));
  }

  get<Value>(key: ContextKey<Value>): Value | undefined {
    checkedKey(key);
    return this.#values?.get(key) as Value | undefined;
  }

  set<Value>(key: ContextKey<Value>, value: Value): void {
    this.#values ??= new Map();
    this.#values.set(checkedKey(key), value);
  }

  #resolveOrigin(): Origin {
    this.#origin ??= originOf(this.#incoming, this.#settings.trustsProxy);
    return this.#origin;
  }

  #body(): Binder {
    this.#binder ??= new Binder(this.#incoming, this.#settings.binding);
    return this.#binder;
  }
}
