import type { Rule } from "@silverback/validate";
import { type PreparedRule, prepare, refusePromise } from "@silverback/validate/internal";
import type { Definition, Modifiers, Source } from "../types/spec.ts";
import { holds, holdsDecimals } from "../types/type.ts";

/** What happens when a field is not sent: an error, nothing, or its default. */
export type Presence = "required" | "optional" | "defaulted";

declare const types: unique symbol;

const SOURCES: readonly Source[] = ["path", "query", "header", "cookie", "body"];

const definitions = new WeakMap<object, Definition>();

/**
 * A field of a DTO, made by `field.string()` and its like. `T` is its value; `Input` is what `encode` takes for it, where
 * that differs; `Inner` tells `partial({ deep: true })` what is inside it. Modifiers leave a field as it is and return a
 * new one, so a field can be shared.
 */
export class Field<T = unknown, P extends Presence = "required", Input = unknown, Inner = unknown> {
  declare readonly [types]: { readonly value: T; readonly presence: P; readonly input: Input; readonly inner: Inner };

  /** Adds rules, which run on the converted value: `field.string().check(min(1), max(200))`. */
  check(...rules: readonly Rule<NonNullable<T>>[]): Field<T, P, Input, Inner> {
    const { type, modifiers } = definitionOf(this, "check()");
    const kind = typeof type === "function" ? "custom" : type.kind;
    const prepared = rules.map((rule): PreparedRule => {
      if (!holds(type, () => false, true)) return prepare(rule, kind, holdsDecimals(type));
      // What is behind `lazy` cannot be looked up yet.
      let late: PreparedRule | undefined;
      const check: PreparedRule["check"] = (value, parent) => {
        late ??= prepare(rule, kind, holdsDecimals(type));
        return late.check(value, parent);
      };
      return { ...prepare(rule, kind), check };
    });
    return change(this, { rules: [...modifiers.rules, ...prepared] });
  }

  /** The field may be left out, and is then not set. */
  optional(): Field<T, "optional", Input, Inner> {
    return change(this, { optional: true, fallback: undefined, constant: undefined });
  }

  /** The field may be `null`; in a form, blank is `null`. */
  nullable(): Field<T | null, P, Input | null, Inner> {
    return change(this, { nullable: true });
  }

  /** The value of the field when it is left out. A function is called each time; a list or an object is copied. */
  default(value: T | (() => T)): Field<T, "defaulted", Input, Inner> {
    if (value === undefined) throw new TypeError("default(undefined) sets nothing; use optional().");
    const computed = typeof value === "function";
    const atOnce = (given: T): T =>
      refusePromise(given, "The argument of default()", "Make the field optional(), and fill it in in the handler.");
    if (!computed) atOnce(value);
    const fallback = computed ? () => atOnce((value as () => T)()) : () => copy(value);
    return change(this, { optional: false, partial: false, fallback, constant: computed ? undefined : value });
  }

  /** What clients call the field, where that is not its property's name. */
  name(wireName: string): Field<T, P, Input, Inner> {
    if (typeof wireName !== "string" || wireName === "" || wireName === "__proto__" || wireName[0] === "[") {
      throw new TypeError(`name(${JSON.stringify(wireName)}) is no usable name; give one such as "zip_code".`);
    }
    return change(this, { name: wireName });
  }

  /** The part of a request that `ctx.bind` reads the field from. It has effect only on a DTO's top level. */
  from(source: Source): Field<T, P, Input, Inner> {
    if (!SOURCES.includes(source)) {
      throw new TypeError(`from(${JSON.stringify(source)}) is no part of a request; use ${SOURCES.join(", ")}.`);
    }
    const kind = kindOf(this);
    const flat = source !== "body" && source !== "query";
    if (kind === "file" ? source !== "body" : flat && (kind === "object" || kind === "map")) {
      throw new TypeError(
        `from("${source}") does not fit this ${kind} field, which cannot be sent there; use the body.`,
      );
    }
    return change(this, { source });
  }

  /** Reads `a,b,c` in text as a list. Spaces around each item are dropped. */
  split<F extends Field<readonly unknown[] | null, Presence>>(this: F, separator: string): F {
    requireKind(this, "split", ["list"], "field.list(...)");
    if (typeof separator !== "string" || separator === "")
      throw new TypeError('split() needs a separator, such as ",".');
    return change(this, { separator });
  }

  /** Drops white space at both ends of text before anything else looks at it. */
  trim(): Field<T, P, Input, Inner> {
    requireKind(
      this,
      "trim",
      ["string", "custom", "number", "bigint", "decimal", "date", "datetime", "boolean"],
      "the items",
    );
    return change(this, { trim: true });
  }

  /** In a form, blank is `""` rather than absent. */
  keepBlank<F extends Field<string | null, Presence>>(this: F): F {
    requireKind(this, "keepBlank", ["string"], "field.string()");
    return change(this, { keepBlank: true });
  }

  /** Words for JSON Schema and OpenAPI. */
  describe(text: string): Field<T, P, Input, Inner> {
    return change(this, { description: text });
  }
}

/** The value of a field. */
export type FieldValue<F extends Field<unknown, Presence>> = F[typeof types]["value"];
/** Whether a field is required, optional or defaulted. */
export type FieldPresence<F extends Field<unknown, Presence>> = F[typeof types]["presence"];
/** What `encode`, `serialize` and `validate` take for a field. */
export type FieldInput<F extends Field<unknown, Presence>> = unknown extends F[typeof types]["input"]
  ? FieldValue<F>
  : F[typeof types]["input"];

/** An object's shape, `[entry]` for a map, `"whole"` for a value that a patch cannot enter, or else `unknown`. */
export type FieldInner<F extends Field<unknown, Presence>> = F[typeof types]["inner"];

/** The caller states the field's types. */
export function createField<F>(definition: Definition): F {
  const field = new Field();
  definitions.set(field, definition);
  return field as F;
}

/** `place` says, for an error, where the field was expected. */
export function definitionOf(field: unknown, place: string): Definition {
  const definition = definitions.get(field as object);
  if (definition !== undefined) return definition;
  const hint =
    typeof field !== "function"
      ? "make one with field.string(), field.object({ ... }) or their like"
      : "shape" in field
        ? "wrap a DTO in field.object(...)"
        : `call it: field.${field.name}()`;
  throw new TypeError(`${place} is not a field; ${hint}.`);
}

function change<F>(field: object, changes: Partial<Modifiers>): F {
  return createField(definitionOf(field, "This").with(changes));
}

function kindOf(field: object): string | undefined {
  const { type } = definitionOf(field, "This");
  return typeof type === "function" ? undefined : type.kind;
}

function requireKind(field: object, modifier: string, kinds: readonly string[], instead: string): void {
  const kind = kindOf(field);
  if (kind !== undefined && !kinds.includes(kind)) {
    throw new TypeError(`${modifier}() does not fit this ${kind} field; put it on ${instead}.`);
  }
}

/** One request must not change the default that the next one gets. Instances of other classes cannot be copied safely. */
function copy<T>(value: T): T {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return new Date(value) as T;
  if (Array.isArray(value)) return value.map(copy) as T;
  const maker = value.constructor as (new () => object) | undefined;
  const isDto = typeof maker === "function" && "shape" in maker;
  if (!isDto && Object.getPrototypeOf(value) !== Object.prototype) return value;
  const entries = Object.entries(value).map(([key, inner]) => [key, copy(inner)]);
  return Object.assign(isDto ? new maker() : {}, Object.fromEntries(entries));
}
