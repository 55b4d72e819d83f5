import type { Kind } from "../contract.ts";
import type { Failure } from "../messages/failure.ts";
import { everyKind } from "../values/kind.ts";
import { assertMessage, type Checker, type Definition, defineRule, definitionOf, type Rule, readsOf } from "./rule.ts";

/** The kinds that all of these fit, in the order of the most particular. Throws if there is none. */
export function sharedKinds(label: string, definitions: readonly Definition[]): readonly Kind[] {
  let kinds = everyKind;
  for (const definition of definitions) {
    const [fewer, more] =
      definition.kinds.length < kinds.length ? [definition.kinds, kinds] : [kinds, definition.kinds];
    const shared = fewer.filter((kind) => more.includes(kind));
    if (shared.length === 0) {
      throw new TypeError(
        `${label} fits no kind of field: ${definition.label} is for ${definition.kinds.join(", ")}, ` +
          `and what comes before it is for ${kinds.join(", ")}. Remove one of them.`,
      );
    }
    kinds = shared;
  }
  return kinds;
}

/** Passes if any of the rules does: `anyOf(email(), format("e164"))`. A last argument that is text is the message. */
export function anyOf<T>(...choices: readonly [Rule<T>, ...Rule<T>[], Rule<T> | string]): Rule<T> {
  const last = choices.at(-1);
  const message = typeof last === "string" ? last : undefined;
  assertMessage("anyOf()", message);
  const definitions = (message === undefined ? choices : choices.slice(0, -1)).map(definitionOf);
  if (definitions.length === 0)
    throw new TypeError("anyOf() needs the rules to choose from, as in anyOf(email(), uuid()).");

  const firstToPass = (checks: readonly Checker["check"][], value: unknown, parent: object | undefined) => {
    const alternatives: Failure[] = [];
    for (const check of checks) {
      const failure = check(value, parent)?.[0];
      if (failure === undefined) return undefined;
      alternatives.push(failure);
    }
    return [{ rule: "anyOf", param: alternatives.map(({ rule }) => rule), message, alternatives }];
  };
  const build = (kind: Kind, holdsDecimals?: boolean): Checker => {
    const checkers = definitions.map((definition) => definition.build(kind, holdsDecimals));
    const checks = checkers.map(({ check }) => check);
    const schemas = checkers.map(({ jsonSchema }) => jsonSchema ?? {});
    return {
      check: (value, parent) => firstToPass(checks, value, parent),
      jsonSchema: schemas.every((schema) => Object.keys(schema).length > 0) ? { anyOf: schemas } : undefined,
    };
  };
  const whenAbsent = definitions.map(
    ({ absent }): Checker["check"] =>
      (_, parent) =>
        absent?.(parent),
  );
  return defineRule({
    label: "anyOf()",
    kinds: sharedKinds("anyOf()", definitions),
    build,
    reads: (kind) => definitions.flatMap((definition) => readsOf(definition, kind)),
    absent: definitions.every(({ absent }) => absent)
      ? (parent) => firstToPass(whenAbsent, undefined, parent)
      : undefined,
  });
}
