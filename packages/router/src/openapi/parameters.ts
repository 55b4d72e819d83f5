import { type Place, placeOf, variableOf } from "../core/binding/placement.ts";
import type { Criteria } from "../core/matching/criteria.ts";
import { type Part, type Variable, variablesOf } from "../core/matching/templates/parts.ts";
import type { InputField } from "./inputs.ts";
import { withoutNullDefaults } from "./null-defaults.ts";
import type { JsonSchema, Parameter, Server } from "./objects.ts";
import { ecmaPattern } from "./patterns.ts";
import { formStyle } from "./styles.ts";

/** The fields of one operation, and what decides where `bind` reads each. */
export class Placement {
  readonly #criteria: Criteria;
  readonly #form: readonly Part[];
  readonly #fields: readonly InputField[];
  readonly #main: Place;
  readonly #variables: object;

  /** `form` is the path, with one choice of its optional groups. */
  constructor(criteria: Criteria, form: readonly Part[], fields: readonly InputField[], main: Place) {
    this.#criteria = criteria;
    this.#form = form;
    this.#fields = fields;
    this.#main = main;
    const parts = [...form, ...[...criteria.hosts, ...criteria.queries].flatMap((template) => template.parts)];
    this.#variables = Object.fromEntries(variablesOf(parts).map(({ name }) => [name, ""]));
  }

  /** The part of the request that a field is read from. `path` stands for any variable of the route. */
  sourceOf({ info }: InputField): Place {
    return placeOf(info, this.#variables, this.#main);
  }

  /** All but the body and the host. `pathNames` are what the document calls the path's variables. */
  parameters(pathNames: readonly string[]): Parameter[] {
    const { queries, headers } = this.#criteria;
    const found = new Map<string, Parameter>();
    const add = (parameter: Parameter): void => {
      const key = `${parameter.in} ${parameter.in === "header" ? parameter.name.toLowerCase() : parameter.name}`;
      const earlier = found.get(key);
      found.set(key, earlier === undefined ? parameter : meetingBoth(earlier, parameter));
    };
    for (const [index, variable] of variablesOf(this.#form).entries()) {
      add(this.#templated(pathNames[index] as string, "path", [variable]));
    }
    for (const { key, parts } of queries) add(this.#templated(key, "query", parts));
    for (const [name, expected] of headers) add({ name, in: "header", required: true, schema: headerSchema(expected) });
    for (const field of this.#fields) {
      const source = this.sourceOf(field);
      if (source === "path" || source === "body") continue;
      add({
        name: field.info.name,
        in: source,
        required: field.requiredAsText,
        ...(source === "query" ? queryText(field) : singleText(field, source)),
      });
    }
    return [...found.values()].map((parameter) => ({ ...parameter, schema: withoutNullDefaults(parameter.schema) }));
  }

  /** The route's host, if it has one. Without a scheme, a URL takes the document's own. */
  servers(): Server[] | undefined {
    const { hosts, schemes } = this.#criteria;
    const parts = hosts.at(-1)?.parts;
    if (parts === undefined) return undefined;
    const host = parts.map((part) => (typeof part === "string" ? part : `{${part.name}}`)).join("");
    const entries = variablesOf(parts).map((variable) => {
      const schema = this.#fieldOf(variable)?.schema;
      const choices = (schema?.enum as unknown[] | undefined)?.map(String);
      const description = sentences(schema?.description, variable.hasOwnPattern && goPattern([variable]));
      return [
        variable.name,
        { default: String(schema?.default ?? choices?.[0] ?? variable.name), enum: choices, description },
      ];
    });
    const variables = entries.length > 0 ? Object.fromEntries(entries) : undefined;
    return (schemes?.map((scheme) => `${scheme}:`) ?? [""]).map((start) => ({ url: `${start}//${host}`, variables }));
  }

  #fieldOf({ name }: Variable): InputField | undefined {
    return this.#fields.find(
      (field) => this.sourceOf(field) === "path" && variableOf(field.info, this.#variables) === name,
    );
  }

  #templated(name: string, place: "path" | "query", parts: readonly Part[]): Parameter {
    const [first] = parts;
    const base = { name, in: place, required: true };
    if (first === undefined) return { ...base, schema: { type: "string" } };
    if (typeof first === "string" && parts.length === 1) return { ...base, schema: { type: "string", const: first } };
    const variable = parts.length === 1 ? (first as Variable) : undefined;
    const field = variable && this.#fieldOf(variable);
    const text: Text = field === undefined ? { schema: { type: "string" } } : singleText(field, place);
    if (variable?.hasOwnPattern === false) return { ...base, ...text };
    const pattern = ecmaPattern(parts);
    if (pattern !== undefined) return { ...base, ...text, schema: both(text.schema, { pattern }) };
    return { ...base, ...text, description: sentences(text.description, goPattern(parts)) };
  }
}

type Text = Omit<Parameter, "name" | "in" | "required">;

function queryText({ info, schema: { description, ...schema } }: InputField): Text {
  return { description: sentences(description), ...formStyle(info), schema: asText(info, schema) };
}

/** A variable, a header or a cookie is one text, in which OpenAPI can part a list only by commas. */
function singleText({ info, schema: whole }: InputField, place: Parameter["in"]): Text {
  const { description, ...schema } = whole as JsonSchema & { description?: string };
  const { kind, separator } = info;
  if (kind !== "list") return { description, schema: asText(info, schema) };
  if (separator === ",")
    return { description, style: place === "path" || place === "header" ? "simple" : "form", explode: false, schema };
  if (separator === undefined) return { description, schema: both(schema, { maxItems: 1 }) };
  return { description: sentences(description, `A list, separated by \`${separator}\`.`), schema: { type: "string" } };
}

/** Outside a body, free-form JSON is text, which a client must not spread over keys of its own. */
function asText(info: InputField["info"], schema: JsonSchema): JsonSchema {
  return info.type === "json" ? { type: "string", contentMediaType: "application/json" } : schema;
}

function headerSchema(expected: string | RegExp): JsonSchema {
  if (typeof expected === "string") return expected === "" ? { type: "string" } : { type: "string", const: expected };
  try {
    if (/^[dgu]*$/.test(expected.flags)) return { type: "string", pattern: new RegExp(expected.source, "u").source };
  } catch {
    // It is valid only without the flag u, which JSON Schema implies.
  }
  return { type: "string", description: `Matches \`${expected}\`.` };
}

function meetingBoth(earlier: Parameter, later: Parameter): Parameter {
  // A matcher knows only text, so the later one, a field, has the say on the type.
  const { type, ...constraints } = earlier.schema;
  const schema = type === later.schema.type ? both(later.schema, constraints) : later.schema;
  const description = sentences(later.description, earlier.description !== later.description && earlier.description);
  return { ...later, description, required: earlier.required || later.required, schema };
}

function both(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  const clashes = Object.keys(keywords).some((keyword) => keyword in schema);
  return clashes
    ? { ...schema, allOf: [...((schema.allOf as unknown[]) ?? []), { type: schema.type, ...keywords }] }
    : { ...schema, ...keywords };
}

function goPattern(parts: readonly Part[]): string {
  const source = parts.map((part) => (typeof part === "string" ? part : part.pattern.source)).join("");
  return `Matches \`${source}\` in RE2 syntax.`;
}

function sentences(...texts: unknown[]): string | undefined {
  return texts.filter(Boolean).join(" ") || undefined;
}
