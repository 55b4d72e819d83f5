import type { Form, Held, Pair, Slot } from "../forms/form.ts";
import type { Run } from "../run/run.ts";
import { parseWhole } from "../types/json-text.ts";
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
import type { Member } from "./members.ts";
import { ObjectType } from "./object.ts";

/** The tag may come last, so a union's pairs wait until the form is complete. */
interface UnionSlot {
  readonly form: Form;
  readonly pairs: Pair[];
  /** The value that was sent for the union itself. */
  whole?: Held | undefined;
}

/** One of several objects, told apart by a tag field. */
export class UnionType implements Type {
  readonly kind = "object";
  readonly nests = true;
  readonly takesJson = true;
  readonly key: string;
  /** An object of the tag alone. */
  readonly #selector: ObjectType;
  readonly variants: ReadonlyMap<unknown, ObjectType>;

  constructor(key: string, variants: Readonly<Record<string, ObjectType>>) {
    this.key = key;
    const tags = new Definition(new EnumType(Object.keys(variants)));
    this.#selector = new ObjectType({ [key]: tags }, { unknown: "ignore" });
    this.variants = new Map(
      Object.entries(variants).map(([tag, variant]) => {
        const { shape, options } = variant;
        const { [key]: declared, ...rest } = shape;
        const name = options.name !== undefined && declared === undefined ? `${options.name}_${tag}` : options.name;
        return [tag, variant.reshape({ [key]: new Definition(new EnumType([tag])), ...rest }, { ...options, name })];
      }),
    );
  }

  get parts(): readonly Definition[] {
    return [...this.variants.values()].flatMap((variant) => variant.parts);
  }

  #variantOf(value: unknown): ObjectType | undefined {
    return isRecord(value) ? this.variants.get(value[this.key]) : undefined;
  }

  parse(input: unknown, run: Run): unknown {
    // With no variant to be found, the selector says why.
    return (this.#variantOf(input) ?? this.#selector).parse(input, run);
  }

  collect(held: Slot, at: number, form: Form): Slot {
    const slot = (held as UnionSlot | undefined) ?? { form, pairs: [] };
    if (form.reached !== undefined) {
      // Variants that contain the union again would otherwise multiply the work at each level of the key.
      if (!form.isFirstVisit(this, at)) return slot;
      for (const variant of this.variants.values()) variant.collect(undefined, at, form);
    } else if (at === form.end) slot.whole ||= form.value || undefined;
    else slot.pairs.push(form.pairFrom(at));
    return slot;
  }

  presence(held: Slot): Presence {
    const { pairs, whole } = held as UnionSlot;
    return whole || hasValues(pairs) ? "sent" : "blank";
  }

  jsonIn(held: Slot, run: Run): unknown {
    const { pairs, whole } = held as UnionSlot;
    return whole && parseWhole(whole, hasValues(pairs), this, run);
  }

  decode(held: Slot, run: Run): unknown {
    const { form, pairs } = held as UnionSlot;
    const read = (type: ObjectType): unknown =>
      type.decode(form.refile(pairs, (slot, again) => type.collect(slot, 0, again)) ?? type.createSlot(), run);
    const variant = this.#variantOf(read(this.#selector));
    return variant && read(variant);
  }

  inside(key: string, value?: unknown): Member | undefined {
    return this.#variantOf(value)?.inside(key);
  }

  encode(value: unknown, path: string, pairs: Pairs): void {
    this.#writer(value, path).encode(value, path, pairs);
  }

  serialize(value: unknown, path: string): unknown {
    return this.#writer(value, path).serialize(value, path);
  }

  #writer(value: unknown, path: string): ObjectType {
    const variant = this.#variantOf(value);
    if (variant === undefined) throw unwritable(join(path, this.key), `one of ${[...this.variants.keys()].join(", ")}`);
    return variant;
  }

  describe(describer: Describer): JsonSchema {
    return { oneOf: [...this.variants.values()].map((variant) => variant.describe(describer)) };
  }
}

function hasValues(pairs: readonly Pair[]): boolean {
  return pairs.some(([, value]) => value !== "");
}
