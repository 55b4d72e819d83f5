import { quote } from "../values/kind.ts";
import { createIssue, type Issue } from "./issue.ts";
import { groupByField, summarize } from "./report.ts";

/** Input was refused. The router turns one into a 400, wherever it is thrown. */
export class ValidationError extends Error {
  /** What is wrong, in field order. */
  readonly issues: readonly Issue[];
  /** How many further issues were only counted. */
  readonly omitted: number;

  /** `subject` names what was checked: `validation failed for Signup: …`. */
  constructor(issues: readonly Issue[], options?: { readonly subject?: string; readonly omitted?: number }) {
    if (!Array.isArray(issues)) {
      throw new TypeError(
        `ValidationError needs a list of issues, but got ${quote(issues)}. Try ValidationError.of(field, message).`,
      );
    }
    const omitted = options?.omitted ?? 0;
    let message = options?.subject ? `validation failed for ${options.subject}` : "validation failed";
    if (issues.length > 0) message += `: ${summarize(issues)}`;
    if (omitted > 0) message += `; and ${omitted} more`;
    // Collecting a stack costs more than all the rest of refusing a request. `withStack` adds one where it helps.
    const limit = Error.stackTraceLimit;
    Reflect.set(Error, "stackTraceLimit", 0);
    super(message);
    Reflect.set(Error, "stackTraceLimit", limit);
    this.issues = issues;
    this.omitted = omitted;
  }

  static {
    // On the prototype, as for the built-in errors, so that the stack's first line has it too.
    Object.defineProperty(ValidationError.prototype, "name", {
      value: "ValidationError",
      writable: true,
      configurable: true,
    });
  }

  /** An error for one field, for checks that only a service can make: `ValidationError.of("email", "is taken")`. */
  static of(field: string, message: string): ValidationError {
    return withStack(new ValidationError([ownIssue(field, message)]), ValidationError.of);
  }

  /** The messages of each field: `{ name: ["is required"] }`. */
  byField(): Record<string, string[]> {
    return groupByField(this.issues);
  }
}

/** An issue in the user's own words. */
export function ownIssue(field: string, message: string, rule = "invalid", param?: unknown): Issue {
  if (typeof field !== "string" || typeof message !== "string" || message === "") {
    throw new TypeError(
      `An issue needs a field name and a message, such as ("email", "is taken"), but got (${quote(field)}, ${quote(message)}).`,
    );
  }
  return createIssue(field, { rule, param, message });
}

/** Gives an error the stack of whoever called `entry`. */
export function withStack(error: ValidationError, entry: (...parameters: never[]) => unknown): ValidationError {
  Error.captureStackTrace?.(error, entry);
  return error;
}
