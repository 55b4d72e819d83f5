import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { entryPoints, repository } from "../entry-points.mjs";

/** An import or export statement's specifier, or that of `import(...)`. An example in a comment starts with `*`. */
const scopedImport = /(?<=^(?:import|export|\})[^"\n]*"|\bimport\(")@silverback\/[^"]+/gm;

/**
 * The files of the package `silverback`: the three packages side by side, importing each other by relative path.
 * @param {Map<string, import("./files.mjs").Files>} packages
 * @returns {import("./files.mjs").Files}
 */
export function rootPackage(packages) {
  const targets = new Map(entryPoints().map((entry) => [entry.specifier, `${entry.packageName}/${entry.module}.js`]));
  const files = new Map([["validate/NOTICE", readFileSync(join(repository, "packages/validate/NOTICE"), "utf8")]]);
  for (const [packageName, packageFiles] of packages) {
    for (const [name, text] of packageFiles) {
      const path = `${packageName}/${name}`;
      const linked = text.replace(scopedImport, (specifier) => {
        const target = targets.get(specifier);
        if (target === undefined) throw new Error(`${path} imports "${specifier}", which no package exports.`);
        return `./${posix.relative(posix.dirname(path), target)}`.replace("./../", "../");
      });
      files.set(path, linked);
    }
  }
  return files;
}
