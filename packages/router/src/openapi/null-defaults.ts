import { isRecord } from "@silverback/schema/internal";
import type { JsonSchema } from "./objects.ts";

/**
 * The schema without `default: null`, on itself or its properties. Tools fill a form or a query with the default, and
 * write that one as the text "null", which a string field would take at its word.
 */
export function withoutNullDefaults(schema: JsonSchema): JsonSchema {
  const kept = Object.fromEntries(Object.entries(schema).filter(([key, value]) => key !== "default" || value !== null));
  if (!isRecord(kept.properties)) return kept;
  const properties = Object.entries(kept.properties).map(([key, one]) => [
    key,
    isRecord(one) ? withoutNullDefaults(one) : one,
  ]);
  return { ...kept, properties: Object.fromEntries(properties) };
}
