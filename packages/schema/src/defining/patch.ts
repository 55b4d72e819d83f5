import type { PreparedRule } from "@silverback/validate/internal";
import { ObjectType } from "../objects/object.ts";
import { TRAP, untilTrapped, withGaps } from "../objects/views.ts";
import type { MapType } from "../types/map.ts";
import { Definition } from "../types/spec.ts";
import type { Type } from "../types/type.ts";
import type { Field, FieldInner, FieldInput, FieldValue, Presence } from "./modifiers.ts";
import type { Flat, Shape } from "./shape.ts";

type AnyField = Field<unknown, Presence>;

/** What a field holds in a deep patch. `Absent` is `undefined` for what the writers take, and `never` for a value. */
export type Patched<F extends AnyField, Absent, T = [Absent] extends [never] ? FieldValue<F> : FieldInput<F>> =
  unknown extends FieldInner<F>
    ? Loosened<T, Absent>
    : FieldInner<F> extends readonly [infer Entry extends AnyField]
      ? Record<string, Patched<Entry, Absent>> | Extract<T, null>
      : FieldInner<F> extends infer S extends Shape
        ? Flat<{ -readonly [K in keyof S]?: Patched<S[K], Absent> | Absent }> | Extract<T, null>
        : T;

/** For a field whose type was written by hand, as that of `lazy` is. */
type Loosened<T, Absent> = T extends readonly unknown[] | Date | Blob
  ? T
  : T extends object
    ? { [K in keyof T]?: Loosened<T[K], Absent> | Absent }
    : T;

/** Gives the type of a DTO's deep patch. */
export type PatchDto = (dto: new () => object) => ObjectType;

/** Each is patched once, so that a DTO which contains itself gives a patch that does. */
const patches = new WeakMap<Definition, Definition>();

/** A field as `partial()` leaves it. */
export function optional(definition: Definition): Definition {
  return definition.with({ optional: true, partial: true, fallback: undefined, constant: undefined });
}

/** A field whose objects, in it or in its maps, are partial. Lists, unions and choices stay whole. */
export function patched(definition: Definition, patchDto: PatchDto): Definition {
  const known = patches.get(definition);
  if (known !== undefined) return known;
  const { type, modifiers } = definition;
  const inner = typeof type === "function" ? () => patched(type(), patchDto) : patchedType(type, patchDto);
  if (inner === type) return definition;
  // A rule was written for the whole value, so it ends when it reads a field that was left out.
  const rules = modifiers.rules.map(
    (rule): PreparedRule => ({
      ...rule,
      check: (value, parent) => untilTrapped(() => rule.check(withGaps(patch.spec, value, TRAP), parent)),
    }),
  );
  const patch: Definition = new Definition(inner, { ...modifiers, rules, deep: true });
  patches.set(definition, patch);
  return patch;
}

function patchedType(type: Type, patchDto: PatchDto): Type {
  // By its constructor, so that a bundle has maps only if it declares one.
  if (type.kind === "map")
    return new (type.constructor as typeof MapType)(patched(type.parts?.[0] as Definition, patchDto));
  if (!(type instanceof ObjectType)) return type;
  if (type.options.construct !== undefined) return patchDto(type.options.construct);
  const fields = Object.entries(type.shape).map(([key, one]) => [key, optional(patched(one, patchDto))]);
  return type.reshape(Object.fromEntries(fields), type.options);
}
