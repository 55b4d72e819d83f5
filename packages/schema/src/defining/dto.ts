import { CompiledObjectType } from "../generated/object.ts";
import { type CarriedMethod, type Heritage, NO_HERITAGE } from "../objects/cross-checks.ts";
import type { ObjectType } from "../objects/object.ts";
import { type StandardProps, standardProps } from "../standard/props.ts";
import { isRecord } from "../types/type.ts";
import {
  createField,
  definitionOf,
  type Field,
  type FieldInner,
  type FieldInput,
  type FieldValue,
} from "./modifiers.ts";
import { optional, type Patched, patched } from "./patch.ts";
import { type Flat, readShape, type Shape, type ShapeInput, type ShapeValue } from "./shape.ts";

/** Options of `dto()`. */
export interface DtoOptions {
  /** What to do with a key that no field has. Default: as the enclosing DTO does, and at the top, `"ignore"`. */
  readonly unknown?: "ignore" | "reject";
  /**
   * `"absent"` takes `null` as leaving a field out, unless it is nullable, as Go, Java and .NET clients mean it.
   * Default: as the enclosing DTO does, and at the top, `"reject"`.
   */
  readonly nulls?: "absent" | "reject";
  /** Its name in errors, JSON Schema and OpenAPI. A class that extends it goes by its own. */
  readonly name?: string;
}

/** Any DTO whose values are `T`: the type for a parameter that takes one. */
export interface Dto<T extends object = object> {
  new (): T;
  /** Its fields, as they were given to `dto()`. */
  readonly shape: Shape;
}

/** What `dto()` returns. Derived DTOs keep `validate`, which runs as far as the fields that it reads are there. */
export interface DtoClass<S extends Shape, Methods = unknown> {
  /** Copies the declared fields of `values`, unchecked. `parse` is the way to check them. */
  new (values?: ShapeValue<S>): unknown extends Methods ? ShapeValue<S> : ShapeValue<S> & Methods;
  readonly shape: S;
  readonly "~standard": StandardProps<ShapeValue<S>>;
  /** Like `partial()`, and so are nested objects, as in a JSON merge patch. Lists, unions and choices stay whole. */
  partial(options: { readonly deep: true }): DtoClass<{
    [K in keyof S]: Field<Patched<S[K], never>, "optional", Patched<S[K], undefined>, "whole">;
  }>;
  /** Every field optional and no defaults, as a PATCH needs. A nested object is still whole or absent. */
  partial(options?: {
    readonly deep?: false;
  }): DtoClass<{ [K in keyof S]: Field<FieldValue<S[K]>, "optional", FieldInput<S[K]>, FieldInner<S[K]>> }>;
  /** Only these fields. */
  pick<K extends keyof S & string>(...keys: readonly (K | readonly K[])[]): DtoClass<Flat<Pick<S, K>>>;
  /** All but these fields. */
  omit<K extends keyof S & string>(...keys: readonly (K | readonly K[])[]): DtoClass<Flat<Omit<S, K>>>;
  /** More fields, or other ones under the same names. Methods are kept. */
  extend<More extends Shape, Self extends object>(
    this: Dto<Self>,
    shape: More,
    options?: DtoOptions,
  ): DtoClass<Flat<Omit<S, keyof More> & More>, keyof Self extends keyof S ? unknown : Omit<Self, keyof S>>;
}

/** The type of a DTO's values: `type Task = Infer<typeof Task>`. */
export type Infer<D extends Dto> = D extends Dto<infer T> ? T : never;

/** What `encode` and `serialize` take for a DTO: its fields, of which those with a default can be left out. */
export type InferInput<D extends Dto> = ShapeInput<D["shape"]>;

interface Declaration extends Heritage {
  readonly unknown?: DtoOptions["unknown"];
  readonly nulls?: DtoOptions["nulls"];
}

const DECLARATION = Symbol("declaration");
const TYPE = Symbol("type");

type Declared = Dto & {
  prototype: { validate?: CarriedMethod["method"] };
  [DECLARATION]: Declaration;
  [TYPE]?: ObjectType;
};

/**
 * Makes a DTO class. Use it as it is, or extend it for a name, methods and `validate(issues)`.
 *
 * ```ts
 * class NewTask extends dto({ title: field.string().check(max(200)), due: field.date().optional() }) {}
 * ```
 */
export function dto<const S extends Shape>(shape: S, options: DtoOptions = {}): DtoClass<S> {
  return derive(Root as unknown as Declared, shape, options) as unknown as DtoClass<S>;
}

class Root {
  static readonly shape: Shape = {};
  static readonly [DECLARATION]: Declaration = NO_HERITAGE;

  constructor(values?: Record<string, unknown>) {
    if (values === undefined) return;
    const fields = Object.keys(new.target.shape).filter(
      (key) => Object.hasOwn(values, key) && values[key] !== undefined,
    );
    for (const key of fields) (this as Record<string, unknown>)[key] = values[key];
  }
}

// These go by `this`, the class that they are called on.
const statics = {
  get "~standard"(): StandardProps<unknown> {
    return standardProps(typeOf(this as unknown as Dto, "~standard"));
  },
  partial(this: Declared, options: { readonly deep?: boolean } = {}): Dto {
    if (!isRecord(options) || Object.keys(options).some((key) => key !== "deep")) {
      throw new TypeError("partial() takes nothing, or { deep: true }.");
    }
    const patchDto = (inner: object): ObjectType =>
      typeOf(statics.partial.call(inner as Declared, options), "partial()");
    const fields = Object.entries(this.shape).map(([key, one]) => {
      const definition = definitionOf(one, key);
      return [key, createField(optional(options.deep ? patched(definition, patchDto) : definition))];
    });
    const carried = carriedBy(this).map(({ method }) => ({ method, predatesPartial: true }));
    return derive(this, Object.fromEntries(fields), {}, carried);
  },
  pick(this: Declared, ...keys: (string | string[])[]): Dto {
    return select(this, "pick", keys.flat());
  },
  omit(this: Declared, ...keys: (string | string[])[]): Dto {
    return select(this, "omit", keys.flat());
  },
  extend(this: Declared, shape: Shape, options: DtoOptions = {}): Dto {
    if (!isRecord(shape)) throw new TypeError("extend() takes an object of fields; for a DTO's, pass Other.shape.");
    return derive(this, { ...this.shape, ...shape }, options);
  },
};
Object.defineProperties(Root, Object.getOwnPropertyDescriptors(statics));

function select(parent: Declared, method: "pick" | "omit", keys: readonly string[]): Dto {
  const stranger = keys.findIndex((key) => typeof key !== "string" || !Object.hasOwn(parent.shape, key));
  if (stranger !== -1) {
    const fields = Object.keys(parent.shape).join(", ");
    throw new TypeError(`${method}(${JSON.stringify(keys[stranger])}) names no field; give some of ${fields}.`);
  }
  const kept = Object.entries(parent.shape).filter(([key]) => keys.includes(key) === (method === "pick"));
  return derive(parent, Object.fromEntries(kept), {}, carriedBy(parent));
}

/** The checks of `parent`, to be run on a DTO that lacks some of what they expect. */
function carriedBy(parent: Declared): CarriedMethod[] {
  if (Object.hasOwn(new parent(), "validate")) {
    throw new TypeError(`To derive from ${parent.name}, write its validate as a method, not as a property.`);
  }
  const { validate: method } = parent.prototype;
  return [
    ...parent[DECLARATION].carried,
    ...(typeof method === "function" ? [{ method, predatesPartial: false }] : []),
  ];
}

/** With `carried`, those take the place of an inherited `validate`, so that a subclass adds to them. */
function derive(parent: Declared, shape: Shape, options: DtoOptions, carried?: readonly CarriedMethod[]): Dto {
  const { unknown = parent[DECLARATION].unknown, nulls = parent[DECLARATION].nulls, name, ...others } = options;
  const [other] = Object.keys(others);
  if (other !== undefined)
    throw new TypeError(`A DTO has no option "${other}"; its options are unknown, nulls and name.`);
  for (const [option, value, lenient] of [
    ["unknown", unknown, "ignore"],
    ["nulls", nulls, "absent"],
  ]) {
    if (value === undefined || value === lenient || value === "reject") continue;
    throw new TypeError(`The option ${option} is ${JSON.stringify(value)}; use "${lenient}" or "reject".`);
  }
  const earlier = [...parent[DECLARATION].dropped, ...Object.keys(parent.shape)];
  const dropped = earlier.filter((key) => !Object.hasOwn(shape, key));
  readShape(shape, dropped);
  const derived = class extends parent {};
  if (carried?.length) Object.defineProperty(derived.prototype, "validate", { value: undefined, writable: true });
  return Object.defineProperties(derived, {
    name: { value: name ?? "" },
    shape: { value: Object.freeze({ ...shape }) },
    [DECLARATION]: { value: { unknown, nulls, dropped, carried: carried ?? parent[DECLARATION].carried } },
  });
}

export function isDto(value: unknown): value is Dto {
  return typeof value === "function" && DECLARATION in value;
}

/** The compiled form of a DTO. `caller` names, for an error, the function that was given it. */
export function typeOf(given: Dto, caller: string): ObjectType {
  const known = (given as Declared | undefined)?.[TYPE];
  // A subclass sees its parent's type too, and needs its own.
  if (known?.options.construct === given && known !== undefined) return known;
  if (!isDto(given)) throw notDto(given, caller);
  const { unknown, nulls, ...heritage } = (given as Declared)[DECLARATION];
  const type = new CompiledObjectType(readShape(given.shape, heritage.dropped), {
    unknown,
    nulls,
    heritage,
    construct: given,
    name: given.name || undefined,
  });
  Object.defineProperty(given, TYPE, { value: type });
  // Listing a class's keys makes V8 settle its parents. Until then it gives up each attempt to optimise code that
  // constructs the class, and reading takes several times as long.
  for (const _ in given);
  return type;
}

export function notDto(given: unknown, caller: string): TypeError {
  const kind =
    given === null || given === undefined ? String(given) : `a${typeof given === "object" ? "n" : ""} ${typeof given}`;
  const hint = !isRecord(given)
    ? "make one with dto({ ... })"
    : isDto(given.constructor)
      ? "pass the class, not an instance of it"
      : "if that is a shape, wrap it in dto(...)";
  return new TypeError(`${caller} needs a DTO class but got ${kind}; ${hint}.`);
}
