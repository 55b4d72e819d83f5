import { ValidationError } from "@silverback/validate";
import { createIssue } from "@silverback/validate/internal";

/** How much `decode` and `parse` will read. */
export interface ReadLimits {
  /** Number of keys in a form. Default 10,000. */
  readonly keys: number;
  /** The highest list index in a form key. Default 10,000. */
  readonly index: number;
  /** Levels of nesting. Default 32. */
  readonly depth: number;
  /**
   * Work that costs the sender no bytes: 1 for each field that is left out, 5 or more for each value of a default, and more
   * for each choice of an `either` that is tried in vain. Default 10,000,000.
   */
  readonly work?: number;
  /** Issues listed; the rest are counted. Default 100. */
  readonly errors: number;
}

export const readLimits: ReadLimits = { keys: 10_000, index: 10_000, depth: 32, work: 10_000_000, errors: 100 };

/** Ends the reading at once. The router answers it with a problem that names the limit. */
export class LimitError extends ValidationError {
  readonly limit: Exclude<keyof ReadLimits, "errors">;

  constructor(limit: LimitError["limit"], limits: ReadLimits) {
    super([createIssue("", { rule: "limit", variant: limit, param: limits[limit] })]);
    this.limit = limit;
  }
}
