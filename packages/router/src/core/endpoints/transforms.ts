import { isDto, isRecord } from "@silverback/schema/internal";
import type { ResponseDescription } from "./documentation.ts";
import { type JsonSchema, outlineOf } from "./foreign.ts";
import { isSchema } from "./payload.ts";

const CONSTRAINTS = ["type", "$ref", "anyOf", "oneOf", "allOf", "enum", "const", "not"];
const INNER = ["properties", "patternProperties", "$defs", "prefixItems", "anyOf", "oneOf", "allOf"];

/**
 * Throws if another library's schema for a response transforms an object and does not say into what. Nothing would tell
 * the result's fields from those that must not be sent. `owner` names the response.
 */
export function checkTransforms(owner: string, { body, data, meta, extensions }: ResponseDescription): void {
  for (const schema of [body, data, meta, extensions].flat()) {
    if (!isSchema(schema) || isDto(schema)) continue;
    const path = undescribed(outlineOf(schema, "input"), outlineOf(schema, "output"), []);
    if (path === undefined) continue;
    throw new TypeError(
      `${owner} transforms ${path.length > 0 ? `"${path.join(".")}"` : "its value"} into fields that it does not ` +
        "declare, so no field could be kept out of the reply. Declare the result, as Zod's pipe(z.object({ … })) does.",
    );
  }
}

/** The fields that lead to where an object goes in and anything may come out. */
function undescribed(input: unknown, output: unknown, path: readonly string[]): readonly string[] | undefined {
  if (!isRecord(input) || !isRecord(output)) return undefined;
  if (!CONSTRAINTS.some((keyword) => keyword in output)) {
    return /"type":"object"|"\$ref":/.test(JSON.stringify(input, withoutBigints)) ? path : undefined;
  }
  const below = INNER.flatMap((keyword) =>
    Object.entries((output[keyword] ?? {}) as JsonSchema).map(([key, inner]) =>
      undescribed(
        (input[keyword] as JsonSchema | undefined)?.[key],
        inner,
        keyword === "properties" ? [...path, key] : path,
      ),
    ),
  );
  const items = ["items", "additionalProperties"].map((keyword) => undescribed(input[keyword], output[keyword], path));
  return [...below, ...items].find((found) => found !== undefined);
}

/** A value in a schema, such as a default, may be a bigint. */
const withoutBigints = (_key: string, value: unknown): unknown => (typeof value === "bigint" ? undefined : value);
