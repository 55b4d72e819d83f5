import type { Kind } from "../contract.ts";
import { compareDecimals } from "../values/decimal.ts";
import { quote } from "../values/kind.ts";
import { measureFor } from "../values/measure.ts";
import { assertMessage, type Checker, defineRule, type Rule } from "./rule.ts";

/** Values that have members to count. */
export type Collection =
  readonly unknown[] | Readonly<Record<string, unknown>> | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>;

type Bound = number | bigint;
type Sized = Bound | string | Collection;

/** Limits on a size. Both ends are allowed unless `exclusive` is set. */
export interface Range {
  readonly min?: Bound;
  readonly max?: Bound;
  readonly exclusive?: boolean;
}

const sizedKinds: readonly Kind[] = ["number", "string", "bigint", "decimal", "list", "map"];
const numberKinds: readonly Kind[] = ["number", "bigint", "decimal"];
const countKeywords: Partial<Record<Kind, string>> = { string: "Length", list: "Items", map: "Properties" };

/** The kinds that a bound makes sense for: nothing has a length of 1.5 or -1. */
export function kindsForBounds(...bounds: readonly Bound[]): readonly Kind[] {
  return bounds.every((bound) => bound >= 0 && Number.isSafeInteger(Number(bound))) ? sizedKinds : numberKinds;
}

function schemaFor({ min, max, exclusive }: Range, kind: Kind): Record<string, number> {
  const schema: Record<string, number> = {};
  const counted = countKeywords[kind];
  if (counted !== undefined) {
    const step = exclusive ? 1 : 0;
    if (min !== undefined) schema[`min${counted}`] = Number(min) + step;
    if (max !== undefined) schema[`max${counted}`] = Math.max(Number(max) - step, 0);
  } else if (kind === "number" || kind === "decimal") {
    if (min !== undefined && isExact(min)) schema[exclusive ? "exclusiveMinimum" : "minimum"] = Number(min);
    if (max !== undefined && isExact(max)) schema[exclusive ? "exclusiveMaximum" : "maximum"] = Number(max);
  }
  return schema;
}

function isExact(bound: Bound): boolean {
  return typeof bound === "number" || Number.isSafeInteger(Number(bound));
}

/** The rule behind `min`, `max`, `length`, `between` and the comparison tags. */
export function sizeRule(name: string, range: Range, param: unknown, message?: string): Rule<Sized> {
  const { min = -Infinity, max = Infinity, exclusive } = range;
  const label = `${name}(${param ?? ""})`;
  assertMessage(label, message);
  const given = [range.min, range.max].filter((bound) => bound !== undefined);
  const build = (kind: Kind): Checker => {
    const measure = measureFor(kind);
    const failures = [{ rule: name, param, variant: numberKinds.includes(kind) ? "number" : kind, message }];
    const jsonSchema = schemaFor(range, kind);
    if (kind === "decimal") {
      const keepsTo = (value: unknown, bound: Bound | undefined, side: number) =>
        bound === undefined || compareDecimals(value, bound) * side >= (exclusive ? 1 : 0);
      return {
        check: (value) => (keepsTo(value, range.min, 1) && keepsTo(value, range.max, -1) ? undefined : failures),
        jsonSchema,
      };
    }
    const check = (value: unknown) => {
      const size = measure(value);
      return (exclusive ? size > min && size < max : size >= min && size <= max) ? undefined : failures;
    };
    if (exclusive || !given.every(isExact)) return { check, jsonSchema };
    const bounds: { min?: number; max?: number } = {};
    if (range.min !== undefined) bounds.min = Number(min);
    if (range.max !== undefined) bounds.max = Number(max);
    return { check, jsonSchema, bounds };
  };
  return defineRule({ label, kinds: name === "positive" ? numberKinds : kindsForBounds(...given), build });
}

function assertBound(name: string, bound: unknown): void {
  if (typeof bound === "bigint" || Number.isFinite(bound)) return;
  const advice = bound instanceof Date || typeof bound === "string" ? " To bound a date, use before() or after()." : "";
  throw new TypeError(`${name}() needs a finite number or a bigint, but got ${quote(bound)}.${advice}`);
}

/** At least `bound`: numbers and decimals by value, text by code points, lists and maps by count. */
export function min(bound: number | bigint, message?: string): Rule<Sized> {
  assertBound("min", bound);
  return sizeRule("min", { min: bound }, bound, message);
}

/** At most `bound`: numbers and decimals by value, text by code points, lists and maps by count. */
export function max(bound: number | bigint, message?: string): Rule<Sized> {
  assertBound("max", bound);
  return sizeRule("max", { max: bound }, bound, message);
}

/** Exactly `size`, measured as `min` does. For a range, use `between`. */
export function length(size: number | bigint, message?: string): Rule<Sized> {
  assertBound("length", size);
  if (typeof message === "number") {
    throw new TypeError(`length(${size}, ${message}) takes one exact size. Write between(${size}, ${message}).`);
  }
  return sizeRule("length", { min: size, max: size }, size, message);
}

/** From `low` to `high`, both allowed, measured as `min` does. */
export function between(low: number | bigint, high: number | bigint, message?: string): Rule<Sized> {
  assertBound("between", low);
  assertBound("between", high);
  if (low > high) throw new RangeError(`between(${low}, ${high}) allows nothing. Write between(${high}, ${low}).`);
  return sizeRule("between", { min: low, max: high }, [low, high], message);
}

/** A number or a decimal greater than 0. */
export function positive(message?: string): Rule<number | bigint | string> {
  return sizeRule("positive", { min: 0, exclusive: true }, undefined, message);
}
