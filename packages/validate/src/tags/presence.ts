import type { Kind } from "../contract.ts";
import { filledChecker } from "../rules/emptiness.ts";
import { type Checker, defineRule, failing, type Rule } from "../rules/rule.ts";
import { oncePerDive, type Sibling, sibling, unknownValue } from "../rules/siblings.ts";
import { compareDecimals } from "../values/decimal.ts";
import { everyKind, isAbsent, kindOf } from "../values/kind.ts";
import { countMembers, isEmpty } from "../values/measure.ts";
import { isSameNumber, readNumber, refuseParameter, splitWords, type TagFactory, type TagTable } from "./parameter.ts";

type Parent = object | undefined;

interface Condition {
  readonly fields: readonly Sibling[];
  holds(parent: Parent): boolean;
  param(parent: Parent): unknown;
}

/** Go's zero values, and collections without members. */
export function isZero(value: unknown, kind: Kind): boolean {
  if (kind === "decimal") return compareDecimals(value, 0) === 0;
  return typeof value === "object" ? isEmpty(value) : !value;
}

// A form has no way to leave a checkbox out but to leave it false.
function isGiven(value: unknown): boolean {
  return value !== false && !isEmpty(value);
}

function hasValue(value: unknown, word: string): boolean {
  if (isAbsent(value)) return word === "nil" || word === "";
  const kind = kindOf(value);
  if (kind === "number" || kind === "bigint") return isSameNumber(value as number, readNumber(word));
  if (kind === "list" || kind === "map") return countMembers(value) === (word === "nil" ? 0 : readNumber(word));
  return (kind === "string" || kind === "boolean") && String(value) === word;
}

type Quantifier = (results: readonly boolean[]) => boolean;
const all: Quantifier = (results) => !results.includes(false);
const any: Quantifier = (results) => results.includes(true);
const notAll: Quantifier = (results) => results.includes(false);
const none: Quantifier = (results) => !results.includes(true);

type ConditionFactory = (parameter: string | undefined, name: string) => Condition;

function fieldsEqual(quantifier: Quantifier): ConditionFactory {
  return (parameter, name) => {
    const words = splitWords(parameter, name, "Kind company");
    if (words.length % 2 !== 0) {
      throw new TypeError(
        `${name} needs a value after each field, as in ${name}=Kind company. Put a value with spaces in single quotes.`,
      );
    }
    const fields = words.filter((_, index) => index % 2 === 0).map(sibling);
    const values = words.filter((_, index) => index % 2 === 1);
    if (quantifier !== none && new Set(fields.map(({ path }) => path)).size < fields.length) {
      throw new TypeError(
        `${name} needs all its pairs to hold, and one field cannot have two values. Write one ${name} for each value.`,
      );
    }
    return {
      fields,
      holds: (parent) =>
        quantifier(fields.map((field, index) => hasValue(field.read(parent), values[index] as string))),
      param: (parent) => fields.flatMap((field, index) => [field.nameIn(parent), values[index]]),
    };
  };
}

function fieldsGiven(quantifier: Quantifier): ConditionFactory {
  return (parameter, name) => {
    const fields = splitWords(parameter, name, "Phone").map(sibling);
    return {
      fields,
      holds: (parent) => quantifier(fields.map((field) => isGiven(field.read(parent)))),
      param: (parent) => fields.map((field) => field.nameIn(parent)),
    };
  };
}

function conditional(demand: "required" | "excluded", makeCondition: ConditionFactory): TagFactory {
  return (parameter, name) => {
    const { fields, holds, param } = makeCondition(parameter, name);
    const isKnown = (parent: Parent) => fields.every((field) => field.read(parent) !== unknownValue);
    const failIfHolds = oncePerDive((parent) =>
      isKnown(parent) && holds(parent) ? failing(name, undefined, param(parent)) : undefined,
    );
    const build = (kind: Kind): Checker => {
      const offends = demand === "excluded" ? isGiven : (value: unknown) => kind !== "object" && isEmpty(value);
      return { check: (value, parent) => (offends(value) ? failIfHolds(parent) : undefined) };
    };
    const absent = demand === "required" ? failIfHolds : undefined;
    return defineRule({ label: name, kinds: everyKind, build, reads: () => fields.map(({ path }) => path), absent });
  };
}

function required(parameter: string | undefined, name: string): Rule<never> {
  refuseParameter(parameter, name);
  const failures = failing(name);
  return defineRule({
    label: name,
    kinds: everyKind,
    build: (kind) => filledChecker(name, kind),
    absent: () => failures,
  });
}

function isDefault(parameter: string | undefined, name: string): Rule<never> {
  refuseParameter(parameter, name);
  const build = (kind: Kind): Checker => {
    const failures = failing(name, undefined, undefined, kind);
    return { check: (value) => (isZero(value, kind) ? undefined : failures) };
  };
  return defineRule({ label: name, kinds: everyKind, build });
}

/** The tags that say when a field must, or must not, have a value. */
export function presenceTags(): TagTable {
  return {
    required,
    required_if: conditional("required", fieldsEqual(all)),
    required_unless: conditional("required", fieldsEqual(none)),
    required_with: conditional("required", fieldsGiven(any)),
    required_with_all: conditional("required", fieldsGiven(all)),
    required_without: conditional("required", fieldsGiven(notAll)),
    required_without_all: conditional("required", fieldsGiven(none)),
    // Despite its name, Go's skip_unless does what required_if does.
    skip_unless: conditional("required", fieldsEqual(all)),
    excluded_if: conditional("excluded", fieldsEqual(all)),
    excluded_unless: conditional("excluded", fieldsEqual(notAll)),
    excluded_with: conditional("excluded", fieldsGiven(any)),
    excluded_with_all: conditional("excluded", fieldsGiven(all)),
    excluded_without: conditional("excluded", fieldsGiven(notAll)),
    excluded_without_all: conditional("excluded", fieldsGiven(none)),
    isdefault: isDefault,
  };
}
