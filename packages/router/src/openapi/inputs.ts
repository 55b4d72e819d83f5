import {
  type FieldInfo,
  isDto,
  isRecord,
  jsonSchemaOf,
  readerOf,
  type StandardSchema,
} from "@silverback/schema/internal";
import type { Bindable } from "../core/binding/types.ts";
import type { Components } from "./components.ts";
import { adoptForeign } from "./foreign.ts";
import type { JsonSchema } from "./objects.ts";

/** A top-level field of what a route accepts. */
export interface InputField {
  readonly info: FieldInfo;
  readonly schema: JsonSchema;
  readonly required: boolean;
  /** Text may leave out more than JSON may: an absent boolean is false, and an absent list is empty. */
  readonly requiredAsText: boolean;
}

/** A DTO or another library's schema, in the terms that a document needs. */
export interface Input {
  readonly name: string | undefined;
  readonly fields: readonly InputField[];
  /** It does not list its fields, so all of it is in the body. */
  readonly opaque: boolean;
  /** Its schema with only these of its fields. */
  schemaOf(fields: readonly InputField[]): JsonSchema;
}

/** Describes what `route.accepts` was given. */
export function readInput(schema: Bindable, components: Components): Input {
  const { fields } = readerOf(schema, "accepts()");
  if (Array.isArray(schema)) {
    const schemaOf = (): JsonSchema => ({ type: "array", items: jsonSchemaOf(schema[0], components.input) });
    return { name: undefined, opaque: true, fields: [], schemaOf };
  }
  if (!isDto(schema)) return readForeign(schema as StandardSchema, fields, components);
  return {
    name: schema.name || undefined,
    opaque: false,
    fields: fields.map((info) => ({
      info,
      schema: jsonSchemaOf(info, components.input),
      required: info.required,
      requiredAsText: info.requiredAsText,
    })),
    schemaOf: (kept) =>
      jsonSchemaOf(
        schema,
        components.input,
        kept.map(({ info }) => info),
      ),
  };
}

/** The kinds of field that are given a value when a form leaves them out. */
const FILLED_IN = ["boolean", "list", "map", "object"];

function readForeign(foreign: StandardSchema, declared: readonly FieldInfo[], components: Components): Input {
  const { name: topName, schema: adopted } = adoptForeign(foreign, components.input);
  const root = components.target(adopted) ?? adopted;

  const branches = branchesOf(root, components);
  const fields = declared.map((info): InputField => {
    const choices = branches.flatMap((branch) => propertiesOf(branch)[info.name] ?? []) as JsonSchema[];
    const required = branches.every((branch) => requiredOf(branch).includes(info.name));
    const schema = choices.length > 1 ? { anyOf: choices } : (choices[0] ?? {});
    return { info, schema, required, requiredAsText: required && !FILLED_IN.includes(info.kind) };
  });
  return {
    name: topName,
    fields,
    opaque: fields.length === 0,
    schemaOf(kept) {
      const dropped = fields.filter((field) => !kept.includes(field)).map(({ info }) => info.name);
      if (dropped.length === 0) return root;
      const trimmed = branches.map((branch) => ({
        ...branch,
        properties: Object.fromEntries(Object.entries(propertiesOf(branch)).filter(([key]) => !dropped.includes(key))),
        required: requiredOf(branch).filter((key) => !dropped.includes(key)),
      }));
      return trimmed.length > 1 ? { [root.allOf ? "allOf" : "anyOf"]: trimmed } : (trimmed[0] as JsonSchema);
    },
  };
}

function branchesOf(schema: JsonSchema, components: Components): JsonSchema[] {
  const choices = schema.properties ? undefined : (schema.anyOf ?? schema.oneOf ?? schema.allOf);
  if (!Array.isArray(choices)) return [schema];
  return choices.flatMap((choice) => branchesOf(components.target(choice) ?? choice, components));
}

function propertiesOf({ properties }: JsonSchema): JsonSchema {
  return isRecord(properties) ? properties : {};
}

function requiredOf({ required }: JsonSchema): string[] {
  return Array.isArray(required) ? required : [];
}
