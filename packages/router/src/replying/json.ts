const bigintAsText = (_key: string, value: unknown) => (typeof value === "bigint" ? value.toString() : value);

/** `JSON.stringify`, except that a bigint becomes a string of its digits and `undefined` becomes `null`. */
export function toJson(value: unknown): string {
  try {
    return JSON.stringify(value) ?? "null";
  } catch {
    // A replacer turns off the engine's fast path, so only values that need one pay. Other failures repeat here.
    return JSON.stringify(value, bigintAsText);
  }
}
