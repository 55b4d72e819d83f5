import { isAbsolute, join } from "node:path";
import { rolldown } from "rolldown";
import { entryPoints, repository } from "../entry-points.mjs";

/** Not exported, but kept as files of their own because the benchmark times them. */
const measured = new Map([["router", ["core/binding/json", "core/body/limits"]]]);

/**
 * Entry points that are built once more with some modules swapped, for the conditions in a package's `exports`.
 * @type {Map<string, { input: Record<string, string>, swaps: Record<string, string> }[]>}
 */
const variants = new Map([
  [
    "router",
    [
      { input: { "client/fetch": "client/index" }, swaps: { "client/runtime": "client/runtimes/fetch" } },
      { input: { "endpoint/browser": "endpoint/index" }, swaps: { "endpoint/mistakes": "endpoint/unchecked" } },
    ],
  ],
]);

/**
 * A package's JavaScript in a few files, since Node's import time grows with their number. What entry points share
 * goes into one chunk, so that each class exists once, and what is imported lazily stays in a chunk of its own.
 * @param {string} packageName
 * @returns {Promise<import("./files.mjs").Files>}
 */
export async function bundle(packageName) {
  const exported = entryPoints().filter((entry) => entry.packageName === packageName);
  const modules = [...exported.map((entry) => entry.module), ...(measured.get(packageName) ?? [])];
  const builds = [
    build(packageName, Object.fromEntries(modules.map((module) => [module, module]))),
    ...(variants.get(packageName) ?? []).map(({ input, swaps }) => build(packageName, input, swaps)),
  ];
  return new Map((await Promise.all(builds)).flatMap((files) => [...files]));
}

/**
 * @param {string} packageName
 * @param {Record<string, string>} input The module under `src` for each one under `dist`.
 * @param {Record<string, string>} swaps Modules under `src`, each with the one that takes its place.
 * @returns {Promise<import("./files.mjs").Files>}
 */
async function build(packageName, input, swaps = {}) {
  const folder = join(repository, "packages", packageName);
  const source = (/** @type {string} */ module) => join(folder, "src", `${module}.ts`);
  const swapped = new Map(Object.entries(swaps).map(([module, other]) => [source(module), source(other)]));
  const bundler = await rolldown({
    cwd: folder,
    input: Object.fromEntries(Object.entries(input).map(([name, module]) => [name, source(module)])),
    plugins:
      swapped.size === 0 ? [] : [{ name: "swap", resolveId: (id, from = "") => swapped.get(join(from, "..", id)) }],
    external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
    platform: "neutral",
    preserveEntrySignatures: "strict",
    onLog(level, log, report) {
      report(level === "warn" ? "error" : level, log);
    },
    checks: { pluginTimings: false },
  });
  try {
    const { output } = await bundler.generate({
      chunkFileNames: "chunks/[name].js",
      minifyInternalExports: false,
      // The declarations carry the documentation.
      comments: { jsdoc: false },
    });
    const chunks = output.filter((file) => file.type === "chunk");
    const stray = chunks.find(({ code }) => code.includes('from "@oxc-project/'));
    if (stray) throw new Error(`${stray.fileName} imports a helper of the bundler's, which users do not have.`);
    return new Map(chunks.map(({ fileName, code }) => [fileName, code]));
  } finally {
    await bundler.close();
  }
}
