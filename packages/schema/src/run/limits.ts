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
  /** Issues listed; the rest are counted. Default 100. */
  readonly errors: number;
}

export const readLimits: ReadLimits = { keys: 10_000, index: 10_000, depth: 32, errors: 100 };

/** Ends the reading at once. The router answers it with a problem that names the limit. */
export class LimitError extends ValidationError {
  readonly limit: "keys" | "index" | "depth";

  constructor(limit: "keys" | "index" | "depth", limits: ReadLimits) {
    super([createIssue("", { rule: "limit", variant: limit, param: limits[limit] })]);
    this.limit = limit;
  }
}
