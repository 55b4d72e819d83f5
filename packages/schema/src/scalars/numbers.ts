/** Why text is not a value: the variant of the `type` issue to report. */
export class Refusal {
  readonly variant: string | undefined;

  constructor(variant?: string) {
    this.variant = variant;
  }
}

export const MALFORMED: Refusal = new Refusal();
/** Stands, in a form, for a value whose bytes are not text. */
export const NOT_TEXT: Refusal = new Refusal("encoding");
export const INT_RANGE: Refusal = new Refusal("intRange");
export const INEXACT: Refusal = new Refusal("inexact");
export const BIGINT_RANGE: Refusal = new Refusal("bigintRange");

/** Reading a bigint takes more than linear time, so its length is bounded. */
const BIGINT_DIGITS = 1000;
const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** Up to nine plain digits, the usual case, read without a regular expression; -1 for anything else. */
export function smallInteger(text: string): number {
  if (text.length === 0 || text.length > 9) return -1;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

export function intFromText(text: string): number | Refusal {
  if (!INTEGER.test(text)) return MALFORMED;
  const value = Number(text);
  return Number.isSafeInteger(value) ? value + 0 : INT_RANGE;
}

export function bigintFromText(text: string): bigint | Refusal {
  if (!INTEGER.test(text)) return MALFORMED;
  return text.length > BIGINT_DIGITS + Number(text[0] === "-") ? BIGINT_RANGE : BigInt(text);
}

export function numberFromText(text: string): number | Refusal {
  if (!DECIMAL.test(text)) return MALFORMED;
  const value = Number(text);
  return keepsDigits(text, value) || roundsOnlyFraction(text, value) ? value : INEXACT;
}

function roundsOnlyFraction(text: string, value: number): boolean {
  if (Math.abs(value) < 2 ** 53) return value !== 0;
  return /^[^.]+\.\d+$/.test(text) && keepsDigits(text.slice(0, text.indexOf(".")), value);
}

/** Whether a number, written as JSON writes it, has the value of `text`. */
export function printsAs(value: number, text: string): boolean {
  return Number.isFinite(value) && significantDigits(text) === significantDigits(String(value));
}

/** Whether `value`, written to as many digits as `text` has, gives the digits of `text` again. */
function keepsDigits(text: string, value: number): boolean {
  if (!Number.isFinite(value)) return false;
  if (text.length < 16 && Math.abs(value) > 1e-300) return true;
  const digits = significantDigits(text);
  if (value === 0) return digits === "";
  if (printsAs(value, text)) return true;
  return digits.length <= 100 && digits === significantDigits(value.toPrecision(digits.length));
}

function significantDigits(text: string): string {
  const digits = text.replace(/[eE].*|\D/g, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end).replace(/^0+/, "");
}

/** Stands, in parsed data, for a number whose digits a JavaScript number would not keep. */
export class InexactNumber {
  /** Keeps it from passing for an object of fields. */
  readonly [Symbol.toStringTag]: string = "InexactNumber";
  /** As it was written. */
  readonly literal: string;

  constructor(literal = "") {
    this.literal = literal;
  }

  /** What `field.number()` makes of it, if anything. */
  get nearest(): number | undefined {
    const value = numberFromText(this.literal);
    return value instanceof Refusal ? undefined : value;
  }

  /** The number, if only its spelling would be lost, as that of `1.50`. */
  get equal(): number | undefined {
    const { nearest } = this;
    return nearest !== undefined && keepsDigits(this.literal, nearest) ? nearest : undefined;
  }
}

/**
 * The value of a decimal literal in a typed format: a number, a bigint if it is a large integer, or an `InexactNumber`.
 * A long fraction gives the nearest number, unless that would pass for a whole one. `verbatim` is for a reader of the
 * very digits, and gives a number only if it is written the same way.
 */
export function exactNumber(literal: string, verbatim = false): number | bigint | InexactNumber {
  const integer = intFromText(literal);
  if (typeof integer === "number") return Number(literal);
  const value = integer === INT_RANGE ? bigintFromText(literal) : numberFromText(literal);
  if (typeof value === "bigint") return value;
  if (value instanceof Refusal) return new InexactNumber(literal);
  const kept = verbatim
    ? String(value) === literal && Math.abs(value) < 2 ** 53
    : !Number.isInteger(value) || keepsDigits(literal, value);
  return kept ? value : new InexactNumber(literal);
}
