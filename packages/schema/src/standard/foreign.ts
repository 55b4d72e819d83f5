import { CompiledObjectType } from "../generated/object.ts";
import { ObjectType } from "../objects/object.ts";
import { UnionType } from "../objects/union.ts";
import { readLimits } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { ListType } from "../types/list.ts";
import { MapType } from "../types/map.ts";
import { Definition } from "../types/spec.ts";
import { isRecord, type JsonSchema, type Type } from "../types/type.ts";
import { nativeDocumentOf, type StandardSchema } from "./libraries.ts";
import { guessedType, UndescribedType } from "./loose-types.ts";

/**
 * A type that shapes form text as another library's schema expects it. It judges nothing: text that will not convert
 * is passed on as it is, so that the library reports it in its own words.
 */
export function converterFor(schema: StandardSchema): ObjectType {
  return new Translator(nativeDocumentOf(schema) ?? {}).root();
}

class Translator {
  readonly #document: JsonSchema;
  /** By schema, so that one which contains itself gives a type that does. */
  readonly #types = new Map<unknown, Type>();

  constructor(document: JsonSchema) {
    this.#document = document;
  }

  /** The plain schemas that `schema` may be, with references followed and choices flattened. */
  #branches(schema: unknown, seen = new Set<unknown>()): JsonSchema[] {
    if (!isRecord(schema)) return [{}];
    if (seen.has(schema)) return [];
    seen.add(schema);
    if (typeof schema.$ref === "string") {
      const steps = schema.$ref.split("/").slice(1);
      const target = steps.reduce<unknown>(
        (inner, step) => (isRecord(inner) ? inner[step] : undefined),
        this.#document,
      );
      return this.#branches(target, seen);
    }
    const choices = schema.anyOf ?? schema.oneOf ?? schema.allOf;
    if (Array.isArray(choices) && !schema.type) return choices.flatMap((choice) => this.#branches(choice, seen));
    return Array.isArray(schema.type) ? schema.type.map((type) => ({ ...schema, type })) : [schema];
  }

  #definition(schema: unknown, required: boolean): Definition {
    return new Definition(() => {
      const nullable = this.#branches(schema).some(({ type }) => type === "null");
      const type = this.#type(schema);
      // Only what a form cannot help leaving out is filled in; the library reports the rest.
      const filled = required && type.unsent !== undefined && type.kind !== "object";
      return new Definition(type).with({ nullable, optional: !filled, fallback: this.#unsentObject(schema, required) });
    });
  }

  /** A required object of checkboxes sends nothing when none is ticked. */
  #unsentObject(schema: unknown, required: boolean): (() => unknown) | undefined {
    const type = this.#type(schema);
    if (!required || !(type instanceof ObjectType)) return undefined;
    return () => type.unsent(new Run(readLimits, false, false));
  }

  /** The top level is always an object, since its fields may come from different parts of a request. */
  root(): ObjectType {
    const objects = this.#branches(this.#document).filter(({ type }) => type === "object");
    return objects.length > 1 ? this.#merge(objects) : this.#object(objects[0] ?? {});
  }

  #type(schema: unknown): Type {
    const type =
      this.#types.get(schema) ?? this.#translate(this.#branches(schema).filter(({ type }) => type !== "null"));
    this.#types.set(schema, type);
    return type;
  }

  #translate(branches: JsonSchema[]): Type {
    const objects = branches.filter(({ type }) => type === "object");
    const list = branches.find(({ type }) => type === "array");
    if (objects.length === 0 && list === undefined) return guessedType(branches) ?? new UndescribedType();
    if (objects.length === 0 && list !== undefined) {
      return new ListType(this.#definition(list.prefixItems ? { anyOf: list.prefixItems } : list.items, false));
    }
    if (objects.length < branches.length) return new UndescribedType();
    const [only, other] = objects as [JsonSchema, JsonSchema?];
    if (other !== undefined) return this.#union(objects);
    const entry = only.properties === undefined ? only.additionalProperties : undefined;
    return isRecord(entry) ? new MapType(this.#definition(entry, false)) : this.#object(only);
  }

  #object(object: JsonSchema): ObjectType {
    const fields = Object.entries(propertiesOf(object))
      .filter(([key]) => key !== "" && key !== "__proto__")
      .map(([key, schema]) => [key, this.#definition(schema, isRequired(object, key))]);
    const closed = object.additionalProperties === undefined && object.properties !== undefined;
    return new CompiledObjectType(Object.fromEntries(fields), { unknown: closed ? "ignore" : "keep" });
  }

  #union(objects: JsonSchema[]): Type {
    const tagOf = (object: JsonSchema, key: string): unknown => this.#branches(propertiesOf(object)[key])[0]?.const;
    const tag = Object.keys(propertiesOf(objects[0] ?? {})).find((key) => {
      const tags = objects.map((object) => tagOf(object, key));
      return tags.every((one) => typeof one === "string") && new Set(tags).size === tags.length;
    });
    if (tag === undefined) return this.#merge(objects);
    return new UnionType(tag, Object.fromEntries(objects.map((object) => [tagOf(object, tag), this.#object(object)])));
  }

  /** One object with the fields of all. */
  #merge(objects: JsonSchema[]): ObjectType {
    const tables = objects.map(propertiesOf);
    const keys = [...new Set(tables.flatMap(Object.keys))];
    const merged = keys.map((key) => [
      key,
      { anyOf: tables.filter((table) => key in table).map((table) => table[key]) },
    ]);
    const required = keys.filter((key) => objects.every((object) => isRequired(object, key)));
    return this.#object({ properties: Object.fromEntries(merged), required });
  }
}

function propertiesOf({ properties }: JsonSchema): JsonSchema {
  return isRecord(properties) ? properties : {};
}

function isRequired({ required }: JsonSchema, key: string): boolean {
  return Array.isArray(required) && required.includes(key);
}
