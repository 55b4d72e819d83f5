import { dismissPromise, refusePromise } from "../values/promises.ts";
import type { Catalogue } from "./catalogue.ts";
import { coreEnglish } from "./english/core.ts";
import { english } from "./english/index.ts";
import type { Failure } from "./failure.ts";

/** A parameter as JSON can carry it. Lists are copied, so that changing an issue cannot change a rule. */
export function plainParam(param: unknown): unknown {
  if (typeof param === "bigint") return Number.isSafeInteger(Number(param)) ? Number(param) : String(param);
  if (typeof param !== "object" || param === null) return param;
  if (dismissPromise(param)) throw new TypeError("An issue's param is a promise. Await it first.");
  if (Array.isArray(param) || param instanceof Set) return [...param].map(plainParam);
  if ("toJSON" in param && typeof param.toJSON === "function") {
    return refusePromise(param.toJSON(), "The toJSON() of an issue's param");
  }
  if (param instanceof RegExp) return param.source;
  const entries = param instanceof Map ? [...param] : Object.entries(param);
  return Object.fromEntries(entries.map(([key, value]) => [key, plainParam(value)]));
}

function lookUp(catalogue: Catalogue, key: string, param: unknown, variant?: string): string | undefined {
  const wording = Object.hasOwn(catalogue, key) ? catalogue[key] : undefined;
  if (typeof wording === "function") {
    const words = wording(param, variant);
    return typeof words === "string" ? words : refusePromise(words, `The message "${key}"`, "Load its words first.");
  }
  if (dismissPromise(wording)) throw new TypeError(`The message "${key}" is a promise. Await it first.`);
  if (wording === undefined || !wording.includes("{param}")) return wording;
  return wording.replaceAll("{param}", () => (Array.isArray(param) ? param.join(", ") : String(param ?? "")));
}

function lookUpForField(catalogue: Catalogue, field: string, failure: Failure, param: unknown): string | undefined {
  const { rule, variant } = failure;
  const exact = lookUp(catalogue, `${field}:${rule}`, param, variant);
  if (exact !== undefined || !field.includes(".")) return exact;
  return lookUp(catalogue, `${field.replace(/(?<=^|\.)\d+(?=\.|$)/g, "*")}:${rule}`, param, variant);
}

/** The message for a failure in English: the one given to the rule, or else the rule's own. */
export function wordInEnglish(failure: Failure, plain: unknown, outer?: Catalogue): string {
  const { rule, variant, message, alternatives } = failure;
  // The choices within a tag go by the tag's English, which is all of it.
  const own = outer ?? failure.english;
  if (message !== undefined) return message;
  const param = alternatives?.map((choice) => wordInEnglish(choice, plainParam(choice.param), own)) ?? plain;
  return (
    (own && lookUp(own, rule, param, variant)) ?? lookUp(coreEnglish, rule, param, variant) ?? wordAlone("invalid")
  );
}

/**
 * The message for a failure in a catalogue. The most specific words win: the catalogue's for this field, the message
 * given to the rule, the catalogue's for the rule, then English. A rule of the user's own is the exception: its message
 * is only its English, so a catalogue that names the rule wins.
 */
export function word(field: string, failure: Failure, plain: unknown, catalogue: Catalogue): string {
  const { rule, variant, message, alternatives } = failure;
  const param = alternatives?.map((choice) => word(field, choice, plainParam(choice.param), catalogue)) ?? plain;
  if (catalogue !== english) {
    const outranked = message !== undefined && Object.hasOwn(english, rule);
    const words =
      lookUpForField(catalogue, field, failure, param) ??
      (rule === "type" && variant === "custom" ? lookUp(catalogue, String(param), undefined) : undefined) ??
      (outranked ? undefined : lookUp(catalogue, rule, param, variant));
    if (words !== undefined) return words;
  }
  return message ?? lookUp(english, rule, param, variant) ?? wordAlone("invalid", catalogue);
}

/** The words for a key that English always has. */
export function wordAlone(key: "invalid" | "$input", catalogue: Catalogue = coreEnglish): string {
  return lookUp(catalogue, key, undefined) ?? (coreEnglish[key] as string);
}
