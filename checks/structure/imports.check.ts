import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";
import { attempt } from "../commands.ts";

/** What the linter, with this repository's settings, says of these files. */
function lint(files: Record<string, string>): string {
  const folder = mkdtempSync(join(tmpdir(), "silverback-lint-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const name of ["biome.json", ".gitignore", "package.json"]) cpSync(join(repository, name), join(folder, name));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return attempt(folder, join(repository, "node_modules/.bin/biome"), "lint").output;
}

const importing = (specifier: string): string => `import { a } from "${specifier}";\nexport const b = a;\n`;

test("the linter refuses an import cycle", () => {
  const output = lint({
    "packages/router/src/a.ts": 'import { b } from "./b.ts";\nexport const a = b;\n',
    "packages/router/src/b.ts": importing("./a.ts"),
  });
  expect(output).toContain("noImportCycles");
});

test.each([
  ["packages/validate", "@silverback/schema"],
  ["packages/validate", "@silverback/schema/internal"],
  ["packages/validate", "@silverback/router"],
  ["packages/validate", "../../schema/src/index.ts"],
  ["packages/validate", "silverback/schema"],
  ["packages/schema", "@silverback/router"],
  ["packages/schema", "@silverback/router/formats/xml"],
  ["packages/schema", "../../router/src/index.ts"],
  ["packages/schema", "silverback"],
  ["examples", "@silverback/schema/internal"],
])("the linter keeps %s from importing %s", (folder, specifier) => {
  expect(lint({ [`${folder}/src/b.ts`]: importing(specifier) })).toContain("noRestrictedImports");
});
