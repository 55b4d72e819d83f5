/**
 * Gives what `read` returns, or `undefined` if it throws. The error gets no stack: collecting one for each of many short
 * values costs several times as much as refusing them.
 */
export function attempt<T>(read: () => T): T | undefined {
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return read();
  } catch {
    return undefined;
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}
