/** Runs a function in the `AsyncLocalStorage` context where it was made. */
export interface AsyncContext {
  runInAsyncScope<Result>(run: () => Result): Result;
}

const noContext: AsyncContext = { runInAsyncScope: (run) => run() };

/**
 * Keeps the present context, for a user's code that a socket's event will call. The module is asked for and not
 * imported, so that a runtime without it still loads the router.
 */
export function currentAsyncContext(): AsyncContext {
  const hooks = globalThis.process?.getBuiltinModule?.("node:async_hooks");
  return hooks === undefined ? noContext : new hooks.AsyncResource("Silverback");
}
