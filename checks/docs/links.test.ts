import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";
import { anchors, pages, relativeLinks } from "./pages.ts";

function resolves(link: string, page: string): boolean {
  const [path, fragment] = link.split("#");
  const target = path ? join(dirname(page), decodeURIComponent(path)) : page;
  if (target.startsWith("..") || !existsSync(join(repository, target))) return false;
  return fragment === undefined || !target.endsWith(".md") || anchors(target).includes(fragment);
}

test.each(pages)("the links in %s lead to files and headings of this repository", (page) => {
  expect(relativeLinks(page).filter((link) => !resolves(link, page))).toEqual([]);
});
