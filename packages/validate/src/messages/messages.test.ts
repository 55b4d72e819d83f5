import { describe, expect, it } from "vitest";
import * as exported from "../index.ts";
import {
  anyOf,
  between,
  type Catalogue,
  email,
  english,
  Issues,
  min,
  reword,
  rule,
  spanish,
  tags,
  uuid,
} from "../index.ts";
import { createIssue, type Failure, moveIssue, sentence, translate } from "../internal.ts";
import { builtInTags } from "../tags/table.ts";
import { issuesOf } from "../testing/outcomes.ts";
import { siblings, tagExamples } from "../testing/tag-examples.ts";

const notRules = ["Issues", "ValidationError", "check", "reword", "english", "spanish", "rule", "format", "tags"];
const ruleNames = [...Object.keys(exported).filter((name) => !notRules.includes(name)), ...builtInTags().keys()];
const fromDecoding = ["required", "unknown", "enum", "type", "maxSize", "accept", "limit"];
const types =
  "string int number bigint boolean date datetime list map object file custom intRange inexact bigintRange unicode encoding fileName precision gap index key".split(
    " ",
  );

const words = (failure: Failure, catalogue = english) => translate(createIssue("v", failure), catalogue).message;

describe.each([
  ["english", english],
  ["spanish", spanish],
])("%s", (_, catalogue) => {
  it("words every rule, and nothing else", () => {
    expect(Object.keys(catalogue).sort()).toEqual(
      [...new Set([...ruleNames, ...fromDecoding, "invalid", "$input", "$summary"])].sort(),
    );
  });

  it("has a predicate for every variant of every rule", () => {
    const variants = [undefined, ...types, "now", "alphabet", "field", "case", "depth", "keys"];
    for (const name of Object.keys(catalogue).filter((key) => key !== "$summary")) {
      for (const variant of variants) {
        const param = name === "maxSize" ? 1 : name === "anyOf" ? ["x", "y"] : ["a", "b"];
        const message = words({ rule: name, param, variant }, catalogue);
        expect(message).toMatch(/^[a-z]/);
        expect(message).not.toMatch(/undefined|NaN|\{param\}|\[object/);
        if (catalogue === spanish && name !== "anyOf") expect(message).not.toBe(words({ rule: name, param, variant }));
      }
    }
  });

  it("counts invalid fields in the singular and the plural", () => {
    const [one, two] = [1, 2].map((param) => words({ rule: "$summary", param }, catalogue));
    expect([one, two]).toEqual([expect.stringMatching(/^1 \w+[^s] /), expect.stringMatching(/^2 \w+s /)]);
  });

  it("tells the type errors apart", () => {
    const messages = new Set(types.map((variant) => words({ rule: "type", variant }, catalogue)));
    // An int and a bigint look the same to whoever types them.
    expect(messages.size).toBe(types.length - 1);
  });
});

it.each<[Failure, string, string]>([
  [{ rule: "required", variant: "case", param: "Title" }, '"Title" was sent, which differs in letter case', '"Title"'],
  [{ rule: "unknown", variant: "case", param: "title" }, 'differs from "title" in letter case', '"title"'],
  [{ rule: "enum", param: ["a", "b", "c"] }, '"a", "b" or "c"', '"a", "b" o "c"'],
  [{ rule: "type", param: "date" }, "YYYY-MM-DD", "AAAA-MM-DD"],
  [{ rule: "maxSize", param: 2 ** 21 }, "2 MiB", "2 MiB"],
  [{ rule: "maxSize", param: 1536 * 1024 }, "1536 KiB", "1536 KiB"],
  [{ rule: "maxSize", param: 1000 }, "1000 bytes", "1000 bytes"],
  [{ rule: "accept", param: ["image/png", "image/gif"] }, "image/png or image/gif", "image/png o image/gif"],
  [{ rule: "limit", variant: "depth", param: 32 }, "32 levels deep (limits.depth)", "limits.depth"],
  [{ rule: "limit", variant: "keys", param: 9 }, "9 keys (limits.keys)", "limits.keys"],
  [{ rule: "limit", variant: "index", param: 9 }, "9 (limits.index)", "limits.index"],
])("names the particulars of %j", (failure, inEnglish, inSpanish) => {
  expect(words(failure)).toContain(inEnglish);
  expect(words(failure, spanish)).toContain(inSpanish);
});

it("translates the issues of every tag and back", () => {
  for (const [tag, , invalid, message] of tagExamples) {
    const translated = reword(issuesOf(tags(tag), invalid, siblings), spanish);
    expect(translated[0]?.message).toMatch(/^(?:debe|no debe|es obligatorio) ?(?!.*undefined)/);
    expect(reword(translated, english)[0]?.message).toBe(message);
  }
});

it("translates choices and merged issues", () => {
  const part = new Issues().check("id", "a", anyOf(email(), uuid()), between(2, 4));
  expect(reword(new Issues().merge("user", part).list, spanish).map(({ message }) => message)).toEqual([
    "debe ser una dirección de correo electrónico o un UUID",
    "debe tener entre 2 y 4 caracteres",
  ]);
});

describe("a catalogue of one's own", () => {
  const reworded = (issues: Issues, catalogue: Catalogue) =>
    reword(issues.list, catalogue).map(({ message }) => message);

  it("may be partial, down to one variant", () => {
    const issues = new Issues().check("a", "x", min(2), email()).check("b", 1, min(2));
    const catalogue: Catalogue = {
      min: (param, variant) => (variant === "string" ? `braucht ${param} Zeichen` : undefined),
    };
    expect(reworded(issues, catalogue)).toEqual([
      "braucht 2 Zeichen",
      "must be an email address",
      "must be at least 2",
    ]);
  });

  it("puts a field's words first, then a rule's own message, then the rule's", () => {
    const issues = new Issues()
      .check("pin", 1, min(2, "is mine"))
      .check("age", 1, min(2, "is mine"))
      .check("rows.12.qty", 1, min(2))
      .check("n", 1, min(2));
    const catalogue = { min: "under {param}", "pin:min": "Too low", "rows.*.qty:min": "order {param}" };
    expect(reworded(issues, catalogue)).toEqual(["Too low", "is mine", "order 2", "under 2"]);
  });

  it("translates rules of one's own, but not messages given to add()", () => {
    const issues = new Issues()
      .check(
        "a",
        1,
        rule("even", () => false, "must be even"),
        rule("constructor", () => false),
      )
      .add("b", "is taken");
    expect(reworded(issues, { ...spanish, even: "debe ser par" })).toEqual([
      "debe ser par",
      "no es válido",
      "is taken",
    ]);
  });

  it("puts a parameter in as it is", () => {
    expect(words({ rule: "own", param: ["$&", "b"] }, { own: "needs {param}" })).toBe("needs $&, b");
  });

  it("leaves a copied issue its words", () => {
    const copy = { ...createIssue("a", { rule: "min", param: 2, variant: "string" }) };
    expect(translate(moveIssue(copy, "b"), spanish)).toEqual({ ...copy, field: "b" });
  });
});

it.each<[string, Failure, Catalogue | undefined, string]>([
  ["title", { rule: "required" }, undefined, "title is required"],
  ["title", { rule: "required" }, spanish, "title es obligatorio"],
  ["", { rule: "type", variant: "object" }, undefined, "the input must be an object"],
  ["", { rule: "type", variant: "object" }, spanish, "la entrada debe ser un objeto"],
  ["due", { rule: "invalid", message: "être en retard" }, undefined, "due être en retard"],
  ["due", { rule: "invalid", message: "Pick a later date" }, spanish, "Pick a later date"],
  ["due", { rule: "invalid", message: "3 days at most" }, undefined, "3 days at most"],
  ["title", { rule: "required" }, { required: "は必須です" }, "title は必須です"],
  ["title", { rule: "required" }, { "title:required": "¿Y el título?" }, "¿Y el título?"],
])("makes a sentence for %j %j", (field, failure, catalogue, expected) => {
  expect(sentence(createIssue(field, failure), catalogue)).toBe(expected);
});

it.each([
  ["oneof=plata oro", "x", 'debe ser "plata" u "oro"'],
  ["oneof=7 8", 1, "debe ser 7 u 8"],
  ["oneof=10 11", 1, "debe ser 10 u 11"],
  ["oneof=10 110", 1, "debe ser 10 o 110"],
  ["required_without_all=nombre idioma", undefined, "es obligatorio si faltan nombre e idioma"],
  ["required_without_all=agua hielo", undefined, "es obligatorio si faltan agua y hielo"],
])("chooses the Spanish conjunction by the next sound in %s", (tag, value, message) => {
  expect(reword(issuesOf(tags(tag), value, {}), spanish)).toMatchObject([{ message }]);
});
