import type { Kind } from "@silverback/validate/internal";
import type { Form, Sent, Slot } from "../forms/form.ts";
import type { ReadLimits } from "../run/limits.ts";
import type { Run } from "../run/run.ts";
import type { Definition, Spec } from "./spec.ts";

export type JsonSchema = Record<string, unknown>;

/** The modifiers that change how a type reads and writes text. */
export interface TextOptions {
  readonly nullable: boolean;
  readonly trim: boolean;
  readonly keepBlank: boolean;
  readonly separator: string | undefined;
}

/** What a slot holds: nothing, only blanks, only the `[]=` that clears a list, or something to convert. */
export type Presence = "absent" | "blank" | "cleared" | "sent";

export type Pairs = [key: string, value: Sent][];

/** For reading a value that is about to be written. Only its depth is bounded, for it may contain itself. */
export const writingLimits: ReadLimits = { keys: Infinity, index: Infinity, depth: 500, work: Infinity, errors: 1 };

/** The state of writing one JSON Schema. */
export interface Describer {
  /** `input` is what `parse` accepts; `wire` what `serialize` gives; `output` the value under its property names. */
  readonly view: "input" | "wire" | "output";
  /** True inside a DTO with `nulls: "absent"`. */
  nullIsAbsent?: boolean;
  /** The schema that `write` gives: by `$ref` if it has a name or contains itself, and otherwise in place. */
  reference(owner: object, name: string | undefined, write: () => JsonSchema): JsonSchema;
}

/**
 * All that one type of field does. Absence, null, defaults and rules are the same for every type, and belong to `Spec`.
 * A new type of field is an implementation of this, and a line in `field`.
 */
export interface Type {
  /** Decides which rules fit. */
  readonly kind: Kind;
  /** What a `type` issue calls it, if not by its kind. */
  readonly name?: string;
  /** True if keys continue inside it, as they do in an object and a list of objects. */
  readonly nests: boolean;
  /** True if a form may send it whole, as the JSON text of an object or a list. */
  readonly takesJson?: boolean;
  /** True if it reads a number's very digits. */
  readonly verbatim?: boolean;
  /** True if `null` is one of its own values, and so never stands for absence. */
  readonly holdsNull?: boolean;
  /** The fields directly inside it. */
  readonly parts?: readonly Definition[];
  /** Reads typed data other than `undefined`. */
  parse(value: unknown, run: Run, options: TextOptions): unknown;
  /** Takes the form's present pair, whose key is used up to `at`, and gives the slot as it is afterwards. */
  collect(slot: Slot, at: number, form: Form, options: TextOptions): Slot;
  presence(slot: Slot, run: Run, options: TextOptions): Presence;
  /** Whether a slot holds values under keys that it does not know. */
  hasStrays?(slot: Slot): boolean;
  /** The first `size` members of typed data, if it is of this type and has more. */
  head?(value: unknown, size: number): unknown;
  /** The JSON text in a slot, as typed data for `parse`. Gives `undefined` if there is none, or if it reports a fault. */
  jsonIn?(slot: Slot, run: Run): unknown;
  /** Converts a slot that was sent. */
  decode(slot: Slot, run: Run, options: TextOptions): unknown;
  /** The value of a required field that a form leaves out, if that is no error: browsers send no unticked box. */
  unsent?(run: Run): unknown;
  /** The field inside this one that a property or an index leads to. A union can tell only from its `value`. */
  inside?(key: string, value?: unknown): { readonly name: string; readonly spec: Spec } | undefined;
  /** Writes a value as form pairs under `key`. */
  encode(value: unknown, key: string, pairs: Pairs, options: TextOptions): void;
  /** Writes a value as JSON data; `path` is for errors. */
  serialize(value: unknown, path: string): unknown;
  describe(describer: Describer): JsonSchema;
}

/** Whether `type`, or one inside it, passes `test`. What is behind `lazy` is not looked up, and counts as `lazily`. */
export function holds(type: Definition["type"], test: (type: Type) => boolean | undefined, lazily: boolean): boolean {
  if (typeof type === "function") return lazily;
  return test(type) || (type.parts ?? []).some((part) => holds(part.type, test, lazily));
}

/** Whether digits in text are a decimal, in this type or its lists, maps and choices. A string before it takes them first. */
export function holdsDecimals(type: Definition["type"]): boolean {
  const types = new Set([type]);
  for (const one of types) {
    // A `lazy` can make new fields without end.
    if (types.size > 99) break;
    if (typeof one === "function") types.add(one().type);
    else if (one.name === "decimal" || one.name === "string") return one.name === "decimal";
    else if (one.kind !== "object") for (const part of one.parts ?? []) types.add(part.type);
  }
  return false;
}

/** The error for a value handed to `encode` or `serialize` that its field cannot hold. */
export function unwritable(path: string, expected: string): TypeError {
  return new TypeError(`Cannot write ${path === "" ? "the value" : `"${path}"`}: it is not ${expected}.`);
}

export function join(path: string, name: string | number): string {
  return path === "" ? String(name) : `${path}.${name}`;
}

/** An absent field called `toString` or `constructor` must not be read from the prototype. */
export function propertyOf(record: Readonly<Record<string, unknown>>, key: string): unknown {
  return key in Object.prototype && !Object.hasOwn(record, key) ? undefined : record[key];
}

/** True for objects of fields; false for arrays, dates, maps, bytes and the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return value.constructor === Object || Object.prototype.toString.call(value) === "[object Object]";
}
