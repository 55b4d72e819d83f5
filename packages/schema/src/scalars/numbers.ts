/** Why text is not a value: the variant of the `type` issue to report. */
export class Refusal {
  readonly variant: string | undefined;

  constructor(variant?: string) {
    this.variant = variant;
  }
}

export const MALFORMED: Refusal = new Refusal();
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
  return keepsDigits(text, value) ? value : INEXACT;
}

/** Whether `value`, written to as many digits as `text` has, gives the digits of `text` again. */
function keepsDigits(text: string, value: number): boolean {
  if (!Number.isFinite(value)) return false;
  if (text.length < 16 && Math.abs(value) > 1e-300) return true;
  const digits = significantDigits(text);
  if (value === 0) return digits === "";
  if (digits === significantDigits(String(value))) return true;
  return digits.length <= 100 && digits === significantDigits(value.toPrecision(digits.length));
}

function significantDigits(text: string): string {
  const digits = text.replace(/[eE].*|\D/g, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end).replace(/^0+/, "");
}

/** Stands, in parsed data, for a number that JavaScript could hold only by rounding. No field accepts it. */
export class InexactNumber {
  /** Keeps it from passing for an object of fields. */
  readonly [Symbol.toStringTag]: string = "InexactNumber";
}

/** The value of a decimal literal in a typed format: a number, a bigint if it is a large integer, or an `InexactNumber`. */
export function exactNumber(literal: string): number | bigint | InexactNumber {
  const integer = intFromText(literal);
  if (typeof integer === "number") return Number(literal);
  const value = integer === INT_RANGE ? bigintFromText(literal) : numberFromText(literal);
  return value instanceof Refusal ? new InexactNumber() : value;
}
