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
  readonly type?: string;
  readonly body?: string;
  /** The JSON of the right answer, or 400. */
  readonly answer: object | 400;
}

export interface Running {
  readonly url: string;
  /** Resident memory in MiB. */
  memory(): Promise<number>;
  stop(): Promise<unknown>;
}

const SERVER_CORE = "0";
const LOAD_CORE = "1";

/** Runs a script with Node on the servers' core, and gives what it prints. */
export async function pinned(...parameters: string[]): Promise<string> {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  return (await promisify(execFile)("taskset", ["-c", SERVER_CORE, process.execPath, ...parameters], { cwd })).stdout;
}

export async function launch(contender: string, middleware: number): Promise<Running> {
  const main = fileURLToPath(new URL("../servers/main.js", import.meta.url));
  const child = spawn("taskset", ["-c", SERVER_CORE, process.execPath, main, contender, String(middleware)], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, NODE_ENV: "production" },
  });
  const [port] = await once(child.stdout, "data");
  return {
    url: `http://127.0.0.1:${Number(port)}`,
    memory: async () => Number(/VmRSS:\s*(\d+)/.exec(await readFile(`/proc/${child.pid}/status`, "utf8"))?.[1]) / 1024,
    stop: () => Promise.all([once(child, "exit"), child.stdin.end()]),
  };
}

export async function checkAnswers({ url }: Running, exchanges: readonly Exchange[]): Promise<void> {
  for (const { method, path, type, body, answer } of exchanges) {
    const response = await fetch(url + path, {
      method,
      body,
      headers: type === undefined ? {} : { "content-type": type },
    });
    const json = await response.json();
    assert.deepEqual(response.status === 200 ? json : response.status, answer);
  }
}

/** Sends the exchanges round and round for `seconds`. Gives how many were answered, and how many a second. */
export async function load(
  { url }: Running,
  exchanges: readonly Exchange[],
  seconds: number,
): Promise<{ count: number; rate: number }> {
  const requests = exchanges.map(({ method, path, type, body }) => {
    const rest = type === undefined ? "" : `, { ["Content-Type"] = "${type}" }, [==[${body}]==]`;
    return `wrk.format("${method}", "${path}"${rest})`;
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
    const parameters = ["-c", LOAD_CORE, "wrk", "-t1", "-c50", `-d${seconds}s`, "-s", script, url];
    const { stdout } = await promisify(execFile)("taskset", parameters);
    const figure = (pattern: RegExp): number => Number(pattern.exec(stdout)?.[1] ?? 0);
    const count = figure(/(\d+) requests in/);
    const expected = exchanges.filter(({ answer }) => answer === 400).length / exchanges.length;
    const refused = figure(/Non-2xx or 3xx responses: (\d+)/) / count;
    assert(!stdout.includes("Socket errors") && Math.abs(refused - expected) <= expected / 100, stdout);
    return { count, rate: figure(/Requests\/sec:\s*([\d.]+)/) };
  } finally {
    await rm(folder, { recursive: true });
  }
}
