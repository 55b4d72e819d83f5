import { cpSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { packageNames, repository } from "../../scripts/entry-points.mjs";

/**
 * A user's project with this folder's programs, and either the root package or the scoped ones. It is outside the
 * checkout, where no tool finds a tsconfig whose paths lead it to the sources.
 */
export function project(kind: "root" | "scoped"): string {
  const folder = mkdtempSync(join(tmpdir(), "silverback-client-"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  for (const name of [
    "api.ts",
    "calls.ts",
    "outcomes.ts",
    "page.ts",
    "program.ts",
    "service.ts",
    "worker.ts",
    "workerd.capnp",
  ]) {
    const text = readFileSync(join(import.meta.dirname, name), "utf8");
    writeFileSync(join(folder, name), kind === "root" ? text.replace(/@silverback(?:\/router)?/g, "silverback") : text);
  }
  const packages =
    kind === "root" ? [["silverback", "."]] : packageNames.map((name) => [`@silverback/${name}`, `packages/${name}`]);
  for (const [name = "", source = ""] of packages) {
    for (const part of ["dist", "package.json"]) {
      cpSync(join(repository, source, part), join(folder, "node_modules", name, part), { recursive: true });
    }
  }
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(folder, "node_modules", name)), { recursive: true });
    symlinkSync(join(repository, "node_modules", name), join(folder, "node_modules", name));
  }
  return folder;
}
