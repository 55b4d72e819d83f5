import { type Issue, Issues, type Rule } from "../index.ts";

/** Runs a rule on any value, as a caller without types would. */
export function issuesOf(rule: Rule<never>, value: unknown, siblings?: object): readonly Issue[] {
  return new Issues({ siblings }).check("v", value, rule as Rule<unknown>).list;
}

/** The rule's messages for a value, joined. Empty if it is valid. */
export function said(rule: Rule<never>, value: unknown, siblings?: object): string {
  return issuesOf(rule, value, siblings)
    .map(({ message }) => message)
    .join("; ");
}

/** Those of the values that the rule accepts. */
export function accepted(rule: Rule<never>, values: readonly unknown[], siblings?: object): unknown[] {
  return values.filter((value) => issuesOf(rule, value, siblings).length === 0);
}
