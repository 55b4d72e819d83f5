import type { Kind, PreparedRule } from "../contract.ts";
import { ruleEnglish } from "../messages/english/rules.ts";
import type { Failure } from "../messages/failure.ts";
import { isDecimal } from "../values/decimal.ts";
import { isAbsent, kindOf, quote } from "../values/kind.ts";
import { dismissPromise } from "../values/promises.ts";

// Registered, so that a rule still works when a bundle holds a second copy of this package.
const definitionKey: unique symbol = Symbol.for("silverback.rule");
declare const accepts: unique symbol;

/** A check on values of type `T`. Rules hold no state, so one can serve any number of fields. */
export interface Rule<in T> {
  readonly [definitionKey]: unknown;
  readonly [accepts]?: (value: T) => void;
}

/** What a rule does for one kind of value. */
export interface Checker extends Pick<PreparedRule, "check" | "bounds" | "period" | "isUrl"> {
  readonly jsonSchema?: PreparedRule["jsonSchema"];
}

/** What is inside a `Rule`. */
export interface Definition {
  /** How errors about the definition refer to it: `email()`, `tags("min=1")`. */
  readonly label: string;
  /** The kinds it fits. A value of another kind is told to be of the first. */
  readonly kinds: readonly Kind[];
  /** `holdsDecimals` says that the text in a list or map is decimals, which no value shows by itself. */
  readonly build: (kind: Kind, holdsDecimals?: boolean) => Checker;
  /** The siblings it reads on a field of this kind. */
  readonly reads?: (kind: Kind) => readonly string[];
  /** Judges an absent value. Without it, absent values pass. */
  readonly absent?: ((parent: object | undefined) => readonly Failure[] | undefined) | undefined;
  /** What an absent value gets from `Issues.check`, where no field has said whether it is optional. */
  readonly absentAlone?: readonly Failure[] | undefined;
}

/** Wraps a definition as the opaque value that users pass around. */
export function defineRule<T>(definition: Definition): Rule<T> {
  return { [definitionKey]: definition };
}

/** Unwraps a rule, or throws if it is something else. */
export function definitionOf(rule: unknown): Definition {
  const definition = (rule as Partial<Rule<never>> | null | undefined)?.[definitionKey];
  if (definition !== undefined) return definition as Definition;
  let advice = "Use a rule such as min(1), or make one with rule(name, test).";
  if (typeof rule === "function") advice = `Call it, as in ${rule.name || "email"}(), or wrap it: rule(name, test).`;
  if (typeof rule === "string") advice = `Write tags(${quote(rule)}).`;
  if (Array.isArray(rule)) advice = "Spread the list: check(...rules).";
  throw new TypeError(`Expected a rule, but got ${quote(rule)}. ${advice}`);
}

/** The siblings that a rule reads on a field of this kind. */
export function readsOf(definition: Definition, kind: Kind): readonly string[] {
  return definition.reads?.(kind) ?? [];
}

/** A rule's failure, made once and returned every time. */
export function failing(rule: string, message?: string, param?: unknown, variant?: string): readonly Failure[] {
  return [{ rule, param, variant, message, english: ruleEnglish }];
}

/** Throws unless a rule's last argument is a message or left out, which catches `length(1, 10)`. */
export function assertMessage(label: string, message: unknown): void {
  if (message === undefined || (typeof message === "string" && message !== "")) return;
  throw new TypeError(`${label}: the message must be text that is not empty, but got ${quote(message)}.`);
}

/** Throws unless a rule's last argument is a message, an object of known options, or left out. */
export function assertOptions(label: string, options: unknown, known: readonly string[]): void {
  if (options === undefined || typeof options === "string") return;
  const isRecord = typeof options === "object" && options !== null && !Array.isArray(options);
  const stranger =
    isRecord && !dismissPromise(options) ? Object.keys(options).find((key) => !known.includes(key)) : options;
  if (stranger === undefined) return;
  throw new TypeError(`${label} takes a message or { ${known.join(", ")} }, but got ${quote(stranger)}.`);
}

/** Checks present values of any kind. One of a kind that the rule does not fit is bad input, so it is a failure. */
export function checkByValue(definition: Definition, holdsDecimals = false): PreparedRule["check"] {
  const checks: Partial<Record<Kind, PreparedRule["check"]>> = {};
  return (value, parent) => {
    const kind = holdsDecimals && isDecimal(value) ? "decimal" : kindOf(value);
    checks[kind] ??= checkFor(definition, kind, holdsDecimals);
    return checks[kind](value, parent);
  };
}

function checkFor(definition: Definition, kind: Kind, holdsDecimals = false): PreparedRule["check"] {
  if (definition.kinds.includes(kind)) return definition.build(kind, holdsDecimals).check;
  const expected = definition.kinds[0];
  const failures = [{ rule: "type", param: expected, variant: expected }];
  return () => failures;
}

/**
 * Makes a rule ready for one kind of field. Throws if it is no rule, or cannot fit that kind. `holdsDecimals` says that
 * the field's text, at whatever depth of lists and maps, is decimals.
 */
export function prepare(rule: Rule<never>, kind: Kind, holdsDecimals = false): PreparedRule {
  const definition = definitionOf(rule);
  const { label, kinds, absent } = definition;
  const reads = [...new Set(readsOf(definition, kind))];
  if (kind !== "custom" && !kinds.includes(kind)) {
    const advice = kind === "date" || kind === "datetime" ? " To bound a date, use before() or after()." : "";
    throw new TypeError(`${label} cannot check a field of kind ${kind}. It fits: ${kinds.join(", ")}.${advice}`);
  }
  const checker: Checker =
    kind === "custom" ? { check: checkByValue(definition, holdsDecimals) } : definition.build(kind, holdsDecimals);
  const { check, jsonSchema = {} } = checker;
  if (absent === undefined) return { ...checker, reads, checksAbsent: false, jsonSchema };
  return {
    check: (value, parent) => (isAbsent(value) ? absent(parent) : check(value, parent)),
    reads,
    checksAbsent: true,
    jsonSchema,
  };
}

/** Runs a rule on a value that belongs to no declared field. */
export function checkAlone(rule: unknown, value: unknown, parent: object | undefined): readonly Failure[] | undefined {
  const definition = definitionOf(rule);
  if (isAbsent(value)) return definition.absentAlone ?? definition.absent?.(parent);
  return checkFor(definition, kindOf(value))(value, parent);
}
