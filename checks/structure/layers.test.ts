import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";
import { layers, linterSettings } from "../../scripts/layers.mjs";

test("the linter holds the order that the architecture page states; npm run layers brings it up to date", () => {
  expect(readFileSync(join(repository, "biome.layers.json"), "utf8")).toBe(linterSettings());
});

test.each([...layers()])("every folder of %s has a place in the order", (parent, ranks) => {
  const folders = readdirSync(join(repository, parent), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "testing")
    .map(({ name }) => name);
  expect(ranks.flat().sort()).toEqual(folders.sort());
});
