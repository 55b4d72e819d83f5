import fc from "fast-check";
import { afterEach, expect, it, vi } from "vitest";
import { dto, field, serialize, validate } from "../index.ts";
import { write } from "../internal.ts";
import { ObjectType } from "../objects/object.ts";
import { Compilation } from "./compilation.ts";
import { isoText, isPlainInstant } from "./instant.ts";
import { WritingObjectType } from "./writing-object.ts";

const generates = new Compilation().finish("true") === true;

afterEach(() => vi.restoreAllMocks());

/** What `run` gives with no generated writer. */
function plainly(run) {
  const spy = vi.spyOn(WritingObjectType.prototype, "serialize").mockImplementation(ObjectType.prototype.serialize);
  try {
    return run();
  } finally {
    spy.mockRestore();
  }
}

function attempt(run) {
  try {
    return { data: run() };
  } catch (error) {
    return { error: error.message };
  }
}

const threePasses = (Dto, value) =>
  attempt(() => JSON.stringify(serialize(Dto, validate(Dto, value, { validate: false, limits: { depth: 500 } })))).data;

class Local extends Date {
  toISOString() {
    return "local";
  }
}

const awkward = ['a"b', "a\\b", "\n\0\x1f\x7f", "\u2028", "é🦍", "\ud800", "`'", " a ", "1", "0", "toString"];
const text = fc.constantFrom("", "a", "{}", ...awkward);
const many = Array.from({ length: 20 }, (_, index) => `v${index}`);
const decimals = fc.constantFrom("0", "-0", "-0.00", "-0.01", "1.5", "1.505", "01", "1.", "+1", "1e2", "1\n", 2.5);
const days = fc.constantFrom("2024-02-29", "2023-02-29", "2025-04-31", "2025-12-31", "2025-02-30", "2025-13-01");
const stray = fc.constantFrom(undefined, null, "7", 7, 1.5, -0, 2 ** 53, Number.NaN, 7n, true, [], {}, new Map());
const mostly = (values) => fc.oneof({ arbitrary: values, weight: 12 }, { arbitrary: stray, weight: 1 });

/** Triples of a field, values that mostly fit it, and one that could be its default. */
const scalar = fc.constantFrom(
  [field.string(), text, 'a"'],
  [field.string().trim(), text, " a"],
  [field.int(), fc.maxSafeInteger(), 1],
  [field.number(), fc.double(), 1.5],
  [field.boolean(), fc.boolean(), false],
  [field.bigint(), fc.bigInt(), 1n],
  [field.decimal(), decimals, "1"],
  [field.decimal({ scale: 2 }), decimals, "1"],
  [field.decimal({ scale: 0 }), decimals, "1"],
  [field.date(), days, "2025-01-01"],
  [field.datetime(), fc.oneof(fc.date(), fc.constantFrom(new Date(0), new Local(0), "2025-01-01T10:00")), new Date(1)],
  [field.enum(["a", "b"]), fc.constantFrom("a", "b", "c"), "a"],
  [field.enum(many), fc.constantFrom("v19", "v20"), "v1"],
  [field.enum([...awkward, 0, 7]), text, 7],
  [field.enum([" a ", "a"]).trim(), fc.constantFrom(" a ", "a"), "a"],
  [field.either(field.int(), field.number(), field.string()), fc.oneof(text, fc.double()), 1],
  [field.either(field.datetime(), field.string()), fc.constantFrom("2025-01-01T10:00", "a", new Date(0)), "a"],
  [field.json(), fc.jsonValue({ maxDepth: 1 }), {}],
  [field.custom({ decode: String, encode: String, serialize: (one) => (one ? String(one) : undefined) }), text, "a"],
);

const { shape } = fc.letrec((tie) => ({
  type: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: scalar, weight: 8 },
    ...[
      tie("field").map(([one, values]) => [field.list(one), fc.array(values, { maxLength: 2 }), []]),
      tie("field").map(([one, values]) => {
        const key = fc.oneof(text, fc.constantFrom("a", "b", "c", "__proto__"));
        return [field.map(one), fc.dictionary(key, values, { maxKeys: 2 }), {}];
      }),
      tie("shape").map(([Dto, values]) => [field.object(Dto), values, {}]),
      tie("shape").map(([Dto, values]) => [field.lazy(() => field.object(Dto.shape)), values, {}]),
      tie("shape").map(([full, values]) => [
        field.union('t"ag', { 'f"ull': full, bare: {} }),
        fc
          .tuple(fc.constantFrom('f"ull', 'f"ull', "bare", "no"), values)
          .map(([tag, one]) => ({ ...one, 't"ag': tag })),
        { 't"ag': "bare" },
      ]),
    ].map((arbitrary) => ({ arbitrary, weight: 1 })),
  ),
  field: fc.tuple(tie("type"), fc.nat(3), fc.nat(4)).map(([[type, values, usual], nulls, presence]) => {
    const [one, held] = nulls === 0 ? [type.nullable(), fc.option(values)] : [type, values];
    if (presence > 1) return [one, mostly(held)];
    return [presence ? one.optional() : one.default(usual), fc.oneof(mostly(held), fc.constantFrom(undefined, null))];
  }),
  shape: fc
    .tuple(
      fc.dictionary(fc.constantFrom("a", "b", ...awkward), fc.tuple(tie("field"), fc.boolean()), { maxKeys: 4 }),
      fc.constantFrom(undefined, "absent", "reject"),
    )
    .map(([members, nulls]) => {
      const each = (pick) => Object.fromEntries(Object.entries(members).map(([key, one]) => [key, pick(one, key)]));
      const fields = each(([[one], renamed], key) => (renamed ? one.name(`9${key}`) : one));
      return [dto(fields, { nulls }), fc.record({ ...each(([[, values]]) => values), secret: fc.constant(1) })];
    }),
}));

it("writes what the ordinary code writes, and refuses what it refuses", () => {
  const cases = shape.chain(([Dto, values]) => fc.tuple(fc.constant(Dto), fc.array(mostly(values), { minLength: 4 })));
  const counts = { written: 0, refused: 0 };
  fc.assert(
    fc.property(cases, ([Dto, values]) => {
      const expected = plainly(() => values.map((one) => [attempt(() => serialize(Dto, one)), threePasses(Dto, one)]));
      for (const [index, [data, json]] of expected.entries()) {
        const given = attempt(() => serialize(Dto, values[index]));
        expect(given).toStrictEqual(data);
        expect(JSON.stringify(given)).toBe(JSON.stringify(data));
        const quick = write(Dto, values[index], "text");
        // Where a type of the user's own may be, {} is left to the ordinary code too.
        if (quick !== undefined || (generates && !json?.includes("{}"))) expect(quick).toBe(json);
        counts[json === undefined ? "refused" : "written"]++;
      }
    }),
    { seed: 16, numRuns: 250 },
  );
  expect(Math.min(counts.written, counts.refused)).toBeGreaterThan(300);
});

it("writes each instant of the years 0 to 9999 as toISOString does", () => {
  const [first, last] = [Date.parse("0000-01-01T00:00:00.000Z"), Date.parse("9999-12-31T23:59:59.999Z")];
  const times = [first, last, -1, 0];
  for (let time = first; time < last; time += 61 * 86_400_000 + 1_234_567) times.push(time);
  for (const year of ["0000", "0100", "1900", "1969", "2000", "2024", "2100"]) {
    for (let day = 0; day < 367; day++) times.push(Date.parse(`${year}-01-01`) + day * 86_400_000);
  }
  const dates = times.map((time) => new Date(time));
  expect(dates.filter((date) => !isPlainInstant(date) || isoText(date) !== date.toISOString())).toEqual([]);
  expect([first - 1, last + 1, Number.NaN].filter((time) => isPlainInstant(new Date(time)))).toEqual([]);
});

it.runIf(generates)("writes numbers as JSON.stringify does", () => {
  const numbers = [0, 1e-7, 0.005, 0.1 + 0.2, 21_474_836.47, 21_474_836.48, 42_949_672.97, 1e21];
  for (let count = -300; count < 3000; count++) numbers.push(count / 100, count * 0.01, count / 1000, count * 7919.13);
  expect(write(dto({ numbers: field.list(field.number()) }), { numbers }, "text")).toBe(JSON.stringify({ numbers }));
});

it("takes for a day only what the calendar has", () => {
  const Due = dto({ on: field.date() });
  const two = (number) => String(number).padStart(2, "0");
  const all = Array.from({ length: 14 * 33 }, (_, at) => `2023-${two(at % 14)}-${two(Math.floor(at / 14))}`);
  expect(all.filter((on) => attempt(() => serialize(Due, { on })).data)).toHaveLength(365);
});

it("gives data that shares nothing with the value", () => {
  const Row = dto({ tags: field.list(field.string()), owner: field.object({ id: field.int() }) });
  const row = { tags: ["a"], owner: { id: 1 } };
  const data = serialize(Row, row);
  data.tags.push("b");
  data.owner.id = 2;
  expect(row).toEqual({ tags: ["a"], owner: { id: 1 } });
});

it.runIf(generates)("writes lists, and calls a default and a type's own function once for each value", () => {
  let next = 0;
  const encode = vi.fn(String);
  const Row = dto({ id: field.int().default(() => ++next), code: field.custom({ decode: Number, encode }) });
  expect(write(Row, [{ code: 5 }, { code: 6 }], "list text")).toBe('[{"id":1,"code":"5"},{"id":2,"code":"6"}]');
  expect(encode).toHaveBeenCalledTimes(2);
  expect([[], {}, new Array(1)].map((rows) => write(Row, rows, "list text"))).toEqual(["[]", undefined, undefined]);
});

it.runIf(generates)("lets a class have its say in its fields", () => {
  class Initial extends dto({ size: field.int().optional() }) {
    size = 3;
  }
  class Shouting extends dto({ word: field.string() }) {
    set word(word) {
      this.loud = word.toUpperCase();
    }
    get word() {
      return this.loud;
    }
  }
  const Both = dto({ a: field.object(Initial), b: field.object(Shouting) });
  expect(write(Both, { a: {}, b: { word: "hi" } }, "text")).toBe('{"a":{"size":3},"b":{"word":"HI"}}');
});

it.runIf(generates)("follows a DTO that contains itself as deep as the ordinary code does", () => {
  const Chain = dto({ next: field.lazy(() => field.object(Chain)).optional() });
  const chain = (length) => (length === 0 ? {} : { next: chain(length - 1) });
  expect(write(Chain, chain(500), "text")).toBe(JSON.stringify(chain(500)));
  expect([write(Chain, chain(501), "text"), threePasses(Chain, chain(501))]).toEqual([undefined, undefined]);
});

it("gives no text for a file, or for a promise or a bigint from a type of the user's own", () => {
  const Own = dto({ a: field.custom({ decode: String, encode: String, serialize: (a) => [a] }) });
  expect(write(Own, { a: Promise.resolve() }, "text")).toBeUndefined();
  expect(write(Own, { a: 1n }, "text")).toBeUndefined();
  expect(write(dto({ a: field.list(field.file()) }), { a: [new File([], "a")] }, "text")).toBeUndefined();
});
