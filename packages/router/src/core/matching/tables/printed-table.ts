import { type Criteria, isPrefix, templateOf } from "../criteria.ts";
import { findHidden, type Reach } from "./hiding.ts";

/** A line of the printed table. */
export interface PrintedRoute extends Reach {
  readonly name: string | undefined;
  readonly hasHandler: boolean;
}

const HEADINGS = ["#", "METHODS", "TEMPLATE", "NAME", "MATCHERS", "NOTE"];

/** Lays routes out in columns, in the order in which they are tried. Columns with nothing in them are left out. */
export function printTable(routes: readonly PrintedRoute[]): string {
  const hiders = findHidden(routes);
  const rows = routes.map((route, index) => [
    String(index + 1),
    route.criteria.methods?.join(",") ?? "*",
    templateOf(route.criteria) + (isPrefix(route.criteria) ? " (prefix)" : ""),
    route.name ?? "",
    matchersOf(route.criteria),
    noteOn(route, hiders[index] ?? []),
  ]);
  const widths = HEADINGS.map((heading, column) => {
    const widest = rows.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0);
    return widest === 0 && column > 2 ? 0 : Math.max(widest, heading.length) + 2;
  });
  const print = (row: readonly string[]) =>
    row.map((cell, column) => (widths[column] ? cell.padEnd(widths[column]) : ""));
  return [HEADINGS, ...rows].map((row) => print(row).join("").trimEnd()).join("\n");
}

function matchersOf({ schemes, hosts, headers, queries, matchers }: Criteria): string {
  return [
    ...(schemes ? [`scheme ${schemes.join("|")}`] : []),
    ...hosts.map(({ text }) => `host ${text}`),
    ...headers.map(([name, expected]) => `header ${name}${expected === "" ? "" : `: ${expected}`}`),
    ...queries.map(({ key, text }) => `query ${key}${text === "" ? "" : `=${text}`}`),
    ...matchers.map(({ name }) => `matcher ${name}`.trimEnd()),
  ].join(", ");
}

function noteOn({ criteria, hasHandler }: PrintedRoute, hiders: readonly number[]): string {
  if (criteria.buildOnly) return "build only";
  if (criteria.methods?.length === 0 || criteria.schemes?.length === 0) return "hidden: its subrouter rules it out";
  if (hiders.length > 0) return `hidden by ${hiders.map((index) => `#${index + 1}`).join(", ")}`;
  return hasHandler ? "" : "no handler";
}
