import type { Kind } from "../contract.ts";
import { compareDecimals } from "../values/decimal.ts";
import { quote } from "../values/kind.ts";
import { dateRule } from "./dates.ts";
import { assertMessage, type Checker, defineRule, failing, type Rule } from "./rule.ts";

type Scalar = string | number | bigint | boolean;

/** `"a"` to `string`, so that a rule made from literals fits a field of the whole type. */
type Widened<T> = T extends string ? string : T extends number ? number : T extends bigint ? bigint : boolean;

const kindsByType: Readonly<Record<string, readonly Kind[]>> = {
  string: ["string", "date", "decimal"],
  number: ["number", "decimal"],
  bigint: ["bigint"],
  boolean: ["boolean"],
};

function memberRule(
  name: string,
  values: readonly Scalar[],
  param: unknown,
  message: string | undefined,
): Rule<unknown> {
  assertMessage(`${name}()`, message);
  const allowed = new Set<unknown>(values);
  const failures = failing(name, message, param);
  const check = (value: unknown) => (allowed.has(value) ? undefined : failures);
  const build = (kind: Kind): Checker => {
    if (kind === "decimal") {
      return { check: (value) => (values.some((one) => compareDecimals(value, one) === 0) ? undefined : failures) };
    }
    // A bigint travels as a number or as a string, in more than one spelling.
    if (kind === "bigint") return { check };
    return { check, jsonSchema: { enum: [...allowed].filter((value) => kindsByType[typeof value]?.includes(kind)) } };
  };
  return defineRule({
    label: `${name}()`,
    kinds: [...new Set(values.flatMap((value) => kindsByType[typeof value] ?? []))],
    build,
  });
}

function isScalar(value: unknown): value is Scalar {
  return typeof value === "number" ? Number.isFinite(value) : (typeof value) in kindsByType;
}

/** One of the listed values: `oneOf(["S", "M", "L"])`. */
export function oneOf<T extends Scalar>(values: readonly T[], message?: string): Rule<Widened<T>> {
  if (!Array.isArray(values) || values.length === 0 || !values.every(isScalar)) {
    throw new TypeError(
      `oneOf() needs a list of strings, numbers or booleans, as in oneOf(["a", "b"]), but got ${quote(values)}.`,
    );
  }
  return memberRule("oneOf", values, [...values], message);
}

/** Exactly this value. A `Date` equals the same instant, or a `YYYY-MM-DD` date that is its day in UTC. */
export function equal<T extends Scalar | Date>(
  expected: T,
  message?: string,
): Rule<T extends Date ? Date | string : Widened<T>>;
export function equal(expected: Scalar | Date, message?: string): Rule<never> {
  if (expected instanceof Date) return dateRule("equal", expected, (order) => order === 0, message);
  if (!isScalar(expected)) {
    throw new TypeError(`equal() needs a string, a finite number, a boolean or a Date, but got ${quote(expected)}.`);
  }
  return memberRule("equal", [expected], expected, message);
}
