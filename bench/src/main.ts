// Measures the parts that are named, or all, and rewrites their figures in docs/performance.md. A single load can be
// named too; that, and any run with --together, is only printed.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { GROUPS } from "./loads.ts";
import { inTurn, together } from "./measures/throughput.ts";
import { chart } from "./report/chart.ts";
import { calls, footprint, machine, rates, types } from "./report/sections.ts";

const OTHERS = { calls, footprint, types };
const PARTS = [...Object.keys(GROUPS), ...Object.keys(OTHERS)];
const LOADS = Object.values(GROUPS).flatMap(({ loads }) => Object.keys(loads));
const PAGE = new URL("../../docs/performance.md", import.meta.url);

const { values, positionals } = parseArgs({ options: { together: { type: "boolean" } }, allowPositionals: true });
const asked = positionals.length === 0 ? PARTS : positionals;

if (!asked.every((name) => PARTS.includes(name) || LOADS.includes(name))) {
  throw new Error(`The parts are ${PARTS.join(", ")}. The single loads are ${LOADS.join(", ")}.`);
}
if (availableParallelism() < 2 || ["wrk", "taskset"].some((tool) => spawnSync(tool, ["--version"]).error)) {
  throw new Error("The benchmark needs Linux, two cores, taskset and wrk (apt-get install wrk).");
}

const publishes = (part: string): boolean => asked.includes(part) && !values.together;

function show(part: string, text: string): void {
  console.log(`${text}\n`);
  if (!publishes(part)) return;
  const section = (name: string): RegExp => new RegExp(`(?<=<!-- ${name} -->\n)[^]*?(?=<!-- end -->)`);
  const page = readFileSync(PAGE, "utf8");
  writeFileSync(PAGE, page.replace(section(part), `${text}\n`).replace(section("machine"), `${machine()}\n`));
}

console.log(`${machine()}\n`);
for (const [part, group] of Object.entries(GROUPS)) {
  const loads = Object.entries(group.loads).filter(([name]) => asked.includes(part) || asked.includes(name));
  if (loads.length === 0) continue;
  const { text, bars } = await rates(
    { ...group, loads: Object.fromEntries(loads) },
    values.together ? together : inTurn,
  );
  show(part, text);
  if (part === "everyday" && publishes(part)) writeFileSync(new URL("performance.svg", PAGE), chart(bars));
}
for (const [part, measure] of Object.entries(OTHERS)) if (asked.includes(part)) show(part, await measure());
