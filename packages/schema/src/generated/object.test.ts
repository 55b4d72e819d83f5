import { max, min, rule, ValidationError } from "@silverback/validate";
import fc from "fast-check";
import { expect, it } from "vitest";
import { typeOf } from "../defining/dto.ts";
import { decode, dto, encode, field, serialize } from "../index.ts";
import { ObjectType } from "../objects/object.ts";
import { readData, readForm } from "../reading/read.ts";
import { outcome } from "../testing/outcome.ts";
import { samples } from "../testing/samples.ts";
import { ListType } from "../types/list.ts";
import { Definition } from "../types/spec.ts";

/** The same type with no generated code in its objects and lists. */
function plain(type) {
  const inner = (definition) => new Definition(plain(definition.type), definition.modifiers);
  if (type instanceof ListType) return new ListType(inner(type.parts[0]));
  if (!(type instanceof ObjectType)) return type;
  return new ObjectType(
    Object.fromEntries(Object.entries(type.shape).map(([key, one]) => [key, inner(one)])),
    type.options,
  );
}

function expectAgreement(Sample, read, input, options) {
  const type = typeOf(Sample, "");
  const [compiled, ordinary] = [type, plain(type)].map((each) => {
    try {
      return read(each, input, options);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      return error.issues;
    }
  });
  expect(compiled).toStrictEqual(ordinary);
}

const even = rule("even", (value) => value % 2 === 0, "must be even");
const row = { a: field.string().check(min(1), max(2)), ab: field.int().check(max(5), even).optional() };
class Order extends dto({
  a: field.object({ ...row, rows: field.list(field.object(row)).optional() }).optional(),
  ab: field.int().default(1),
  rows: field.list(field.object(row).nullable()).check(max(2)),
  tags: field.list(field.int().check(even)).check(min(1)).optional(),
}) {
  validate(issues) {
    if (this.ab > this.rows.length) issues.add("ab", "is more than there are rows");
  }
}

const options = fc.record({ validate: fc.boolean(), stopAtFirst: fc.boolean() }, { requiredKeys: [] });

it("reads typed data as the ordinary code does", () => {
  const leaf = fc.constantFrom("", "x", "xyz", "🦍🦍", "\ud800", 0, -0, 2, 3, 8, 2 ** 40, 1.5, null, undefined, [], {});
  const or = (usual) => fc.oneof({ arbitrary: usual, weight: 6 }, { arbitrary: leaf, weight: 1 });
  const list = (item) => or(fc.array(item, { maxLength: 3 }));
  const fields = { a: or(fc.constant("x")), ab: or(fc.constant(2)) };
  const rows = list(or(fc.record(fields)));
  const data = fc.record({ a: or(fc.record({ ...fields, rows })), ab: fields.ab, rows, tags: list(fields.ab) });
  fc.assert(
    fc.property(data, options, (input, chosen) => expectAgreement(Order, readData, structuredClone(input), chosen)),
    { seed: 31, numRuns: 1000 },
  );
});

it("reads a form as the ordinary code does, however its keys are spelled", () => {
  const paths = [
    "ab",
    "a.a",
    "a.ab",
    "a.rows.0.a",
    "rows.0.a",
    "rows.0.ab",
    "rows.1.a",
    "rows.2.a",
    "rows.0",
    "tags.0",
  ];
  const usual = fc.constantFrom(".$", "[$]", "%5B$%5D", "%5b$]");
  const odd = fc.constantFrom("[$", ".$]", "%255B$%255D", "[$]x", "%2E$", ".$.", "[]", ".[$]", "$", "[$%5");
  const joints = fc.array(fc.oneof({ arbitrary: usual, weight: 12 }, odd), { minLength: 3, maxLength: 3 });
  const key = fc.tuple(fc.constantFrom(...paths), joints).map(([path, spellings]) => {
    const [first, ...rest] = path.split(".");
    return first + rest.map((name, at) => spellings[at].split("$").join(name)).join("");
  });
  const pair = fc.tuple(key, fc.constantFrom("=2", "=2", "=3", "=x", "=", "", "=+", "=%FF", "=%0D%0A"));
  const limits = fc.constantFrom({}, {}, {}, { keys: 3 }, { depth: 3 }, { index: 0 });
  fc.assert(
    fc.property(fc.array(pair, { maxLength: 6 }), options, limits, (pairs, chosen, limits) =>
      expectAgreement(Order, readForm, pairs.map((one) => one.join("")).join("&"), { ...chosen, limits }),
    ),
    { seed: 32, numRuns: 2000 },
  );
});

it("reads any DTO's own output as the ordinary code does", () => {
  fc.assert(
    fc.property(samples, ({ Sample, value }) => {
      expectAgreement(Sample, readData, serialize(Sample, value));
      expectAgreement(Sample, readForm, String(encode(Sample, value)));
    }),
    { seed: 33, numRuns: 300 },
  );
});

it("takes an escape for a bracket only once", () => {
  const Nested = dto({ a: field.object({ b: field.int() }) });
  expect(outcome(() => decode(Nested, "a%5Bb%5D=1"))).toEqual({ a: { b: 1 } });
  expect(outcome(() => decode(Nested, "a%255Bb%255D=1"))).toEqual(["a.b:required"]);
  expect(outcome(() => decode(Nested, { "a%5Bb%5D": "1" }))).toEqual(["a.b:required"]);
});
