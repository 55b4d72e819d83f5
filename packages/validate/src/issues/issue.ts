import type { Catalogue } from "../messages/catalogue.ts";
import type { Failure } from "../messages/failure.ts";
import { plainParam, word, wordAlone, wordInEnglish } from "../messages/wording.ts";

/** One thing wrong with one field, as plain data. */
export interface Issue {
  /** The path to the field, such as `items.0.qty`. Empty for the input as a whole. */
  readonly field: string;
  /** The part of the request that the field was read from, if there was a request. */
  readonly in?: "path" | "query" | "header" | "cookie" | "body";
  /** The name of the rule that failed. */
  readonly rule: string;
  /** The rule's bound or allowed values. Never the submitted value. */
  readonly param?: unknown;
  /** What is wrong, without the field's name: `must be at least 1`. */
  readonly message: string;
}

class Returning {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this makes a subclass put its private fields on `target`.
    return target;
  }
}

// Translation needs the failure behind an issue. A private field keeps it off the issue's keys, as a WeakMap or
// defineProperty would, at a fraction of their cost.
class Origin extends Returning {
  readonly #failure: Failure;

  constructor(issue: Issue, failure: Failure) {
    super(issue);
    this.#failure = failure;
  }

  /** An issue that was written by hand or copied has only its own words to go by. */
  static of(issue: Issue): Failure {
    return #failure in issue ? issue.#failure : { rule: issue.rule, param: issue.param, message: issue.message };
  }
}

function assemble(field: string, source: Issue["in"], failure: Failure, param: unknown, message: string): Issue {
  const { rule } = failure;
  let issue: Issue;
  if (source === undefined) issue = param === undefined ? { field, rule, message } : { field, rule, param, message };
  else if (param === undefined) issue = { field, in: source, rule, message };
  else issue = { field, in: source, rule, param, message };
  new Origin(issue, failure);
  return issue;
}

/** Joins two parts of a field's path, either of which may be empty. */
export function joinPath(outer: string, inner: string | undefined): string {
  if (inner === undefined || inner === "") return outer;
  return outer === "" ? inner : `${outer}.${inner}`;
}

/** Gives a failure its field and its English words. */
export function createIssue(field: string, failure: Failure, source?: Issue["in"]): Issue {
  const path = joinPath(field, failure.path);
  const param = plainParam(failure.param);
  return assemble(path, source, failure, param, wordInEnglish(failure, param));
}

/** The same issue under another field name. It keeps its `in` unless `source` is given. */
export function moveIssue(issue: Issue, field: string, source?: Issue["in"]): Issue {
  return assemble(field, source ?? issue.in, Origin.of(issue), issue.param, issue.message);
}

/** The same issue in a catalogue's words. */
export function translate(issue: Issue, catalogue: Catalogue): Issue {
  const failure = Origin.of(issue);
  return assemble(issue.field, issue.in, failure, issue.param, word(issue.field, failure, issue.param, catalogue));
}

/** The whole message, with the field's name: `title is required`. Words that are a sentence already stay as they are. */
export function sentence(issue: Issue, catalogue?: Catalogue): string {
  const failure = Origin.of(issue);
  const message = catalogue === undefined ? issue.message : word(issue.field, failure, issue.param, catalogue);
  if (!continuesName(message, message === failure.message)) return message;
  return `${issue.field === "" ? wordAlone("$input", catalogue) : issue.field} ${message}`;
}

function continuesName(message: string, isOwn: boolean): boolean {
  const first = message.charCodeAt(0);
  if (first >= 0x61 && first <= 0x7a) return true;
  // A catalogue in a script without letter case still holds predicates, so there only a capital marks a sentence.
  return isOwn ? /^\p{Ll}/u.test(message) : !/^\p{P}?\p{Lu}/u.test(message);
}

/**
 * Words issues with another catalogue.
 *
 * @example
 * new ValidationError(reword(error.issues, spanish)).byField(); // { name: ["es obligatorio"] }
 */
export function reword(issues: readonly Issue[], catalogue: Catalogue): Issue[] {
  return issues.map((issue) => translate(issue, catalogue));
}
