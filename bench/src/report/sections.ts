import { readFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { type Contender, MEMORY_MARKS, memory, SCENARIOS, throughput } from "../measures/http.ts";
import { importTime } from "../measures/imports.ts";
import { pinned } from "../measures/load.ts";
import { median, pairedRatio } from "../measures/statistics.ts";
import type { Group } from "./chart.ts";

const NAMES: Readonly<Record<Contender, string>> = {
  bare: "bare node:http",
  silverback: "Silverback",
  fastify: "Fastify + Ajv",
  hono: "Hono + Zod",
  express: "Express + Zod",
};

const whole = (value: number): string => Math.round(value).toLocaleString("en");
const times = (ratio: number): string => `${ratio.toFixed(2)}×`;

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = head.map((_, column) => (column === 0 ? "---" : "---:"));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function machine(): string {
  const versions = ["fastify", "find-my-way", "ajv", "picoquery", "hono", "express", "zod"].map((name) => {
    const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url);
    return `${name} ${JSON.parse(readFileSync(manifest, "utf8")).version}`;
  });
  const hardware = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  return `Measured on ${hardware}, ${process.platform}, Node ${process.versions.node}, beside ${versions.join(", ")}.`;
}

export async function calls(): Promise<string> {
  const cases = [
    ["`router.match`, 200 routes", "find-my-way", "plain", 200],
    ["`router.match`, 2,000 routes", "find-my-way", "plain", 2000],
    ["with `{id:[0-9]+}`, 200 routes", "find-my-way", "pattern", 200],
    ["with `{id:[0-9]+}`, 2,000 routes", "find-my-way", "pattern", 2000],
    ["JSON text to a valid order", "`JSON.parse` + Ajv", "json", 3],
    ["form text to a valid order", "picoquery + Ajv", "form", 3],
    ["the form with 10× the rows", "picoquery + Ajv", "form", 30],
    ["the form with 100× the rows", "picoquery + Ajv", "form", 300],
  ] as const;
  const rows: string[][] = [];
  for (const [title, peer, kind, size] of cases) {
    const runs: Record<"ours" | "theirs" | "ratio", number>[] = [];
    for (let run = 0; run < 3; run++) runs.push(JSON.parse(await pinned("measures/calls.js", kind, String(size))));
    const middle = (key: "ours" | "theirs" | "ratio"): number => median(runs.map((run) => run[key]));
    rows.push([title, `${whole(middle("ours"))} ns`, peer, `${whole(middle("theirs"))} ns`, times(middle("ratio"))]);
  }
  return table(["One call", "Silverback", "Beside", "Its time", "Ratio"], rows);
}

export async function http(names: readonly string[]): Promise<{ text: string; groups: Group[] }> {
  const rows: string[][] = [];
  const groups: Group[] = [];
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    if (!names.includes(name)) continue;
    const rates = await throughput(scenario);
    const beside = (peer: Contender): number => pairedRatio(rates.get("silverback") ?? [], rates.get(peer) ?? []);
    const cells = (Object.keys(NAMES) as Contender[]).map((one) =>
      rates.has(one) ? whole(median(rates.get(one) ?? [])) : "–",
    );
    rows.push([
      scenario.title,
      ...cells,
      times(beside("fastify")),
      rates.has("bare") ? `${whole(beside("bare") * 100)}%` : "–",
    ]);
    const bars = [...rates].map(([one, values]) => ({
      label: NAMES[one],
      value: median(values),
      ours: one === "silverback",
    }));
    groups.push({ title: scenario.title, bars });
  }
  return { text: table(["Requests a second", ...Object.values(NAMES), "Beside Fastify", "Of bare"], rows), groups };
}

export async function footprint(): Promise<string> {
  const rows: string[][] = [];
  const imports = {
    silverback: ["@silverback/router", "@silverback/schema", "@silverback/validate"],
    fastify: ["fastify"],
  } as const;
  for (const contender of ["silverback", "fastify"] as const) {
    const samples = (await memory(contender)).map((size) => `${whole(size)} MiB`);
    rows.push([NAMES[contender], `${whole(await importTime(imports[contender]))} ms`, ...samples]);
  }
  const marks = MEMORY_MARKS.map((mark, column) => (column === 0 ? `Memory after ${whole(mark)} orders` : whole(mark)));
  return table(["", "Import", ...marks], rows);
}
