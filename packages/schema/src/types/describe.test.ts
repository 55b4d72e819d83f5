import { anyOf, email, format, max, min, notEmpty, oneOf, pattern, rule, tags } from "@silverback/validate";
import { expect, it } from "vitest";
import { dto, field } from "../index.ts";

const described = (one) => dto({ one })["~standard"].jsonSchema.input({ target: "draft-2020-12" }).properties.one;
const text = field.string();

function* branches(schema) {
  for (const branch of [...(schema.anyOf ?? []), ...(schema.allOf ?? []), ...(schema.oneOf ?? [])]) {
    yield branch;
    yield* branches(branch);
  }
}

it.each([
  text.check(email()),
  text.check(email(), tags("ipv4|ipv6")).nullable(),
  text.check(anyOf(email(), format("e164"))),
  text.check(pattern(/a/), pattern(/b/), pattern(/c/)),
  field.datetime(),
  field
    .decimal()
    .check(anyOf(max(1), min(9)))
    .nullable(),
  field.bigint().nullable(),
  field.int().check(anyOf(max(1), min(9))),
  field.object({ a: text }).check(rule("some", () => true, { jsonSchema: { anyOf: [{ required: ["a"] }] } })),
])("gives every branch a type: %#", (one) => {
  const found = [...branches(described(one))];
  expect(found.length).toBeGreaterThan(0);
  expect(found.filter((branch) => branch.type === undefined)).toEqual([]);
});

it("repeats a list's items in its branches", () => {
  const list = { type: "array", items: { type: "integer" } };
  expect(described(field.list(field.int()).check(anyOf(max(1), min(3))))).toEqual({
    ...list,
    anyOf: [
      { ...list, maxItems: 1 },
      { ...list, minItems: 3 },
    ],
  });
});

it("keeps the tighter of two bounds, and the values that two lists share", () => {
  expect(described(text.check(notEmpty(), min(8), max(20), max(30)))).toEqual({
    type: "string",
    minLength: 8,
    maxLength: 20,
  });
  expect(described(field.number().check(tags("gt=1"), tags("gt=0")))).toEqual({ type: "number", exclusiveMinimum: 1 });
  expect(described(field.enum(["a", "b", "c"]).check(oneOf(["c", "b", "z"])))).toEqual({
    type: "string",
    enum: ["b", "c"],
  });
});

it("bounds a decimal where it is a number", () => {
  const [asText, asNumber] = described(field.decimal().check(min(1), pattern(/5$/))).anyOf;
  expect([asText.minimum, asNumber]).toEqual([undefined, { type: "number", minimum: 1 }]);
});
