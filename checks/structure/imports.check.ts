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
  for (const name of ["biome.json", "biome.layers.json", ".gitignore", "package.json"])
    cpSync(join(repository, name), join(folder, name));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return attempt(folder, join(repository, "node_modules/.bin/biome"), "lint", "--max-diagnostics=none").output;
}

const importing = (specifier: string): string => `import { a } from "${specifier}";\nexport const b = a;\n`;

test("the linter refuses an import cycle", () => {
  const output = lint({
    "packages/router/src/a.ts": 'import { b } from "./b.ts";\nexport const a = b;\n',
    "packages/router/src/b.ts": importing("./a.ts"),
  });
  expect(output).toContain("noImportCycles");
});

test("the linter refuses each import that points up or sideways, and no other", () => {
  const refused = [
    ["packages/validate/src", "@silverback/schema"],
    ["packages/validate/src", "@silverback/schema/internal"],
    ["packages/validate/src", "@silverback/router"],
    ["packages/validate/src", "../../schema/src/index.ts"],
    ["packages/validate/src", "silverback/schema"],
    ["packages/schema/src", "@silverback/router"],
    ["packages/schema/src", "@silverback/router/formats/xml"],
    ["packages/schema/src", "../../router/src/index.ts"],
    ["packages/schema/src", "silverback"],
    ["examples/src", "@silverback/schema/internal"],
    ["packages/schema/src/types", "../reading/read.ts"],
    ["packages/schema/src/types", "@silverback/router"],
    ["packages/validate/src/rules", "../tags/tags.ts"],
    ["packages/router/src/core/request", "../binding/binding.ts"],
    ["packages/router/src/core/body/multipart", "../../routing/router.ts"],
    ["packages/router/src/core/matching/templates", "../index/route-index.ts"],
    ["packages/router/src/core/matching/templates", "../../../middleware/index.ts"],
    ["packages/router/src/core/serving/fetch", "../node/incoming.ts"],
    ["packages/router/src/middleware", "../core/replying/reply.ts"],
  ].map(([folder, specifier], at) => [`${folder}/file-${at}.ts`, importing(specifier as string)]);
  const allowed = { "packages/router/src/core/binding/lower.ts": importing("../request/incoming.ts") };
  const output = lint({ ...Object.fromEntries(refused), ...allowed });
  const named = output.match(/^\S+\.ts(?=:\d+:\d+ lint\/style\/noRestrictedImports)/gm) ?? [];
  expect([...named].sort()).toEqual(refused.map(([path]) => path).sort());
});
