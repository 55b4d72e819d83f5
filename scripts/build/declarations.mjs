import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packageNames, repository } from "../entry-points.mjs";
import { listFiles } from "./files.mjs";

/**
 * Type-checks a project and those it refers to, and writes their declarations. Ends the process on an error.
 * @param {string} project
 */
export function compile(project) {
  const compiler = join(repository, "node_modules/typescript/bin/tsc");
  try {
    execFileSync(process.execPath, [compiler, "--build", project], { cwd: repository, stdio: "inherit" });
  } catch {
    process.exit(1);
  } finally {
    // Bundles replace what the compiler wrote, so its next run must not believe that anything is up to date.
    for (const name of packageNames)
      rmSync(join(repository, "packages", name, "tsconfig.tsbuildinfo"), { force: true });
  }
}

/**
 * A compiled package's declarations, without those whose source is gone.
 * @param {string} packageName
 * @returns {import("./files.mjs").Files}
 */
export function declarations(packageName) {
  const folder = join(repository, "packages", packageName);
  const current = listFiles(join(folder, "dist")).filter(
    (path) => path.endsWith(".d.ts") && existsSync(join(folder, "src", path.replace(/\.d\.ts$/, ".ts"))),
  );
  return new Map(current.map((path) => [path, readFileSync(join(folder, "dist", path), "utf8")]));
}
