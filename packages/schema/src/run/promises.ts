import { dismissPromise } from "@silverback/validate/internal";

/** Whether plain data holds a promise. If so its rejection is heard, since the caller is about to refuse it. */
export function dismissPromises(data: unknown): boolean {
  let found = false;
  const values = new Set([data]);
  for (const value of values) {
    if (Array.isArray(value) || value?.constructor === Object) {
      for (const inner of Object.values(value as object)) if (typeof inner === "object") values.add(inner);
    } else if (Object.prototype.toString.call(value) === "[object Promise]") found = dismissPromise(value);
  }
  return found;
}

/** The error for a value that `caller` could not take. If an `await` was forgotten, that is the cause to name. */
export function blamingPromises(error: unknown, value: unknown, caller: string): unknown {
  if (!dismissPromises(value)) return error;
  return new TypeError(`${caller} was given a promise, or a value that holds one. Await it first.`, { cause: error });
}
