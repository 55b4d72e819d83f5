import type { Rule } from "../rules/rule.ts";

/** Makes a tag's rule. `parameter` is what follows `=`, or `undefined` if nothing does. Throws if it is unfit. */
export type TagFactory = (parameter: string | undefined, name: string) => Rule<never>;

/** Factories by tag name. */
export type TagTable = Readonly<Record<string, TagFactory>>;

/** The parameter of a tag that cannot do without one. */
export function requireParameter(parameter: string | undefined, name: string, example: string): string {
  if (parameter === undefined || parameter === "")
    throw new TypeError(`${name} needs a parameter, as in ${name}=${example}.`);
  return parameter;
}

/** Throws if a tag that takes no parameter was given one. */
export function refuseParameter(parameter: string | undefined, name: string): void {
  if (parameter !== undefined) throw new TypeError(`${name} takes no parameter. Remove "=${parameter}".`);
}

/** Splits at spaces, except inside single quotes: `red 'sky blue'`. */
export function splitWords(parameter: string | undefined, name: string, example: string): string[] {
  const words = parameter?.match(/'[^']*'|\S+/g);
  requireParameter(words?.[0], name, example);
  return (words as string[]).map((word) => word.replaceAll("'", ""));
}

/** Reads a number as Go writes one. A whole number too large to be exact becomes a bigint. */
export function readNumber(text: string): number | bigint | undefined {
  const plain = text.replace(/(?<=[\da-f])_(?=[\da-f])/gi, "");
  if (/^(?:[+-]?\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(plain)) {
    return Number.isSafeInteger(Number(plain)) ? Number(plain) : BigInt(plain);
  }
  return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))
    ? Number(plain)
    : undefined;
}

/** True if a number and a bigint, in either order, have the same value. */
export function isSameNumber(left: number | bigint, right: number | bigint | undefined): boolean {
  return right !== undefined && left >= right && left <= right;
}
