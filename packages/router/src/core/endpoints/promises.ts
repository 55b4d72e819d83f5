import { refusePromises } from "../../arguments/unawaited.ts";

/**
 * The better explanation of why `value` could not be written, if there is one: a forgotten `await`. The promises are
 * then marked as handled. `owner` is the call that was given it.
 */
export function promiseIn(owner: string, value: unknown): Error | undefined {
  try {
    refusePromises(owner, value);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
