import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageNames, repository } from "../../scripts/entry-points.mjs";

/** The manual's pages, relative to the repository. */
export const pages = [
  "README.md",
  ...readdirSync(join(repository, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
  ...packageNames.map((name) => `packages/${name}/README.md`),
];

const fence = /^ *```(\w*).*\n([\s\S]*?)^ *```$/gm;

const read = (page: string): string => readFileSync(join(repository, page), "utf8");

/** A page's TypeScript blocks, each with the number of lines that come before its code. */
export function codeBlocks(page: string): { code: string; offset: number }[] {
  const text = read(page);
  return [...text.matchAll(fence)]
    .filter(([, language]) => language === "ts" || language === "typescript")
    .map((match) => ({ code: match[2] as string, offset: text.slice(0, match.index).split("\n").length }));
}

/** The targets of a page's links and images, other than URLs. */
export function relativeLinks(page: string): string[] {
  const prose = read(page)
    .replace(fence, "")
    .replace(/`[^`\n]*`/g, "");
  return [...prose.matchAll(/(?:\]\(|^\[[^\]]+\]: +|\b(?:src|href)=")([^\s)"]+)/gm)]
    .map(([, target]) => target as string)
    .filter((target) => !/^[a-z]+:/.test(target));
}

/** The fragments that lead to a page's headings, spelled as GitHub does. */
export function anchors(page: string): string[] {
  const headings =
    read(page)
      .replace(fence, "")
      .match(/(?<=^#+ ).+/gm) ?? [];
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}
