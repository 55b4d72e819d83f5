import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import fc from "fast-check";
import { expect, it } from "vitest";
import {
  anyOf,
  between,
  email,
  equal,
  max,
  notEmpty,
  oneOf,
  pattern,
  positive,
  type Rule,
  rule,
  startsWith,
  tags,
  unique,
  url,
} from "../index.ts";
import { type Kind, prepare } from "../internal.ts";
import { formatExamples } from "../testing/format-examples.ts";

const ajv = new Ajv2020({ strict: true });
addFormats.default(ajv);

const types: Partial<Record<Kind, string>> = { string: "string", number: "number", list: "array", map: "object" };

function expectNoStricter(subject: Rule<never>, kind: Kind, values: readonly unknown[]): void {
  const { check, jsonSchema } = prepare(subject, kind);
  const validate = ajv.compile({ type: types[kind], ...jsonSchema });
  const passing = values.filter((value) => check(value, {}) === undefined);
  expect(passing.length).toBeGreaterThan(0);
  expect(passing.filter((value) => !validate(value))).toEqual([]);
}

function* mutations(example: string): Generator<string> {
  yield example;
  for (let at = 0; at <= example.length; at++) {
    for (const insert of ["", "a", "Z", "0", ".", "-", "_", ":", " ", '"', "é", "🦍"]) {
      yield example.slice(0, at) + insert + example.slice(at);
      yield example.slice(0, at) + insert + example.slice(at + 1);
    }
  }
}

it.each(Object.entries(formatExamples))("Ajv accepts whatever %s does", (name, [valid]) => {
  expectNoStricter(
    tags(name),
    "string",
    valid.flatMap((example) => [...mutations(example)]),
  );
});

it("Ajv accepts whatever the other rules do", () => {
  const texts = [
    "",
    "ab",
    "AB",
    "🦍",
    "a-b",
    "a.b(",
    "p{L}",
    "a\nb",
    ...mutations("HTTP://é.example/a|b"),
    ...mutations("a@b.co"),
  ];
  const patterns = [/^ab$/i, /^..$/, /^[^x]{2}$/, /^\S\S$/, /^a.b$/s, /^b$/m, /^\p{L}+$/u, /^[\w-.]+$/];
  const textTags = [
    "omitempty,min=2,max=3,email",
    "omitzero,oneof=ab",
    "required,gt=1,lt=4",
    "contains=.b(",
    "endswith=(",
    "eq=ab|len=1",
  ];
  const textRules = [email(), url(), startsWith("a.b("), notEmpty(), oneOf(["ab", 1]), anyOf(email(), max(1))];
  for (const subject of [...patterns.map((it) => pattern(it)), ...textTags.map((it) => tags(it)), ...textRules]) {
    expectNoStricter(subject, "string", texts);
  }
  for (const subject of [
    positive(),
    between(-1, 1.5),
    equal(1),
    tags("omitzero,min=2"),
    tags("oneof=1 2 1.0"),
    tags("eq=2"),
  ]) {
    expectNoStricter(subject, "number", [-1, 0, 0.5, 1, 1.5, 2]);
  }
  const lists = fc.sample(fc.array(fc.jsonValue({ maxDepth: 1 }), { maxLength: 4 }), { numRuns: 500, seed: 1 });
  for (const subject of [unique(), tags("omitempty,min=2,unique"), tags("gt=1,lt=3,dive,required")]) {
    expectNoStricter(subject, "list", [...lists, [], [0, -0], [1, 2]]);
  }
  expectNoStricter(tags("required,max=1"), "map", [{}, { a: 1 }]);
});

it.each<[Rule<never>, Kind, object]>([
  [between(1, 5), "string", { minLength: 1, maxLength: 5 }],
  [positive(), "number", { exclusiveMinimum: 0 }],
  [max(5), "bigint", {}],
  [oneOf([1n]), "bigint", {}],
  [oneOf(["a", "b"]), "string", { enum: ["a", "b"] }],
  [pattern(/^[a-z.]+\.\d$/g), "string", { pattern: "^[a-z.]+\\.\\d$" }],
  [rule("even", () => true, { jsonSchema: { multipleOf: 2 } }), "number", { multipleOf: 2 }],
  [tags("required,min=3,max=9,lt=9,uuid", "is wrong"), "string", { minLength: 3, maxLength: 8, format: "uuid" }],
  [tags("omitempty,min=3,max=9"), "string", { maxLength: 9 }],
  [tags("omitempty,gte=1"), "number", { minimum: 1 }],
  [tags("ipv4|ipv6"), "string", { anyOf: [{ format: "ipv4" }, { format: "ipv6" }] }],
  [tags("ipv4|cron"), "string", {}],
])("describes rule %#", (subject, kind, expected) => {
  expect(prepare(subject, kind).jsonSchema).toEqual(expected);
});
