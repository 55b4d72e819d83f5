import fc from "fast-check";
import { RE2JS } from "re2js";
import { expect, it } from "vitest";
import { readPattern } from "../core/matching/templates/pattern.ts";
import { ecmaPattern } from "./patterns.ts";

const translated = (source) => ecmaPattern([{ name: "a", pattern: readPattern(source) }]);

it.each([
  ["[0-9]{4}", "^[0-9]{4}$"],
  ["gz|json", "^(?:gz|json)$"],
  ["^(?P<n>a.)$", "^(?:a[^\\n])$"],
  ["[[:alpha:]_-]\\pL\\p{Greek}", "^[A-Za-z_-]\\p{L}\\p{Script=Greek}$"],
  ["\\Qa.b\\E\\x{1F98D}\\-", "^a\\.b\\u{1F98D}-$"],
  ["(?i)a", undefined],
  ["(?s:.)", undefined],
  ["\\ba", undefined],
  ["[[:^alpha:]]", undefined],
  ["\\p{Any}", undefined],
  ["[+-\\x{2F}\\S]", undefined],
])("translates %s", (source, expected) => expect(translated(source)).toBe(expected));

it("matches exactly what Go's syntax does, whenever it gives a pattern", () => {
  const shared = [
    "a",
    "b",
    "-",
    "^",
    ".",
    "{",
    "}",
    "]",
    "é",
    "🦍",
    "$",
    "\\s",
    "\\S",
    "\\d",
    "\\W",
    "\\-",
    "\\_",
    "\\pL",
    "\\PL",
    "\\x41",
    "\\]",
    "\\v",
    "\\101",
  ];
  const inClass = fc.array(fc.constantFrom(...shared, "[", "a-z", "[:punct:]", "[:space:]", "[:blank:]"), {
    minLength: 1,
    maxLength: 3,
  });
  const piece = fc.oneof(
    fc.constantFrom(...shared, "*", "+?", "{2}", "{,2}", "|", "(a|b)", "(?:-)"),
    inClass.map((items) => `[${items.join("")}]`),
  );
  const characters = [..."abzA1 \t\n\r\v\u00a0-^.{}[]_$,é🦍"];
  const texts = ["", ...characters, ...characters.flatMap((one) => [one + one, `a${one}`, `${one}]`]), "a{,2}"];
  let compared = 0;
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 3 }), (pieces) => {
      const source = pieces.join("");
      let original: RE2JS;
      try {
        original = RE2JS.compile(source);
      } catch {
        return;
      }
      const pattern = translated(source);
      if (pattern === undefined) return;
      compared++;
      const native = new RegExp(pattern, "u");
      expect([source, texts.filter((text) => native.test(text) !== original.matches(text))]).toEqual([source, []]);
    }),
    { seed: 1, numRuns: 3000 },
  );
  expect(compared).toBeGreaterThan(1000);
});
