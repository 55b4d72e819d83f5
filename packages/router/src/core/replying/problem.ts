import type { Issue, ValidationError } from "@silverback/validate";
import { checkOptionNames, checkWholeNumber } from "../../arguments/options.ts";
import { refusePromises } from "../../arguments/unawaited.ts";
import { type HeaderValues, withHeaders } from "./headers.ts";
import { titleOf } from "./titles.ts";

/** The members of an RFC 9457 problem, and the headers sent with it. */
export interface ProblemOptions {
  /** What went wrong this time. The client reads it. */
  readonly detail?: string;
  /** What went wrong in general. The status's name by default. */
  readonly title?: string;
  /** A URI, or a name such as `"out-of-credit"`, which is put after the router's `problemBaseUrl`. */
  readonly type?: string;
  /** A URI for this occurrence. */
  readonly instance?: string;
  /** A validation failure to list under `errors`, worded in the client's language. */
  readonly errors?: ValidationError | readonly Issue[];
  /** Further members of the document. */
  readonly extensions?: Readonly<Record<string, unknown>>;
  readonly headers?: HeaderValues;
  /** Never sent. It is logged if the problem is thrown with a status of 500 or more. */
  readonly cause?: unknown;
}

const textMembers = ["detail", "title", "type", "instance"] as const;
const optionNames = [...textMembers, "errors", "extensions", "headers", "cause"];

/** Throws on a problem that could not be sent as it is written. */
export function checkProblem(status: number, options: ProblemOptions): void {
  checkWholeNumber("A problem's status", status, 400, 599);
  checkOptionNames("A problem", options, optionNames);
  const { errors, extensions } = options;
  for (const name of textMembers) {
    if (options[name] !== undefined && typeof options[name] !== "string") {
      refusePromises(`A problem's ${name}`, options);
      throw new TypeError(`A problem's ${name} must be a string. Put other data in extensions.`);
    }
  }
  if (errors !== undefined && !Array.isArray(errors) && !Array.isArray((errors as ValidationError | null)?.issues)) {
    refusePromises("A problem's errors", errors);
    throw new TypeError("A problem's errors must be a ValidationError or its issues. Put other data in extensions.");
  }
  if (extensions !== undefined) refusePromises("A problem's extensions", extensions);
  for (const name in extensions) {
    if (name === "status" || (textMembers as readonly string[]).includes(name)) {
      throw new TypeError(`"${name}" is a standard member of a problem, so it cannot be among its extensions.`);
    }
  }
}

/**
 * An error that is answered as an RFC 9457 problem, wherever it is thrown.
 *
 * @example throw new Problem(404, { detail: "No task has that number." });
 */
export class Problem extends Error {
  override readonly name: string = "Problem";
  readonly status: number;
  readonly title: string;
  readonly detail: ProblemOptions["detail"];
  readonly type: ProblemOptions["type"];
  readonly instance: ProblemOptions["instance"];
  readonly errors: ProblemOptions["errors"];
  readonly extensions: ProblemOptions["extensions"];
  readonly headers: ProblemOptions["headers"];

  constructor(status: number, options: ProblemOptions = {}) {
    checkProblem(status, options);
    if (options.headers !== undefined) withHeaders([], options.headers);
    const title = options.title ?? titleOf(status);
    super(options.detail ?? title, "cause" in options ? { cause: options.cause } : undefined);
    this.status = status;
    this.title = title;
    this.detail = options.detail;
    this.type = options.type;
    this.instance = options.instance;
    this.errors = options.errors;
    this.extensions = options.extensions;
    this.headers = options.headers;
  }
}
