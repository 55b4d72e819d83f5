import { everyKind, quote } from "./kind.ts";
import { assertMessage, assertOptions, defineRule, failing, type Rule } from "./rule.ts";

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
  const synchronous = "Rules are synchronous: check in the service, and throw ValidationError.of(field, message).";
  if (test.constructor.name === "AsyncFunction") throw new TypeError(`${label} has an async test. ${synchronous}`);
  assertOptions(label, options, ["message", "param", "jsonSchema"]);
  const { message, param, jsonSchema }: RuleOptions =
    typeof options === "string" ? { message: options } : (options ?? {});
  assertMessage(label, message);
  const failures = failing(name, message, param);
  const check = (value: unknown) => {
    const verdict: unknown = test(value as T);
    if (typeof verdict === "boolean") return verdict ? undefined : failures;
    // A promise or a message is truthy, and would let every value through.
    if (verdict instanceof Promise) throw new TypeError(`${label} returned a promise. ${synchronous}`);
    throw new TypeError(`${label} must return true or false, but returned a value of type ${typeof verdict}.`);
  };
  return defineRule({ label, kinds: everyKind, build: () => ({ check, jsonSchema }) });
}
