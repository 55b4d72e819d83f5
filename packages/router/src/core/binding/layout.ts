import type { FieldInfo, Reader } from "@silverback/schema/internal";
import { type Place, placeOf, variableOf } from "./placement.ts";

/** A field that names its own place, or that a route variable claims. */
export interface Claim {
  readonly field: FieldInfo;
  readonly place: Place;
  readonly variable: string | undefined;
}

/** Where a schema's fields are on a route with these variables. */
export interface Layout {
  readonly variables: readonly string[];
  readonly claims: readonly Claim[];
  /** A DTO that takes nothing from the body leaves it for the handler to read. */
  readonly readsBody: boolean;
}

/** The usual one: every field is in the body or the query. */
const UNDIVIDED: Layout = { variables: [], claims: [], readsBody: true };
/** Templates make few sets of variables, but middleware that adds to `params` could make any number. */
const MOST_LAYOUTS = 64;
const layouts = new WeakMap<Reader, Layout[]>();

/** Worked out once for each set of variables that a schema meets. */
export function layoutOf(reader: Reader, params: object): Layout {
  if (!reader.namesSources && hasOnly(params, UNDIVIDED.variables)) return UNDIVIDED;
  const known = layouts.get(reader) ?? [];
  for (const layout of known) if (hasOnly(params, layout.variables)) return layout;
  const layout = laidOut(reader, params);
  layouts.set(reader, [layout, ...known].slice(0, MOST_LAYOUTS));
  return layout;
}

function hasOnly(params: object, variables: readonly string[]): boolean {
  let count = 0;
  for (const name in params) if (name !== variables[count++]) return false;
  return count === variables.length;
}

function laidOut({ fields, readsAll }: Reader, params: object): Layout {
  const variables: string[] = [];
  for (const name in params) variables.push(name);
  const claims = fields
    .map((field) => ({ field, place: field.source ?? "path", variable: variableOf(field, params) }))
    .filter(({ field, variable }) => (field.source ?? variable) !== undefined);
  return {
    variables,
    claims,
    readsBody: readsAll || fields.some((field) => placeOf(field, params, "body") === "body"),
  };
}
