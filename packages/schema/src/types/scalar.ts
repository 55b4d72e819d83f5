import type { Kind } from "@silverback/validate/internal";
import type { Form, Sent, Slot } from "../forms/form.ts";
import type { Run } from "../run/run.ts";
import { InexactNumber, MALFORMED, Refusal } from "../scalars/numbers.ts";
import {
  type Describer,
  type JsonSchema,
  type Pairs,
  type Presence,
  type TextOptions,
  type Type,
  unwritable,
} from "./type.ts";

/** The slot of a single value that has only keys below it. */
export const BELOW: Refusal = new Refusal("below");

/** A type that a form sends as one value. Its slot is that value. */
export abstract class Scalar implements Type {
  readonly nests = false;
  readonly kind: Kind;
  declare readonly verbatim?: boolean;
  /** What a `type` issue calls it. */
  readonly name: string;

  constructor(kind: Kind, name: string = kind) {
    this.kind = kind;
    this.name = name;
  }

  /** Gives the value, or a `Refusal`. */
  protected fromData(_value: unknown, _options?: TextOptions): unknown {
    return MALFORMED;
  }

  /** Gives the value, or a `Refusal`. By default, text is read as a string in typed data is, less its outer spaces. */
  protected fromText(text: string, _options: TextOptions): unknown {
    return this.fromData(text.trim());
  }

  abstract describe(describer: Describer): JsonSchema;

  /** The JSON form of a value that `fromData` gave. */
  protected toData(value: unknown): unknown {
    return value;
  }

  protected refuse(refusal: Refusal, run: Run, input: unknown): undefined {
    const isDigits = refusal === MALFORMED && typeof input === "string" && /number|int|date|decimal/.test(this.kind);
    // Full-width digits look right to whoever typed them.
    return run.wrongType(this.name, isDigits && /(?!\d)\p{Nd}/u.test(input) ? "digits" : refusal.variant);
  }

  parse(input: unknown, run: Run, options: TextOptions): unknown {
    const value = this.fromData(input, options);
    if (!(value instanceof Refusal)) return value;
    const equal = input instanceof InexactNumber && !this.verbatim ? input.equal : undefined;
    return equal === undefined ? this.refuse(value, run, input) : this.parse(equal, run, options);
  }

  collect(slot: Slot, at: number, form: Form): Slot {
    if (at !== form.end) {
      form.stray = true;
      return slot === undefined || isBlank(slot) ? BELOW : slot;
    }
    form.reached?.add(this.kind);
    return slot === undefined || (slot === BELOW && !isBlank(form.value)) ? form.value : slot;
  }

  presence(slot: Slot, _run: Run, _options: TextOptions): Presence {
    return isBlank(slot) ? "blank" : "sent";
  }

  decode(slot: Slot, run: Run, options: TextOptions): unknown {
    const value = typeof slot === "string" ? this.fromText(slot, options) : MALFORMED;
    return value instanceof Refusal ? this.refuse(value, run, slot) : value;
  }

  encode(value: unknown, key: string, pairs: Pairs): void {
    const data = this.serialize(value, key);
    pairs.push([key, data instanceof Blob ? (data as Sent) : Object.is(data, -0) ? "-0" : String(data)]);
  }

  serialize(input: unknown, path: string): unknown {
    const value = this.fromData(input);
    if (value instanceof Refusal) throw unwritable(path, `a valid ${this.name}`);
    return this.toData(value);
  }
}

export function isBlank(slot: Slot): boolean {
  return typeof slot === "string" && slot.trim() === "";
}
