// With no arguments, measures everything and rewrites the figures in docs/performance.md.
// With some (calls, get, json, form, middleware, rejected, footprint), measures those and only prints them.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { SCENARIOS } from "./measures/http.ts";
import { chart } from "./report/chart.ts";
import { calls, footprint, http, machine } from "./report/sections.ts";

const ALL = ["calls", ...Object.keys(SCENARIOS), "footprint"];
const asked = process.argv.slice(2);
const names = asked.length === 0 ? ALL : asked;

if (!names.every((name) => ALL.includes(name))) throw new Error(`The measures are ${ALL.join(", ")}.`);
if (availableParallelism() < 2 || ["wrk", "taskset"].some((tool) => spawnSync(tool, ["--version"]).error)) {
  throw new Error("The benchmark needs Linux, two cores, taskset and wrk (apt-get install wrk).");
}

const sections: string[] = [];
function show(section: string): void {
  console.log(`${section}\n`);
  sections.push(section);
}

show(machine());
if (names.includes("calls")) show(await calls());
const { text, groups } = await http(names);
if (groups.length > 0) show(text);
if (names.includes("footprint")) show(await footprint());

if (asked.length === 0) {
  const page = new URL("../../docs/performance.md", import.meta.url);
  const figures = /(?<=<!-- figures -->\n)[\s\S]*(?=<!-- end of figures -->)/;
  writeFileSync(page, readFileSync(page, "utf8").replace(figures, `${sections.join("\n\n")}\n`));
  writeFileSync(new URL("performance.svg", page), chart(groups));
}
