import type { UrlParams } from "../core/matching/urls/url.ts";
import type { Route } from "../core/routing/route.ts";
import type { Router } from "../core/routing/router.ts";
import { LEAN } from "../endpoint/build.ts";
import { isTemplate } from "../endpoint/template.ts";
import { runtime } from "./runtime.ts";
import { routeTemplate, type Template } from "./templates.ts";

/** Where a request goes: a path or a template under the base URL, an absolute URL, or a named route. */
export type Target = string | URL | { readonly route: string };

/** A target whose variables are still to be filled in. */
export interface Destination extends Omit<Template, "url"> {
  /** The variables that a finished URL already gives, if its route is known. */
  readonly fixed: Readonly<Record<string, string | undefined>>;
  url(params: UrlParams): URL;
}

/** Checks the base URL of a client. In a page or a web worker, it may be relative. */
export function readBase(base: string | URL): URL {
  const { document, location } = globalThis as { document?: { baseURI: string }; location?: { href: string } };
  const here = document?.baseURI ?? location?.href;
  const isUsable = (typeof base === "string" || base instanceof URL) && URL.canParse(String(base), here);
  const url = isUsable ? new URL(base, here) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol) || /[?#]./.test(String(base))) {
    throw new TypeError(
      `A Client takes ${LEAN ? "" : "a Router, or "}a base URL such as "https://example.com/api" with no query. ` +
        "Only in a page can it be relative.",
    );
  }
  return new URL(checked(url).origin + url.pathname);
}

/** Reads a target. `routes` is where names are looked up. */
export function destinationOf(method: string, target: Target, base: URL, routes: Router | undefined): Destination {
  if (!LEAN && typeof target !== "string" && !(target instanceof URL)) {
    const template = routeTemplate(namedRoute(target, routes));
    // A route's URL begins with the router's basePath, which the base URL may end in.
    const path = base.pathname.replace(/\/$/, "");
    const prefix = routes?.basePath ?? "";
    return templated(
      template,
      path.endsWith(prefix) ? new URL(base.origin + path.slice(0, path.length - prefix.length)) : base,
    );
  }
  const text = String(target);
  const [, origin = "", path = "", rest = ""] = /^(https?:\/\/[^/?#]+)?((?:\{[^}]*\}|[^?#])*)(.*)$/is.exec(text) ?? [];
  if (origin === "" && !/^(?:\/|$)/.test(path)) {
    throw new TypeError(
      `A target starts with "/", "http://" or "https://".${LEAN ? "" : ' For a named route, write { route: "name" }.'}`,
    );
  }
  if (typeof target === "string" && isTemplate(path)) return templated(runtime.template(path), base, origin, rest);
  const fixed = routes?.match(method, origin === "" ? base.origin + text : text)?.params ?? {};
  const variables = Object.keys(fixed);
  return { variables, fixed, filled: () => variables, url: () => under(base, text) };
}

/** The destination of a template under `base`, or else at `origin`. `rest` is a query to put after it. */
export function templated(template: Template, base: URL, origin = "", rest = ""): Destination {
  return { ...template, fixed: {}, url: (params) => under(base, origin + template.url(params) + rest) };
}

function under(base: URL, text: string): URL {
  return checked(new URL(/^https?:\/\//i.test(text) ? text : base.href.replace(/\/$/, "") + text));
}

function namedRoute(target: { readonly route: string }, routes: Router | undefined): Route {
  const name = target?.route;
  if (typeof name !== "string") throw new TypeError('A target is a path, a URL, or { route: "name" }.');
  if (routes === undefined) {
    throw new TypeError(
      `To find the route "${name}", the client needs its router: new Client(url, { routes: router }).`,
    );
  }
  const route = routes.route(name);
  if (route === undefined) throw new TypeError(`No route is named "${name}". Name one with name("${name}").`);
  return route;
}

function checked(url: URL): URL {
  if (url.username + url.password === "") return url;
  throw new TypeError("A URL cannot hold a user name or a password. Send them in the header authorization.");
}
