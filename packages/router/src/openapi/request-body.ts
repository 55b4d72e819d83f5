import { isRecord } from "@silverback/schema/internal";
import type { Format } from "../core/binding/format.ts";
import { acceptedFormats } from "../core/binding/negotiation.ts";
import type { Accepted } from "../core/endpoints/documentation.ts";
import type { Components } from "./components.ts";
import type { Input, InputField } from "./inputs.ts";
import { withoutNullDefaults } from "./null-defaults.ts";
import type { Content, JsonSchema, Operation } from "./objects.ts";
import { formEncoding } from "./styles.ts";

const MULTIPART = "multipart/form-data";
const FORMS = ["application/x-www-form-urlencoded", MULTIPART];

/** What one `bind` reads from the body. */
export interface BodyPart {
  readonly input: Input;
  readonly fields: readonly InputField[];
  readonly accept: Accepted["accept"];
}

/** The body that satisfies every part, in each media type that all of them take. */
export function requestBodyOf(
  parts: readonly BodyPart[],
  formats: readonly Format[],
  components: Components,
): Operation["requestBody"] {
  if (parts.length === 0) return undefined;
  const fields = parts.flatMap((part) => part.fields);
  const files = fields.filter(({ schema }) => holdsFile(schema, components));
  const needsFile = files.some(({ required }) => required);
  // OpenAPI cannot say how a list is written as a form, so one is offered only where nothing else is taken.
  const isList = parts.some(({ input }) => input.opaque && input.schemaOf([]).type === "array");
  // Tools offer the first media type, and they write JSON more faithfully than nested forms.
  const rank = (type: string): number => (type === "application/json" ? 0 : 1);
  const mediaTypes = parts
    .map(({ accept }) =>
      acceptedFormats(formats, accept).flatMap(({ mediaTypes }) => mediaTypes.find((type) => type[0] !== "+") ?? []),
    )
    .reduce((common, types) => common.filter((type) => types.includes(type)))
    .filter((type) => type === MULTIPART || !needsFile)
    .filter((type, _, all) => !isList || !FORMS.includes(type) || all.every((one) => FORMS.includes(one)))
    .sort((one, other) => rank(one) - rank(other));
  if (mediaTypes.length === 0) {
    throw new Error("no format can carry its body. A file needs multipart, and two accepts() need a format in common");
  }

  const content: Content = {};
  for (const mediaType of mediaTypes) {
    const schemas = parts.map(({ input, fields: all }) => {
      const kept = mediaType === MULTIPART ? all : all.filter((field) => !files.includes(field));
      const hasFiles = kept.some((field) => files.includes(field));
      const role = hasFiles ? "Multipart" : kept.length === input.fields.length ? "Input" : "Body";
      return components.add(input.name, role, withoutNullDefaults(input.schemaOf(kept)));
    });
    const styles = fields
      .filter((field) => mediaType === MULTIPART || !files.includes(field))
      .map(({ info, schema }) => [
        info.name,
        formEncoding(info, mediaType === MULTIPART, mentionsFile(schema, components)),
      ])
      .filter(([, style]) => style);
    content[mediaType] = {
      schema: schemas.length > 1 ? { allOf: schemas } : schemas[0],
      encoding: FORMS.includes(mediaType) && styles.length > 0 ? Object.fromEntries(styles) : undefined,
    };
  }
  return { required: fields.some(({ required }) => required) || parts.some(({ input }) => input.opaque), content };
}

/** Whether every value of the schema that is not null or empty holds a file. */
function holdsFile(schema: unknown, components: Components, path: unknown[] = []): boolean {
  if (!isRecord(schema) || path.includes(schema)) return false;
  if (schema.format === "binary") return true;
  const inside = (inner: unknown): boolean => holdsFile(inner, components, [...path, schema]);
  const choices = ((schema.anyOf ?? schema.oneOf ?? []) as JsonSchema[]).filter(({ type }) => type !== "null");
  if (choices.length > 0) return choices.every(inside);
  const required = ((schema.required ?? []) as string[]).map(
    (key) => (schema.properties as JsonSchema | undefined)?.[key],
  );
  return [components.target(schema), schema.items, schema.additionalProperties, ...required].some(inside);
}

/** Whether any value of the schema can hold a file. */
function mentionsFile(schema: unknown, components: Components, seen = new Set<unknown>()): boolean {
  if (typeof schema !== "object" || schema === null || seen.has(schema)) return false;
  seen.add(schema);
  const inner = [components.target(schema as JsonSchema), ...Object.values(schema)];
  return (schema as JsonSchema).format === "binary" || inner.some((one) => mentionsFile(one, components, seen));
}
