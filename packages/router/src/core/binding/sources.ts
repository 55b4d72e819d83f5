import type { FieldInfo, Reader, Source } from "@silverback/schema/internal";
import type { MatchedRoute } from "../matching/tables/route-info.ts";
import { logFailure } from "../replying/log.ts";
import { readCookie } from "../request/cookies.ts";
import { headerText } from "../request/header-text.ts";
import type { Incoming } from "../request/incoming.ts";
import { type Place, placeOf, variableOf } from "./placement.ts";

/** A request that has reached its route. */
export interface RoutedRequest {
  readonly incoming: Incoming;
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly route: MatchedRoute | undefined;
}

export const NO_BODY: Source = { in: "body" };

export function querySource({ target }: Incoming): Source {
  const start = target.indexOf("?");
  return { in: "query", urlencoded: start === -1 ? "" : target.slice(start + 1) };
}

/** Whether every field is in the main source, as is usual; found without looking at each. */
function isUndivided(reader: Reader, variables: object): boolean {
  for (const _ in variables) return false;
  return !reader.namesSources;
}

/** A DTO that takes nothing from the body leaves it for the handler to read. */
export function readsBody(reader: Reader, { params }: RoutedRequest): boolean {
  if (reader.readsAll || isUndivided(reader, params)) return true;
  return reader.fields.some((field) => placeOf(field, params, "body") === "body");
}

/** The sources of the fields that are not in `main`, by the fields' names, if there are any. */
export function otherSources(reader: Reader, main: Place, request: RoutedRequest): Map<string, Source> | undefined {
  const { params } = request;
  if (isUndivided(reader, params)) return undefined;
  // It gets every route variable, so that a body still cannot override one.
  if (reader.takesAnyName)
    return new Map(Object.keys(params).map((name) => [name, single("path", name, params[name])]));
  let others: Map<string, Source> | undefined;
  for (const field of reader.fields) {
    const place = placeOf(field, params, main);
    if (place === main) continue;
    others ??= new Map();
    others.set(field.name, sourceIn(place, field, request));
  }
  return others;
}

function sourceIn(place: Place, field: FieldInfo, request: RoutedRequest): Source {
  const { incoming } = request;
  const { name } = field;
  if (place === "path") return single(place, name, variableFor(field, request));
  if (place === "header") return single(place, name, headerText(incoming.header(name.toLowerCase())));
  if (place === "cookie") return single(place, name, readCookie(incoming.header("cookie"), name));
  return place === "query" ? querySource(incoming) : NO_BODY;
}

function single(place: Place, name: string, text: string | undefined): Source {
  return { in: place, pairs: text === undefined ? [] : [[name, text]] };
}

function variableFor(field: FieldInfo, { params, route, incoming }: RoutedRequest): string | undefined {
  const variable = variableOf(field, params);
  if (variable !== undefined) return params[variable];
  const { template, variables } = route?.info() ?? {};
  if (field.required && variables?.every(({ name }) => name !== field.name && name !== field.key)) {
    // The client is told that the field is required, which no request could mend.
    logFailure(new Error(`"${field.name}" is read from the path, but "${template}" has no such variable.`), incoming);
  }
  return undefined;
}
