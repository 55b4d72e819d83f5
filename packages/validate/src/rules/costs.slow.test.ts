import fc from "fast-check";
import { expect, it } from "vitest";
import { tags, unique } from "../index.ts";
import { prepare } from "../internal.ts";
import { accepted, issuesOf } from "../testing/outcomes.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const wide = Object.fromEntries(times(50_000, (index) => [`key${index}`, 1]));
const letters = times(120_000, () => "a");
const half = "a".repeat(250_000);

/** Runs V8's hash of a small integer backwards, to find numbers that a `Set` puts in one bucket. */
function unhash(hash) {
  const unshift = (value, by) => times(8, () => 0).reduce((guess) => value ^ (guess >>> by), value);
  const inverse = (odd) => times(5, () => 0).reduce((guess) => Math.imul(guess, 2 - Math.imul(odd, guess)), odd);
  const undo = (value, factor) => Math.imul(value, inverse(factor));
  return undo(unshift(undo(unshift(undo(unshift(hash, 16), 2057), 4), 5), 12) + 1, 32767);
}

// Quadratic work on a megabyte takes from ten seconds to hours, so the limit, in CPU time, can be loose.
it.each([
  ["bigints that hash alike", unique(), times(45_000, (index) => BigInt(index + 1) << 64n)],
  ["integers that hash alike", unique(), times(130_000, (index) => unhash(index << 15))],
  ["rows keyed by such bigints", tags("unique=ID"), times(40_000, (index) => ({ id: BigInt(index) << 64n }))],
  ["long texts of one length", unique(), times(2000, (index) => `${"a".repeat(17_000)}${1000 + index}`)],
  ["items against a long text", tags("dive,ltfield=Other"), letters, { other: half + half }],
  ["items against a large map", tags("dive,ltfield=Other"), times(120_000, () => ({})), { other: wide }],
  ["items against a key that a map lacks", tags("dive,nefield=Other.Lost"), letters, { other: wide }],
  ["items that depend on a map", tags("dive,excluded_without=Other"), letters, { other: wide }],
  ["items that depend on blank text", tags("dive,excluded_with=Other"), letters, { other: " ".repeat(500_000) }],
  [
    "text that nearly holds another",
    tags("fieldexcludes=Other"),
    half + half + half,
    { other: `${half.slice(125_000)}b${half.slice(125_000)}` },
  ],
])("checks %s in linear time", (_, subject, value, siblings = undefined) => {
  const start = process.cpuUsage();
  expect(issuesOf(subject, value, siblings)).toEqual([]);
  expect(process.cpuUsage(start).user / 1000).toBeLessThan(2000);
});

it("finds a repeat among long texts", () => {
  const [a, b] = ["a", "b"].map((end) => "x".repeat(20_000) + end);
  expect(
    accepted(unique(), [
      [a, b],
      [a, b, a],
      [[a], [b], [a]],
    ]),
  ).toEqual([[a, b]]);
});

it("finds a long text in another wherever includes() does", () => {
  const text = fc.array(fc.constantFrom("a".repeat(70), "ab", "b", "a"), { minLength: 8, maxLength: 40, size: "max" });
  fc.assert(
    fc.property(text, fc.nat(200), fc.constantFrom("", "a", "b"), (pieces, from, end) => {
      const whole = pieces.join("");
      const other = whole.slice(from, from + 230) + end;
      expect(issuesOf(tags("fieldcontains=Other"), whole, { other }).length === 0).toBe(whole.includes(other));
    }),
    { seed: 11, numRuns: 500 },
  );
});

it.each([
  ["timezone", times(140_000, () => "Zulu"), 0],
  ["timezone", times(140_000, (index) => `A${index.toString(36)}`), 140_000],
  [
    "timezone",
    times(85_000, (index) => `Asia/X${index.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}xx`),
    85_000,
  ],
  ["timezone", times(70_000, () => "Etc/GMT+99"), 70_000],
  ["timezone", ["Asia/Kolkata", "Asia/Calcutta", "Europe/Kyiv", "Canada/Yukon", "Africa/Lagos"], 0],
  ["bcp47_language_tag", times(160_000, () => "deu"), 0],
  ["json", times(250_000, () => "x"), 250_000],
])("checks a megabyte of short values as %s without a slow call for each", (name, values, failures) => {
  const { check } = prepare(tags(`dive,${name}`), "list");
  const start = process.cpuUsage();
  expect(check(values, {})?.length ?? 0).toBe(failures);
  expect(process.cpuUsage(start).user / 1000).toBeLessThan(2000);
});
