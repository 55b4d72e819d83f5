import { Issues } from "@silverback/validate";
import { decimalAt, publicNames, refusePromise, unknownValue } from "@silverback/validate/internal";
import type { Run } from "../run/run.ts";
import { applyRule, type Spec } from "../types/spec.ts";
import { holdsDecimals, propertyOf } from "../types/type.ts";
import type { Member } from "./members.ts";
import { TRAP, untilTrapped, withGaps } from "./views.ts";

type Data = Record<string, unknown>;

/** Runs the checks that need a whole object. `failed` holds the fields that already have an issue. */
export type CrossChecks = (value: Data, failed: ReadonlySet<string> | undefined, run: Run) => void;

type Method = (this: Data, issues: Issues) => unknown;

/** The `validate` of a class that a DTO was derived from by `partial`, `pick` or `omit`. */
export interface CarriedMethod {
  readonly method: Method;
  /** True if `partial` came after it, so that it does not expect fields to be absent. */
  readonly predatesPartial: boolean;
}

/** What a DTO has kept of the classes that it was derived from. */
export interface Heritage {
  /** Their fields that it lacks. */
  readonly dropped: readonly string[];
  readonly carried: readonly CarriedMethod[];
}

export const NO_HERITAGE: Heritage = { dropped: [], carried: [] };

/** An object's sibling rules and `validate` method as one function, if it has any. */
export function crossChecksOf(
  members: readonly Member[],
  construct: (new () => object) | undefined,
  { dropped, carried }: Heritage,
): CrossChecks | undefined {
  const waiting = members.flatMap((member) => member.spec.siblingRules.map((rule) => ({ member, rule })));
  const hasMethod = construct !== undefined && typeof (new construct() as Data).validate === "function";
  if (waiting.length === 0 && !hasMethod && carried.length === 0) return undefined;
  const patchable = members.filter(({ spec }) => spec.modifiers.partial).map(({ key }) => key);
  const deep = members.filter(({ spec }) => spec.modifiers.deep);

  return (value, failed, run) => {
    const unsound = [...(failed ?? []), ...dropped, ...patchable.filter((key) => value[key] === undefined)];
    let siblings: object | undefined;
    for (const { member, rule } of waiting) {
      if (unsound.includes(member.key)) continue;
      const own = value[member.key];
      if ((own === undefined || own === null) && !rule.checksAbsent) continue;
      const mark = run.count;
      siblings ??= siblingsOf(members, value, unsound);
      applyRule(rule, own, siblings, run);
      if (run.count !== mark) run.nest(mark, member.name, member.position);
    }
    const issues = new Issues();
    const viewWithout = (keys: readonly string[], patched: readonly Member[] = []): Data => {
      if (keys.length + patched.length === 0 || construct === undefined) return value;
      run.spend(30 + 5 * keys.length);
      const view = Object.assign(new construct(), value);
      for (const { key, spec } of patched) view[key] = withGaps(spec, value[key], TRAP);
      for (const key of keys) Object.defineProperty(view, key, TRAP);
      return view;
    };
    for (const { method, predatesPartial } of carried) {
      call(method, predatesPartial ? viewWithout(unsound, deep) : viewWithout([...(failed ?? []), ...dropped]), issues);
    }
    // The DTO's own method was written for these very fields, and sees an absent one as `undefined`.
    const own = viewWithout([...(failed ?? [])]);
    if (hasMethod) call(own.validate as Method, own, issues);
    for (const issue of issues.list) {
      const path = issue.field.split(".");
      run.fail(issue, pathOnWire(members, path).join("."), members.find(({ key }) => key === path[0])?.position);
    }
  };
}

/** The object as tags see it. Absent fields are in it too, so that a message can give their names. */
function siblingsOf(members: readonly Member[], value: Data, unsound: readonly string[]): object {
  const siblings: Record<PropertyKey, unknown> = {
    [publicNames]: (path: string[]) => pathOnWire(members, path),
    [decimalAt]: (path: string[]) =>
      isDecimalAt(
        members.find(({ key }) => key === path[0]),
        value,
        path,
      ),
  };
  const gap = { value: unknownValue, enumerable: true };
  for (const { key, spec } of members) siblings[key] = withGaps(spec, propertyOf(value, key), gap);
  for (const key of unsound) siblings[key] = unknownValue;
  return siblings;
}

/** `member` is the field of `holder` that the path starts with. The path leads to a value that is there. */
function isDecimalAt(
  member: { readonly spec: Spec } | undefined,
  holder: Data,
  [first, ...rest]: readonly string[],
): boolean {
  if (member === undefined) return false;
  const value = holder[first as string] as Data;
  const { type } = member.spec;
  return rest[0] === undefined ? holdsDecimals(type) : isDecimalAt(type.inside?.(rest[0], value), value, rest);
}

function call(method: Method, value: Data, issues: Issues): void {
  const result = untilTrapped(() => method.call(value, issues));
  if (result !== undefined) refusePromise(result, `${value.constructor.name}.validate()`);
}

/** Code names fields by their properties; clients know them by their wire names. */
function pathOnWire(members: readonly Member[], path: readonly string[]): readonly string[] {
  const member = members.find(({ key }) => key === path[0]);
  return member === undefined ? path : [member.name, ...wireNames(member.spec, path.slice(1))];
}

function wireNames(spec: Spec, [first, ...rest]: readonly string[]): string[] {
  if (first === undefined) return [];
  const inner = spec.type.inside?.(first);
  return inner === undefined ? [first, ...rest] : [inner.name, ...wireNames(inner.spec, rest)];
}
