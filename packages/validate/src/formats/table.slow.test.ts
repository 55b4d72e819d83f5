import { describe, expect, it } from "vitest";
import { before, format, postcode, type Rule, tags, url } from "../index.ts";
import { formatExamples } from "../testing/format-examples.ts";
import { said } from "../testing/outcomes.ts";
import { postcodePatterns } from "./code-lists.ts";
import type { FormatName } from "./table.ts";

const examples = Object.entries(formatExamples).map(([name, [valid, invalid]]) => ({
  name: name as FormatName,
  valid,
  invalid,
}));

describe("1 MB of nearly matching text", () => {
  const fill = (unit: string) => unit.repeat(Math.ceil(2 ** 20 / unit.length));

  /** Stretches a valid example at several points, by repeating what stands there, and spoils the end. */
  function* nearMisses(example: string): Generator<string> {
    yield fill(example || "a");
    const stride = Math.ceil(example.length / 6);
    for (let at = 0; at < example.length; at += stride) {
      for (const width of [1, 2])
        yield `${example.slice(0, at)}${fill(example.slice(at, at + width))}${example.slice(at)}\u0100 `;
    }
    for (const unit of ["1", " ", ":", "<a", "[", "%2"]) yield `${example}${fill(unit)}!`;
  }

  function slowest(rule: Rule<never>, texts: Iterable<string>): number {
    let longest = 0;
    for (const text of texts) {
      const start = process.cpuUsage();
      said(rule, text);
      longest = Math.max(longest, process.cpuUsage(start).user / 1000);
    }
    return longest;
  }

  // Quadratic work on this much text takes minutes, so the limit, in milliseconds of CPU time, can be loose.
  const limit = 3000;

  it.each(examples)("$name", ({ name, valid }) => {
    const longest = valid.reduce((left, right) => (right.length > left.length ? right : left));
    expect(slowest(format(name), nearMisses(longest))).toBeLessThan(limit);
  });

  it("url(), dates, layouts and postcodes", () => {
    const manyLetters = Array.from({ length: 2 ** 18 }, (_, index) =>
      String.fromCharCode(0x4e00 + (index % 20000)),
    ).join("");
    expect(slowest(url(), [...nearMisses("https://u@example.org:1/a?b#c"), `https://${manyLetters}/`])).toBeLessThan(
      limit,
    );
    expect(slowest(before("2025-03-01"), nearMisses("2025-03-01T09:30:00.5Z"))).toBeLessThan(limit);
    expect(slowest(tags("datetime=Jan _2 15:04:05.999"), nearMisses("Mar  1 09:30:00.5"))).toBeLessThan(limit);
    const texts = [fill("1"), fill("A"), `K1A${fill(" ")}!`];
    for (const country of Object.keys(postcodePatterns()))
      expect(slowest(postcode(country), texts)).toBeLessThan(limit);
  });
});
