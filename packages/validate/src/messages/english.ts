import type { Catalogue, Wording } from "./catalogue.ts";
import { count, joinWords, show, showAll, showBytes } from "./phrases.ts";

const types: Readonly<Record<string, string>> = {
  string: "must be text",
  int: "must be a whole number, such as 42",
  number: "must be a number, such as 42 or 1.5",
  bigint: "must be a whole number, such as 42",
  boolean: "must be true or false",
  date: "must be a date in the form YYYY-MM-DD, such as 2025-03-01",
  datetime: "must be a date and time in RFC 3339 form, such as 2025-03-01T09:30:00Z",
  list: "must be a list",
  map: "must be an object of keys and values",
  object: "must be an object",
  file: "must be a file",
  custom: "is not in the expected form",
  intRange: "must be a whole number between -9007199254740991 and 9007199254740991",
  inexact: "has more digits or range than a number can hold exactly",
  bigintRange: "must be a whole number of at most 1000 digits, sent as a string if it is beyond ±9007199254740991",
  unicode: "must be valid Unicode text, without a lone surrogate",
  precision: "must not be more precise than milliseconds",
  gap: "is a local time that does not exist in its time zone, because the clocks go forward",
  index: "must have list positions that are whole numbers from 0",
  key: "must not have the key __proto__",
};

function sized(relation: string): Wording {
  return (param, variant) => {
    if (variant === "string") return `must be ${relation} ${count(param, "character", "characters")} long`;
    if (variant === "list") return `must have ${relation} ${count(param, "item", "items")}`;
    if (variant === "map") return `must have ${relation} ${count(param, "entry", "entries")}`;
    return `must be ${relation} ${param}`;
  };
}

const oneOf: Wording = (param) =>
  `must be ${Array.isArray(param) && param.length > 2 ? "one of " : ""}${showAll(param, "or")}`;

/** The English messages, which every issue has until it is translated. */
export const english: Catalogue = {
  $input: "the input",
  $summary: (fields) => (fields === 1 ? "1 field is invalid." : `${fields} fields are invalid.`),
  invalid: "is not valid",
  required: (param, variant) =>
    variant === "case" ? `is required; ${show(param)} was sent, which differs in letter case` : "is required",
  unknown: (param, variant) =>
    variant === "case" ? `is not a known field; it differs from ${show(param)} in letter case` : "is not a known field",
  enum: oneOf,
  type: (param, variant) => types[variant ?? String(param)] ?? types.custom,
  maxSize: (param) => `must be no larger than ${showBytes(param)}`,
  accept: (param) => `must be a file of type ${joinWords(param, "or")}`,
  limit: (param, variant) => {
    if (variant === "depth") return `is nested more than ${count(param, "level", "levels")} deep (limits.depth)`;
    if (variant === "keys") return `has more than ${count(param, "key", "keys")} (limits.keys)`;
    return `has a list position beyond the limit of ${param} (limits.index)`;
  },

  min: sized("at least"),
  max: sized("at most"),
  length: sized("exactly"),
  email: "must be an email address",
};
