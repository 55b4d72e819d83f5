import { findSibling } from "@silverback/validate/internal";
import type { Definition } from "../types/spec.ts";
import { isRecord } from "../types/type.ts";
import {
  definitionOf,
  type Field,
  type FieldInput,
  type FieldPresence,
  type FieldValue,
  type Presence,
} from "./modifiers.ts";

/** The fields of a DTO or a nested object, by property name. */
export type Shape = { readonly [key: string]: Field<unknown, Presence> };

/** Shows an intersection as the one object that it is. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** The value that a shape gives. */
export type ShapeValue<S extends Shape> = Flat<
  { -readonly [K in keyof S as FieldPresence<S[K]> extends "optional" ? never : K]: FieldValue<S[K]> } & {
    -readonly [K in keyof S as FieldPresence<S[K]> extends "optional" ? K : never]?: FieldValue<S[K]>;
  }
>;

/** What may be encoded for a shape: fields with a default can be left out too. */
export type ShapeInput<S extends Shape> = Flat<
  { -readonly [K in keyof S as FieldPresence<S[K]> extends "required" ? K : never]: FieldInput<S[K]> } & {
    -readonly [K in keyof S as FieldPresence<S[K]> extends "required" ? never : K]?: FieldInput<S[K]> | undefined;
  }
>;

/** Checks a shape and gives its definitions. Rules may also name the `dropped` fields, and then do not run. */
export function readShape(shape: Shape, dropped: readonly string[] = []): Record<string, Definition> {
  if (!isRecord(shape))
    throw new TypeError("Expected a DTO or an object of fields, such as { title: field.string() }.");
  const keys = Object.keys(shape);
  const owners = new Map<string, string>();
  const definitions: Record<string, Definition> = {};
  for (const key of keys) {
    if (key === "" || key === "__proto__")
      throw new TypeError(`A field cannot be called "${key}"; choose another name.`);
    const definition = definitionOf(shape[key], `"${key}"`);
    const { name = key, rules } = definition.modifiers;
    const owner = owners.get(name);
    if (owner !== undefined) throw new TypeError(`"${owner}" and "${key}" are both called "${name}"; rename one.`);
    owners.set(name, key);
    const missing = rules
      .flatMap((rule) => rule.reads)
      .find((read) => !findSibling([...keys, ...dropped], read.replace(/\..*/, "")));
    if (missing !== undefined) {
      throw new TypeError(`A rule of "${key}" names the field "${missing}", but the fields are ${keys.join(", ")}.`);
    }
    definitions[key] = definition;
  }
  return definitions;
}
