import {
  anyOf,
  between,
  email,
  equal,
  length,
  max,
  min,
  notEmpty,
  oneOf,
  pattern,
  positive,
  startsWith,
  tags,
  unique,
  url,
  uuid,
  ValidationError,
} from "@silverback/validate";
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
      full_name: { type: "string", minLength: 1, maxLength: 8, description: "As written" },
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

const isParsed = (Sample, data) => {
  try {
    return parse(Sample, data) !== undefined;
  } catch (error) {
    if (error instanceof ValidationError) return false;
    throw error;
  }
};

/** Fails if Ajv refuses a case that `parse` accepts, or if too few are accepted for that to mean anything. */
function expectNoStricter(cases, numRuns) {
  let accepted = 0;
  const property = fc.property(cases, ([Sample, inputs]) => {
    const passing = inputs.filter((data) => isParsed(Sample, data));
    if (passing.length === 0) return;
    accepted += passing.length;
    const schema = inputOf(Sample);
    const accepts = ajv.compile(schema);
    expect({ schema, refused: passing.filter((data) => !accepts(data)) }).toEqual({ schema, refused: [] });
  });
  fc.assert(property, { seed: 4, numRuns });
  expect(accepted).toBeGreaterThan(numRuns * 2);
}

const size = fc.integer({ min: 0, max: 3 });
const sizeRule = fc.oneof(
  ...[min, max, (n) => between(n, n + 2)].map((make) => size.map((n) => make(n))),
  fc
    .tuple(
      fc.constantFrom("", "omitempty,", "required,"),
      fc.constantFrom("min", "max", "len", "gt", "lt", "gte", "lte", "eq", "ne"),
      size,
    )
    .map(([start, tag, n]) => tags(`${start}${tag}=${n}`)),
);
const tagRule = (...texts) => fc.constantFrom(...texts.flatMap((text) => [tags(text), tags(`omitempty,${text}`)]));
const texts = [
  "",
  " ",
  "a",
  " a ",
  "A",
  "ab",
  "a\n",
  "🦍🦍",
  "e\u0301",
  "12",
  "-1.5",
  "a@example.org",
  " a@example.org",
  "é@example.org",
  "https://example.org/é",
  "192.0.2.7",
  "0F8E1C2A-77B1-4D3E-9A40-5C6D7E8F9012",
];
const textRule = fc.oneof(
  sizeRule,
  fc.constantFrom(
    length(2),
    notEmpty(),
    email(),
    url(),
    uuid(),
    startsWith("a"),
    equal("a"),
    oneOf(["a", "ab"]),
    pattern(/^a+$/i),
    pattern(/^..$/),
    pattern(/^a$/m),
    anyOf(email(), max(1)),
  ),
  tagRule(
    "alpha",
    "alphanum",
    "numeric",
    "lowercase",
    "email",
    "url",
    "ip",
    "ipv4",
    "hostname",
    "oneof=a ab",
    "contains=a",
    "endswith=b",
    "email|len=1",
    "eq_ignore_case=a",
  ),
);
const numberRule = fc.oneof(sizeRule, fc.constant(positive()), tagRule("oneof=1 2", "eq=1|gt=2"));
const listRule = fc.oneof(
  sizeRule,
  fc.constantFrom(unique(), notEmpty()),
  tagRule("dive,min=1", "dive,omitempty,email", "unique", "dive,oneof=a ab"),
);
const instants = [
  "2024-01-01T10:00",
  "2024-01-01 10:00:00",
  "2024-01-01t10:00:00z",
  "2024-01-01T10:00:00.123456789+05:30",
  " 2024-01-01T10:00Z",
  "2024-01-01",
];
const lists = [
  [],
  ["a"],
  [" a "],
  ["a", "a"],
  ["a", " a"],
  ["", "a@example.org"],
  [" a@example.org"],
  ["a", "ab", "A"],
];

/** Fields, with the rules that fit them and inputs in every spelling. */
const kinds = [
  [field.string(), textRule, texts],
  [field.string().trim(), textRule, texts],
  [field.enum(["a", "ab"]).trim(), textRule, texts],
  [field.int(), numberRule, [-1, 0, -0, 1, 2, 3, 5, 1e15]],
  [field.number(), numberRule, [-0.5, 0, 0.5, 1, 2, 2.5, 1e300]],
  [field.bigint(), numberRule, [0, 1, "2", "+3", "-1", "007", " 1", "1e3", "1.0", "9".repeat(30)]],
  [field.boolean(), tagRule("required", "eq=true"), [true, false, "true"]],
  [field.date(), tagRule("required"), ["2024-02-29", "0000-01-01", " 2024-02-29", "2024-2-9"]],
  [field.datetime(), tagRule("required", "lt"), instants],
  [field.list(field.string()), listRule, lists],
  [field.list(field.string().trim()), listRule, lists],
  [field.list(field.string().nullable()), listRule, [...lists, [null], [null, null], [null, "a"]]],
  [
    field.list(field.bigint()),
    fc.oneof(sizeRule, tagRule("dive,min=1", "dive,oneof=1 2")),
    [[], ["1"], [1, "2"], ["+1"]],
  ],
  [
    field.map(field.string()),
    fc.oneof(sizeRule, tagRule("dive,min=1", "dive,keys,min=2,endkeys,required")),
    [{}, { a: "" }, { ab: "a", cd: "a" }],
  ],
  [field.map(field.string().trim()), tagRule("dive,max=1", "dive,email"), [{ a: " a " }, { a: " a@example.org" }]],
];

it("lets Ajv accept what parse accepts, for random rules, tags and spellings", () => {
  const presence = fc.constantFrom(
    (one) => one,
    (one) => one.optional(),
    (one) => one.nullable(),
  );
  const cases = fc
    .constantFrom(...kinds)
    .chain(([one, rule, inputs]) =>
      fc
        .tuple(fc.array(rule, { maxLength: 2 }), presence)
        .map(([rules, modify]) => [
          dto({ one: modify(rules.length > 0 ? one.check(...rules) : one) }),
          [{}, ...[null, ...inputs].map((input) => ({ one: input }))],
        ]),
    );
  expectNoStricter(cases, 1000);
});

/** Copies of `data` with one value, at any depth, replaced or respelled, or with one key added or taken away. */
function* mutationsOf(data) {
  yield* [null, "", 0, true, [], {}, [data], String(data)];
  if (typeof data === "string") yield* [` ${data}`, `+${data}`, data.toLowerCase(), data.slice(0, 16), Number(data)];
  if (typeof data !== "object" || data === null) return;
  if (!Array.isArray(data)) yield { ...data, extra: 1 };
  for (const [key, inner] of Object.entries(data)) {
    for (const changed of [undefined, ...mutationsOf(inner)]) {
      yield Array.isArray(data) ? data.with(key, changed) : { ...data, [key]: changed };
    }
  }
}

it("lets Ajv accept what parse accepts, for mutated input", () => {
  const cases = samples.map(({ Sample, value }) => [
    Sample,
    JSON.parse(JSON.stringify([...mutationsOf(serialize(Sample, value))])),
  ]);
  expectNoStricter(cases, 200);
});
