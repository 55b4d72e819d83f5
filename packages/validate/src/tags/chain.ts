import type { Kind } from "../contract.ts";
import { joinPath } from "../issues/issue.ts";
import type { Failure } from "../messages/failure.ts";
import { sharedKinds } from "../rules/any-of.ts";
import { type Checker, checkByValue, type Definition, readsOf } from "../rules/rule.ts";
import { DivingParent } from "../rules/siblings.ts";
import { isAbsent } from "../values/kind.ts";
import { entriesOf, isEmpty } from "../values/measure.ts";
import { isZero } from "./presence.ts";

/** A rule, or a word that ends the chain early for some values. */
export type Step = Definition | "omitempty" | "omitzero" | "omitnil";

const omits: Readonly<Record<Step & string, (value: unknown, kind: Kind) => boolean>> = {
  // Blank text is not skipped: " " would otherwise pass for an email address.
  omitempty: (value: unknown) => (typeof value === "string" ? value === "" : isEmpty(value)),
  omitzero: isZero,
  omitnil: isAbsent,
};

function canOmit(step: Step, kind: Kind): boolean {
  return step === "omitzero" || (step === "omitempty" && (kind === "string" || kind === "list" || kind === "map"));
}

function mergeSchemas(steps: readonly Step[], checkers: readonly (Checker | undefined)[], kind: Kind) {
  const merged: Record<string, unknown> = {};
  let mayBeSkipped = false;
  for (const [index, step] of steps.entries()) {
    mayBeSkipped ||= canOmit(step, kind);
    for (const [keyword, value] of Object.entries(checkers[index]?.jsonSchema ?? {})) {
      // An empty value that skipped the rule still has to satisfy the schema.
      if (mayBeSkipped && !/^(?:max(?:Length|Items|Properties)|uniqueItems)$/.test(keyword)) continue;
      const tighter = /^(?:min|exclusiveMin)/.test(keyword)
        ? Math.max
        : /^(?:max|exclusiveMax)/.test(keyword) && Math.min;
      merged[keyword] =
        tighter && keyword in merged ? tighter(Number(merged[keyword]), Number(value)) : (merged[keyword] ?? value);
    }
  }
  return merged;
}

/** Runs steps in order and stops at the first that fails, as Go does. */
export function chain(label: string, steps: readonly Step[]): Definition {
  const definitions = steps.filter((step) => typeof step !== "string");
  const firstOmit = steps.findIndex((step) => typeof step === "string");
  const whenAbsent = definitions
    .slice(0, firstOmit === -1 ? undefined : firstOmit)
    .flatMap(({ absent }) => absent ?? []);
  const absent: Definition["absent"] = (parent) => {
    for (const check of whenAbsent) {
      const failures = check(parent);
      if (failures !== undefined) return failures;
    }
    return undefined;
  };
  const build = (kind: Kind, holdsDecimals?: boolean): Checker => {
    const checkers = steps.map((step) => (typeof step === "string" ? undefined : step.build(kind, holdsDecimals)));
    const check: Checker["check"] = (value, parent) => {
      for (let index = 0; index < steps.length; index++) {
        const step = steps[index] as Step;
        if (typeof step === "string" && omits[step](value, kind)) break;
        const failures = checkers[index]?.check(value, parent);
        if (failures !== undefined) return failures;
      }
      return undefined;
    };
    return { check, jsonSchema: mergeSchemas(steps, checkers, kind) };
  };
  return {
    label,
    kinds: sharedKinds(label, definitions),
    build,
    reads: (kind) => definitions.flatMap((definition) => readsOf(definition, kind)),
    absent: whenAbsent.length > 0 ? absent : undefined,
  };
}

/** Applies `members` to each item of a list or value of a map, and `keys` to each key. */
export function dive(members: Definition, keys?: Definition): Definition {
  const checkKey = keys && checkByValue(keys);
  const checkWith =
    (checkMember: Checker["check"]): Checker["check"] =>
    (value, outer) => {
      const parent = outer instanceof DivingParent ? outer : new DivingParent(outer);
      let found: Failure[] | undefined;
      for (const [key, member] of entriesOf(value as object)) {
        const ofKey = checkKey?.(key, parent);
        const ofMember = isAbsent(member) ? members.absent?.(parent) : checkMember(member, parent);
        if (ofKey === undefined && ofMember === undefined) continue;
        found ??= [];
        for (const failure of [...(ofKey ?? []), ...(ofMember ?? [])]) {
          found.push({ ...failure, path: joinPath(String(key), failure.path) });
        }
      }
      return found;
    };
  return {
    label: keys === undefined ? "dive" : "dive,keys",
    kinds: keys === undefined ? ["list", "map"] : ["map"],
    build: (_, holdsDecimals) => ({ check: checkWith(checkByValue(members, holdsDecimals)) }),
    reads: () => [...readsOf(members, "custom"), ...(keys === undefined ? [] : readsOf(keys, "custom"))],
  };
}
