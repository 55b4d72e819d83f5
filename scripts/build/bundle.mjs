import { isAbsolute, join } from "node:path";
import { rolldown } from "rolldown";
import { entryPoints, repository } from "../entry-points.mjs";

/** Not exported, but kept as files of their own because the benchmark times them. */
const measured = new Map([["router", ["core/binding/json", "core/body/limits"]]]);

/**
 * A package's JavaScript in a few files, since Node's import time grows with their number. What entry points share
 * goes into one chunk, so that each class exists once, and what is imported lazily stays in a chunk of its own.
 * @param {string} packageName
 * @returns {Promise<import("./files.mjs").Files>}
 */
export async function bundle(packageName) {
  const folder = join(repository, "packages", packageName);
  const exported = entryPoints().filter((entry) => entry.packageName === packageName);
  const modules = [...exported.map((entry) => entry.module), ...(measured.get(packageName) ?? [])];
  const build = await rolldown({
    cwd: folder,
    input: Object.fromEntries(modules.map((module) => [module, `./src/${module}.ts`])),
    external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
    platform: "neutral",
    preserveEntrySignatures: "strict",
    onLog(level, log, report) {
      report(level === "warn" ? "error" : level, log);
    },
    checks: { pluginTimings: false },
  });
  try {
    const { output } = await build.generate({
      chunkFileNames: "chunks/[name].js",
      minifyInternalExports: false,
      // The declarations carry the documentation.
      comments: { jsdoc: false },
    });
    return new Map(output.flatMap((file) => (file.type === "chunk" ? [[file.fileName, file.code]] : [])));
  } finally {
    await build.close();
  }
}
