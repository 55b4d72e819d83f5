import { isRecord, type JsonSchema } from "../types/type.ts";
import { UNDESCRIBED } from "./outline.ts";

/** A `lazy` can make new schemas without end. */
const MOST_PARTS = 1000;

/** Valibot's getter may want the input, which is not here. */
function resolved({ getter }: JsonSchema): unknown {
  return typeof getter === "function" && getter.length === 0 && getter.constructor === Function ? getter() : undefined;
}

const SAME = ["string", "number", "boolean", "null"];

/**
 * A rough JSON Schema, read off a Valibot or Zod Mini schema that offers none. It tells only where numbers, dates and
 * bigints are wanted, and which keys are required.
 */
export function sketchOf(schema: unknown, known: Map<unknown, JsonSchema> = new Map()): JsonSchema {
  const def = (schema as { _zod?: { def: JsonSchema } } | undefined)?._zod?.def ?? schema;
  if (!isRecord(def) || typeof def.type !== "string") return UNDESCRIBED;
  if (known.has(def)) return known.get(def) as JsonSchema;
  const checks = ((def.pipe ?? def.checks ?? []) as unknown[]).length;
  const sketch: JsonSchema = { unjudged: def.pipe ? checks - 1 : checks };
  known.set(def, sketch);
  const inner = (part: unknown): JsonSchema => sketchOf(part, known);
  const { type, items, options } = def;
  const wrapped = def.wrapped ?? def.innerType ?? def.in;
  const rest = def.rest ?? def.catchall ?? def.element ?? def.item ?? def.valueType ?? (type === "record" && def.value);
  const facts = (): JsonSchema => {
    if (SAME.includes(type)) return { type };
    if (type === "date" || type === "bigint") return { nativeType: type };
    if (type === "unknown" || type === "any") return {};
    if (wrapped) return { anyOf: [inner(wrapped), ...(type.startsWith("null") ? [{ type: "null" }] : [])] };
    if (type === "union" || type === "variant") {
      return { [type === "variant" || def.discriminator ? "oneOf" : "anyOf"]: (options as unknown[]).map(inner) };
    }
    if (type === "lazy") return { anyOf: [known.size > MOST_PARTS ? UNDESCRIBED : inner(resolved(def))] };
    if (type === "literal" || type === "picklist") return { enum: options ?? def.values ?? [def.literal] };
    if (type === "array" || type.includes("tuple")) {
      return { type: "array", prefixItems: (items as unknown[] | undefined)?.map(inner), items: rest && inner(rest) };
    }
    if (type !== "record" && !type.includes("object")) return UNDESCRIBED;
    const fields = Object.entries(def.entries ?? def.shape ?? {}).map(([key, field]) => [key, inner(field)] as const);
    return {
      type: "object",
      properties: Object.fromEntries(fields),
      required: fields.filter(([, field]) => field.anyOf === undefined).map(([key]) => key),
      additionalProperties: rest ? inner(rest) : type === "loose_object" ? {} : undefined,
    };
  };
  return Object.assign(sketch, facts());
}
