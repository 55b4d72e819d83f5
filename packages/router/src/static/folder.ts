import { realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";

const absent = new Set(["ENOENT", "ENOTDIR", "ENAMETOOLONG", "ELOOP"]);

/** Whether a path such as `/css/site.css` has only segments that may be served: no dotfile, `..`, `\` or NUL. */
export function isServable(path: string): boolean {
  return !/\/[./]|[\\\0]/.test(path);
}

/** What `path` is under `root`, once links are followed. Nothing, if they lead out of it or to a dotfile. */
export async function kindOf(root: string, path: string): Promise<"file" | "folder" | undefined> {
  try {
    // The root is resolved each time, since a deployment may point it at a new release.
    const [realRoot, real] = await Promise.all([realpath(root), realpath(join(root, path))]);
    const inside = relative(realRoot, real);
    if (isAbsolute(inside) || inside.split(sep).some((segment) => segment.startsWith("."))) return undefined;
    const found = await stat(real);
    if (found.isDirectory()) return "folder";
    // A pipe or a device would never end.
    return found.isFile() ? "file" : undefined;
  } catch (error) {
    if (absent.has((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}
