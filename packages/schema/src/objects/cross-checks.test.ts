import { tags } from "@silverback/validate";
import { describe, expect, it } from "vitest";
import { decode, dto, field, parse } from "../index.ts";
import { outcome } from "../testing/outcome.ts";

const [text, int, decimal] = [field.string(), field.int(), field.decimal()];
const passes = (own, tag, other, a, b) =>
  !Array.isArray(outcome(() => parse(dto({ a: own.check(tags(tag)), b: other }), { a, b })));
const relations = { eq: [0], ne: [-1, 1], gt: [1], gte: [0, 1], lt: [-1], lte: [-1, 0] };

describe("a number beside a decimal", () => {
  it.each([
    [int, 10, "9.5", 1],
    [int, 3, "3.00", 0],
    [int, -3, "-2.99", -1],
    [field.number(), 0.1, "0.10", 0],
    [field.number(), 0.1, "0.10000000000000000001", -1],
    [field.number(), 1e-7, "0.0000001", 0],
    [field.bigint(), 9007199254740993n, "9007199254740993.0", 0],
    [field.bigint(), 9007199254740993n, "9007199254740992.9", 1],
  ])("is compared by exact value, both ways round: %#", (type, number, digits, sign) => {
    for (const [relation, signs] of Object.entries(relations)) {
      for (const tag of [`${relation}field=B`, `${relation}csfield=B`]) {
        expect(passes(type, tag, decimal, number, digits), tag).toBe(signs.includes(sign));
        expect(passes(decimal, tag, type, digits, number), tag).toBe(signs.includes(0 - sign));
      }
    }
    expect(passes(type, "unique=B", decimal, number, digits)).toBe(sign !== 0);
  });

  it.each([
    ["B", (one) => field.lazy(() => one), "2.0"],
    ["B", (one) => field.either(field.enum(["free"]), one), "2.0"],
    ["B.UnitPrice", (one) => field.object({ unitPrice: one.name("p") }), { p: "2.0" }],
    ["B[0].Price", (one) => field.list(field.object({ price: one })), [{ price: "2.0" }]],
    ["B[eur]", (one) => field.map(one), { eur: "2.0" }],
    ["B.Sum", (one) => field.union("by", { note: { sum: text }, card: { sum: one } }), { by: "card", sum: "2.0" }],
  ])("finds the decimal at %s, and takes no string for one: %#", (path, holding, sent) => {
    expect(passes(int, `eqfield=${path}`, holding(decimal), 2, sent)).toBe(true);
    expect(passes(int, `eqfield=${path}`, holding(decimal), 3, sent)).toBe(false);
    expect(passes(int, `eqfield=${path}`, holding(text), 2, sent)).toBe(false);
  });

  it("is compared after dive, and in a form", () => {
    const Bids = dto({ bids: field.list(int).check(tags("dive,gtfield=Floor")), floor: decimal });
    expect(outcome(() => decode(Bids, "bids=10&bids=9&floor=9.5"))).toEqual(["bids.1:gtfield"]);
  });

  it("equals no absent decimal, and leaves text to be compared as text", () => {
    expect(passes(int, "eqfield=B", decimal.optional(), 0, undefined)).toBe(false);
    expect(passes(int, "eqfield=B", decimal.nullable(), 0, null)).toBe(false);
    expect(passes(int, "nefield=B", text, 2, "2")).toBe(true);
    expect(passes(text, "eqfield=B", decimal, "2", "2.0")).toBe(false);
  });
});
