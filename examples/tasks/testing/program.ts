import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";

/** A built example, running as a process of its own. */
export interface Program {
  /** All that it has printed, on both streams. */
  output(): string;
  /** Waits until the output matches. Rejects if the program ends first. */
  printed(expected: RegExp): Promise<RegExpExecArray>;
  /** Its exit code, or the signal that killed it. */
  readonly ended: Promise<number | string | null>;
  stop(signal?: NodeJS.Signals): Program["ended"];
}

/** Runs `examples/dist/<name>/main.js` on a free port, with no settings but those given. */
export function runExample(name: string, environment: Record<string, string> = {}, cwd?: string): Program {
  const main = fileURLToPath(new URL(`../../dist/${name}/main.js`, import.meta.url));
  const child = spawn(process.execPath, [main], { env: { PORT: "0", ...environment }, cwd });
  const waiting = new Set<() => void>();
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
      for (const look of waiting) look();
    });
  }
  const ended: Program["ended"] = new Promise((resolve) =>
    child.on("close", (code, signal) => resolve(code ?? signal)),
  );
  return {
    output: () => output,
    ended,
    printed: (expected) =>
      new Promise((resolve, reject) => {
        const look = (): void => {
          const match = expected.exec(output);
          if (match === null) return;
          waiting.delete(look);
          resolve(match);
        };
        waiting.add(look);
        look();
        ended.then(() => reject(new Error(`${name} ended without printing ${expected}:\n${output}`)));
      }),
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return ended;
    },
  };
}
