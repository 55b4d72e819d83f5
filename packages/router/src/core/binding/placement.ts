import type { FieldInfo } from "@silverback/schema/internal";

/** A part of a request that a field can be read from. `path` stands for any variable of the route. */
export type Place = NonNullable<FieldInfo["source"]>;

/** The route variable that a field is read from, among `variables`: by its wire name, or else by its property's. */
export function variableOf({ name, key }: FieldInfo, variables: object): string | undefined {
  return Object.hasOwn(variables, name) ? name : Object.hasOwn(variables, key) ? key : undefined;
}

/** The one place that a field is read from. `main` is where fields are that nothing else claims. */
export function placeOf(field: FieldInfo, variables: object, main: Place): Place {
  return field.source ?? (variableOf(field, variables) === undefined ? main : "path");
}

/** Whether a request without a body has its fields in the query. */
export function bindsQuery(method: string): boolean {
  return method === "GET" || method === "HEAD" || method === "DELETE";
}
