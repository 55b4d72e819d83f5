import type { Catalogue } from "../catalogue.ts";
import { count, joinConditions, joinWords, type Phrase, show, showAll, showLayout } from "../phrases.ts";
import { exactly, oneOf, sized } from "./core.ts";
import { differs, equal, isCounted, notStartsWith, startsWith } from "./rules.ts";

/* @__NO_SIDE_EFFECTS__ */
function orNow(phrase: Phrase, againstNow: string): Phrase {
  return (param, variant) => (variant === "now" ? againstNow : phrase(param, variant));
}

/* @__NO_SIDE_EFFECTS__ */
function compared(number: string, date: string, length: string, members: string, alphabet: string): Phrase {
  return (param, variant) => {
    if (variant === "date" || variant === "datetime") return `must be ${date} ${param}`;
    if (variant === "string") return `must be ${length} ${param}`;
    if (variant === "list" || variant === "map") return `must have ${members} ${param}`;
    return variant === "alphabet" ? `must ${alphabet} ${param} alphabetically` : `must be ${number} ${param}`;
  };
}

const noneOf: Phrase = (param) => `must not be ${showAll(param, "or")}`;
const contains: Phrase = (param) => `must contain ${show(param)}`;
const excludes: Phrase = (param) => `must not contain ${show(param)}`;
const requiredIf: Phrase = (param) => `is required when ${joinConditions(param, "is", "and")}`;
const matches: Phrase = (param, variant) =>
  isCounted(variant) ? `must have as many items as ${param}` : `must match ${param}`;
const greater = compared("greater than", "after", "longer than", "more items than", "come after");
const notLess = compared(
  "at least",
  "no earlier than",
  "at least as long as",
  "at least as many items as",
  "not come before",
);
const less = compared("less than", "before", "shorter than", "fewer items than", "come before");
const notGreater = compared("at most", "no later than", "no longer than", "no more items than", "not come after");

function allOf(fields: unknown, state: string): string {
  return `${joinWords(fields, "and")} ${[fields].flat().length > 1 ? "are" : "is"} ${state}`;
}

/** The English of the tags that are not formats. */
export const tagEnglish: Catalogue = {
  required_if: requiredIf,
  skip_unless: requiredIf,
  required_unless: (param) => `is required unless ${joinConditions(param, "is", "or")}`,
  required_with: (param) => `is required when ${joinWords(param, "or")} is given`,
  required_with_all: (param) => `is required when ${allOf(param, "given")}`,
  required_without: (param) => `is required when ${joinWords(param, "or")} is missing`,
  required_without_all: (param) => `is required when ${allOf(param, "missing")}`,
  excluded_if: (param) => `must be left out when ${joinConditions(param, "is", "and")}`,
  excluded_unless: (param) => `must be left out unless ${joinConditions(param, "is", "and")}`,
  excluded_with: (param) => `must be left out when ${joinWords(param, "or")} is given`,
  excluded_with_all: (param) => `must be left out when ${allOf(param, "given")}`,
  excluded_without: (param) => `must be left out when ${joinWords(param, "or")} is missing`,
  excluded_without_all: (param) => `must be left out when ${allOf(param, "missing")}`,
  isdefault: "must be left out",

  len: exactly,
  gt: orNow(sized("more than", "greater than"), "must be in the future"),
  gte: orNow(sized("at least"), "must not be in the past"),
  lt: orNow(sized("fewer than", "less than"), "must be in the past"),
  lte: orNow(sized("at most"), "must not be in the future"),
  eq: equal,
  ne: (param, variant) =>
    isCounted(variant) ? `must not have exactly ${count(param, "item", "items")}` : noneOf(param, variant),
  eq_ignore_case: oneOf,
  ne_ignore_case: noneOf,
  oneof: oneOf,
  oneofci: oneOf,
  noneof: noneOf,
  noneofci: noneOf,

  eqfield: matches,
  nefield: differs,
  gtfield: greater,
  gtefield: notLess,
  ltfield: less,
  ltefield: notGreater,
  eqcsfield: matches,
  necsfield: differs,
  gtcsfield: greater,
  gtecsfield: notLess,
  ltcsfield: less,
  ltecsfield: notGreater,
  fieldcontains: "must contain the value of {param}",
  fieldexcludes: "must not contain the value of {param}",

  contains,
  containsrune: contains,
  containsany: (param) => `must contain one of the characters ${show(param)}`,
  excludes,
  excludesrune: excludes,
  excludesall: (param) => `must not contain any of the characters ${show(param)}`,
  startswith: startsWith,
  startsnotwith: notStartsWith,
  endswith: (param) => `must end with ${show(param)}`,
  endsnotwith: (param) => `must not end with ${show(param)}`,
  datetime: (param) => `must be a date or time written like ${showLayout(param)}`,
  postcode_iso3166_alpha2: "must be a postcode of the country {param}",
  postcode_iso3166_alpha2_field: "must be a postcode of the country in {param}",
};
