import { Form, type Sent, type Slot } from "../forms/form.ts";
import type { Run } from "../run/run.ts";
import { EnumType } from "../types/primitives.ts";
import { Definition } from "../types/spec.ts";
import {
  type Describer,
  isRecord,
  type JsonSchema,
  join,
  type Pairs,
  type Presence,
  type Type,
  unwritable,
} from "../types/type.ts";
import { ObjectType } from "./object.ts";

/** The tag may come last, so a union's pairs wait until the form is complete. */
class UnionSlot {
  readonly pairs: [key: string, value: Sent][] = [];
  hasText = false;
}

/** One of several objects, told apart by a tag field. */
export class UnionType implements Type {
  readonly kind = "object";
  readonly nests = true;
  readonly #key: string;
  /** An object of the tag alone. */
  readonly #selector: ObjectType;
  readonly #variants: ReadonlyMap<unknown, ObjectType>;

  constructor(key: string, variants: Readonly<Record<string, ObjectType>>) {
    this.#key = key;
    const tags = new Definition(new EnumType(Object.keys(variants)));
    this.#selector = new ObjectType({ [key]: tags }, { unknown: "ignore" });
    this.#variants = new Map(
      Object.entries(variants).map(([tag, variant]) => {
        const { shape, options } = variant;
        const { [key]: declared, ...rest } = shape;
        const name = options.name !== undefined && declared === undefined ? `${options.name}_${tag}` : options.name;
        return [tag, variant.reshape({ [key]: new Definition(new EnumType([tag])), ...rest }, { ...options, name })];
      }),
    );
  }

  #variantOf(value: unknown): ObjectType | undefined {
    return isRecord(value) ? this.#variants.get(value[this.#key]) : undefined;
  }

  parse(input: unknown, run: Run): unknown {
    // With no variant to be found, the selector says why.
    return (this.#variantOf(input) ?? this.#selector).parse(input, run);
  }

  collect(held: Slot, at: number, form: Form): Slot {
    const slot = (held as UnionSlot | undefined) ?? new UnionSlot();
    if (form.reached !== undefined) {
      // Variants that contain the union again would otherwise multiply the work at each level of the key.
      if (!form.isFirstVisit(this, at)) return slot;
      for (const variant of this.#variants.values()) variant.collect(undefined, at, form);
    } else if (at === form.end) slot.hasText ||= form.value !== "";
    else slot.pairs.push([form.rest(at), form.value]);
    return slot;
  }

  presence(held: Slot): Presence {
    const { pairs, hasText } = held as UnionSlot;
    return hasText || pairs.some(([, value]) => value !== "") ? "sent" : "blank";
  }

  decode(held: Slot, run: Run): unknown {
    const { pairs, hasText } = held as UnionSlot;
    if (hasText) return run.wrongType("object");
    const read = (type: ObjectType): unknown => {
      const form = new Form(type, run.limits);
      for (const [key, value] of pairs) form.put(key, 0, key.length, value);
      return type.decode(form.finish(), run);
    };
    const variant = this.#variantOf(read(this.#selector));
    return variant && read(variant);
  }

  encode(value: unknown, path: string, pairs: Pairs): void {
    this.#writer(value, path).encode(value, path, pairs);
  }

  serialize(value: unknown, path: string): unknown {
    return this.#writer(value, path).serialize(value, path);
  }

  #writer(value: unknown, path: string): ObjectType {
    const variant = this.#variantOf(value);
    if (variant === undefined)
      throw unwritable(join(path, this.#key), `one of ${[...this.#variants.keys()].join(", ")}`);
    return variant;
  }

  describe(describer: Describer): JsonSchema {
    return { oneOf: [...this.#variants.values()].map((variant) => variant.describe(describer)) };
  }
}
