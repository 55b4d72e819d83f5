import type { Kind } from "@silverback/validate/internal";
import type { Form, Sent, Slot } from "../forms/form.ts";
import type { Run } from "../run/run.ts";
import { MALFORMED, Refusal } from "../scalars/numbers.ts";
import {
  type Describer,
  type JsonSchema,
  type Pairs,
  type Presence,
  type TextOptions,
  type Type,
  unwritable,
} from "./type.ts";

/** A type that a form sends as one value. Its slot is that value. */
export abstract class Scalar implements Type {
  readonly nests = false;
  readonly kind: Kind;
  /** What a `type` issue calls it. */
  readonly name: string;

  constructor(kind: Kind, name: string = kind) {
    this.kind = kind;
    this.name = name;
  }

  /** Gives the value, or a `Refusal`. */
  protected abstract fromData(value: unknown, options?: TextOptions): unknown;
  /** Gives the value, or a `Refusal`. */
  protected abstract fromText(text: string, options: TextOptions): unknown;
  abstract describe(describer: Describer): JsonSchema;

  /** The JSON form of a value that `fromData` gave. */
  protected toData(value: unknown): unknown {
    return value;
  }

  protected refuse(refusal: Refusal, run: Run): undefined {
    return run.wrongType(this.name, refusal.variant);
  }

  parse(input: unknown, run: Run, options: TextOptions): unknown {
    const value = this.fromData(input, options);
    return value instanceof Refusal ? this.refuse(value, run) : value;
  }

  collect(slot: Slot, at: number, form: Form): Slot {
    if (at !== form.end) {
      form.stray = true;
      return slot;
    }
    form.reached?.add(this.kind);
    return slot ?? form.value;
  }

  presence(slot: Slot, _run: Run, _options: TextOptions): Presence {
    return typeof slot === "string" && slot.trim() === "" ? "blank" : "sent";
  }

  decode(slot: Slot, run: Run, options: TextOptions): unknown {
    const value = typeof slot === "string" ? this.fromText(slot, options) : MALFORMED;
    return value instanceof Refusal ? this.refuse(value, run) : value;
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
