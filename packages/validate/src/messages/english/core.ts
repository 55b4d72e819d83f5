import type { Catalogue } from "../catalogue.ts";
import { count, joinChoices, joinWords, type Phrase, show, showAll, showBytes } from "../phrases.ts";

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
  fileName: "must be a file, sent as multipart/form-data",
  custom: "is not in the expected form",
  intRange: "must be a whole number between -9007199254740991 and 9007199254740991",
  inexact: "has more digits or range than a number can hold exactly",
  bigintRange: "must be a whole number of at most 1000 digits, sent as a string if it is beyond ±9007199254740991",
  unicode: "must be valid Unicode text, without a lone surrogate",
  encoding: "has bytes that are not valid in the charset, which is UTF-8 unless Content-Type names another",
  precision: "must not be more precise than milliseconds",
  gap: "is a local time that does not exist in its time zone, because the clocks go forward",
  index: "must have list positions that are whole numbers from 0",
  key: "must not have the key __proto__",
  decimal: "must be a decimal number, such as 12.50",
  decimalRange: "must be a decimal of at most 1000 digits, sent as a string if it is very large",
  json: "must be a JSON value",
  null: "must not be null; if it has no value, leave it out",
  day: "has a day that does not exist in the calendar",
  time: "has a time of day or an offset that does not exist",
  digits: "must be written with the ASCII digits 0 to 9, not full-width or other digits",
  word: "must be true or false; words such as yes and no are read as text",
  below: "must be a single value, with no keys or elements inside it",
  rows: "has rows with different keys, so each needs an index, as in rows.0.name",
  mixed: "must be sent either as JSON or as keys, not as both",
};

/* @__NO_SIDE_EFFECTS__ */
export function sized(relation: string, ofNumbers = relation): Phrase {
  return (param, variant) => {
    if (variant === "string") return `must be ${relation} ${count(param, "character", "characters")} long`;
    if (variant === "list") return `must have ${relation} ${count(param, "item", "items")}`;
    if (variant === "map") return `must have ${relation} ${count(param, "entry", "entries")}`;
    return `must be ${ofNumbers} ${param}`;
  };
}

export const exactly: Phrase = sized("exactly");
export const oneOf: Phrase = (param) => `must be ${showAll(param, "or")}`;

/** The English of fields and of sizes. Every bundle has these. */
export const coreEnglish: Catalogue = {
  $input: "the input",
  $summary: (fields) => (fields === 1 ? "1 field is invalid." : `${fields} fields are invalid.`),
  invalid: "is not valid",
  required: (param, variant) =>
    variant === "case" ? `is required; ${show(param)} was sent, which differs in letter case` : "is required",
  unknown: (param, variant) =>
    variant === "case" ? `is not a known field; it differs from ${show(param)} in letter case` : "is not a known field",
  enum: (param, variant) => (variant === "null" ? `${types.null}` : oneOf(param, variant)),
  type: (param, variant) => {
    if (variant === "quoted") return `${types[String(param)]}, without quotes`;
    if (variant === "scale") return `must have at most ${count(param, "decimal place", "decimal places")}`;
    if (variant === "syntax") return `is not valid JSON at line ${[param].flat().join(", column ")}`;
    if (variant === "either") {
      const choices = [param].flat().map((choice) => String(choice).replace(/, such as .*/, ""));
      return joinChoices(choices, "must be ", "or");
    }
    return types[variant ?? String(param)] ?? types.custom;
  },
  maxSize: (param) => `must be no larger than ${showBytes(param)}`,
  accept: (param) => `must be a file of type ${joinWords(param, "or")}`,
  limit: (param, variant) => {
    if (variant === "depth") return `is nested more than ${count(param, "level", "levels")} deep (limits.depth)`;
    if (variant === "work") return `leaves out too many fields: reading it takes over ${param} steps (limits.work)`;
    if (variant === "keys") return `has more than ${count(param, "key", "keys")} (limits.keys)`;
    return `has a list position beyond the limit of ${param} (limits.index)`;
  },

  min: sized("at least"),
  max: sized("at most"),
  length: exactly,
  between: (param, variant) => {
    const [low, high] = Array.isArray(param) ? param : [param];
    return sized(`between ${low} and`)(high, variant);
  },
  positive: "must be greater than 0",
  anyOf: (param) => joinChoices(param, "must be ", "or"),
};
