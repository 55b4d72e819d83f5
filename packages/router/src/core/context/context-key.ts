declare const valueType: unique symbol;

/** Names a value that middleware passes inward with `ctx.set`, and carries its type. */
export interface ContextKey<Value> {
  readonly name: string;
  readonly [valueType]?: (value: Value) => Value;
}

/**
 * Makes a key for `ctx.get` and `ctx.set`. Two keys are never equal, even with the same name.
 *
 * @example
 * const currentUser = contextKey<User>("user");
 */
export function contextKey<Value>(name: string): ContextKey<Value> {
  if (typeof name !== "string") throw new TypeError('contextKey needs a name, as in contextKey<User>("user").');
  return Object.freeze({ name });
}

/** Gives `key` back, or throws if it is a string or the like. */
export function checkedKey<Value>(key: ContextKey<Value>): ContextKey<Value> {
  if (typeof key === "object" && key !== null) return key;
  if (typeof key === "function") throw new TypeError("A middleware is not a key. A guard has its key as guard.user.");
  throw new TypeError(
    `ctx.get and ctx.set take a key made once with contextKey("${String(key)}"), not the name itself.`,
  );
}
