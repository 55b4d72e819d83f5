import { ValidationError } from "@silverback/validate";
import { refusePromise } from "@silverback/validate/internal";
import { setEntry } from "../run/records.ts";
import type { Run } from "../run/run.ts";
import { InexactNumber, MALFORMED, Refusal } from "../scalars/numbers.ts";
import { Scalar } from "./scalar.ts";
import { type Describer, isRecord, type JsonSchema, type Pairs, type TextOptions } from "./type.ts";

/** A type of your own, for `field.custom()`. */
export interface CustomOptions<T> {
  /** Reads text, from a form or a JSON string. To refuse it, throw or return `undefined`. */
  decode(text: string): T | undefined;
  /** Writes text that `decode` reads back. */
  encode(value: T): string;
  /** Reads typed data other than a string, such as a JSON number. Without it, those are errors. */
  parse?(value: unknown): T | undefined;
  /** Writes JSON data that `parse` reads back. Without it, JSON has the text of `encode`. */
  serialize?(value: T): unknown;
  /** The `param` of its issues, and the key under which a catalogue can word them. */
  readonly name?: string;
  /** What a client is told when its value is refused: "must be an amount such as 12.50". */
  readonly message?: string;
  /** Describes its JSON. Default `{ type: "string" }`, or any value if there is `parse` or `serialize`. */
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
  override readonly verbatim: boolean;
  readonly #options: CustomOptions<T>;

  constructor(options: CustomOptions<T>) {
    super("custom");
    if (typeof options?.decode !== "function" || typeof options.encode !== "function") {
      throw new TypeError("field.custom() needs two functions: { decode: (text) => value, encode: (value) => text }.");
    }
    if (options.serialize !== undefined && typeof options.serialize !== "function") {
      throw new TypeError("field.custom() takes serialize as a function: (value) => data.");
    }
    this.#options = options;
    this.verbatim = options.parse !== undefined;
  }

  protected override fromData(input: unknown): T | Refusal {
    const data = typeof input === "object" && holdsInexactNumber(input) ? withNumbers(input) : input;
    if (data === MALFORMED) return MALFORMED;
    let value: T | undefined;
    try {
      value = typeof data === "string" ? this.#options.decode(data) : this.#options.parse?.(data);
    } catch (error) {
      // Only a ValidationError is meant for the client; other errors tend to quote the input, or worse.
      return new WordedRefusal(error instanceof ValidationError ? error.issues[0]?.message : undefined);
    }
    return value === undefined ? MALFORMED : this.#atOnce(value, typeof data === "string" ? "decode" : "parse");
  }

  #atOnce<Result>(result: Result, method: string): Result {
    const advice = "A type converts at once: look things up in the `checks` of ctx.bind(), or in the service.";
    return refusePromise(result, `The ${method}() of field.custom()`, advice);
  }

  override parse(input: unknown, run: Run, options: TextOptions): unknown {
    if (!run.readsValue || input === null) return super.parse(input, run, options);
    return !run.isTrial || this.#isOwn(input as T) ? input : this.refuse(MALFORMED, run);
  }

  /** Among choices, a value is taken to be of this type if its text reads back as a value of the same class. */
  #isOwn(value: T): boolean {
    let text: string;
    try {
      text = this.#options.encode(value);
    } catch {
      return false;
    }
    const read = this.fromData(String(this.#atOnce(text, "encode")));
    return read !== null && Object.getPrototypeOf(read) === Object.getPrototypeOf(value);
  }

  protected override fromText(text: string, { trim }: TextOptions): T | Refusal {
    return this.fromData(trim ? text.trim() : text);
  }

  protected override refuse(refusal: Refusal, run: Run): undefined {
    // Throwing takes as long as reading a hundred fields.
    if (refusal instanceof WordedRefusal) run.spend(100);
    const message = (refusal instanceof WordedRefusal ? refusal.message : undefined) ?? this.#options.message;
    return run.fail({ rule: "type", param: this.#options.name ?? "custom", variant: "custom", message });
  }

  override encode(value: unknown, key: string, pairs: Pairs): void {
    pairs.push([key, String(this.#atOnce(this.#options.encode(value as T), "encode"))]);
  }

  override serialize(value: unknown): unknown {
    const method = this.#options.serialize === undefined ? "encode" : "serialize";
    return this.#atOnce(this.#options[method]?.(value as T), method);
  }

  describe({ view }: Describer): JsonSchema {
    const { jsonSchema, parse, serialize } = this.#options;
    return { ...(jsonSchema ?? (parse || (serialize && view !== "input") ? {} : { type: "string" })) };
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

/** A copy with plain numbers, or `MALFORMED` if one of them would be rounded. */
function withNumbers(data: unknown): unknown {
  if (data instanceof InexactNumber) return data.equal ?? MALFORMED;
  if (Array.isArray(data)) {
    const items = data.map(withNumbers);
    return items.includes(MALFORMED) ? MALFORMED : items;
  }
  if (!isRecord(data)) return data;
  const copy = {};
  for (const key of Object.keys(data)) setEntry(copy, key, withNumbers(data[key]));
  return Object.values(copy).includes(MALFORMED) ? MALFORMED : copy;
}
