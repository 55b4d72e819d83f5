import type { Slot } from "../forms/form.ts";
import { treeBeside } from "../forms/tree.ts";
import { CompiledObjectType } from "../generated/object.ts";
import type { Overrides } from "../objects/assembler.ts";
import { type ObjectOptions, ObjectType } from "../objects/object.ts";
import { UnionType } from "../objects/union.ts";
import { readLimits } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { ListType } from "../types/list.ts";
import { MapType } from "../types/map.ts";
import { Definition } from "../types/spec.ts";
import { isRecord, type JsonSchema, propertyOf, type Type } from "../types/type.ts";
import { guessedType, UndescribedType } from "./loose-types.ts";
import { type Outline, propertiesOf, requiredOf, schemaAt } from "./outline.ts";
import { TupleType } from "./tuple.ts";

/**
 * A type that shapes form text as another library's schema expects it. It judges nothing: text that will not convert
 * is passed on as it is, so that the library reports it in its own words. Unless the schema is a list, it is an object,
 * since its fields may come from different parts of a request.
 */
export function converterFor(outline: Outline): Type {
  const objects = branchesOf(outline, "object");
  return objects.length === 0 && outline.types.has("array") ? typeOf(outline) : objectOf(outline, objects);
}

/** By outline, so that a schema which contains itself gives a type that does. */
const types = new WeakMap<Outline, Type>();

function branchesOf({ branches }: Outline, type: string): JsonSchema[] {
  return branches.filter((branch) => branch.type === type);
}

function definitionOf(outline: Outline, required: boolean): Definition {
  return new Definition(() => {
    const type = typeOf(outline);
    // Only what a form cannot help leaving out is filled in; the library reports the rest.
    const filled = required && type.unsent !== undefined && type.kind !== "object";
    // A required object of checkboxes sends nothing when none is ticked.
    const fallback =
      required && type instanceof ObjectType ? () => type.unsent(new Run(readLimits, false, false)) : undefined;
    return new Definition(type).with({ nullable: outline.types.has("null"), optional: !filled, fallback });
  });
}

function typeOf(outline: Outline): Type {
  const type = types.get(outline) ?? translate(outline);
  types.set(outline, type);
  return type;
}

function translate(outline: Outline): Type {
  const branches = outline.branches.filter(({ type }) => type !== "null");
  const objects = branchesOf(outline, "object");
  if (objects.length === 0 && outline.types.has("array")) return listOf(outline);
  if (objects.length === 0) return guessedType(branches) ?? new UndescribedType();
  if (objects.length < branches.length) return new UndescribedType();
  const [only, other] = objects as [JsonSchema, JsonSchema?];
  if (other !== undefined) return unionOf(outline, objects);
  const isMap = only.properties === undefined && schemaAt(only, "") !== undefined;
  return isMap && only.additionalProperties !== true
    ? new MapType(definitionOf(outline.at(""), false))
    : objectOf(outline, objects);
}

function listOf(outline: Outline): Type {
  const lists = branchesOf(outline, "array");
  const size = Math.max(...lists.map(({ prefixItems }) => (Array.isArray(prefixItems) ? prefixItems.length : 0)));
  const rest = definitionOf(outline.at(size), false);
  if (size === 0) return new ListType(rest);
  const least = Math.min(...lists.map(({ minItems }) => Number(minItems ?? size)));
  return new TupleType(
    Array.from({ length: size }, (_, at) =>
      definitionOf(outline.at(at), at < least && !outline.at(at).types.has("object")),
    ),
    rest,
  );
}

/** One object with the fields of all. */
function objectOf(outline: Outline, objects: readonly JsonSchema[]): ObjectType {
  const keys = new Set(objects.flatMap((object) => Object.keys(propertiesOf(object))));
  const fields = [...keys]
    .filter((key) => key !== "" && key !== "__proto__")
    .map((key) => {
      const choices = objects.flatMap((object) => propertyOf(propertiesOf(object), key) ?? []);
      return [
        key,
        definitionOf(
          outline.of(choices),
          objects.every((object) => requiredOf(object).includes(key)),
        ),
      ];
    });
  const [only = {}, other] = objects;
  const closed = other !== undefined || (only.additionalProperties === undefined && keys.size > 0);
  const rest = closed || !isRecord(only.additionalProperties) ? undefined : outline.of([only.additionalProperties]);
  const options: OpenOptions = {
    unknown: "ignore",
    keep: closed ? undefined : treeBeside,
    rest: rest && guessedType(rest.branches),
  };
  return new (options.rest ? OpenObjectType : CompiledObjectType)(Object.fromEntries(fields), options);
}

function unionOf(outline: Outline, objects: readonly JsonSchema[]): Type {
  const tagOf = (object: JsonSchema, key: string): unknown =>
    outline.of([propertiesOf(object)[key]]).branches[0]?.const;
  const tag = Object.keys(propertiesOf(objects[0] ?? {})).find((key) => {
    const tags = objects.map((object) => tagOf(object, key));
    return tags.every((one) => typeof one === "string") && new Set(tags).size === tags.length;
  });
  if (tag === undefined) return objectOf(outline, objects);
  return new UnionType(tag, Object.fromEntries(objects.map((one) => [tagOf(one, tag), objectOf(outline, [one])])));
}

interface OpenOptions extends ObjectOptions {
  /** Converts the values under keys that are no fields. */
  readonly rest?: { decode(text: Slot): unknown } | undefined;
}

/** An object that says what type its other keys have, as Zod's `catchall` does. */
class OpenObjectType extends CompiledObjectType {
  override decodeWith(slot: Slot[], run: Run, overrides: Overrides | undefined): unknown {
    const value = super.decodeWith(slot, run, overrides) as Record<string, unknown>;
    const { rest } = this.options as OpenOptions;
    for (const key of Object.keys(value)) if (!this.members.byName.has(key)) value[key] = rest?.decode(value[key]);
    return value;
  }
}
