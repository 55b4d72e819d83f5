import type { Spec } from "./spec.ts";
import type { Describer, JsonSchema } from "./type.ts";

/** The JSON Schema of a field: its type, its rules as constraints, and its modifiers. A map's entry may be absent. */
export function describeSpec(spec: Spec, describer: Describer, isEntry = false): JsonSchema {
  const { type, modifiers } = spec;
  const write = (): JsonSchema => type.describe(describer);
  let schema = spec.recursive ? describer.reference(spec, undefined, write) : write();
  const padded = modifiers.trim && describer.view === "input";
  if (padded && "enum" in schema) schema = { type: "string" };
  const keywords = spec.ownRules.map(({ jsonSchema }) => (padded ? beforeTrimming(jsonSchema) : jsonSchema));
  const ruled = (bare: JsonSchema): JsonSchema =>
    typeBranches(keywords.reduce(constrain, bare), bare, type.kind === "object" ? "object" : undefined);
  // Rules speak of the value. A decimal is that only when it travels as a number, and these other types never are.
  if (type.kind === "decimal") {
    schema.anyOf &&= (schema.anyOf as JsonSchema[]).map((branch) =>
      branch.type === "number" ? ruled(branch) : branch,
    );
  } else if (["bigint", "datetime", "custom", "file"].includes(type.kind)) schema = typeBranches(schema, schema);
  else schema = ruled(schema);
  const nullIsAbsent = describer.nullIsAbsent && describer.view === "input" && (isEntry || !spec.required);
  if (modifiers.nullable || (nullIsAbsent && !spec.takesNull)) {
    const choices = Object.keys(schema).join() === "anyOf" ? (schema.anyOf as JsonSchema[]) : [schema];
    schema = { anyOf: [...choices, { type: "null" }] };
  }
  if (modifiers.description !== undefined) schema.description = modifiers.description;
  if (modifiers.constant !== undefined && describer.view === "input" && type.kind !== "file") {
    schema.default = spec.serialize(modifiers.constant, "");
  }
  return schema;
}

/** Of two bounds the tighter stays, and of two lists of values what both have. Any other clash goes under `allOf`. */
function constrain(schema: JsonSchema, keywords: Readonly<JsonSchema>): JsonSchema {
  const merged = { ...schema };
  const clashes: JsonSchema = {};
  for (const [keyword, value] of Object.entries(structuredClone(keywords))) {
    const held = merged[keyword];
    const tighter = /^(?:min|exclusiveMin)/.test(keyword)
      ? Math.max
      : /^(?:max|exclusiveMax)/.test(keyword) && Math.min;
    if (held === undefined || held === value) merged[keyword] = value;
    else if (tighter) merged[keyword] = tighter(held as number, value as number);
    else if (keyword === "enum") merged.enum = (held as unknown[]).filter((one) => (value as unknown[]).includes(one));
    else clashes[keyword] = value;
  }
  if (Object.keys(clashes).length > 0) merged.allOf = [...((merged.allOf as JsonSchema[] | undefined) ?? []), clashes];
  return merged;
}

/**
 * Generators of code read each branch alone, and make one without a type `unknown`. So a branch repeats what the
 * field's type says: its `type`, and its items, properties or reference.
 */
function typeBranches(schema: JsonSchema, bare: JsonSchema, type: unknown = bare.type): JsonSchema {
  const { anyOf, allOf, oneOf, ...shared } = bare;
  const typed = { ...schema };
  for (const keyword of ["anyOf", "allOf", "oneOf"]) {
    const branches = schema[keyword] as JsonSchema[] | undefined;
    if (branches === undefined || type === undefined) continue;
    typed[keyword] = branches.map((branch) =>
      branch.type || branch.$ref ? branch : { type, ...shared, ...typeBranches(branch, bare, type) },
    );
  }
  return typed;
}

/** Of what holds for trimmed text, only a least length also holds for the text as it was sent. */
function beforeTrimming({ minLength }: Readonly<JsonSchema>): JsonSchema {
  return minLength === undefined ? {} : { minLength };
}
