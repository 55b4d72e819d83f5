import { readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join } from "node:path";
import { rolldown } from "rolldown";
import { entryPoints, repository } from "../entry-points.mjs";

/** Not exported, but kept as files of their own because the benchmark times them. */
const measured = new Map([["router", ["core/binding/json", "core/body/limits"]]]);

/**
 * Entry points that are built once more with some modules swapped, for the conditions in a package's `exports`.
 * @type {Record<string, { input: Record<string, string>, swaps: Record<string, string> }[]>}
 */
const variants = {
  router: [
    { input: { "client/fetch": "client/index" }, swaps: { "client/runtime": "client/runtimes/fetch" } },
    {
      input: { "client/lean": "client/index", "endpoint/lean": "endpoint/index" },
      swaps: { "client/runtime": "client/runtimes/fetch", "endpoint/build": "endpoint/lean" },
    },
  ],
};

/**
 * Packages whose code is all in one chunk, which is built once more with some modules swapped. Their `browser` field
 * puts that in its place, so every entry point has the same copy of each class, whichever a bundler takes.
 * @type {Map<string, Record<string, string>>}
 */
const browserSwaps = new Map([["schema", { "generated/object": "generated/absent" }]]);

/**
 * Small modules that would each be a chunk, at half a millisecond of import time, since other entry points share them.
 * An endpoint imports the first group, so that holds no server code.
 * @type {Record<string, { name: string, test: RegExp }[]>}
 */
const groups = {
  router: [
    {
      name: "shared",
      test: /src.(?:arguments.\w+|core.binding.placement|core.endpoints.(?:payload|documentation|foreign))\.ts$/,
    },
    { name: "bodies", test: /src.core.(?:body.(?:charset|decoders|limits)|binding.json)\.ts$/ },
  ],
};

/**
 * Files that go out as they are written here. Bundlers drop the unused members of a module, but not those of an object,
 * which is what `field` would be again if this entry were bundled.
 * @type {Record<string, [name: string, code: string][]>}
 */
const unbundled = {
  schema: [["browser.js", 'export * from "./index.js";\nexport * as field from "./field.js";\n']],
};

/**
 * A package's JavaScript in a few files, since Node's import time grows with their number. What entry points share
 * goes into one chunk, so that each class exists once, and what is imported lazily stays in a chunk of its own.
 * @param {string} packageName
 * @returns {Promise<import("./files.mjs").Files>}
 */
export async function bundle(packageName) {
  const exported = entryPoints().filter((entry) => entry.packageName === packageName);
  const modules = [...exported.map((entry) => entry.module), ...(measured.get(packageName) ?? [])];
  const entries = Object.fromEntries(modules.map((module) => [module, module]));
  const forBrowsers = browserSwaps.get(packageName);
  const builds = [
    forBrowsers ? buildTwice(packageName, entries, forBrowsers) : build(packageName, entries),
    ...(variants[packageName] ?? []).map(({ input, swaps }) => build(packageName, input, swaps)),
  ];
  return new Map([...(await Promise.all(builds)).flatMap((files) => [...files]), ...(unbundled[packageName] ?? [])]);
}

/**
 * @param {string} packageName
 * @param {Record<string, string>} entries
 * @param {Record<string, string>} swaps
 * @returns {Promise<import("./files.mjs").Files>}
 */
async function buildTwice(packageName, entries, swaps) {
  const chunk = `chunks/${packageName}.js`;
  const [files, swapped] = await Promise.all([
    build(packageName, entries, {}, true),
    build(packageName, entries, swaps, true),
  ]);
  const differing = [...swapped].find(([name, code]) => name !== chunk && code !== files.get(name));
  if (differing) throw new Error(`${differing[0]} differs in the browser's build, where only ${chunk} may.`);
  return files.set(`chunks/${packageName}-browser.js`, swapped.get(chunk) ?? "");
}

/**
 * @param {string} packageName
 * @param {Record<string, string>} input The module under `src` for each one under `dist`.
 * @param {Record<string, string>} swaps Modules under `src`, each with the one that takes its place.
 * @param {boolean} inOneChunk Whether all but the entry points themselves goes into a chunk named after the package.
 * @returns {Promise<import("./files.mjs").Files>}
 */
async function build(packageName, input, swaps = {}, inOneChunk = false) {
  const folder = join(repository, "packages", packageName);
  const source = (/** @type {string} */ module) => join(folder, "src", `${module}.ts`);
  const swapped = new Map(Object.entries(swaps).map(([module, other]) => [source(module), source(other)]));
  /** CommonJS files, which load a dependency on demand. They are copied beside the chunks. @type {Set<string>} */
  const copied = new Set();
  const bundler = await rolldown({
    cwd: folder,
    input: Object.fromEntries(Object.entries(input).map(([name, module]) => [name, source(module)])),
    plugins: [
      {
        name: "swap and copy",
        resolveId(id, from = "") {
          if (!id.endsWith(".cjs")) return swapped.get(join(from, "..", id));
          copied.add(join(from, "..", id));
          return { id: `./${basename(id)}`, external: true, moduleSideEffects: false };
        },
      },
    ],
    makeAbsoluteExternalsRelative: false,
    external: (specifier) => !specifier.startsWith(".") && !isAbsolute(specifier),
    platform: "neutral",
    // So that a swapped flag removes what it guards.
    optimization: { inlineConst: { mode: "smart", pass: 2 } },
    preserveEntrySignatures: "strict",
    onLog(level, log, report) {
      report(level === "warn" ? "error" : level, log);
    },
    checks: { pluginTimings: false },
  });
  try {
    const { output } = await bundler.generate({
      // A variant's chunks lie beside those of the main build.
      chunkFileNames: swapped.size > 0 && !inOneChunk ? "chunks/[name]-variant.js" : "chunks/[name].js",
      codeSplitting: {
        groups: inOneChunk
          ? [{ name: packageName, test: (id) => dirname(id) !== join(folder, "src") }]
          : swapped.size > 0
            ? []
            : (groups[packageName] ?? []),
      },
      // One other character doubles a file's size in memory, and slows its parsing.
      charset: "ascii",
      minifyInternalExports: false,
      // The declarations carry the documentation.
      comments: { jsdoc: false },
    });
    const chunks = output.filter((file) => file.type === "chunk");
    const stray = chunks.find(({ code }) => code.includes('from "@oxc-project/'));
    if (stray) throw new Error(`${stray.fileName} imports a helper of the bundler's, which users do not have.`);
    const outside = chunks.find(({ fileName, code }) => !fileName.startsWith("chunks/") && code.includes('.cjs";'));
    if (outside) throw new Error(`${outside.fileName} imports a CommonJS file, which only a chunk can find.`);
    const files = new Map(chunks.map(({ fileName, code }) => [fileName, code]));
    for (const path of copied) files.set(`chunks/${basename(path)}`, readFileSync(path, "utf8"));
    return files;
  } finally {
    await bundler.close();
  }
}
