/** Throws if `value` is a promise, or holds one anywhere that JSON would reach. `owner` is the call that was given it. */
export function refusePromises(owner: string, value: unknown): void {
  const promises = new Set<object>();
  collectPromises(value, promises);
  if (promises.size === 0) return;
  // Nobody will await them now, and a rejection that nobody hears ends the process.
  for (const promise of promises) if (promise instanceof Promise) promise.catch(() => {});
  throw new TypeError(
    isThenable(value)
      ? `${owner} was given a promise. Await it first.`
      : `${owner} was given a value that holds a promise. Await it first, or a list of them with Promise.all.`,
  );
}

/** Throws if `value` itself is a promise. */
export function refusePromise(owner: string, value: unknown): void {
  if (isThenable(value)) refusePromises(owner, value);
}

/** Whether `await` would wait for it, as for the query builder of a database library. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

function collectPromises(value: unknown, promises: Set<object>): void {
  if (typeof value !== "object" || value === null) return;
  if (isThenable(value)) promises.add(value);
  // What has toJSON is not written as it stands, and may refer to itself.
  else if (typeof (value as { toJSON?: unknown }).toJSON !== "function") {
    for (const item of Array.isArray(value) ? value : Object.values(value)) collectPromises(item, promises);
  }
}
