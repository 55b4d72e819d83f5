import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { onTestFailed, onTestFinished } from "vitest";
import { repository } from "../scripts/entry-points.mjs";

const environment = {
  // Through these, `npm run` would point a nested npm back at this checkout, and vitest would change module lookup.
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|NODE_PATH|NODE_ENV)$/.test(name)),
  ),
  DENO_NO_UPDATE_CHECK: "1",
  DO_NOT_TRACK: "1",
  NO_COLOR: "1",
  NO_UPDATE_NOTIFIER: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  PORT: "0",
  // Wrangler looks for a newer version of itself when it prints its banner.
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_WRITE_LOGS: "false",
};

/** The path of something installed for the checks alone. */
export function tool(path: string): string {
  return join(repository, "checks/node_modules", path);
}

/** Runs a command to its end, whatever its status. */
export function attempt(folder: string, command: string, ...parameters: string[]): { ok: boolean; output: string } {
  const result = spawnSync(command, parameters, { cwd: folder, env: environment, encoding: "utf8", timeout: 600_000 });
  if (result.error) throw result.error;
  return { ok: result.status === 0, output: result.stdout + result.stderr };
}

/** Runs a command that has to succeed, and gives what it printed. */
export function run(folder: string, command: string, ...parameters: string[]): string {
  const { ok, output } = attempt(folder, command, ...parameters);
  if (!ok) throw new Error(`${command} ${parameters.join(" ")} failed in ${folder}:\n${output}`);
  return output;
}

/** Starts a server for the length of a test, and gives its loopback URL once it has printed its port. */
export function startServer(folder: string, command: string, ...parameters: string[]): Promise<string> {
  const child = spawn(command, parameters, { cwd: folder, env: environment, stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  return new Promise((resolve, reject) => {
    let output = "";
    onTestFailed(() => console.log(`${command} printed:\n${output}`));
    const read = (chunk: Buffer): void => {
      output += chunk;
      const port = /(?:http:\/\/[\w.]+:|"port":)(\d+)\D/.exec(output)?.[1];
      if (port !== undefined) resolve(`http://127.0.0.1:${port}`);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    closed.then(() => reject(new Error(`${command} ended before it listened:\n${output}`)), reject);
  });
}
