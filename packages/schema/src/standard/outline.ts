import { isRecord, type JsonSchema, propertyOf } from "../types/type.ts";

/** Stands for a part of a schema that its library does not describe, though it may look into the value. */
export const UNDESCRIBED: JsonSchema = { undescribed: true };

/** What the JSON Schema of another library's schema says of one place in the input. */
export class Outline {
  /** The plain schemas that the value may be, with references followed and choices flattened. */
  readonly branches: readonly JsonSchema[];
  /** Those of `branches`, by JSON Schema's names, and `date` and `bigint`. */
  readonly types: ReadonlySet<unknown>;
  /** Those of `branches` that a tag picks, so that the library tries no other. */
  readonly tagged: Set<JsonSchema> = new Set();
  readonly #document: JsonSchema;
  /** By their branches' schemas, so that a schema which contains itself gives an outline that does. */
  readonly #known: Map<string, Outline>;
  readonly #numbers: Map<unknown, number>;
  readonly #inner = new Map<string | number | undefined, Outline>();

  constructor(document: JsonSchema, schemas: readonly unknown[] = [document], outer?: Outline) {
    this.#document = document;
    this.#known = outer === undefined ? new Map() : outer.#known;
    this.#numbers = outer === undefined ? new Map() : outer.#numbers;
    const seen = new Set();
    this.branches = schemas.flatMap((schema) => this.#flatten(schema, seen));
    this.types = new Set(this.branches.flatMap(typesOf));
  }

  #flatten(schema: unknown, seen: Set<unknown>): JsonSchema[] {
    if (!isRecord(schema)) return [{}];
    if (seen.has(schema)) return [];
    seen.add(schema);
    if (typeof schema.$ref === "string") {
      const steps = schema.$ref.split("/").slice(1);
      const step = (inner: unknown, key: string): unknown =>
        isRecord(inner) ? inner[key.replaceAll("~1", "/").replaceAll("~0", "~")] : undefined;
      return this.#flatten(steps.reduce(step, this.#document), seen);
    }
    const choices = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    if (Array.isArray(choices) && !schema.type) {
      const branches = choices.flatMap((choice) => this.#flatten(choice, seen));
      if (choices === schema.oneOf) for (const branch of branches) this.tagged.add(branch);
      return schema.unjudged ? branches.map((branch) => ({ ...branch, unjudged: schema.unjudged })) : branches;
    }
    return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
  }

  /** The outline of a value that may be any of `schemas`, which are parts of the same document. */
  of(schemas: readonly unknown[]): Outline {
    const numbers = this.#numbers;
    for (const schema of schemas) if (!numbers.has(schema)) numbers.set(schema, numbers.size);
    const distinct = [...new Set(schemas)];
    const key = distinct
      .map((schema) => numbers.get(schema))
      .sort()
      .join();
    const outline = this.#known.get(key) ?? new Outline(this.#document, distinct, this);
    this.#known.set(key, outline);
    return outline;
  }

  /** The outline of a property or an item. It has no branches if the schema has no place for that. */
  at(step: string | number): Outline {
    const known = this.#inner.get(step);
    if (known !== undefined) return known;
    const declared = this.branches.some((branch) => declaredAt(branch, step) !== undefined);
    // A client chooses the other keys and indexes, which are all alike.
    const key = declared ? step : typeof step === "number" ? -1 : undefined;
    let inner = this.#inner.get(key);
    if (inner === undefined) {
      inner = this.of(this.branches.flatMap((branch) => schemaAt(branch, step) ?? []));
      this.#inner.set(key, inner);
    }
    return inner;
  }
}

function typesOf(branch: JsonSchema): unknown[] {
  const type = branch.type ?? branch.nativeType;
  return type === undefined
    ? (literalsOf(branch) ?? []).map((literal) => (literal === null ? "null" : typeof literal))
    : [type];
}

export function literalsOf(branch: JsonSchema): readonly unknown[] | undefined {
  return "const" in branch ? [branch.const] : (branch.enum as unknown[] | undefined);
}

export function propertiesOf({ properties }: JsonSchema): JsonSchema {
  return isRecord(properties) ? properties : {};
}

export function requiredOf({ required }: JsonSchema): readonly string[] {
  return Array.isArray(required) ? required : [];
}

/** What a branch says of a property or an item, if it has a place for it. */
export function schemaAt(branch: JsonSchema, step: string | number): unknown {
  return declaredAt(branch, step) ?? restOf(branch, step);
}

function declaredAt(branch: JsonSchema, step: string | number): unknown {
  if (typeof step === "number") return (branch.prefixItems as unknown[] | undefined)?.[step];
  return branch.properties === undefined ? undefined : propertyOf(branch.properties as JsonSchema, step);
}

function restOf(branch: JsonSchema, step: string | number): unknown {
  if (branch.undescribed) return branch;
  if (typeof step === "number") return branch.items || undefined;
  const patterned = Object.values(branch.patternProperties ?? {});
  return patterned.length > 0 ? patterned : branch.additionalProperties || undefined;
}
