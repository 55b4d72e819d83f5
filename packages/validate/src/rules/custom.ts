import { english } from "../messages/english/index.ts";
import { everyKind, quote } from "../values/kind.ts";
import { dismissPromise, refusePromise, synchronous } from "../values/promises.ts";
import { assertMessage, assertOptions, defineRule, type Rule } from "./rule.ts";

interface RuleOptions {
  /** What is wrong, without the field's name: `must be even`. A catalogue that names the rule replaces it. */
  readonly message?: string;
  /** Reported as the issue's `param`, and given to catalogues. */
  readonly param?: unknown;
  /** JSON Schema keywords that every valid value satisfies, for OpenAPI: `{ multipleOf: 2 }`. */
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
}

/**
 * A rule of your own. `test` says whether a value is valid, and never sees `undefined` or `null`.
 *
 * @example
 * field.int().check(rule("even", (n) => n % 2 === 0, "must be even"));
 */
export function rule<T>(name: string, test: (value: T) => boolean, options?: string | RuleOptions): Rule<T> {
  if (typeof name !== "string" || name === "" || typeof test !== "function") {
    throw new TypeError(
      `rule() needs a name and a test, as in rule("even", (n) => n % 2 === 0), but got (${quote(name)}, ${quote(test)}).`,
    );
  }
  const label = `rule(${quote(name)})`;
  if (test.constructor.name === "AsyncFunction") throw new TypeError(`${label} has an async test. ${synchronous}`);
  assertOptions(label, options, ["message", "param", "jsonSchema"]);
  const { message, param, jsonSchema }: RuleOptions =
    typeof options === "string" ? { message: options } : (options ?? {});
  assertMessage(label, message);
  if (dismissPromise(param)) throw new TypeError(`${label}: the param is a promise. Await it first.`);
  // Without a message, a rule that is named like a built-in one has that one's words.
  const failures = [{ rule: name, param, message, english }];
  const check = (value: unknown) => {
    const verdict: unknown = test(value as T);
    if (typeof verdict === "boolean") return verdict ? undefined : failures;
    // A promise or a message is truthy, and would let every value through.
    refusePromise(verdict, label);
    throw new TypeError(`${label} must return true or false, but returned a value of type ${typeof verdict}.`);
  };
  return defineRule({ label, kinds: everyKind, build: () => ({ check, jsonSchema }) });
}
