import { ValidationError } from "@silverback/validate";

/** What reading gave: the value as a plain object, or its issues as `field:rule`. */
export function outcome(read: () => object): object {
  try {
    return { ...read() };
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return error.issues.map(({ field, rule }) => `${field}:${rule}`);
  }
}
