import { max } from "@silverback/validate";
import fc from "fast-check";
import { dto, field } from "../index.ts";

// A form reads CRLF as LF, and blank as absent.
const anyText = fc.string({ unit: fc.constantFrom(..."ab .,[]&=+%\n0é🦍"), maxLength: 6 });
const someText = anyText.filter((text) => text !== "");
const instant = fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
const plain = (values) => fc.record(values, { noNullPrototype: true });
const withoutAbsent = (value) => Object.fromEntries(Object.entries(value).filter(([, inner]) => inner !== undefined));

const scalar = fc.constantFrom(
  [field.string().check(max(6)), someText],
  [field.int(), fc.maxSafeInteger()],
  [field.number(), fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0)],
  [field.bigint(), fc.bigInt()],
  [field.decimal({ scale: 2 }), fc.bigInt({ min: 1n, max: 10n ** 30n }).map((whole) => `-${whole}.50`)],
  [field.either(field.int(), field.boolean(), field.date()), fc.constantFrom(7, false, "2025-03-01")],
  [field.boolean(), fc.boolean()],
  [field.date(), instant.map((date) => date.toISOString().slice(0, 10))],
  [field.datetime(), instant],
  [field.enum(["x", "y z", 3]), fc.constantFrom("x", "y z", 3)],
);

/** Pairs of a field and the values that it can hold. */
const { shape } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    scalar,
    fc.constant([field.list(field.string()).split(","), fc.array(someText, { maxLength: 3 })]),
    tie("item").map(([one, values]) => [field.list(one), fc.array(values, { maxLength: 3 })]),
    tie("item").map(([one, values]) => {
      const key = anyText.map((text) => text.replaceAll("]", ""));
      return [field.map(one), fc.dictionary(key, values, { maxKeys: 3, noNullPrototype: true })];
    }),
    tie("shape").map(([fields, values]) => [field.object(fields), values]),
    tie("shape").map(([fields, values]) => [
      field.union("tag", { full: fields, bare: {} }),
      fc.oneof(
        values.map((value) => ({ tag: "full", ...value })),
        fc.constant({ tag: "bare" }),
      ),
    ]),
  ),
  item: fc.oneof(
    { arbitrary: tie("type"), weight: 4 },
    { arbitrary: tie("type").map(([one, values]) => [one.nullable(), fc.option(values)]), weight: 2 },
    { arbitrary: fc.constant([field.string().keepBlank(), anyText]), weight: 1 },
  ),
  shape: fc
    .dictionary(fc.constantFrom("a", "A", "ab", "c"), fc.tuple(tie("item"), fc.boolean(), fc.boolean()), { maxKeys: 3 })
    .map((members) => {
      const fields = {};
      const values = {};
      for (const [key, [[one, held], optional, renamed]] of Object.entries(members)) {
        const named = renamed ? one.name(`${key}_wire`) : one;
        fields[key] = optional ? named.optional() : named;
        values[key] = optional ? fc.option(held, { nil: undefined }) : held;
      }
      return [fields, plain(values).map(withoutAbsent)];
    }),
}));

/** A random DTO with a value of it. */
export const samples = shape.chain(([fields, values]) => values.map((value) => ({ Sample: dto(fields), value })));
