import { ValidationError } from "@silverback/validate";
import type { Run } from "../run/run.ts";
import { InexactNumber, MALFORMED, Refusal } from "../scalars/numbers.ts";
import { Scalar } from "./scalar.ts";
import { isRecord, type JsonSchema, type TextOptions } from "./type.ts";

/** A type of your own, for `field.custom()`. */
export interface CustomOptions<T> {
  /** Reads text, from a form or a JSON string. To refuse it, throw or return `undefined`. */
  decode(text: string): T | undefined;
  /** Writes text that `decode` reads back. */
  encode(value: T): string;
  /** Reads typed data other than a string, such as a JSON number. Without it, those are errors. */
  parse?(value: unknown): T | undefined;
  /** The `param` of its issues, and the key under which a catalogue can word them. */
  readonly name?: string;
  /** What a client is told when its value is refused: "must be an amount such as 12.50". */
  readonly message?: string;
  /** Describes the input. Default `{ type: "string" }`, or any value if there is `parse`. */
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
}

class WordedRefusal extends Refusal {
  readonly message: string | undefined;

  constructor(message: string | undefined) {
    super();
    this.message = message;
  }
}

export class CustomType<T> extends Scalar {
  readonly #options: CustomOptions<T>;

  constructor(options: CustomOptions<T>) {
    super("custom");
    if (typeof options?.decode !== "function" || typeof options.encode !== "function") {
      throw new TypeError("field.custom() needs two functions: { decode: (text) => value, encode: (value) => text }.");
    }
    this.#options = options;
  }

  protected fromData(input: unknown): T | Refusal {
    if (typeof input === "object" && holdsInexactNumber(input)) return MALFORMED;
    try {
      const value = typeof input === "string" ? this.#options.decode(input) : this.#options.parse?.(input);
      return value === undefined ? MALFORMED : value;
    } catch (error) {
      // Only a ValidationError is meant for the client; other errors tend to quote the input, or worse.
      return new WordedRefusal(error instanceof ValidationError ? error.issues[0]?.message : undefined);
    }
  }

  override parse(input: unknown, run: Run, options: TextOptions): unknown {
    return run.readsValue && input !== null ? input : super.parse(input, run, options);
  }

  protected fromText(text: string, { trim }: TextOptions): T | Refusal {
    return this.fromData(trim ? text.trim() : text);
  }

  protected override refuse(refusal: Refusal, run: Run): undefined {
    const message = (refusal instanceof WordedRefusal ? refusal.message : undefined) ?? this.#options.message;
    return run.fail({ rule: "type", param: this.#options.name ?? "custom", variant: "custom", message });
  }

  override serialize(value: unknown): string {
    return this.#options.encode(value as T);
  }

  describe(): JsonSchema {
    return { ...(this.#options.jsonSchema ?? (this.#options.parse ? {} : { type: "string" })) };
  }
}

/** The marker of a number that was not kept must not reach `parse`, which would take it for an empty object. */
function holdsInexactNumber(input: unknown): boolean {
  const values = new Set([input]);
  for (const value of values) {
    if (value instanceof InexactNumber) return true;
    if (!Array.isArray(value) && !isRecord(value)) continue;
    for (const inner of Object.values(value)) if (typeof inner === "object") values.add(inner);
  }
  return false;
}
