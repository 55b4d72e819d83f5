import { DecimalType } from "../types/decimal.ts";
import { EitherType } from "../types/either.ts";
import { BigintType, BooleanType, EnumType, IntType, NumberType, StringType } from "../types/primitives.ts";
import type { Spec } from "../types/spec.ts";
import { DateType, DatetimeType } from "../types/time.ts";
import { propertyOf } from "../types/type.ts";
import type { Compilation } from "./compilation.ts";
import { isoText, isPlainInstant } from "./instant.ts";

/** How generated code writes a single value. Each part is an expression of the variable `value`. */
export interface Written {
  /** True only for a value that is plainly good, and that reading would leave as it is. */
  readonly test: string;
  /** Its JSON data. */
  readonly data: string;
  /** Its JSON text; if `quoted`, what stands between the quotes. */
  readonly text: string;
  /** True if every value of the type is a string in JSON. */
  readonly quoted: boolean;
}

/** Any day but 29 February, which depends on the year. */
const DAY = /^\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what JSON escapes.
const ESCAPED = /["\\\0-\x1f]/;

/** What stands between the quotes of a string in JSON. `text` has no lone surrogate. */
export function escaped(text: string): string {
  return ESCAPED.test(text) ? JSON.stringify(text).slice(1, -1) : text;
}

const HUNDREDTHS = Array.from({ length: 100 }, (_, count) => String(count / 100).slice(1));

/** What `String` gives. That takes several times as long for a fraction, and most have one or two places. */
function numberText(number: number): string {
  const hundredths = (number * 100 + 0.5) | 0;
  if (hundredths < 0 || hundredths / 100 !== number) return String(number);
  return ((hundredths / 100) | 0) + (HUNDREDTHS[hundredths % 100] as string);
}

/** The expression that reads the property `key` of `input`. */
export function property(key: string, code: Compilation): string {
  const name = JSON.stringify(key);
  return key in Object.prototype ? `${code.constant(propertyOf)}(input, ${name})` : `input[${name}]`;
}

/** Gives `undefined` for a type that is left to the ordinary code. A subclass may convert in its own way, so it is. */
export function writtenAs({ type, modifiers }: Spec, code: Compilation): Written | undefined {
  const bare = (test: string, text = "value"): Written => ({ test, data: "value", text, quoted: false });
  const quoted = (test: string, data = "value", text = data): Written => ({ test, data, text, quoted: true });
  const call = (one: unknown): string => `${code.constant(one)}(value)`;
  const matching = (pattern: RegExp): Written =>
    quoted(`typeof value === "string" && ${code.constant(pattern)}.test(value)`);
  switch (type.constructor) {
    case StringType: {
      const trimmed = modifiers.trim ? " && value.trim() === value" : "";
      return quoted(`typeof value === "string" && value.isWellFormed()${trimmed}`, "value", call(escaped));
    }
    case IntType:
      return bare("Number.isSafeInteger(value) && !Object.is(value, -0)");
    case NumberType:
      return bare("Number.isFinite(value) && !Object.is(value, -0)", call(numberText));
    case BooleanType:
      return bare('typeof value === "boolean"', '(value ? "true" : "false")');
    case BigintType:
      return quoted('typeof value === "bigint"', "String(value)");
    case DateType:
      return matching(DAY);
    case DatetimeType:
      return quoted(call(isPlainInstant), call(isoText));
    case DecimalType: {
      const places = Math.min((type as DecimalType).scale ?? 100, 100);
      const fraction = places === 0 ? "" : `(?:\\.\\d{1,${places}})?`;
      return matching(new RegExp(`^(?:-(?=[0.]*[1-9]))?(?:0|[1-9]\\d{0,100})${fraction}$`));
    }
    case EnumType: {
      const isPlain = (one: unknown): boolean => typeof one === "string" && /^[\w.:/-]+$/.test(one);
      const { values } = type as EnumType;
      const kept = values.filter((one) => !modifiers.trim || String(one).trim() === String(one));
      // Comparing in turn beats a lookup only while the choices are few.
      const isFew = kept.length > 0 && kept.length <= 16;
      const test = isFew
        ? `(${kept.map((one) => `value === ${isPlain(one) ? JSON.stringify(one) : code.constant(one)}`).join(" || ")})`
        : `${code.constant(new Set(kept))}.has(value)`;
      return values.every(isPlain) ? quoted(test) : bare(test, "JSON.stringify(value)");
    }
    case EitherType: {
      // Where no choice converts anything, it does not matter which of them is the first to fit.
      const { choices } = type as EitherType;
      if (!choices.every(convertsNothing)) return undefined;
      const tests = choices.map((choice) => `(${writtenAs(choice, code)?.test})`);
      return bare(`(${tests.join(" || ")}) && !Object.is(value, -0)`, "JSON.stringify(value)");
    }
    default:
      return undefined;
  }
}

function convertsNothing({ type, modifiers }: Spec): boolean {
  return (
    !modifiers.trim && [StringType, IntType, NumberType, BooleanType, EnumType].some((one) => one === type.constructor)
  );
}
