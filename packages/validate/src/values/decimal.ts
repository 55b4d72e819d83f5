/** A decimal as its sign, its digits without zeros at either end, and the power of ten just above them. */
function split(decimal: unknown): readonly [sign: number, digits: string, power: number] {
  const [, minus, whole, fraction = "", exponent = 0] =
    /^(?:(-)|\+?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(String(decimal)) ?? [];
  if (whole === undefined) return [Number.NaN, "", 0];
  const digits = whole + fraction;
  const start = digits.search(/[^0]/);
  if (start === -1) return [0, "", 0];
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return [minus ? -1 : 1, digits.slice(start, end), whole.length - start + Number(exponent)];
}

/**
 * The sign of `left` minus `right`, exactly. Each is decimal text, a bigint, or a number, which stands for the digits
 * that it is written with: 0.1 equals "0.10". NaN if either is none of those.
 */
export function compareDecimals(left: unknown, right: unknown): number {
  const [sign, digits, power] = split(left);
  const [otherSign, otherDigits, otherPower] = split(right);
  if (sign !== otherSign) return Math.sign(sign - otherSign);
  if (power !== otherPower) return sign * Math.sign(power - otherPower);
  return digits === otherDigits ? 0 : digits < otherDigits ? -sign : sign;
}

/** Whether it is text as a decimal field gives it. Other text may stand beside decimals, as another choice of the field. */
export function isDecimal(value: unknown): value is string {
  return typeof value === "string" && /^-?\d+(?:\.\d+)?$/.test(value);
}

/** Text that is the same for decimals of the same value. */
export function decimalKey(decimal: unknown): string {
  return split(decimal).join();
}
