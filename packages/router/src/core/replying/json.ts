import { refusePromise, refusePromises } from "./unawaited.ts";

const bigintAsText = (_key: string, value: unknown) => (typeof value === "bigint" ? value.toString() : value);

/**
 * `JSON.stringify`, except that a bigint becomes a string of its digits, `undefined` becomes `null`, and a promise
 * throws. `owner` names the caller in that error.
 */
export function toJson(value: unknown, owner = "A JSON body"): string {
  refusePromise(owner, value);
  const text = stringify(value);
  // A promise is written as {}, so most values need no search.
  if (text.includes("{}")) refusePromises(owner, value);
  return text;
}

function stringify(value: unknown): string {
  try {
    return JSON.stringify(value) ?? "null";
  } catch {
    // A replacer turns off the engine's fast path, so only values that need one pay. Other failures repeat here.
    return JSON.stringify(value, bigintAsText);
  }
}
