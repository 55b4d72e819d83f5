import type { Catalogue } from "../catalogue.ts";
import { joinWords, type Phrase, show } from "../phrases.ts";
import { exactly, oneOf } from "./core.ts";

export const isCounted = (variant: string | undefined): boolean => variant === "list" || variant === "map";
export const equal: Phrase = (param, variant) =>
  isCounted(variant) ? exactly(param, variant) : `must be ${variant === "date" ? param : show(param)}`;
export const startsWith: Phrase = (param) => `must start with ${show(param)}`;
export const notStartsWith: Phrase = (param) => `must not start with ${show(param)}`;
export const differs: Phrase = (param, variant) =>
  isCounted(variant) ? `must not have as many items as ${param}` : `must differ from ${param}`;

/** The English of the other rules that are functions. */
export const ruleEnglish: Catalogue = {
  oneOf,
  equal,
  notEmpty: (_, variant) => (isCounted(variant) ? "must not be empty" : "is required"),
  empty: "must be empty",
  unique: (param, variant) => {
    if (variant === "field") return differs(param, variant);
    return param === undefined ? "must not contain duplicates" : `must not contain two items with the same ${param}`;
  },
  pattern: "must match the pattern {param}",
  startsWith,
  notStartsWith,
  url: (param) => (param === undefined ? "must be a URL" : `must be a URL with the scheme ${joinWords(param, "or")}`),
  postcode: "must be a postcode of the country {param}",
  before: "must be before {param}",
  after: "must be after {param}",
  numeric: "must be a number, such as 42 or -1.5",
  hex: "must be hexadecimal, such as 1f4a",
  email: "must be an email address",
  uuid: "must be a UUID",
};
