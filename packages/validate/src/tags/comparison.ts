import type { Kind } from "../contract.ts";
import { compareMoments, type Moment, toMoment } from "../formats/calendar.ts";
import { type Checker, defineRule, failing, type Rule } from "../rules/rule.ts";
import { kindsForBounds, type Range, sizeRule } from "../rules/size.ts";
import { textKinds } from "../rules/text.ts";
import { compareDecimals } from "../values/decimal.ts";
import { measureFor } from "../values/measure.ts";
import { isSameNumber, readNumber, requireParameter, splitWords, type TagFactory, type TagTable } from "./parameter.ts";

function readBound(parameter: string | undefined, name: string): number | bigint {
  const text = requireParameter(parameter, name, "10");
  const bound = readNumber(text);
  if (bound !== undefined) return bound;
  const advice = /^-?[\d.]+(?:[nuµm]?s|m|h)/.test(text)
    ? " There is no duration type: give it in the field's own unit."
    : "";
  throw new TypeError(`${name} needs a number, as in ${name}=10, but got "${text}".${advice}`);
}

/** Goes by the parameter's own digits, unless it is spelled as only Go spells numbers, such as `0x10`. */
function equalsDecimal(value: unknown, parameter: string): boolean {
  const order = compareDecimals(value, parameter);
  return (Number.isNaN(order) ? compareDecimals(value, readNumber(parameter)) : order) === 0;
}

function comparedToNow(name: string, accepts: (order: number) => boolean): Rule<never> {
  const notADate = failing("type", undefined, "date", "date");
  const failures = failing(name, undefined, undefined, "now");
  const check = (value: unknown) => {
    const moment = toMoment(value);
    if (moment === undefined) return notADate;
    return accepts(compareMoments(moment, toMoment(new Date()) as Moment)) ? undefined : failures;
  };
  // After dive and in Issues.check, nothing says that a YYYY-MM-DD date is more than text.
  const kinds: readonly Kind[] = ["datetime", "date", "string"];
  return defineRule({ label: `${name} without a parameter`, kinds, build: () => ({ check }) });
}

function bounded(
  rangeFor: (bound: number | bigint) => Range,
  acceptsAgainstNow?: (order: number) => boolean,
): TagFactory {
  return (parameter, name) => {
    if (parameter === undefined && acceptsAgainstNow !== undefined) return comparedToNow(name, acceptsAgainstNow);
    const bound = readBound(parameter, name);
    return sizeRule(name, rangeFor(bound), bound);
  };
}

/** `eq` and `ne` read their parameter as the field's own kind, and as a count for a list or map. */
function equality(wanted: boolean): TagFactory {
  return (parameter, name) => {
    const text = parameter ?? requireParameter(parameter, name, "10");
    const number = readNumber(text);
    const truth = /^(?:[01tf]|true|false)$/i.test(text) ? /^[1t]/i.test(text) : undefined;
    const kinds = new Set([...textKinds, ...(number === undefined ? [] : kindsForBounds(number))]);
    if (truth !== undefined) kinds.add("boolean");
    const build = (kind: Kind): Checker => {
      const isNumeric = kind !== "boolean" && !textKinds.includes(kind);
      const expected = isNumeric ? number : kind === "boolean" ? truth : text;
      const failures = failing(name, undefined, expected, kind);
      const measure = measureFor(kind);
      const isEqual = (value: unknown) => {
        if (kind === "decimal") return equalsDecimal(value, text);
        return isNumeric ? isSameNumber(measure(value), number) : value === expected;
      };
      const isConstant = wanted && (!isNumeric || (kind === "number" && typeof number === "number"));
      return {
        check: (value) => (isEqual(value) === wanted ? undefined : failures),
        jsonSchema: isConstant ? { enum: [expected] } : undefined,
      };
    };
    return defineRule({ label: `${name}=${text}`, kinds: [...kinds], build });
  };
}

function membership(wanted: boolean): TagFactory {
  return (parameter, name) => {
    const words = splitWords(parameter, name, "red green");
    const numbers = words.map(readNumber);
    const build = (kind: Kind): Checker => {
      const isText = textKinds.includes(kind);
      const listed = isText ? words : numbers;
      const failures = failing(name, undefined, listed);
      const isListed = (value: unknown) => {
        if (kind === "decimal") return words.some((word) => equalsDecimal(value, word));
        return isText
          ? words.includes(value as string)
          : numbers.some((number) => isSameNumber(value as number, number));
      };
      return {
        check: (value) => (isListed(value) === wanted ? undefined : failures),
        jsonSchema:
          wanted && kind !== "bigint" && kind !== "decimal"
            ? { enum: [...new Set<unknown>(isText ? words : numbers.map(Number))] }
            : undefined,
      };
    };
    const kinds: readonly Kind[] = numbers.includes(undefined)
      ? textKinds
      : [...textKinds, "number", "bigint", "decimal"];
    return defineRule({ label: `${name}=${parameter}`, kinds, build });
  };
}

/** The tags that compare a value with their parameter. */
export function comparisonTags(): TagTable {
  return {
    len: bounded((size) => ({ min: size, max: size })),
    min: bounded((min) => ({ min })),
    max: bounded((max) => ({ max })),
    gt: bounded(
      (min) => ({ min, exclusive: true }),
      (order) => order > 0,
    ),
    gte: bounded(
      (min) => ({ min }),
      (order) => order >= 0,
    ),
    lt: bounded(
      (max) => ({ max, exclusive: true }),
      (order) => order < 0,
    ),
    lte: bounded(
      (max) => ({ max }),
      (order) => order <= 0,
    ),
    eq: equality(true),
    ne: equality(false),
    oneof: membership(true),
    noneof: membership(false),
  };
}
