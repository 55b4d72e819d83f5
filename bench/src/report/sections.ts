import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import type { Group } from "../loads.ts";
import { importTime } from "../measures/imports.ts";
import { BUN, pinnedTo, SERVER_CORE } from "../measures/load.ts";
import { MEMORY_MARKS, memory } from "../measures/memory.ts";
import { median, pairedRatio } from "../measures/statistics.ts";
import { type Round, throughput } from "../measures/throughput.ts";
import { typeCheck } from "../measures/type-checking.ts";
import { honoApi, silverbackApi } from "../measures/typed-apis.ts";
import type { Bar } from "./chart.ts";

const whole = (value: number): string => Math.round(value).toLocaleString("en");
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = head.map((_, column) => (column === 0 ? "---" : "---:"));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function machine(): string {
  const versions = ["fastify", "find-my-way", "ajv", "picoquery", "hono", "express", "zod", "elysia", "ws"].map(
    (name) => {
      const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
      return `${name} ${JSON.parse(readFileSync(manifest, "utf8")).version}`;
    },
  );
  const bun = execFileSync(BUN, ["--version"], { encoding: "utf8" }).trim();
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  return `Measured on ${hardware}, ${process.platform}, Node ${process.versions.node} and Bun ${bun}, beside ${versions.join(", ")}.`;
}

export async function calls(): Promise<string> {
  const cases = [
    ["`router.match`, 200 routes", "find-my-way", "plain", 200],
    ["`router.match`, 2,000 routes", "find-my-way", "plain", 2000],
    ["with `{id:[0-9]+}`, 200 routes", "find-my-way", "pattern", 200],
    ["with `{id:[0-9]+}`, 2,000 routes", "find-my-way", "pattern", 2000],
    ["JSON text to a valid order", "`JSON.parse` + Ajv", "json", 3],
    ["`parse(Order, JSON.parse(text))`", "`JSON.parse` + Ajv", "parsed", 3],
    ["form text to a valid order", "picoquery + Ajv", "form", 3],
    ["the form with 10× the rows", "picoquery + Ajv", "form", 30],
    ["the form with 100× the rows", "picoquery + Ajv", "form", 300],
  ] as const;
  const rows: string[][] = [];
  for (const [title, peer, kind, size] of cases) {
    const runs: Record<"ours" | "theirs" | "ratio", number>[] = [];
    for (let run = 0; run < 3; run++)
      runs.push(JSON.parse(await pinnedTo(SERVER_CORE, "measures/calls.js", kind, String(size))));
    const middle = (key: "ours" | "theirs" | "ratio"): number => median(runs.map((run) => run[key]));
    rows.push([title, `${whole(middle("ours"))} ns`, peer, `${whole(middle("theirs"))} ns`, times(middle("ratio"))]);
  }
  return table(["One call", "Silverback", "Beside", "Its time", "Ratio"], rows);
}

/** The table of a group's loads, and how ours compares with the first of the others in each. */
export async function rates(
  { unit, columns, beside, loads }: Group,
  take: Round,
): Promise<{ text: string; bars: Bar[] }> {
  const rows: string[][] = [];
  const bars: Bar[] = [];
  const servers = Object.keys(columns);
  for (const load of Object.values(loads)) {
    const figures = await throughput(load, take);
    const ratioTo = (peer: string): number =>
      pairedRatio(figures.get(servers[0] as string) ?? [], figures.get(peer) ?? []);
    rows.push([
      load.title,
      ...servers.map((server) => (figures.has(server) ? whole(median(figures.get(server) ?? [])) : "–")),
      ...beside.map((peer) => (figures.has(peer) ? times(ratioTo(peer)) : "–")),
    ]);
    bars.push({ label: load.title.replaceAll("`", ""), ratio: ratioTo(beside[0] as string) });
  }
  const head = [unit, ...Object.values(columns), ...beside.map((peer) => `Beside ${columns[peer]}`)];
  return { text: table(head, rows), bars };
}

export async function footprint(): Promise<string> {
  const rows: string[][] = [];
  const imports = {
    silverback: ["@silverback/router", "@silverback/schema", "@silverback/validate"],
    fastify: ["fastify"],
  } as const;
  for (const contender of ["silverback", "fastify"] as const) {
    const samples = (await memory(contender)).map((size) => `${whole(size)} MiB`);
    rows.push([
      contender === "fastify" ? "Fastify" : "Silverback",
      `${whole(await importTime(imports[contender]))} ms`,
      ...samples,
    ]);
  }
  const marks = MEMORY_MARKS.map((mark, column) => (column === 0 ? `Memory after ${whole(mark)} orders` : whole(mark)));
  return table(["", "Import", ...marks], rows);
}

export async function types(): Promise<string> {
  const rows: string[][] = [];
  for (const count of [250, 500, 1000]) {
    const checks = [await typeCheck(silverbackApi(count)), await typeCheck(honoApi(count))];
    const cells = checks.flatMap(({ seconds, instantiations }) => [`${seconds.toFixed(1)} s`, whole(instantiations)]);
    rows.push([whole(count), ...cells]);
  }
  return table(["Endpoints", "Silverback", "Its instantiations", "Hono's `hc`", "Its instantiations"], rows);
}
