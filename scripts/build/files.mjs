import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";

/** @typedef {Map<string, string>} Files Text by path, with forward slashes on every system. */

/**
 * The paths of all the files under a folder, relative to it.
 * @param {string} folder
 * @returns {string[]}
 */
export function listFiles(folder) {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
}

/**
 * Leaves a folder with these files and no others, so that nothing stale is ever packed.
 * @param {string} folder
 * @param {Files} files
 */
export function replaceFiles(folder, files) {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  for (const path of listFiles(folder)) if (!files.has(path)) rmSync(join(folder, path));
}
