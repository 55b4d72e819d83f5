import { between, email, max, min, pattern } from "@silverback/validate";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import formats from "ajv-formats";
import fc from "fast-check";
import { expect, it } from "vitest";
import { dto, field, parse, serialize } from "../index.ts";
import { samples } from "../testing/samples.ts";

const ajv = formats(new Ajv2020({ strictTypes: false }));
const inputOf = (Dto, target = "draft-2020-12") => Dto["~standard"].jsonSchema.input({ target });

it("validates as a Standard Schema", () => {
  const { validate, version } = dto({ n: field.list(field.int()) })["~standard"];
  expect([version, validate({ n: [1] }), validate(new URLSearchParams("n=1"))]).toEqual([
    1,
    { value: { n: [1] } },
    { value: { n: [1] } },
  ]);
  expect(validate({ n: [1, "2"] }).issues).toEqual([
    { message: expect.stringContaining("whole number"), path: ["n", 1] },
  ]);
  expect(validate(null).issues[0].path).toEqual([]);
});

it("describes input and output", () => {
  class Home extends dto({ city: field.string() }, { unknown: "reject" }) {}
  const User = dto({
    fullName: field.string().check(min(1), max(9), max(8)).name("full_name").describe("As written"),
    age: field.int().check(between(0, 130)).default(18),
    home: field.object(Home).nullable().optional(),
    photo: field.file({ accept: ["image/png"] }),
  });
  expect(inputOf(User)).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    properties: {
      full_name: { type: "string", minLength: 1, maxLength: 9, allOf: [{ maxLength: 8 }], description: "As written" },
      age: { type: "integer", minimum: 0, maximum: 130, default: 18 },
      home: { anyOf: [{ $ref: "#/$defs/Home" }, { type: "null" }] },
      photo: { type: "string", format: "binary", contentMediaType: "image/png" },
    },
    required: ["full_name", "photo"],
    $defs: {
      Home: {
        type: "object",
        properties: { city: { type: "string" } },
        required: ["city"],
        additionalProperties: false,
      },
    },
  });
  expect(User["~standard"].jsonSchema.output({ target: "draft-07" }).required).toEqual(["fullName", "age", "photo"]);
  expect(() => inputOf(User, "draft-04")).toThrow(/ask for draft-2020-12 or draft-07/);
});

it("describes DTOs that contain themselves", () => {
  const nest = field.list(field.lazy(() => nest));
  const Tree = dto({ n: field.int(), kids: field.list(field.lazy(() => field.object(Tree))), nest: nest.optional() });
  const accepts = new Ajv().compile(inputOf(Tree, "draft-07"));
  expect(accepts({ n: 1, kids: [{ n: 2, kids: [] }], nest: [[[]]] })).toBe(true);
  expect(accepts({ n: 1, kids: [{ n: 2, kids: [{ kids: [] }] }] })).toBe(false);
  expect(accepts({ n: 1, kids: [], nest: [[1]] })).toBe(false);
});

it("lets Ajv accept what parse accepts, for random DTOs", () => {
  fc.assert(
    fc.property(samples, ({ Sample, value }) => {
      const data = serialize(Sample, value);
      expect(parse(Sample, data)).toEqual(value);
      expect(ajv.validate(inputOf(Sample), data)).toBe(true);
    }),
    { seed: 3, numRuns: 200 },
  );
});

it.each([
  [field.string().trim().check(max(2), min(1), pattern(/^a+$/)), " aa "],
  [field.string().trim().check(email()), " a@example.org"],
  [field.enum(["a"]).trim(), "a "],
  [field.datetime(), "2024-01-01T10:00"],
  [field.bigint().check(min(1)), 5],
  [field.custom({ decode: Number, encode: String }).check(min(100)), "100"],
  [field.custom({ decode: Number, encode: String, parse: Number }), 1],
])("lets Ajv accept the loose spelling %#", (one, sent) => {
  const Sample = dto({ one });
  expect(parse(Sample, { one: sent })).toHaveProperty("one");
  expect(ajv.validate(inputOf(Sample), { one: sent })).toBe(true);
});
