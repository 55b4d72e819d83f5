/** Whether `await` would wait for it. If so its rejection is heard, since the caller is about to refuse it. */
export function dismissPromise(value: unknown): boolean {
  if (typeof (value as PromiseLike<unknown> | null | undefined)?.then !== "function") return false;
  // A rejection that nobody hears ends the process.
  Promise.resolve(value).catch(() => {});
  return true;
}

/** What to do instead of waiting in a rule. */
export const synchronous: string =
  "Rules are synchronous: wait in the `checks` of ctx.bind(), or in the service and throw ValidationError.of(field, message).";

/** Gives back what a user's function returned, unless that is a promise. `owner` names the function. */
export function refusePromise<T>(value: T, owner: string, advice: string = synchronous): T {
  if (dismissPromise(value)) throw new TypeError(`${owner} returned a promise. ${advice}`);
  return value;
}
