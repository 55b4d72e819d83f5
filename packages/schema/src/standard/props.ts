import { ValidationError } from "@silverback/validate";
import type { ObjectType } from "../objects/object.ts";
import { readData, readPairs } from "../reading/read.ts";
import type { JsonSchema } from "../types/type.ts";
import { Definitions } from "./json-schema.ts";

type StandardResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path: readonly (string | number)[] }[] };

type Converter = (options: { readonly target: string }) => JsonSchema;

/** What makes a DTO a Standard Schema and a Standard JSON Schema (standardschema.dev). */
export interface StandardProps<T> {
  readonly version: 1;
  readonly vendor: string;
  readonly types?: { readonly input: unknown; readonly output: T } | undefined;
  /** Works as `decode` on `FormData` and `URLSearchParams`, and as `parse` on anything else. */
  readonly validate: (value: unknown) => StandardResult<T>;
  readonly jsonSchema: { readonly input: Converter; readonly output: Converter };
}

const TARGETS: Readonly<Record<string, readonly [uri: string, definitions: string]>> = {
  "draft-2020-12": ["https://json-schema.org/draft/2020-12/schema", "$defs"],
  "draft-07": ["http://json-schema.org/draft-07/schema#", "definitions"],
};

export function standardProps(type: ObjectType): StandardProps<unknown> {
  return {
    version: 1,
    vendor: "silverback",
    validate: (value) => validate(type, value),
    jsonSchema: {
      input: (options) => jsonSchema(type, "input", options?.target),
      output: (options) => jsonSchema(type, "output", options?.target),
    },
  };
}

function validate(type: ObjectType, input: unknown): StandardResult<unknown> {
  try {
    const isForm = input instanceof FormData || input instanceof URLSearchParams;
    return { value: isForm ? readPairs(type, input) : readData(type, input) };
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    const pathOf = (field: string): (string | number)[] =>
      field === "" ? [] : field.split(".").map((part) => (/^(?:0|[1-9]\d{0,8})$/.test(part) ? Number(part) : part));
    return { issues: error.issues.map(({ field, message }) => ({ message, path: pathOf(field) })) };
  }
}

function jsonSchema(type: ObjectType, view: "input" | "output", target = "draft-2020-12"): JsonSchema {
  const known = Object.hasOwn(TARGETS, target) ? TARGETS[target] : undefined;
  if (known === undefined) {
    throw new TypeError(`A DTO has no JSON Schema for "${target}"; ask for ${Object.keys(TARGETS).join(" or ")}.`);
  }
  const [uri, keyword] = known;
  const definitions = new Definitions(view, `#/${keyword}/`);
  const schema = type.describeMembers(type.members.list, definitions);
  const shared = definitions.schemas.size > 0 && { [keyword]: Object.fromEntries(definitions.schemas) };
  return { $schema: uri, ...schema, ...shared };
}
