import { isRecord, jsonSchemaOf, type StandardSchema } from "@silverback/schema/internal";
import type { Components } from "./components.ts";
import type { JsonSchema } from "./objects.ts";

/** How a reply writes what JSON has no type for. */
const WRITTEN: Readonly<Record<string, JsonSchema>> = {
  date: { type: "string", format: "date-time" },
  bigint: { type: "string", pattern: "^-?[0-9]+$" },
};

/** Another library's JSON Schema, with its definitions moved to the components. Throws if it offers none. */
export function adoptForeign(
  foreign: StandardSchema,
  describer: Components["input"],
): { name: string | undefined; schema: JsonSchema } {
  const document = jsonSchemaOf(foreign, describer);
  const { $schema, $defs, $id, id, ...top } = document;
  const topName = [top.$ref && nameAt(String(top.$ref)), id, top.title].find((name) => typeof name === "string");

  const adopt = (schema: unknown): JsonSchema =>
    JSON.parse(JSON.stringify(schema), (key, value) =>
      key === "$ref" && /^#/.test(value) ? refer(value) : asWritten(value),
    );
  const refer = (pointer: string): unknown => {
    const target =
      pointer === "#" ? top : stepsOf(pointer).reduce((inner, step) => inner[step] as JsonSchema, document);
    const name = (pointer === "#" ? topName : nameAt(pointer)) ?? "Recursive";
    return describer.reference(target, name, () => adopt(target)).$ref;
  };
  return { name: topName, schema: adopt(top) };
}

function asWritten(value: unknown): unknown {
  if (!isRecord(value) || typeof value.nativeType !== "string") return value;
  const { nativeType, ...rest } = value;
  return { ...rest, ...WRITTEN[nativeType] };
}

function stepsOf(pointer: string): string[] {
  return pointer
    .split("/")
    .slice(1)
    .map((step) => step.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** Zod calls a definition that has no name `__schema0`. */
function nameAt(pointer: string): string | undefined {
  const name = stepsOf(pointer).at(-1);
  return name?.startsWith("__") ? undefined : name;
}
