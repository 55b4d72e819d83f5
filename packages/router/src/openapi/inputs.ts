import {
  describeSpec,
  isDto,
  isRecord,
  type JsonSchema,
  type Member,
  Run,
  type StandardSchema,
  typeOf,
} from "@silverback/schema/internal";
import type { Bindable } from "../core/binding/binder.ts";
import { converterOf } from "../core/binding/standard-schema.ts";
import { defaultLimits } from "../core/body/limits.ts";
import type { Components } from "./components.ts";

/** A top-level field of what a route accepts. */
export interface InputField {
  readonly member: Member;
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
  if (!isDto(schema)) return readForeign(schema, components);
  const type = typeOf(schema, "accepts()");
  return {
    name: type.options.name,
    opaque: false,
    fields: type.members.list.map((member) => ({
      member,
      schema: describeSpec(member.spec, components.input),
      required: member.spec.required,
      requiredAsText: member.spec.required && failsUnsent(member),
    })),
    schemaOf: (fields) =>
      type.describeMembers(
        fields.map(({ member }) => member),
        components.input,
      ),
  };
}

function failsUnsent({ spec }: Member): boolean {
  const run = new Run(defaultLimits, true, false);
  spec.decode(undefined, run);
  return run.count > 0;
}

/** Without these, each library refuses a whole schema for one date or custom check. */
const LIBRARY_OPTIONS: Readonly<Record<string, object>> = {
  zod: { unrepresentable: "any" },
  valibot: { errorMode: "ignore" },
  arktype: { fallback: { default: ({ base }: JsonSchema): unknown => base } },
};

function readForeign(foreign: StandardSchema, components: Components): Input {
  const props = foreign["~standard"] as unknown as {
    vendor: string;
    jsonSchema: { input(options: object): JsonSchema };
  };
  const document = props.jsonSchema.input({ target: "draft-2020-12", libraryOptions: LIBRARY_OPTIONS[props.vendor] });
  const { $schema, $defs, $id, id, ...top } = document;
  const topName = [top.$ref && nameAt(String(top.$ref)), id, top.title].find((name) => typeof name === "string");

  const adopt = (schema: unknown): JsonSchema =>
    JSON.parse(JSON.stringify(schema), (key, value) => (key === "$ref" && /^#/.test(value) ? refer(value) : value));
  const refer = (pointer: string): unknown => {
    const target =
      pointer === "#" ? top : stepsOf(pointer).reduce((inner, step) => inner[step] as JsonSchema, document);
    const name = (pointer === "#" ? topName : nameAt(pointer)) ?? "Recursive";
    return components.input.reference(target, name, () => adopt(target)).$ref;
  };
  const adopted = adopt(top);
  const root = components.target(adopted) ?? adopted;

  const branches = branchesOf(root, components);
  const fields = converterOf(foreign).members.list.map((member): InputField => {
    const choices = branches.flatMap((branch) => propertiesOf(branch)[member.name] ?? []) as JsonSchema[];
    const required = branches.every((branch) => requiredOf(branch).includes(member.name));
    const schema = choices.length > 1 ? { anyOf: choices } : (choices[0] ?? {});
    return { member, schema, required, requiredAsText: required && member.spec.type.unsent === undefined };
  });
  return {
    name: topName,
    fields,
    opaque: fields.length === 0,
    schemaOf(kept) {
      const dropped = fields.filter((field) => !kept.includes(field)).map(({ member }) => member.name);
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
