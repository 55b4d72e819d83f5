import type { Kind } from "../contract.ts";
import { decimalKey, isDecimal } from "../values/decimal.ts";
import { fingerprint } from "../values/fingerprint.ts";
import { isAbsent } from "../values/kind.ts";
import { entriesOf } from "../values/measure.ts";
import { refusePromise } from "../values/promises.ts";
import { assertMessage, type Checker, defineRule, failing, type Rule } from "./rule.ts";

// V8 hashes a longer string by its length alone.
const longestHashed = 16_383;

/**
 * Only text goes into the set. A client can choose numbers and bigints that all hash alike, which makes a set of them
 * quadratic, but the hash of a string has a secret seed.
 */
function hasRepeats(collection: object, select: ((item: never) => unknown) | undefined, byValue = false): boolean {
  const seen = new Set<string>();
  const long: string[] = [];
  const identities = new Map<unknown, number>();
  let repeats = false;
  for (const [, item] of entriesOf(collection)) {
    const key = select === undefined || isAbsent(item) ? item : select(item as never);
    if (select !== undefined && isAbsent(key)) continue;
    const print =
      byValue && isDecimal(key) ? decimalKey(key) : typeof key === "string" ? `'${key}` : fingerprint(key, identities);
    if (print.length > longestHashed) long.push(print);
    else repeats = seen.size === seen.add(print).size;
    if (repeats) break;
  }
  for (const opaque of identities.keys()) refusePromise(opaque, select ? "The key of unique()" : "An item in unique()");
  return repeats || long.sort().some((print, index) => print === long[index + 1]);
}

/** The rule behind `unique()` and its tag. */
export function uniqueRule(select?: (item: never) => unknown, param?: string, message?: string): Rule<unknown> {
  assertMessage("unique()", message);
  const failures = failing("unique", message, param);
  const build = (kind: Kind, holdsDecimals?: boolean): Checker => ({
    check: (value) =>
      hasRepeats(value as object, select, holdsDecimals && select === undefined) ? failures : undefined,
    jsonSchema: kind === "list" && select === undefined ? { uniqueItems: true } : undefined,
  });
  return defineRule({ label: "unique()", kinds: ["list", "map"], build });
}

/** No item twice. Dates and objects are compared by content. */
export function unique(message?: string): Rule<readonly unknown[] | Readonly<Record<string, unknown>>>;
/** No two items with the same key: `unique((line) => line.sku)`. Items without one are left out. */
export function unique<Item>(key: (item: Item) => unknown, message?: string): Rule<readonly Item[]>;
export function unique(first?: string | ((item: never) => unknown), message?: string): Rule<never> {
  return typeof first === "function" ? uniqueRule(first, undefined, message) : uniqueRule(undefined, undefined, first);
}
