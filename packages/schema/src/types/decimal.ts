import type { Run } from "../run/run.ts";
import { InexactNumber, MALFORMED, Refusal } from "../scalars/numbers.ts";
import { Scalar } from "./scalar.ts";
import type { Describer, JsonSchema } from "./type.ts";

/** Options of `field.decimal()`. */
export interface DecimalOptions {
  /** The most digits after the point. More are an error, and fewer are not padded. */
  readonly scale?: number;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const MOST_DIGITS = 1000;
/** That of the smallest double. An exponent is written out, so a larger one would make much of little input. */
const LARGEST_EXPONENT = 324;
const TOO_LONG = new Refusal("decimalRange");
const TOO_FINE = new Refusal("scale");

/** Its value is plain text: no plus sign, exponent or leading zeros, and as many places as were sent. */
export class DecimalType extends Scalar {
  override readonly verbatim = true;
  readonly scale: number | undefined;

  constructor({ scale }: DecimalOptions) {
    super("decimal");
    if (scale !== undefined && !(Number.isInteger(scale) && scale >= 0)) {
      throw new TypeError(`field.decimal() got scale ${JSON.stringify(scale)}; give a number of places, such as 2.`);
    }
    this.scale = scale;
  }

  protected override fromData(input: unknown): string | Refusal {
    const text = input instanceof InexactNumber ? input.literal : input;
    const parts = /^(?:string|number|bigint)$/.test(typeof text) ? DECIMAL.exec(String(text)) : null;
    if (parts === null) return MALFORMED;
    const [, sign, whole = "", fraction = "", exponent = 0] = parts;
    const digits = whole + fraction;
    // A number this large may have been rounded already. A format gives the digits of one that was not.
    const isUnsafe = typeof text === "number" && Math.abs(text) > Number.MAX_SAFE_INTEGER;
    if (isUnsafe || digits.length > MOST_DIGITS || Math.abs(Number(exponent)) > LARGEST_EXPONENT) return TOO_LONG;
    const places = fraction.length - Number(exponent);
    if (places > (this.scale ?? Infinity)) return TOO_FINE;
    const padded = digits.padStart(places + 1, "0") + "0".repeat(Math.max(-places, 0));
    const plain = places > 0 ? `${padded.slice(0, -places)}.${padded.slice(-places)}` : padded;
    if (padded.length > MOST_DIGITS) return TOO_LONG;
    return (sign === "-" && /[1-9]/.test(digits) ? "-" : "") + plain.replace(/^0+(?=\d)/, "");
  }

  protected override refuse(refusal: Refusal, run: Run, input: unknown): undefined {
    if (refusal !== TOO_FINE) return super.refuse(refusal, run, input);
    return run.fail({ rule: "type", param: this.scale, variant: "scale" });
  }

  describe({ view }: Describer): JsonSchema {
    const text = (pattern: string): JsonSchema => ({ type: "string", pattern });
    const places = this.scale === 0 ? "" : `(\\.[0-9]{1,${this.scale ?? ""}})?`;
    if (view !== "input") return text(`^-?[0-9]+${places}$`);
    return { anyOf: [text("^[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]+)?$"), { type: "number" }] };
  }
}
