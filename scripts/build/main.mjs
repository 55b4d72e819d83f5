// Builds the three packages, the root package and the examples. `--packages` leaves the examples out, for an install
// from a git URL, which does not have their dependencies. npm builds that install with `postprepare`: a script named
// `prepare` would make it warn everyone who installs the tarball.
import { join } from "node:path";
import { packageNames, repository } from "../entry-points.mjs";
import { bundle } from "./bundle.mjs";
import { compile, declarations } from "./declarations.mjs";
import { replaceFiles } from "./files.mjs";
import { rootPackage } from "./root-package.mjs";

compile(process.argv.includes("--packages") ? "packages/router" : ".");

/** @type {Map<string, import("./files.mjs").Files>} */
const packages = new Map();
for (const name of packageNames) packages.set(name, new Map([...declarations(name), ...(await bundle(name))]));
for (const [name, files] of packages) replaceFiles(join(repository, "packages", name, "dist"), files);
replaceFiles(join(repository, "dist"), rootPackage(packages));
