import { isRecord } from "@silverback/schema/internal";
import type { Issue } from "@silverback/validate";
import type { ClientResponse } from "./response.ts";

/** A response that is a failure, a redirect that cannot be followed, or a body that is not what was expected. */
export class ResponseError extends Error {
  override readonly name: string = "ResponseError";
  readonly status: number;
  declare readonly response: ClientResponse;

  constructor(message: string, response: ClientResponse, options?: ErrorOptions) {
    super(message, options);
    this.status = response.status;
    // Not enumerable, so that logging the error does not log the response's cookies.
    Object.defineProperty(this, "response", { value: response });
  }
}

/** An RFC 9457 problem, with whatever else the server put in it. */
export interface ProblemDocument {
  readonly type: string;
  readonly status: number;
  readonly title?: string | undefined;
  readonly detail?: string | undefined;
  readonly instance?: string | undefined;
  readonly [extension: string]: unknown;
}

/** A failure that came as `application/problem+json`. */
export class ProblemError extends ResponseError {
  override readonly name: string = "ProblemError";
  readonly problem: ProblemDocument;
  /** What is wrong with each field, by wire name. As the server words it, a `message` starts with the field's name. */
  readonly issues: readonly Issue[];

  /** `start` begins the message, and the problem's own words end it. */
  constructor(start: string, response: ClientResponse<Record<string, unknown>>) {
    const problem = problemOf(response.body, response.status);
    const issues = issuesOf(problem);
    const listed = issues
      .slice(0, 5)
      .map(({ message }) => message)
      .join("; ");
    const words = [problem.detail ?? problem.title, listed].filter(Boolean).join(" ");
    super(words === "" ? `${start}.` : `${start}: ${words}`, response);
    this.problem = problem;
    this.issues = issues;
  }
}

/** Reads a problem. The RFC has a member of the wrong type ignored. */
export function problemOf(body: Record<string, unknown>, status: number): ProblemDocument {
  const members = Object.entries(body).filter(
    ([key, value]) => !["type", "title", "detail", "instance"].includes(key) || typeof value === "string",
  );
  return { type: "about:blank", ...Object.fromEntries(members), status };
}

/** What a problem lists under `errors`, as far as those are issues. */
export function issuesOf({ errors }: ProblemDocument): Issue[] {
  return Array.isArray(errors) ? errors.filter(isIssue) : [];
}

function isIssue(value: unknown): value is Issue {
  return isRecord(value) && [value.field, value.rule, value.message].every((member) => typeof member === "string");
}
