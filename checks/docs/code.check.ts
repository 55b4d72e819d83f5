import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { entryPoints, repository } from "../../scripts/entry-points.mjs";
import { attempt } from "../commands.ts";
import { codeBlocks, pages } from "./pages.ts";

// Inside the checkout, so that a block finds the other libraries that it imports.
const folder = join(repository, "checks/dist/docs");

const paths = entryPoints()
  .filter((entry) => entry.isPublic)
  .flatMap(({ specifier, rootSpecifier, packageName, module }) => [
    [specifier, [join(repository, "packages", packageName, "dist", `${module}.d.ts`)]],
    [rootSpecifier, [join(repository, "dist", packageName, `${module}.d.ts`)]],
  ]);

test("every TypeScript block in the manual type-checks on its own", () => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = pages.flatMap((page) =>
    codeBlocks(page).map(({ code, offset }) => {
      const name = `${page.replaceAll("/", "-")}.${offset}.ts`;
      // Padded, so that an error's line number is the page's.
      writeFileSync(join(folder, name), "\n".repeat(offset) + code);
      return name;
    }),
  );
  const compilerOptions = { noEmit: true, moduleDetection: "force", paths: Object.fromEntries(paths) };
  const settings = { extends: join(repository, "tsconfig.base.json"), compilerOptions, files };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(settings));

  expect(files).not.toEqual([]);
  expect(attempt(folder, join(repository, "node_modules/.bin/tsc"))).toEqual({ ok: true, output: "" });
});
