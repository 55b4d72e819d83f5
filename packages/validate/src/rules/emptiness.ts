import type { Kind } from "../contract.ts";
import { everyKind } from "../values/kind.ts";
import { isEmpty } from "../values/measure.ts";
import { assertMessage, type Checker, defineRule, failing, type Rule } from "./rule.ts";

const filledSchemas: Partial<Record<Kind, Checker["jsonSchema"]>> = {
  string: { minLength: 1 },
  list: { minItems: 1 },
  map: { minProperties: 1 },
};

/** Refuses blank text and collections without members. An object field is there even if its own fields are not. */
export function filledChecker(name: string, kind: Kind, message?: string): Checker {
  const failures = failing(name, message, undefined, kind);
  return {
    check: (value) => (kind !== "object" && isEmpty(value) ? failures : undefined),
    jsonSchema: filledSchemas[kind],
  };
}

/** Text that is not blank, or a list or map with members. In `Issues.check` it also refuses `undefined` and `null`. */
export function notEmpty(message?: string): Rule<string | object> {
  assertMessage("notEmpty()", message);
  return defineRule({
    label: "notEmpty()",
    kinds: everyKind,
    build: (kind) => filledChecker("notEmpty", kind, message),
    absentAlone: failing("notEmpty", message),
  });
}

/** Blank text, a list or map without members, or no value at all. */
export function empty(message?: string): Rule<string | object> {
  assertMessage("empty()", message);
  const failures = failing("empty", message);
  const checker: Checker = { check: (value) => (isEmpty(value) ? undefined : failures) };
  return defineRule({ label: "empty()", kinds: everyKind, build: () => checker });
}
