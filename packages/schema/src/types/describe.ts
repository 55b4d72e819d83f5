import type { Spec } from "./spec.ts";
import type { Describer, JsonSchema } from "./type.ts";

/** The JSON Schema of a field: its type, its rules as constraints, and its modifiers. */
export function describeSpec(spec: Spec, describer: Describer): JsonSchema {
  const { type, modifiers } = spec;
  const write = (): JsonSchema => type.describe(describer);
  let schema = spec.recursive ? describer.reference(spec, undefined, write) : write();
  const padded = modifiers.trim && describer.view === "input";
  if (padded && "enum" in schema) schema = { type: "string" };
  // Rules speak of the value; these types travel as something else.
  if (!["bigint", "datetime", "custom", "file"].includes(type.kind)) {
    for (const rule of spec.ownRules)
      schema = constrain(schema, padded ? beforeTrimming(rule.jsonSchema) : rule.jsonSchema);
  }
  if (modifiers.nullable) schema = { anyOf: [schema, { type: "null" }] };
  if (modifiers.description !== undefined) schema.description = modifiers.description;
  if (modifiers.constant !== undefined && describer.view === "input" && type.kind !== "file") {
    schema.default = spec.serialize(modifiers.constant, "");
  }
  return schema;
}

function constrain(schema: JsonSchema, keywords: Readonly<JsonSchema>): JsonSchema {
  if (!Object.keys(keywords).some((keyword) => keyword in schema)) return { ...schema, ...structuredClone(keywords) };
  return { ...schema, allOf: [...((schema.allOf as JsonSchema[] | undefined) ?? []), structuredClone(keywords)] };
}

/** Of what holds for trimmed text, only a least length also holds for the text as it was sent. */
function beforeTrimming({ minLength }: Readonly<JsonSchema>): JsonSchema {
  return minLength === undefined ? {} : { minLength };
}
