import type { UrlParams } from "../core/matching/urls/url.ts";
import type { Route } from "../core/routing/route.ts";

/** A URL with variables. */
export interface Template {
  readonly variables: readonly string[];
  /** The variables that the route will see, if these are given: those of an optional group come all or not at all. */
  filled(params: UrlParams): readonly string[];
  /** Throws if a variable is missing or would be read back differently. */
  url(params: UrlParams): string;
}

/** The template of a route, with its host and query variables. */
export function routeTemplate(route: Route<object>): Template {
  const { variables, paths } = route.info();
  const namesIn = (path: string) =>
    variables.filter(({ name, optional }) => !optional || path.includes(`{${name}}`)).map(({ name }) => name);
  const optional = variables.filter((variable) => variable.optional);
  return {
    variables: variables.map(({ name }) => name),
    filled(params) {
      const isGiven = (path: string) =>
        optional.every(({ name }) => params[name] !== undefined || !path.includes(`{${name}}`));
      return namesIn(paths.find(isGiven) ?? "");
    },
    url: (params) => route.url(params),
  };
}
