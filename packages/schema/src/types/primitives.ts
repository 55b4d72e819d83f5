import type { Form, Slot } from "../forms/form.ts";
import type { Run } from "../run/run.ts";
import { booleanFromText } from "../scalars/booleans.ts";
import {
  BIGINT_RANGE,
  bigintFromText,
  INEXACT,
  INT_RANGE,
  InexactNumber,
  intFromText,
  MALFORMED,
  numberFromText,
  Refusal,
} from "../scalars/numbers.ts";
import { BELOW, Scalar } from "./scalar.ts";
import type { Describer, JsonSchema, Presence, TextOptions } from "./type.ts";

const NOT_UNICODE = new Refusal("unicode");
const QUOTED = new Refusal("quoted");
const WORD = new Refusal("word");

/** Typed data is not converted, but a client that sent "5" for 5 deserves to be told just that. */
function misfit(value: unknown, convert: (text: string) => unknown): Refusal {
  const converted = typeof value === "string" ? convert(value) : undefined;
  return converted === undefined || converted instanceof Refusal ? MALFORMED : QUOTED;
}

export class StringType extends Scalar {
  constructor() {
    super("string");
  }

  protected override fromData(value: unknown, options?: TextOptions): string | Refusal {
    if (typeof value !== "string") return MALFORMED;
    // Half a surrogate pair would turn into U+FFFD wherever it is stored or sent.
    if (!value.isWellFormed()) return NOT_UNICODE;
    return options?.trim ? value.trim() : value;
  }

  protected override fromText(text: string, options: TextOptions): string | Refusal {
    return this.fromData(text, options);
  }

  override presence(slot: Slot, run: Run, options: TextOptions): Presence {
    if (options.keepBlank) return "sent";
    if (options.trim) return super.presence(slot, run, options);
    return slot === "" ? "blank" : "sent";
  }

  describe(): JsonSchema {
    return { type: "string" };
  }
}

export class IntType extends Scalar {
  constructor() {
    super("number", "int");
  }

  protected override fromData(value: unknown): number | Refusal {
    if (typeof value === "bigint") return intFromText(String(value));
    if (!Number.isInteger(value)) return misfit(value, intFromText);
    return Number.isSafeInteger(value) ? (value as number) + 0 : INT_RANGE;
  }

  protected override fromText(text: string): number | Refusal {
    return intFromText(text.trim());
  }

  describe(): JsonSchema {
    return { type: "integer" };
  }
}

export class NumberType extends Scalar {
  constructor() {
    super("number");
  }

  protected override fromData(value: unknown): number | Refusal {
    if (typeof value === "number") return Number.isFinite(value) ? value : MALFORMED;
    if (typeof value === "bigint") return numberFromText(String(value));
    return value instanceof InexactNumber ? (value.nearest ?? INEXACT) : misfit(value, numberFromText);
  }

  protected override fromText(text: string): number | Refusal {
    return numberFromText(text.trim());
  }

  describe(): JsonSchema {
    return { type: "number" };
  }
}

export class BigintType extends Scalar {
  constructor() {
    super("bigint");
  }

  protected override fromData(value: unknown): bigint | Refusal {
    if (typeof value === "bigint") return value;
    if (typeof value === "string") return bigintFromText(value);
    if (Number.isSafeInteger(value)) return BigInt(value as number);
    const isWhole = value instanceof InexactNumber ? !value.literal.includes(".") : Number.isInteger(value);
    return isWhole ? BIGINT_RANGE : MALFORMED;
  }

  protected override fromText(text: string): bigint | Refusal {
    return bigintFromText(text.trim());
  }

  protected override toData(value: unknown): string {
    return String(value);
  }

  describe({ view }: Describer): JsonSchema {
    const text = { type: "string", pattern: "^[+-]?[0-9]+$" };
    return view === "input" ? { anyOf: [text, { type: "integer" }] } : text;
  }
}

export class BooleanType extends Scalar {
  constructor() {
    super("boolean");
  }

  protected override fromData(value: unknown): boolean | Refusal {
    if (typeof value !== "string") return typeof value === "boolean" ? value : MALFORMED;
    // YAML 1.2 reads the booleans of YAML 1.1 as text, with no quotes to take away.
    return /^(?:true|false)$/i.test(value) ? QUOTED : /^(?:y|yes|n|no|on|off)$/i.test(value) ? WORD : MALFORMED;
  }

  protected override fromText(text: string): boolean | Refusal {
    return booleanFromText(text) ?? MALFORMED;
  }

  /** A hidden input beside a checkbox sends both values, in either order. A key alone, as `?dryRun`, is true. */
  override collect(slot: Slot, at: number, form: Form): Slot {
    if (form.bare && at === form.end) form.value = "true";
    const first = super.collect(slot, at, form);
    return slot !== undefined && !form.stray && weight(form.value) > weight(slot) ? form.value : first;
  }

  unsent(): boolean {
    return false;
  }

  describe(): JsonSchema {
    return { type: "boolean" };
  }
}

/** True outweighs nonsense, which must not hide behind false, which outweighs a blank. */
function weight(sent: Slot): number {
  if (typeof sent !== "string") return sent === BELOW ? 0.5 : 2;
  const value = booleanFromText(sent);
  if (value !== undefined) return value ? 3 : 1;
  return sent.trim() === "" ? 0 : 2;
}

export class EnumType extends Scalar {
  readonly values: readonly (string | number)[];
  readonly #byText: ReadonlyMap<string, string | number>;

  constructor(values: readonly (string | number)[]) {
    const kinds = new Set(values.map((value) => typeof value));
    super(kinds.size > 1 ? "custom" : kinds.has("string") ? "string" : "number", "choice");
    this.values = Object.freeze([...values]);
    this.#byText = new Map(values.map((value) => [String(value), value]));
  }

  protected override fromData(input: unknown, options?: TextOptions): unknown {
    const trimmed = typeof input === "string" && options?.trim ? input.trim() : input;
    const value = typeof trimmed === "bigint" ? intFromText(String(trimmed)) : trimmed;
    return this.values.includes(value as string) ? value : MALFORMED;
  }

  protected override fromText(text: string, options: TextOptions): unknown {
    return (options.trim ? undefined : this.#byText.get(text)) ?? this.#byText.get(text.trim()) ?? MALFORMED;
  }

  override presence(slot: Slot, run: Run, options: TextOptions): Presence {
    return options.keepBlank ? "sent" : super.presence(slot, run, options);
  }

  protected override refuse(_refusal: Refusal, run: Run): undefined {
    return run.fail({ rule: "enum", param: this.values });
  }

  describe(): JsonSchema {
    return this.kind === "custom" ? { enum: [...this.values] } : { type: this.kind, enum: [...this.values] };
  }
}
