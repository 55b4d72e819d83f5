import { checkOptionNames } from "../../arguments/options.ts";
import { type BindingOptions, bindingSettings } from "../binding/settings.ts";
import type { Settings } from "../context/context.ts";
import type { TrailingSlash } from "../matching/index/route-table.ts";
import { type ErrorOptions, errorSettings } from "../replying/errors.ts";
import { proxyTrust } from "../request/proxies.ts";

/** The options of a `Router`. A mounted router takes from its parent those that it leaves out. */
export interface RouterOptions extends BindingOptions, ErrorOptions {
  /**
   * For a path that differs from a route's only by a slash at its end: no match (`"strict"`, the default),
   * a 308 to the route's spelling (`"redirect"`), or a match (`"ignore"`).
   */
  readonly trailingSlash?: TrailingSlash | undefined;
  /** Whether a path with `//`, `.` or `..` gets a 308 to its clean form (the default). Only the outermost router's counts. */
  readonly cleanPath?: boolean | undefined;
  /**
   * The prefix that a proxy removes, such as `"/shop"`. Routes are written without it; the router's own redirects,
   * `url()`, `ctx.url` and the OpenAPI servers put it back. Only the outermost router's counts.
   */
  readonly basePath?: string | undefined;
  /**
   * Routes a POST as the PUT, PATCH or DELETE that it names in `_method`, in its query or urlencoded body, or in
   * `X-HTTP-Method-Override`. Off by default. Only the outermost router's counts.
   */
  readonly methodOverride?: boolean | undefined;
  /** The addresses, ranges or `"unix"` of the proxies whose forwarded headers count. The outermost router's counts. */
  readonly trustProxy?: string | readonly string[] | false | undefined;
}

const NAMES = [
  "trailingSlash",
  "cleanPath",
  "basePath",
  "methodOverride",
  "trustProxy",
  "limits",
  "formats",
  "messages",
  "problemBaseUrl",
];

/** Gives a copy without the options that are `undefined`. Throws on a mistake in any of them. */
export function checkedOptions(options: RouterOptions): RouterOptions {
  if (typeof options !== "object" || options === null) {
    throw new TypeError('A Router takes an object of options. For a prefix, use pathPrefix("/api").subrouter().');
  }
  checkOptionNames("A Router", options, NAMES);
  checkChoice("trailingSlash", options.trailingSlash, ["strict", "redirect", "ignore"]);
  checkChoice("cleanPath", options.cleanPath, [true, false]);
  checkChoice("methodOverride", options.methodOverride, [true, false]);
  settingsFor([options]);
  return withoutUndefined(options);
}

/** Makes ready the options of a router, which come last, after those of the routers that it is mounted in. */
export function settingsFor([outermost = {}, ...inner]: readonly RouterOptions[]): Settings {
  const { trailingSlash = "strict", limits, formats, messages, problemBaseUrl } = inner.reduce(inherit, outermost);
  return {
    trailingSlash,
    cleanPath: outermost.cleanPath ?? true,
    basePath: basePathOf(outermost),
    methodOverride: outermost.methodOverride ?? false,
    trustsProxy: proxyTrust(outermost.trustProxy),
    binding: bindingSettings({ limits, formats }),
    errors: errorSettings({ messages, problemBaseUrl }),
  };
}

/** The `basePath` as it stands in a URL, with no slash at its end. */
export function basePathOf({ basePath = "" }: RouterOptions = {}): string {
  if (typeof basePath === "string" && /^(?:\/(?!\.\.?(?:\/|$))[^/\\?#%{}]+)*\/?$/.test(basePath)) {
    return encodeURI(basePath.replace(/\/$/, ""));
  }
  throw new TypeError(`basePath must be a plain, unescaped path such as "/shop", but is ${JSON.stringify(basePath)}.`);
}

function inherit(outer: RouterOptions, inner: RouterOptions): RouterOptions {
  return { ...outer, ...inner, limits: { ...outer.limits, ...withoutUndefined(inner.limits ?? {}) } };
}

function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  if (value === undefined || choices.includes(value)) return;
  const listed = choices.map((choice) => JSON.stringify(choice)).join(" or ");
  throw new TypeError(`${name} must be ${listed}, but is ${JSON.stringify(value)}.`);
}

function withoutUndefined<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
