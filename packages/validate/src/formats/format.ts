/** One format. Every test takes time in proportion to the text's length, or less. */
export interface Format {
  readonly test: (text: string) => boolean;
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
  /** Present if the format also applies to numbers. */
  readonly testNumber?: (number: number | bigint) => boolean;
}

/** The pattern goes into JSON Schema as it is, so it has no flags and means the same under `u`. */
export function matching(pattern: RegExp): Format {
  return { test: (text) => pattern.test(text), jsonSchema: { pattern: pattern.source } };
}

/** A format that a function decides. */
export function passing(test: Format["test"], jsonSchema?: Format["jsonSchema"]): Format {
  return { test, jsonSchema };
}

/** The format for numbers too, which by default are tested as text. */
export function orNumber(
  format: Format,
  testNumber: NonNullable<Format["testNumber"]> = (number) => format.test(String(number)),
): Format & Pick<Required<Format>, "testNumber"> {
  return { ...format, testNumber };
}

/** Neither infinite nor NaN. */
export function isReal(number: number | bigint): boolean {
  return typeof number === "bigint" || Number.isFinite(number);
}

// The next three are also rules of their own, which must not bring the table of all formats into a bundle.

/** A UUID of any version, in either letter case. */
export function uuidFormat(): Format {
  return { ...matching(/^[\da-fA-F]{8}(?:-[\da-fA-F]{4}){3}-[\da-fA-F]{12}$/), jsonSchema: { format: "uuid" } };
}

/** Hexadecimal digits, with or without `0x`. */
export function hexFormat(): Format {
  return matching(/^(?:0[xX])?[0-9a-fA-F]+$/);
}

/** A decimal number, perhaps with a sign. */
export function numericFormat(): ReturnType<typeof orNumber> {
  return orNumber(matching(/^[-+]?[0-9]+(?:\.[0-9]+)?$/), isReal);
}
