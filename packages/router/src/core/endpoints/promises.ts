import { refusePromises } from "../../arguments/unawaited.ts";

/**
 * The better explanation of why `value` could not be written, if there is one: a forgotten `await`. The promises are
 * then marked as handled. `owner` is the call that was given it.
 */
export function promiseIn(owner: string, value: unknown): TypeError | undefined {
  try {
    refusePromises(owner, value);
  } catch (error) {
    // The search overflows the stack in a value that holds itself.
    if (error instanceof TypeError) return error;
  }
  return undefined;
}
