import { mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { LOAD_CORE, pinnedTo, SERVER_CORE } from "./load.ts";
import type { Program } from "./typed-apis.ts";

const MODULES = fileURLToPath(new URL("../../node_modules", import.meta.url));
const OPTIONS = { strict: true, module: "nodenext", skipLibCheck: true, noEmit: true, types: [] };

/** What a whole run of the compiler cost. */
export interface TypeCheck {
  /** From its start to its end. */
  readonly seconds: number;
  /** The compiler's own count of its work, which is the same on every machine. */
  readonly instantiations: number;
}

/** Checks a program with TypeScript 5.9. Rejects if it has an error. */
export async function typeCheck(program: Program): Promise<TypeCheck> {
  const folder = await mkdtemp(join(tmpdir(), "silverback-types-"));
  try {
    await symlink(MODULES, join(folder, "node_modules"));
    for (const [name, text] of Object.entries(program)) await writeFile(join(folder, name), text);
    await writeFile(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions: OPTIONS, include: ["*.mts"] }));
    const compiler = [join(MODULES, "typescript-5/bin/tsc"), "--project", folder, "--diagnostics"];
    const start = performance.now();
    const printed = await pinnedTo(`${SERVER_CORE},${LOAD_CORE}`, ...compiler);
    const seconds = (performance.now() - start) / 1000;
    return { seconds, instantiations: Number(/^Instantiations: +(\d+)/m.exec(printed)?.[1]) };
  } finally {
    await rm(folder, { recursive: true });
  }
}
