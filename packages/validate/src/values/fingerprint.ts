import { entriesOf } from "./measure.ts";
import { dismissPromise } from "./promises.ts";

/**
 * Text that is the same for equal data, which finds repeats without comparing every pair. What can be known to equal
 * only itself gets a number in `identities`.
 */
export function fingerprint(value: unknown, identities: Map<unknown, number>): string {
  const type = typeof value;
  if (type === "string") return JSON.stringify(value);
  if (value === null || (type !== "object" && type !== "function" && type !== "symbol")) return `${type}:${value}`;
  if (value instanceof Date) return `date:${value.getTime()}`;
  if (Array.isArray(value)) return `[${value.map((item) => fingerprint(item, identities)).join()}]`;
  if (type === "object" && !(value instanceof Blob) && !dismissPromise(value)) {
    const entries = [...entriesOf(value as object)].filter(([, member]) => member !== undefined);
    const prototype = Object.getPrototypeOf(value);
    const keepsStatePrivate =
      prototype !== Object.prototype &&
      prototype !== null &&
      entries.length + Object.keys(value as object).length === 0;
    if (!keepsStatePrivate) {
      const prints = entries.map((entry) => fingerprint(entry, identities));
      return `{${prints.sort().join()}}`;
    }
  }
  if (!identities.has(value)) identities.set(value, identities.size);
  return `#${identities.get(value)}`;
}
