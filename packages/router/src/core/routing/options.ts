import { type BindingOptions, bindingSettings } from "../binding/settings.ts";
import type { TrailingSlash } from "../matching/index/route-table.ts";
import { type ErrorOptions, errorSettings } from "../replying/errors.ts";
import { checkOptionNames } from "../replying/options.ts";
import type { Settings } from "../request/context.ts";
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
  /** The addresses or ranges of the proxies whose forwarded headers count. Only the outermost router's counts. */
  readonly trustProxy?: string | readonly string[] | false | undefined;
}

const NAMES = ["trailingSlash", "cleanPath", "trustProxy", "limits", "formats", "messages", "problemBaseUrl"];

/** Gives a copy without the options that are `undefined`. Throws on a mistake in any of them. */
export function checkedOptions(options: RouterOptions): RouterOptions {
  if (typeof options !== "object" || options === null) {
    throw new TypeError('A Router takes an object of options. For a prefix, use pathPrefix("/api").subrouter().');
  }
  checkOptionNames("A Router", options, NAMES);
  const { trailingSlash = "strict", cleanPath = true } = options;
  if (!["strict", "redirect", "ignore"].includes(trailingSlash)) {
    throw new TypeError(
      `trailingSlash must be "strict", "redirect" or "ignore", but is ${JSON.stringify(trailingSlash)}.`,
    );
  }
  if (typeof cleanPath !== "boolean") {
    throw new TypeError(`cleanPath must be true or false, but is ${JSON.stringify(cleanPath)}.`);
  }
  settingsFor(options);
  return withoutUndefined(options);
}

/** The options in force in an inner router. Limits are inherited one by one. */
export function inheritOptions(outer: RouterOptions, inner: RouterOptions): RouterOptions {
  const limits = { ...outer.limits, ...withoutUndefined(inner.limits ?? {}) };
  return { ...outer, ...inner, limits, cleanPath: outer.cleanPath, trustProxy: outer.trustProxy };
}

/** Makes options ready for requests. */
export function settingsFor({ trustProxy, limits, formats, messages, problemBaseUrl }: RouterOptions): Settings {
  return {
    trustsProxy: proxyTrust(trustProxy),
    binding: bindingSettings({ limits, formats }),
    errors: errorSettings({ messages, problemBaseUrl }),
  };
}

function withoutUndefined<Options extends object>(options: Options): Options {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;
}
