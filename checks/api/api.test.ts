// Reads the built packages. After a change that is meant, `npm run api:update` rewrites the snapshots.
import { describe, expect, test } from "vitest";
import { entryPoints } from "../../scripts/entry-points.mjs";
import { type Declaration, exportsOf, reachedFrom } from "./surface.ts";

const entries = entryPoints()
  .filter((entry) => entry.isPublic)
  .map((entry) => ({ ...entry, exported: exportsOf(entry) }));

// A type that no entry point exports is recorded once, under the first one to reach it.
const recorded = new Set(entries.flatMap(({ exported }) => [...exported.values()]));

const textOf = ({ statements }: Declaration): string => statements.map(({ text }) => text).join("\n");

describe.each(entries)("$specifier", ({ specifier, exported }) => {
  const reached = reachedFrom(exported.values(), recorded);
  for (const declaration of reached) recorded.add(declaration);

  test("has the API of its snapshot", async () => {
    const values = await import(/* @vite-ignore */ specifier);
    const sections = [...exported]
      .map(([name, declaration]) => `# ${name} (${name in values ? "value" : "type"})\n${textOf(declaration)}\n`)
      .sort();
    const others = reached
      .map((declaration) => `# ${declaration.name} (not exported)\n${textOf(declaration)}\n`)
      .sort();
    const name = specifier.replace("@silverback/", "").replaceAll("/", "-");
    await expect([...sections, ...others].join("\n")).toMatchFileSnapshot(`snapshots/${name}.txt`);
  });

  test("has a doc comment on every export", () => {
    const bare = [...exported].filter(([, { statements }]) => !statements.some(({ documented }) => documented));
    expect(exported.size).toBeGreaterThan(0);
    expect(bare.map(([name]) => name)).toEqual([]);
  });
});
