import type { Held } from "../forms/form.ts";
import { readJson } from "../forms/json.ts";
import type { Run } from "../run/run.ts";
import { Refusal } from "../scalars/numbers.ts";
import { holds, type Type } from "./type.ts";

const digitKeepers = new WeakMap<Type, boolean>();

/** Whether the numbers in data for this type must come as they were written. */
export function keepsDigits(type: Type): boolean {
  const keeps = digitKeepers.get(type) ?? holds(type, (inner) => inner.verbatim, true);
  digitKeepers.set(type, keeps);
  return keeps;
}

/** Whether a form's value is meant as the JSON of an object or a list. */
export function looksLikeJson(value: Held): value is string {
  return typeof value === "string" && /^\s*(?:[{[]|null\s*$)/.test(value);
}

/** Reads JSON text as data for `type`, or reports where it is broken. */
export function parseText(text: string, type: Type, run: Run): unknown {
  return readJson(text, run.limits, !run.passesJson && keepsDigits(type), ({ line, column }) =>
    run.fail({ rule: "type", param: [line, column], variant: "syntax" }),
  );
}

/** Reads a value that was sent for an object or a map itself. `mixed` says that keys below it have values too. */
export function parseWhole(value: Held, mixed: boolean, type: Type, run: Run): unknown {
  if (!looksLikeJson(value)) return run.wrongType(type.kind, value instanceof Refusal ? value.variant : undefined);
  return mixed ? run.wrongType(type.kind, "mixed") : parseText(value, type, run);
}
