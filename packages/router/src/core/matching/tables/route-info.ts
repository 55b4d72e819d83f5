import { type Criteria, isPrefix, pathForms, templateOf } from "../criteria.ts";
import { type Part, variablesOf } from "../templates/parts.ts";
import type { UrlParams } from "../urls/url.ts";

/** A variable of a route. */
export interface RouteVariable {
  readonly name: string;
  readonly in: "path" | "host" | "query";
  /** The query key whose value holds it. */
  readonly key?: string;
  /** In Go's syntax, if the template gives one. */
  readonly pattern: string | undefined;
  /** It stands in an optional group. */
  readonly optional: boolean;
}

/** A route as plain data, with all that it inherits from its subrouters. */
export interface RouteInfo {
  /** The full path template; `/` for a route without one. */
  readonly template: string;
  /** Whether longer paths match too. */
  readonly prefix: boolean;
  /** The template with each variable as a bare `{name}`, once for each combination of optional groups. */
  readonly paths: readonly string[];
  readonly name: string | undefined;
  /** `undefined` if any method will do. */
  readonly methods: readonly string[] | undefined;
  readonly schemes: readonly string[] | undefined;
  /** The host template; the innermost, if subrouters have their own. */
  readonly host: string | undefined;
  readonly headers: Readonly<Record<string, string | RegExp>>;
  readonly queries: Readonly<Record<string, string>>;
  /** The functions given to `matcher()`. */
  readonly matchers: readonly ((ctx: never) => boolean)[];
  readonly variables: readonly RouteVariable[];
  readonly meta: Readonly<Record<string | symbol, unknown>>;
  readonly buildOnly: boolean;
}

/** The route that a request matched: a `Route`, less the methods that change it. */
export interface MatchedRoute {
  /** The full path template, with the prefixes of its subrouters. */
  readonly template: string;
  /** The metadata under `key`, from the route or else the nearest route that leads to its subrouter. */
  meta(key: string | symbol): unknown;
  /** Builds the route's URL. */
  url(params?: UrlParams): string;
  /** Describes the route as plain data. */
  info(): RouteInfo;
}

/** Puts criteria into their public form. */
export function describeRoute(criteria: Criteria, name: string | undefined, meta: RouteInfo["meta"]): RouteInfo {
  const { methods, schemes, hosts, headers, queries, matchers, buildOnly } = criteria;
  const forms = pathForms(criteria);
  const isOptional = (variable: string) => forms.some((form) => variablesOf(form).every((v) => v.name !== variable));
  const describe = (parts: readonly Part[], place: Pick<RouteVariable, "in" | "key">): RouteVariable[] =>
    variablesOf(parts).map(({ name, pattern, hasOwnPattern }) => ({
      name,
      ...place,
      pattern: hasOwnPattern ? pattern.source : undefined,
      optional: place.in === "path" && isOptional(name),
    }));
  const variables = [
    ...hosts.flatMap(({ parts }) => describe(parts, { in: "host" })),
    ...describe(forms[0] ?? [], { in: "path" }),
    ...queries.flatMap(({ key, parts }) => describe(parts, { in: "query", key })),
  ];
  return {
    template: templateOf(criteria),
    prefix: isPrefix(criteria),
    paths: forms.map((form) => form.map((part) => (typeof part === "string" ? part : `{${part.name}}`)).join("")),
    name,
    methods: methods && [...methods],
    schemes: schemes && [...schemes],
    host: hosts.at(-1)?.text,
    headers: Object.fromEntries(headers),
    queries: Object.fromEntries(queries.map(({ key, text }) => [key, text])),
    matchers: [...matchers],
    variables: [...new Map(variables.map((variable) => [variable.name, variable])).values()],
    meta,
    buildOnly,
  };
}
