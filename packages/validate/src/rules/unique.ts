import type { Kind } from "../contract.ts";
import { isAbsent } from "./kind.ts";
import { entriesOf } from "./measure.ts";
import { assertMessage, type Checker, defineRule, failing, type Rule } from "./rule.ts";

/** Text that is the same for equal data, which finds repeats without comparing every pair. */
function fingerprint(value: unknown, identities: Map<unknown, number>): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return `${typeof value}:${String(value)}`;
  if (value instanceof Date) return `date:${value.getTime()}`;
  if (Array.isArray(value)) return `[${value.map((item) => fingerprint(item, identities)).join()}]`;
  const entries = [...entriesOf(value)].filter(([, member]) => member !== undefined);
  const prototype = Object.getPrototypeOf(value);
  if (
    value instanceof Blob ||
    (Object.keys(value).length + entries.length === 0 && prototype !== Object.prototype && prototype !== null)
  ) {
    // A file, or an object that keeps its state private, can be known to equal only itself.
    if (!identities.has(value)) identities.set(value, identities.size);
    return `#${identities.get(value)}`;
  }
  return `{${entries
    .map((entry) => fingerprint(entry, identities))
    .sort()
    .join()}}`;
}

function hasRepeats(collection: object, select: ((item: never) => unknown) | undefined): boolean {
  const scalars = new Set<unknown>();
  const composites = new Set<unknown>();
  const identities = new Map<unknown, number>();
  for (const [, item] of entriesOf(collection)) {
    const key = select === undefined || isAbsent(item) ? item : select(item as never);
    if (select !== undefined && isAbsent(key)) continue;
    const seen = typeof key === "object" ? composites : scalars;
    const { size } = seen;
    if (seen.add(seen === composites ? fingerprint(key, identities) : key).size === size) return true;
  }
  return false;
}

/** The rule behind `unique()` and its tag. */
export function uniqueRule(select?: (item: never) => unknown, param?: string, message?: string): Rule<unknown> {
  assertMessage("unique()", message);
  const failures = failing("unique", message, param);
  const build = (kind: Kind): Checker => ({
    check: (value) => (hasRepeats(value as object, select) ? failures : undefined),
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
