import { ANY_REQUEST, type Criteria, pathForms } from "../core/matching/criteria.ts";
import { buildUrl, type UrlParams } from "../core/matching/describing/url.ts";
import { isExpressSyntax } from "../core/matching/templates/express-syntax.ts";
import { variablesOf } from "../core/matching/templates/parts.ts";
import { readPathTemplate } from "../core/matching/templates/template.ts";
import { criteriaOf } from "../core/routing/registration.ts";
import { nestingOf } from "../core/routing/route.ts";
import type { Router } from "../core/routing/router.ts";

/** Where a request goes: a path or a template under the base URL, an absolute URL, or a named route. */
export type Target = string | URL | { readonly route: string };

/** A target whose variables are still to be filled in. */
export interface Destination {
  /** The names of the variables that can be filled in. */
  readonly open: readonly string[];
  /** The variables that a finished URL already gives, if its route is known. */
  readonly fixed: Readonly<Record<string, string | undefined>>;
  /** The names of the variables that the route will see, if these are given. */
  filled(params: UrlParams): string[];
  url(params: UrlParams): URL;
}

/** Checks the base URL of a client. */
export function readBase(base: string | URL): URL {
  const url = URL.canParse(String(base)) ? new URL(base) : undefined;
  if (url === undefined || !/^https?:$/.test(url.protocol) || url.search + url.hash !== "") {
    throw new TypeError('A Client takes a Router, or a base URL such as "https://example.com/api" with no query.');
  }
  return checked(url);
}

/** Reads a target. `routes` is where names are looked up. */
export function destinationOf(method: string, target: Target, base: URL, routes: Router | undefined): Destination {
  const under = (text: string): URL =>
    checked(new URL(/^https?:\/\//i.test(text) ? text : base.href.replace(/\/$/, "") + text));
  if (typeof target !== "string" && !(target instanceof URL)) return templated(namedRoute(target, routes), under);

  const text = String(target);
  const [, origin = "", path = "", rest = ""] = /^(https?:\/\/[^/?#]+)?((?:\{[^}]*\}|[^?#])*)(.*)$/is.exec(text) ?? [];
  if (origin === "" && !/^(?:\/|$)/.test(path)) {
    throw new TypeError(
      'A target starts with "/", "http://" or "https://". For a named route, write { route: "name" }.',
    );
  }
  if (typeof target === "string" && (path.includes("{") || isExpressSyntax(path))) {
    return templated({ ...ANY_REQUEST, path: readPathTemplate(path, false) }, (built) => under(origin + built + rest));
  }
  const fixed = routes?.match(method, origin === "" ? base.origin + text : text)?.params ?? {};
  return { open: [], fixed, filled: () => Object.keys(fixed), url: () => under(text) };
}

function namedRoute(target: { readonly route: string }, routes: Router | undefined): Criteria {
  const name = target?.route;
  if (typeof name !== "string") throw new TypeError('A target is a path, a URL, or { route: "name" }.');
  if (routes === undefined) {
    throw new TypeError(
      `To find the route "${name}", the client needs its router: new Client(url, { routes: router }).`,
    );
  }
  const route = routes.route(name);
  if (route === undefined) throw new TypeError(`No route is named "${name}". Name one with name("${name}").`);
  return criteriaOf(nestingOf(route.info()));
}

function templated(criteria: Criteria, resolve: (built: string) => URL): Destination {
  const forms = pathForms(criteria).map((form) => variablesOf(form).map(({ name }) => name));
  const others = [...criteria.hosts, ...criteria.queries].flatMap(({ parts }) =>
    variablesOf(parts).map(({ name }) => name),
  );
  return {
    open: [...forms.flat(), ...others],
    fixed: {},
    filled: (params) => [
      ...(forms.find((names) => names.every((name) => params[name] !== undefined)) ?? forms[0] ?? []),
      ...others,
    ],
    url: (params) => resolve(buildUrl(criteria, params)),
  };
}

function checked(url: URL): URL {
  if (url.username + url.password === "") return url;
  throw new TypeError("A URL cannot hold a user name or a password. Send them in the header authorization.");
}
