import fc from "fast-check";
import { expect, it } from "vitest";
import { dateFromText, datetimeFromText } from "./dates.ts";

const digits = (most, length = 2) => fc.nat(most).map((number) => String(number).padStart(length, "0"));
const day = fc.tuple(
  fc.oneof(digits(9999, 4), fc.constantFrom("0000", "0099", "1900", "2000")),
  digits(13),
  digits(32),
);
const exists = (text) => new Date(text).toJSON()?.startsWith(text) === true;

it("knows which days there are", () => {
  fc.assert(
    fc.property(day, (parts) => (dateFromText(parts.join("-")) === parts.join("-")) === exists(parts.join("-"))),
    { seed: 41, numRuns: 5000 },
  );
});

it("gives the instant that Date does, for every spelling of a time", () => {
  const seconds = fc.stringMatching(/^(:[0-5]\d(\.\d{1,9})?)?$/);
  const offset = fc.stringMatching(/^(Z|[+-][01]\d(:?[0-5]\d)?)?$/);
  fc.assert(
    fc.property(day, digits(23), digits(59), seconds, offset, (parts, hours, minutes, rest, zone) => {
      fc.pre(exists(parts.join("-")));
      const time = `${parts.join("-")}T${hours}:${minutes}${rest}`;
      const full = zone.length < 3 ? "Z" : `${zone.slice(0, 3)}:${zone.slice(3).slice(-2) || "00"}`;
      expect(datetimeFromText(time + zone, undefined, false)).toEqual(new Date(time + full));
    }),
    { seed: 42, numRuns: 2000 },
  );
});
