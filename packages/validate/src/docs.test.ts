import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { formats } from "./formats/table.ts";
import * as exported from "./index.ts";
import { builtInTags, keywords, leftOut } from "./tags/table.ts";

/** The first cells of the table rows under a heading. */
function firstColumn(page: string, heading: string): string {
  const text = readFileSync(new URL(`../../../docs/${page}`, import.meta.url), "utf8");
  const section = text.split(/^## /m).find((part) => part.startsWith(`${heading}\n`)) ?? "";
  return section.match(/^\| `[^|]+/gm)?.join("") ?? "";
}

function namesIn(cells: string, pattern = /`(\w+)[^`]*`/g): string[] {
  return [...new Set([...cells.matchAll(pattern)].map((match) => match[1] as string))].sort();
}

it("lists every rule", () => {
  const notRules = ["Issues", "ValidationError", "check", "reword", "english", "spanish"];
  const rules = Object.keys(exported).filter((name) => !notRules.includes(name));
  expect(namesIn(firstColumn("validation.md", "Rules"))).toEqual(rules.sort());
});

it("lists every tag", () => {
  const names = [...keywords, ...builtInTags().keys()].filter((name) => !formats().has(name));
  expect(namesIn(firstColumn("validation.md", "Tags"))).toEqual(names.sort());
});

it("lists every format, and marks those that check numbers", () => {
  const cells = firstColumn("validation.md", "Formats");
  const names = [...formats().keys()].sort();
  expect(namesIn(cells)).toEqual(names);
  expect(namesIn(cells, /`(\w+)` †/g)).toEqual(names.filter((name) => formats().get(name)?.testNumber));
});

it("lists the tags left out", () => {
  expect(namesIn(firstColumn("coming-from-validator.md", "Tags left out"))).toEqual(Object.keys(leftOut).sort());
});
