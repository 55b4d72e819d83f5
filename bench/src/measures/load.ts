import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export interface Exchange {
  readonly method: string;
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string | Uint8Array;
  /** The JSON of the right answer, or the status of a failure. */
  readonly answer: object | number;
}

export interface Running {
  readonly url: string;
  /** Resident memory in MiB. */
  memory(): Promise<number>;
  /** The CPU time that it has used so far. */
  seconds(): Promise<number>;
  stop(): Promise<unknown>;
}

export const SERVER_CORE = "0";
export const LOAD_CORE = "1";
/** The program itself: the script in `.bin` would start it as a child, whose CPU time and memory go unseen. */
export const BUN: string = fileURLToPath(new URL("../../../checks/node_modules/bun/bin/bun.exe", import.meta.url));
/** Bun would follow the packages' own `paths` to their sources, and so load each package twice. */
const AS_BUILT = `--tsconfig-override=${fileURLToPath(new URL("../../tsconfig.json", import.meta.url))}`;

/** Runs a script with Node on the cores that are named, and gives what it prints. */
export async function pinnedTo(core: string, ...parameters: string[]): Promise<string> {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  return (await promisify(execFile)("taskset", ["-c", core, process.execPath, ...parameters], { cwd })).stdout;
}

/** `server` is a file under `servers`. Those in `servers/bun` run on the Bun that the checks install. */
export async function launch(server: string, middleware = 0): Promise<Running> {
  const runtime = server.startsWith("bun/") ? [BUN, AS_BUILT] : [process.execPath];
  const main = fileURLToPath(new URL("../servers/main.js", import.meta.url));
  const child = spawn("taskset", ["-c", SERVER_CORE, ...runtime, main, server, String(middleware)], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, NODE_ENV: "production" },
  });
  const [port] = await Promise.race([once(child.stdout, "data"), once(child, "exit").then(() => [])]);
  if (port === undefined) throw new Error(`The server ${server} ended before it listened.`);
  return {
    url: `http://127.0.0.1:${Number(port)}`,
    memory: async () => Number(/VmRSS:\s*(\d+)/.exec(await readFile(`/proc/${child.pid}/status`, "utf8"))?.[1]) / 1024,
    async seconds() {
      const fields = (await readFile(`/proc/${child.pid}/stat`, "utf8")).split(") ")[1]?.split(" ") ?? [];
      return (Number(fields[11]) + Number(fields[12])) / 100;
    },
    stop: () => Promise.all([once(child, "exit"), child.stdin.end()]),
  };
}

export async function checkAnswers({ url }: Running, exchanges: readonly Exchange[]): Promise<void> {
  for (const { method, path, headers, body, answer } of exchanges) {
    const response = await fetch(url + path, { method, body, headers });
    const json = await response.json();
    assert.deepEqual(response.status === 200 ? json : response.status, answer);
  }
}

/** How many were answered, and how many a second. */
export interface Tally {
  readonly count: number;
  readonly rate: number;
}

/** Sends the exchanges round and round for `seconds`. */
export async function load({ url }: Running, exchanges: readonly Exchange[], seconds: number): Promise<Tally> {
  const requests = exchanges.map(({ method, path, headers = {}, body }) => {
    const table = Object.entries(headers).map(([name, value]) => `["${name}"] = "${value}"`);
    const bytes = body === undefined ? "nil" : `"${Array.from(Buffer.from(body), (byte) => `\\${byte}`).join("")}"`;
    return `wrk.format("${method}", "${path}", { ${table.join(", ")} }, ${bytes})`;
  });
  const folder = await mkdtemp(join(tmpdir(), "silverback-bench-"));
  const script = join(folder, "requests.lua");
  await writeFile(
    script,
    `local requests, at = nil, 0
     function init() requests = { ${requests.join(",\n")} } end
     function request() at = at % #requests + 1 return requests[at] end`,
  );
  try {
    const parameters = ["-c", LOAD_CORE, "wrk", "-t1", "-c50", `-d${seconds}s`, "--timeout", "10s", "-s", script, url];
    const { stdout } = await promisify(execFile)("taskset", parameters);
    const figure = (pattern: RegExp): number => Number(pattern.exec(stdout)?.[1] ?? 0);
    const count = figure(/(\d+) requests in/);
    const expected = exchanges.filter(({ answer }) => typeof answer === "number").length / exchanges.length;
    const refused = figure(/Non-2xx or 3xx responses: (\d+)/) / count;
    assert(!stdout.includes("Socket errors") && Math.abs(refused - expected) <= expected / 100, stdout);
    return { count, rate: figure(/Requests\/sec:\s*([\d.]+)/) };
  } finally {
    await rm(folder, { recursive: true });
  }
}
