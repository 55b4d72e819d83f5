import fc from "fast-check";
import { expect, it } from "vitest";
import {
  after,
  anyOf,
  before,
  between,
  equal,
  format,
  length,
  max,
  min,
  oneOf,
  pattern,
  positive,
  tags,
  unique,
} from "../index.ts";
import { createIssue, prepare } from "../internal.ts";
import { compareDecimals } from "../values/decimal.ts";

const passing = (subject, values, parent = {}, kind = "decimal") =>
  values.filter((value) => prepare(subject, kind, kind !== "decimal").check(value, parent) === undefined);

it.each([
  [min(1), ["1", "1.00", "10"], ["0.50", "0.99999999999999999999", "-2"]],
  [max(0.1), ["0.10", "-5", "0"], ["0.10000000000000000001", "1"]],
  [between(1e-7, 1e21), ["0.0000001", "1000000000000000000000"], ["0.00000009", "1000000000000000000000.1"]],
  [max(9007199254740993n), ["9007199254740993.0"], ["9007199254740993.01"]],
  [length(2), ["2.0"], ["12"]],
  [positive(), [`0.${"0".repeat(400)}1`], ["0.00", "-0", "-0.1"]],
  [oneOf(["0.5", "2"]), ["0.50", "2.0"], ["0.05", "20"]],
  [equal("1.5"), ["1.50"], ["15"]],
  [pattern(/\.\d\d$/), ["1.50"], ["1.5"]],
  [format("latitude"), ["90.0"], ["90.1"]],
  [anyOf(max(0), min(10)), ["0", "10"], ["5"]],
  [tags("gt=0,lt=0.3"), ["0.29999999999999999999"], ["0", "0.30"]],
  [tags("omitzero,gte=5"), ["0.00", "5"], ["4.99"]],
  [tags("eq=0.10000000000000000001"), ["0.100000000000000000010"], ["0.1"]],
  [tags("oneof=0x10 1.5,ne=1.50"), ["16.0"], ["1.5", "10"]],
  [tags("gtfield=Low"), ["10", "9.51"], ["9.500", "-100"]],
  [tags("eqfield=Count"), ["3.0"], ["30"]],
])("goes by a decimal's value: %#", (subject, valid, invalid) => {
  expect(passing(subject, [...valid, ...invalid], { low: "9.5", count: 3 })).toEqual(valid);
});

it("does so inside lists and maps", () => {
  expect(passing(tags("dive,min=2"), [["2"], ["1.5"]], {}, "list")).toEqual([["2"]]);
  expect(passing(tags("dive,keys,min=2,endkeys,dive,gt=1"), [{ ab: ["2"] }, { ab: ["0.5"] }], {}, "map")).toHaveLength(
    1,
  );
  expect(
    passing(
      unique(),
      [
        ["1.5", "15"],
        ["1.5", "1.50"],
      ],
      {},
      "list",
    ),
  ).toEqual([["1.5", "15"]]);
});

it("measures other text beside decimals by its length", () => {
  expect(passing(min(3), ["3", "2.99", "free", "no"], {}, "custom")).toEqual(["3", "free"]);
});

it("words a bound as for a number", () => {
  expect(createIssue("price", prepare(min(1), "decimal").check("0.50", {})[0]).message).toBe("must be at least 1");
});

it("orders decimals as their scaled integers are ordered", () => {
  const write = (units, scale) => {
    const digits = String(units < 0n ? -units : units).padStart(scale + 1, "0");
    return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
  };
  const units = fc.oneof(fc.bigInt(-120n, 120n), fc.bigInt());
  const scale = fc.integer({ min: 1, max: 4 });
  fc.assert(
    fc.property(units, scale, units, scale, (a, aScale, b, bScale) => {
      const difference = a * 10n ** BigInt(bScale) - b * 10n ** BigInt(aScale);
      expect(compareDecimals(write(a, aScale), write(b, bScale))).toBe(Math.sign(Number(difference)));
    }),
    { seed: 13, numRuns: 1000 },
  );
});

it("gives a fixed date's period", () => {
  const at = Date.parse;
  expect(prepare(after("2025-03-01"), "datetime").period).toEqual({ min: at("2025-03-02") });
  expect(prepare(before("2025-03-01T10:00:00Z"), "date").period).toEqual({ max: at("2025-03-01") - 1 });
  expect(prepare(equal(new Date(5)), "datetime").period).toEqual({ min: 5, max: 5 });
  expect(
    prepare(
      after(() => new Date()),
      "date",
    ).period,
  ).toBeUndefined();
});
