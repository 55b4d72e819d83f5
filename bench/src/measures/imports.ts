import { pinnedTo, SERVER_CORE } from "./load.ts";
import { median } from "./statistics.ts";

/** Milliseconds to import these packages, in turn, into a new process. */
export async function importTime(packages: readonly string[]): Promise<number> {
  const imports = packages.map((name) => `await import("${name}");`).join("");
  const script = `const start = performance.now(); ${imports} console.log(performance.now() - start);`;
  const times: number[] = [];
  for (let round = 0; round < 11; round++)
    times.push(Number(await pinnedTo(SERVER_CORE, "--input-type=module", "--eval", script)));
  return median(times);
}
