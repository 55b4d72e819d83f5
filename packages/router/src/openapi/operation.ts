import { bindsQuery } from "../core/binding/placement.ts";
import type { RouteDescription } from "../core/endpoints/documentation.ts";
import type { Part } from "../core/matching/templates/parts.ts";
import { basePathOf } from "../core/routing/options.ts";
import { criteriaOf, last, type Nesting } from "../core/routing/registration.ts";
import type { Components } from "./components.ts";
import { readInput } from "./inputs.ts";
import { describeMiddleware } from "./middleware.ts";
import type { Operation, SecurityScheme } from "./objects.ts";
import { Placement } from "./parameters.ts";
import { requestBodyOf } from "./request-body.ts";
import { responsesOf } from "./responses.ts";
import { withBasePath } from "./servers.ts";

/** One method of one form of a route's path. */
export interface RouteMethod {
  readonly nesting: Nesting;
  readonly method: string;
  readonly form: readonly Part[];
  /** What the document calls the variables of `form`. */
  readonly pathNames: readonly string[];
}

/** A route's description, with what it inherits from the routes that lead to it. */
export function descriptionOf(nesting: Nesting): RouteDescription {
  const all = nesting.map(({ documentation }) => documentation.description);
  const { summary, description, operationId = last(nesting).name } = all.at(-1) as RouteDescription;
  const tags = [...new Set(all.flatMap(({ tags = [] }) => tags))];
  return { ...Object.assign({}, ...all), summary, description, operationId, tags };
}

/** Describes one method of a route, but for its `operationId`, which depends on the others. */
export function operationOf(
  { nesting, method, form, pathNames }: RouteMethod,
  components: Components,
  invalidStatus: number,
  schemes: Map<string, SecurityScheme>,
): Operation {
  const accepted = nesting
    .flatMap(({ documentation }) => documentation.accepted)
    .map(({ schema, accept }) => ({ input: readInput(schema, components), accept }));
  const fields = accepted.flatMap(({ input }) => input.fields);
  // Once a DELETE has a body, `bind` looks there for every field that nothing else claims.
  const wantsBody = method === "DELETE" && fields.some(({ info }) => info.source === "body");
  const readsQuery = bindsQuery(method) && !wantsBody;
  const placement = new Placement(criteriaOf(nesting), form, fields, readsQuery ? "query" : "body");
  const bodyParts = (readsQuery ? [] : accepted)
    .map((one) => ({ ...one, fields: one.input.fields.filter((field) => placement.sourceOf(field) === "body") }))
    .filter((part) => part.fields.length > 0 || part.input.opaque);
  const formats = nesting.findLast(({ options }) => options?.formats)?.options?.formats ?? [];
  const requestBody = requestBodyOf(bodyParts, formats, components);
  const parameters = placement.parameters(pathNames);
  const around = describeMiddleware(nesting, schemes);
  const declared = new Map([
    ...(accepted.length > 0 ? [[invalidStatus, {}] as const] : []),
    ...around.responses,
    ...nesting.flatMap(({ documentation }) => [...documentation.responses]),
  ]);
  const { summary, description, tags = [], deprecated, security = around.security } = descriptionOf(nesting);
  return {
    summary,
    description,
    tags: tags.length > 0 ? [...tags] : undefined,
    deprecated: deprecated || undefined,
    security,
    servers: withBasePath(placement.servers(), basePathOf(nesting[0]?.options)),
    parameters: parameters.length > 0 ? parameters : undefined,
    requestBody,
    responses: responsesOf(declared, { method, hasBody: requestBody !== undefined }, components),
  };
}
