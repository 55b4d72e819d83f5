import { checkAlone, type Rule } from "../rules/rule.ts";
import { quote } from "../values/kind.ts";
import { dismissPromise, refusePromise } from "../values/promises.ts";
import { createIssue, type Issue, joinPath, moveIssue } from "./issue.ts";
import { groupByField, summarize } from "./report.ts";
import { ownIssue, ValidationError, withStack } from "./validation-error.ts";

interface IssuesOptions {
  /** The object whose properties `eqfield`, `required_if` and other rules across fields read. */
  readonly siblings?: object;
  /** Keeps the first issue, and runs no rule after it. */
  readonly stopAtFirst?: boolean;
}

/**
 * Collects what is wrong with some input.
 *
 * @example
 * new Issues().check("name", input.name, notEmpty(), max(10)).throwIfAny();
 */
export class Issues {
  readonly #list: Issue[] = [];
  readonly #siblings: object | undefined;
  readonly #capacity: number;

  constructor(options?: IssuesOptions) {
    this.#siblings = options?.siblings;
    this.#capacity = options?.stopAtFirst ? 1 : Infinity;
  }

  /** The issues so far, in the order they were found. */
  get list(): readonly Issue[] {
    return this.#list;
  }

  /** Runs rules on a value. `undefined` and `null` pass, except for `notEmpty()` and the `required` tags. */
  check<T>(field: string, value: T, ...rules: readonly Rule<NoInfer<NonNullable<T>>>[]): this {
    if (typeof field !== "string") {
      throw new TypeError(`check(field, value, ...rules) needs the field's name first, but got a ${typeof field}.`);
    }
    if (dismissPromise(value)) throw new TypeError(`check(${quote(field)}) was given a promise. Await it first.`);
    for (const rule of rules) {
      if (this.#list.length >= this.#capacity) break;
      const failures = checkAlone(rule, value, this.#siblings);
      if (failures !== undefined) for (const failure of failures) this.#keep(createIssue(field, failure));
    }
    return this;
  }

  /** Adds an issue in your own words. Its rule is `invalid` unless `details` names another. */
  add(field: string, message: string, details?: { readonly rule?: string; readonly param?: unknown }): this {
    this.#keep(ownIssue(field, message, details?.rule, details?.param));
    return this;
  }

  /** Adds the issues of a part under its name: with the prefix `address`, `city` becomes `address.city`. */
  merge(prefix: string, other: Issues | readonly Issue[]): this {
    const issues = other instanceof Issues ? other.list : other;
    if (typeof prefix !== "string" || !Array.isArray(issues)) {
      throw new TypeError(
        `merge() needs a prefix, then an Issues or a list of issues, but got (${quote(prefix)}, ${quote(other)}).`,
      );
    }
    for (const issue of [...issues]) this.#keep(moveIssue(issue, joinPath(prefix, issue.field)));
    return this;
  }

  /** The messages of each field: `{ name: ["is required"] }`. */
  byField(): Record<string, string[]> {
    return groupByField(this.#list);
  }

  /** One line: `deadline: must be less than interval; name: is required`. */
  toString(): string {
    return summarize(this.#list);
  }

  /** Throws a `ValidationError` if there is any issue. `subject` names what was checked. */
  throwIfAny(subject?: string): void {
    if (this.#list.length === 0) return;
    throw withStack(new ValidationError([...this.#list], { subject }), this.throwIfAny);
  }

  #keep(issue: Issue): void {
    if (this.#list.length < this.#capacity) this.#list.push(issue);
  }
}

/** Runs `subject.validate(issues)`, and throws a `ValidationError` that names its class if that finds anything. */
export function check(
  subject: { validate(issues: Issues): unknown },
  options?: { readonly stopAtFirst?: boolean },
): void {
  if (typeof subject?.validate !== "function") {
    throw new TypeError("check() needs an object with a validate(issues) method. For one value, use Issues.check().");
  }
  const className: unknown = Object.getPrototypeOf(subject)?.constructor?.name;
  const name = typeof className === "string" && className !== "Object" ? className : undefined;
  const issues = new Issues({ siblings: subject, stopAtFirst: options?.stopAtFirst });
  refusePromise(
    subject.validate(issues),
    `${name ?? "The object"}'s validate()`,
    "But validation is synchronous: make the check in the service, and throw ValidationError.of(field, message).",
  );
  issues.throwIfAny(name);
}
