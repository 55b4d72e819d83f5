import { type Field, field, type Presence } from "@silverback/schema";
import { between, email, max, min, notEmpty, oneOf, tags, url, uuid } from "@silverback/validate";

/** A field, the type that a generator should give it, and what a client sends for it. */
export type Row = readonly [field: Field<unknown, Presence>, type: string, sent: unknown];

const text = field.string();
const int = field.int();

/** What fits in one text, and so in any part of a request. */
export const scalars: Readonly<Record<string, Row>> = {
  text: [text, "string", "a, b & c=d"],
  email: [text.check(email()), "string", "ada@example.com"],
  url: [text.check(url()), "string", "https://example.com/?a=1"],
  uuid: [text.check(uuid()), "string", "9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d"],
  bounded: [text.check(notEmpty(), min(2), max(9), max(8)), "string", "abc"],
  tagged: [text.check(tags("required,hexcolor|rgb,max=20")), "string", "#fff"],
  layout: [text.check(tags("datetime=2006-01-02")), "string", "2025-03-01"],
  chosen: [text.check(oneOf(["a", "b"])), '"a" | "b"', "b"],
  int: [int.check(min(1), between(0, 9)), "number", 7],
  number: [field.number(), "number", 0.25],
  bigint: [field.bigint(), "string | number", "9007199254740993"],
  boolean: [field.boolean(), "boolean", true],
  date: [field.date(), "string", "2025-03-01"],
  datetime: [field.datetime(), "string", "2025-03-01T07:30:00.000Z"],
  enum: [field.enum(["open", "done"]), '"open" | "done"', "done"],
  nullable: [text.check(email()).nullable(), "string | null", "ada@example.com"],
  decimal: [field.decimal({ scale: 2 }).check(min(1)), "string | number", "12.25"],
  either: [field.either(int, field.enum(["me"])), 'number | "me"', "me"],
  custom: [field.custom({ decode: String, encode: String }), "string", "1,2"],
};

/** What a query or a form can hold by OpenAPI's own styles. */
export const flat: Readonly<Record<string, Row>> = {
  list: [field.list(text), "string[]", ["a,b", "c"]],
  one: [field.list(text), "string[]", ["a"]],
  numbers: [field.list(int).check(min(1), max(5)), "number[]", [1, 2]],
  emails: [field.list(text.check(email())), "string[]", ["a@example.com", "b@example.com"]],
  commas: [field.list(int).split(","), "number[]", [1, 2]],
  pipes: [field.list(text).split("|"), "string[]", ["a", "b"]],
  semicolons: [field.list(text).split(";"), "string[]", ["a", "b"]],
  object: [field.object({ city: text, floor: int }), "{ city: string; floor: number }", { city: "Köln", floor: 2 }],
  map: [field.map(int), "Record<string, number>", { a: 1, b: 2 }],
};

/** What nests further. */
export const deep: Readonly<Record<string, Row>> = {
  rows: [
    field.list(field.object({ sku: text, count: int })),
    "{ sku: string; count: number }[]",
    [
      { sku: "A", count: 1 },
      { sku: "B", count: 2 },
    ],
  ],
  json: [field.json(), "unknown", { a: [1, "2", null] }],
  grid: [field.list(field.list(int)), "number[][]", [[1, 2], [3]]],
  nested: [
    field.object({ inner: field.object({ labels: field.list(text) }) }),
    "{ inner: { labels: string[] } }",
    { inner: { labels: ["a", "b"] } },
  ],
  union: [
    field.union("kind", { card: { last4: text }, cash: { change: int } }),
    '{ kind: "card"; last4: string } | { kind: "cash"; change: number }',
    { kind: "cash", change: 5 },
  ],
};

export const all: Readonly<Record<string, Row>> = { ...scalars, ...flat, ...deep };
