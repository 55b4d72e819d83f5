import { discard, isStream, isThenable, refusePromises } from "../../arguments/unawaited.ts";

const bigintAsText = (_key: string, value: unknown) => (typeof value === "bigint" ? value.toString() : value);

/**
 * `JSON.stringify`, except that a bigint becomes a string of its digits, `undefined` becomes `null`, and a promise
 * or a stream throws. `owner` names the caller in that error.
 */
export function toJson(value: unknown, owner = "A JSON body"): string {
  if (isThenable(value) || isStream(value)) refusePromises(owner, value);
  const text = stringify(value);
  // A promise is written as {}, and so is a part of a stream, so most values need no search.
  if (text.includes("{}")) refusePromises(owner, value);
  return text;
}

function stringify(value: unknown): string {
  try {
    return JSON.stringify(value) ?? "null";
  } catch {
    // A replacer turns off the engine's fast path, so only values that need one pay. Other failures repeat here.
    try {
      return JSON.stringify(value, bigintAsText);
    } catch (error) {
      discard(value);
      throw error;
    }
  }
}
