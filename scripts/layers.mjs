// Turns the table of layers on the architecture page into the linter's settings. `npm run layers` writes them.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { packageNames, repository } from "./entry-points.mjs";

/** These import the core as a user does, through its index. */
const PUBLIC_ONLY = ["middleware", "session", "static", "tracing", "reference"];

/**
 * The folders in each folder that the page lists, lowest first. Folders of one rank import none of each other.
 * @returns {Map<string, string[][]>}
 */
export function layers() {
  const page = readFileSync(join(repository, "docs/architecture.md"), "utf8");
  const rows = [...page.matchAll(/^\| `(\w+\/src[\w/]*)` \| (.+ [<·] .+) \|$/gm)];
  const ranksOf = (/** @type {string} */ text) => text.split(" < ").map((rank) => rank.split(" · "));
  return new Map(rows.map(([, folder, order = ""]) => [`packages/${folder}`, ranksOf(order)]));
}

/**
 * Biome applies only the last override that matches, so each repeats what is refused to the folders around it.
 * @returns {string}
 */
export function linterSettings() {
  /** @type {Map<string, string[]>} */
  const refused = new Map([["examples", ["@silverback/*/internal", "**/packages/**"]]]);
  for (const [at, name] of packageNames.entries()) {
    const above = packageNames.slice(at + 1);
    const specifiers = above.flatMap((one) => [`@silverback/${one}`, `@silverback/${one}/**`, `**/${one}/src/**`]);
    refused.set(`packages/${name}`, ["silverback", "silverback/**", ...specifiers]);
  }
  for (const [parent, ranks] of layers()) {
    const inherited = refused.get(parent) ?? refused.get(parent.replace(/\/src$/, "")) ?? [];
    for (const [at, rank] of ranks.entries()) {
      for (const folder of rank) {
        const others = ranks
          .slice(at)
          .flat()
          .filter((other) => other !== folder);
        if (parent === "packages/router/src" && PUBLIC_ONLY.includes(folder)) others.push("core");
        refused.set(`${parent}/${folder}`, [...inherited, ...others.map((other) => `../**/${other}/**`)]);
      }
    }
  }
  const overrides = [...refused].map(([folder, group]) => {
    const isLayer = folder.includes("/src/");
    const includes = [`${folder}/**`, ...(isLayer ? ["!**/*.test.ts", "!**/*.test-d.ts", "!**/testing/**"] : [])];
    const patterns = [{ group, message: "Imports point one way; see docs/architecture.md." }];
    const rules = { style: { noRestrictedImports: { level: "error", options: { patterns } } } };
    return `    ${JSON.stringify({ includes, linter: { rules } })}`;
  });
  return `{\n  "overrides": [\n${overrides.join(",\n")}\n  ]\n}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(join(repository, "biome.layers.json"), linterSettings());
}
