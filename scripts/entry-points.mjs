import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("..", import.meta.url));

/** Each depends only on those before it. */
export const packageNames = ["validate", "schema", "router"];

/**
 * @typedef {object} EntryPoint
 * @property {string} packageName The folder under `packages`.
 * @property {string} specifier What a user of the scoped package imports.
 * @property {string} rootSpecifier What a user of the root package imports.
 * @property {string} module The path under `src` and `dist`, without an extension.
 * @property {boolean} isPublic
 */

/**
 * What the packages' `exports` name, which is the one list of entry points.
 * @returns {EntryPoint[]}
 */
export function entryPoints() {
  return packageNames.flatMap((packageName) => {
    const manifest = readFileSync(join(repository, "packages", packageName, "package.json"), "utf8");
    /** @type {[string, { default: string }][]} */
    const exported = Object.entries(JSON.parse(manifest).exports);
    const rootName = packageName === "router" ? "silverback" : `silverback/${packageName}`;
    return exported
      .filter(([subpath]) => subpath !== "./package.json")
      .map(([subpath, target]) => ({
        packageName,
        specifier: `@silverback/${packageName}${subpath.slice(1)}`,
        rootSpecifier: `${rootName}${subpath.slice(1)}`,
        module: target.default.slice("./dist/".length, -".js".length),
        isPublic: subpath !== "./internal",
      }));
  });
}
