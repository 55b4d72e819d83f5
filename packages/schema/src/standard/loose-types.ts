import type { Form, Held, Slot } from "../forms/form.ts";
import { valueFrom } from "../forms/tree.ts";
import type { Run } from "../run/run.ts";
import { booleanFromText } from "../scalars/booleans.ts";
import { dateFromText, datetimeFromText } from "../scalars/dates.ts";
import { bigintFromText, MALFORMED, numberFromText, Refusal } from "../scalars/numbers.ts";
import { BooleanType, StringType } from "../types/primitives.ts";
import type { JsonSchema, Presence } from "../types/type.ts";
import { literalsOf } from "./outline.ts";

type Conversion = (text: string) => unknown;

export const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  number: numberFromText,
  integer: numberFromText,
  bigint: bigintFromText,
  boolean: (text) => booleanFromText(text) ?? MALFORMED,
  date: (text) => datetimeFromText(dateFromText(text) === text ? `${text}T00:00Z` : text, undefined, false),
};

/** A single value, converted in the first of the ways that works, or left as it was sent. */
class GuessedType extends StringType {
  readonly #conversions: readonly Conversion[];

  constructor(conversions: readonly Conversion[]) {
    super();
    this.#conversions = conversions;
  }

  override collect(slot: Slot, at: number, form: Form): Slot {
    if (this.#conversions.length === 0) form.reached?.add("file");
    return super.collect(slot, at, form);
  }

  /** Spaces alone are blank, as for a DTO, unless the schema has a use for them. */
  override presence(slot: Slot): Presence {
    if (typeof slot !== "string" || slot.trim() !== "") return "sent";
    return slot !== "" && this.#conversions.some((convert) => convert(slot) === slot) ? "sent" : "blank";
  }

  override decode(slot: Slot): unknown {
    if (typeof slot !== "string") return slot;
    for (const convert of this.#conversions) {
      const value = convert(slot);
      if (!(value instanceof Refusal)) return value;
    }
    return slot;
  }
}

class GuessedBoolean extends BooleanType {
  override decode(slot: Slot): unknown {
    return (typeof slot === "string" ? booleanFromText(slot) : undefined) ?? slot;
  }
}

/** The type for a choice of single values; `undefined` if one of them could be anything. */
export function guessedType(branches: readonly JsonSchema[]): GuessedType | GuessedBoolean | undefined {
  const conversions: Conversion[] = [];
  const literals = branches.flatMap((branch) => literalsOf(branch) ?? []);
  const types = branches.flatMap(({ type, nativeType }) => type ?? nativeType ?? []);
  const kinds = new Set([...types, ...literals.map((literal) => typeof literal)]);
  if (kinds.size === 1 && kinds.has("boolean")) return new GuessedBoolean();
  if (branches.some(({ format }) => format === "binary")) return new GuessedType([]);
  const literal = (text: string): unknown => literals.find((one) => String(one) === text) ?? MALFORMED;
  if (literals.length > 0) conversions.push(literal);
  // Text that a branch takes as it is must stay text: "007" is not 7.
  if (branches.some((branch) => branch.type === "string" && !("const" in branch || "enum" in branch))) {
    return new GuessedType([...conversions, (text) => text]);
  }
  if (literals.length > 0) conversions.push((text) => literal(text.trim()));
  for (const [kind, convert] of Object.entries(CONVERSIONS)) {
    if (kinds.has(kind)) conversions.push((text) => convert(text.trim()));
  }
  return conversions.length === 0 ? undefined : new GuessedType(conversions);
}

/** Whatever was sent, nested by its keys. Its slot is the list of its pairs. */
export class UndescribedType extends StringType {
  override collect(held: Slot, at: number, form: Form): Slot {
    const pairs = (held ?? []) as [string, Held][];
    form.reached?.add("anything");
    pairs.push([form.rest(at), form.value]);
    return pairs;
  }

  override presence(pairs: Slot): Presence {
    return (pairs as [string, Held][]).some(([, value]) => value !== "") ? "sent" : "blank";
  }

  override decode(pairs: Slot, run: Run): unknown {
    return valueFrom(pairs as [string, Held][], run);
  }
}
