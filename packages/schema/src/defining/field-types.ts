import { quote, refusePromise } from "@silverback/validate/internal";
import { CompiledObjectType } from "../generated/object.ts";
import type { ObjectType } from "../objects/object.ts";
import { UnionType } from "../objects/union.ts";
import { type CustomOptions, CustomType } from "../types/custom.ts";
import { type DecimalOptions, DecimalType } from "../types/decimal.ts";
import { EitherType } from "../types/either.ts";
import { type FileOptions, FileType } from "../types/file.ts";
import { JsonType, type JsonValue } from "../types/json.ts";
import { ListType } from "../types/list.ts";
import { MapType } from "../types/map.ts";
import { BigintType, BooleanType, EnumType, IntType, NumberType, StringType } from "../types/primitives.ts";
import { Definition } from "../types/spec.ts";
import { DateType, type DatetimeOptions, DatetimeType } from "../types/time.ts";
import { isRecord, type Type } from "../types/type.ts";
import { type Dto, isDto, typeOf } from "./dto.ts";
import { createField, definitionOf, type Field, type FieldInput, type FieldValue, type Presence } from "./modifiers.ts";
import { type Flat, readShape, type Shape, type ShapeInput, type ShapeValue } from "./shape.ts";

type ObjectValue<O> = O extends Dto<infer T> ? T : O extends Shape ? ShapeValue<O> : never;
type ObjectInput<O> = O extends Dto ? ShapeInput<O["shape"]> : O extends Shape ? ShapeInput<O> : never;
type Inputs<F> = F extends Field ? FieldInput<F> : never;
type Tagged<Key extends string, Tag, T> = Flat<{ [K in Key]: `${Tag & (string | number)}` } & Omit<T, Key>>;

/** Text. */
export function string(): Field<string> {
  return of(new StringType());
}

/** A whole number within ±(2^53 − 1). */
export function int(): Field<number> {
  return of(new IntType());
}

/** A finite number. A long fraction gives the nearest one, but a whole part is never rounded. */
export function number(): Field<number> {
  return of(new NumberType());
}

/** A whole number of up to 1,000 digits, sent as a string or a number. */
export function bigint(): Field<bigint> {
  return of(new BigintType());
}

/** An exact decimal, such as an amount of money, kept as text: `"12.50"`. Size rules go by its value. */
export function decimal(options: DecimalOptions = {}): Field<string> {
  return of(new DecimalType(known(options, "decimal", ["scale"], "{ scale: 2 }")));
}

/** True or false. A form that leaves it out means false, as with a checkbox. */
export function boolean(): Field<boolean> {
  return of(new BooleanType());
}

/** A calendar day, kept as `YYYY-MM-DD` so that no zone can shift it. */
export function date(): Field<string> {
  return of(new DateType());
}

/** An instant, sent as RFC 3339 or as `datetime-local`. */
export function datetime(options: DatetimeOptions = {}): Field<Date> {
  return of(new DatetimeType(known(options, "datetime", ["zone", "exact"], '{ zone: "Europe/Paris" }')));
}

/** One of these strings or numbers. */
export function enumeration<const Values extends readonly (string | number)[]>(values: Values): Field<Values[number]> {
  const usable = (value: unknown): boolean => typeof value === "string" || Number.isFinite(value);
  if (!Array.isArray(values) || values.length === 0 || !values.every(usable)) {
    throw new TypeError('field.enum() needs a list of strings or numbers, such as ["open", "done"].');
  }
  return of(new EnumType([...new Set(values)]));
}

/** A list of one type. */
export function list<F extends Field<unknown, Presence>>(
  item: F,
): Field<FieldValue<F>[], "required", readonly FieldInput<F>[]> {
  return of(new ListType(itemOf(item, "list")));
}

/** An object with any keys, and values of one type. */
export function map<F extends Field<unknown, Presence>>(
  value: F,
): Field<Record<string, FieldValue<F>>, "required", Record<string, FieldInput<F>>, readonly [F]> {
  return of(new MapType(itemOf(value, "map")));
}

/** A nested DTO, or a shape written in place. */
export function object<const O extends Dto | Shape>(
  object: O,
): Field<ObjectValue<O>, "required", ObjectInput<O>, O extends Dto ? O["shape"] : O> {
  return of(objectType(object));
}

/** One of several objects, chosen by the field `key`: `field.union("kind", { card: Card, bank: Bank })`. */
export function union<const Key extends string, const Variants extends Readonly<Record<string, Dto | Shape>>>(
  key: Key,
  variants: Variants,
): Field<
  { [Tag in keyof Variants]: Tagged<Key, Tag, ObjectValue<Variants[Tag]>> }[keyof Variants],
  "required",
  { [Tag in keyof Variants]: Tagged<Key, Tag, ObjectInput<Variants[Tag]>> }[keyof Variants],
  "whole"
> {
  const entries = isRecord(variants) ? Object.entries(variants) : [];
  if (typeof key !== "string" || key === "" || key === "__proto__" || entries.length === 0) {
    throw new TypeError('field.union() needs a key and its variants: field.union("kind", { card: Card, bank: Bank }).');
  }
  return of(new UnionType(key, Object.fromEntries(entries.map(([tag, variant]) => [tag, objectType(variant)]))));
}

/** The first of these fields that fits, rules included: `field.either(field.int(), field.enum(["me"]))`. */
export function either<const Choices extends readonly [Field, Field, ...Field[]]>(
  ...choices: Choices
): Field<FieldValue<Choices[number]>, "required", Inputs<Choices[number]>, "whole"> {
  const parts = choices.map((choice) => itemOf(choice, "either"));
  if (parts.length < 2 || parts.some(({ modifiers: m }) => m.optional || m.fallback || m.name || m.source)) {
    throw new TypeError("field.either() needs two or more fields; put optional, default, name and from after it.");
  }
  const nullable = parts.some(({ modifiers }) => modifiers.nullable);
  return createField(new Definition(new EitherType(parts)).with({ nullable }));
}

/** Any JSON value, `null` included. In a form it is JSON text. */
export function json(): Field<JsonValue, "required", unknown, "whole"> {
  return of(new JsonType());
}

/** A field that is looked up on first use, so that a DTO can contain itself. Write the function's return type. */
export function lazy<T, P extends Presence = "required", Input = unknown>(
  get: () => Field<T, P, Input>,
): Field<T, P, Input> {
  if (typeof get !== "function")
    throw new TypeError("field.lazy() needs a function: field.lazy(() => field.object(Tree)).");
  return createField(new Definition(() => lookUp(get)));
}

/** An uploaded file. */
export function file(options: FileOptions = {}): Field<File> {
  return of(
    new FileType(known(options, "file", ["maxSize", "accept"], '{ maxSize: 1_000_000, accept: ["image/png"] }')),
  );
}

/** A type of your own, read from text and written back to it. */
export function custom<T>(options: CustomOptions<T>): Field<T, "required", unknown, "whole"> {
  return of(new CustomType(options));
}

function of<F>(type: Type): F {
  return createField(new Definition(type));
}

const lookedUp = new WeakMap<() => unknown, Definition>();

/** Each function is called once, so that a field which contains itself is a loop, and not a tree that input can grow. */
function lookUp(get: () => unknown): Definition {
  const definition =
    lookedUp.get(get) ??
    definitionOf(
      refusePromise(get(), "The function of field.lazy()", "Import the DTO first."),
      "What field.lazy() gave",
    );
  lookedUp.set(get, definition);
  return definition;
}

function objectType(object: Dto | Shape): ObjectType {
  return isDto(object) ? typeOf(object, "field.object()") : new CompiledObjectType(readShape(object), {});
}

function itemOf(item: unknown, container: string): Definition {
  const definition = definitionOf(item, `What field.${container}() got`);
  const [sibling] = definition.modifiers.rules.flatMap((rule) => rule.reads);
  if (sibling !== undefined) {
    throw new TypeError(`An item has no sibling "${sibling}"; put the rule on the ${container}, after "dive".`);
  }
  return definition;
}

/** A misspelled option would silently lift a restriction. */
function known<Options extends object>(
  options: Options,
  type: string,
  names: readonly string[],
  example: string,
): Options {
  if (!isRecord(options)) {
    throw new TypeError(`field.${type}() takes options such as ${example}, but got ${quote(options)}.`);
  }
  const stranger = Object.keys(options).find((key) => !names.includes(key));
  if (stranger === undefined) return options;
  throw new TypeError(`field.${type}() has no option "${stranger}"; give an object with ${names.join(" or ")}.`);
}
