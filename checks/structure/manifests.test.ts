import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { entryPoints, packageNames, repository } from "../../scripts/entry-points.mjs";

const read = (path: string): string => readFileSync(join(repository, path), "utf8");
const root = JSON.parse(read("package.json"));
const packages = packageNames.map((name) => JSON.parse(read(`packages/${name}/package.json`)));

function combined(key: string): [string, unknown][] {
  return packages.flatMap((manifest) => Object.entries(manifest[key] ?? {}));
}

test.each(["dependencies", "peerDependencies", "peerDependenciesMeta"])("the root has the packages' %s", (key) => {
  expect(root[key]).toEqual(Object.fromEntries(combined(key).filter(([name]) => !name.startsWith("@silverback/"))));
});

test("the root exports every public entry point, and no other", () => {
  const expected = entryPoints()
    .filter((entry) => entry.isPublic)
    .map(({ specifier, rootSpecifier, packageName }) => {
      const { exports } = packages[packageNames.indexOf(packageName)];
      const conditions = JSON.stringify(exports[specifier.replace(`@silverback/${packageName}`, ".")]);
      return [
        rootSpecifier.replace("silverback", "."),
        JSON.parse(conditions.replaceAll("./dist/", `./dist/${packageName}/`)),
      ];
    });
  expect(root.exports).toEqual({ ...Object.fromEntries(expected), "./package.json": "./package.json" });
});

test("the packages share the root's version, and need exactly that version of each other", () => {
  const pins = combined("dependencies").filter(([name]) => name.startsWith("@silverback/"));
  const versions = [...packages.map(({ version }) => version), ...pins.map(([, version]) => version)];
  expect(new Set(versions)).toEqual(new Set([root.version]));
});

test.each(packageNames)("%s has the root's licence", (name) => {
  expect(read(`packages/${name}/LICENSE`)).toBe(read("LICENSE"));
});

test.each(["pnpm-lock.yaml", "bench/pnpm-lock.yaml", "checks/pnpm-lock.yaml"])("%s names no registry", (path) => {
  expect(read(path)).not.toMatch(/\b(tarball|registry): /);
});
