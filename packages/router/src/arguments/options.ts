import { refusePromise } from "./unawaited.ts";

/** Throws unless `options` is an object whose keys are all `known`, so that a misspelt option is never ignored. */
export function checkOptionNames(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== "object" || options === null) {
    throw new TypeError(`${owner} takes its options as an object: { ${known.join(", ")} }.`);
  }
  refusePromise(owner, options);
  if ("tryBind" in options) throw new TypeError(`${owner} was used without being called. Write ${owner}().`);
  for (const name in options) {
    if (!known.includes(name)) {
      throw new TypeError(`${owner} has no option ${JSON.stringify(name)}. Its options are ${known.join(", ")}.`);
    }
  }
}

/** Throws unless `value` is a whole number from `least` to `most`. */
export function checkWholeNumber(what: string, value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): void {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return;
  refusePromise(what, value);
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  const got = typeof value === "string" ? JSON.stringify(value) : String(value);
  throw new RangeError(`${what} must be a whole number ${range}, but is ${got}.`);
}

/** Throws unless `value` is a delay that a timer can keep: timers fire at once past 2^31 - 1. */
export function checkMilliseconds(what: string, value: unknown, least = 1): void {
  checkWholeNumber(`${what}, in milliseconds,`, value, least, 2 ** 31 - 1);
}
