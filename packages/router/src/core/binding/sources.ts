import type { FieldInfo, Reader, Source } from "@silverback/schema/internal";
import type { MatchedRoute } from "../matching/tables/route-info.ts";
import { logFailure } from "../replying/log.ts";
import { readCookie } from "../request/cookies.ts";
import { headerText } from "../request/header-text.ts";
import type { Incoming } from "../request/incoming.ts";
import type { Claim, Layout } from "./layout.ts";
import type { Place } from "./placement.ts";

/** A request that has reached its route. */
export interface RoutedRequest {
  readonly incoming: Incoming;
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly route: MatchedRoute | undefined;
}

type OtherSources = Parameters<Reader["read"]>[1];

export const NO_BODY: Source = { in: "body" };

export function querySource({ target }: Incoming): Source {
  const start = target.indexOf("?");
  return { in: "query", urlencoded: start === -1 ? "" : target.slice(start + 1) };
}

/** The sources of the fields that are not in `main`, if there are any. */
export function otherSources(reader: Reader, layout: Layout, main: Place, request: RoutedRequest): OtherSources {
  const { params } = request;
  // It gets every route variable, so that a body still cannot override one.
  if (reader.takesAnyName && layout.variables.length > 0)
    return Object.keys(params).map((name) => ({ name, source: single("path", name, params[name]) }));
  let others: { name: string; source: Source }[] | undefined;
  for (const claim of layout.claims) {
    if (claim.place === main) continue;
    const other = { name: claim.field.name, source: sourceOf(claim, request) };
    // An empty list that is pushed to makes room for seventeen.
    if (others === undefined) others = [other];
    else others.push(other);
  }
  return others;
}

function sourceOf({ field, place, variable }: Claim, request: RoutedRequest): Source {
  const { name } = field;
  const { incoming, params } = request;
  if (place === "path") return single(place, name, variable === undefined ? lacking(field, request) : params[variable]);
  if (place === "header") return single(place, name, headerText(incoming.header(name.toLowerCase())));
  if (place === "cookie") return single(place, name, readCookie(incoming.header("cookie"), name));
  return place === "query" ? querySource(incoming) : NO_BODY;
}

function single(place: Place, name: string, text: string | undefined): Source {
  return { in: place, pairs: text === undefined ? [] : [[name, text]] };
}

function lacking(field: FieldInfo, { route, incoming }: RoutedRequest): undefined {
  const { template, variables } = route?.info() ?? {};
  if (field.required && variables?.every(({ name }) => name !== field.name && name !== field.key)) {
    // The client is told that the field is required, which no request could mend.
    logFailure(new Error(`"${field.name}" is read from the path, but "${template}" has no such variable.`), incoming);
  }
  return undefined;
}
