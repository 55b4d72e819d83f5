import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";

// Each case runs the built package in a process of its own, whose heap can be limited.
const PRELUDE = `
  import { decode, dto, field } from ${JSON.stringify(new URL("../../dist/index.js", import.meta.url).href)};
  const { int, json, list, map, object, string } = field;
  const wide = (count, one) => object(Object.fromEntries(Array.from({ length: count }, (_, at) => ["f" + at, one])));
  const items = (item) => "o=" + '{"v":[' + Array(Math.floor(1e6 / (item.length + 1))).fill(item) + "]}";
  const keys = (key) => Array.from({ length: 10000 }, (_, at) => key(at)).join("&");
  const next = field.lazy(() => choice);
  const choice = field.either(int(), object({ n: next, a: int() }), object({ n: next, b: int() }));
  const Tree = dto({ r: list(field.lazy(() => object(Tree))), a: int().optional() });`;

it.each([
  ["numbered keys in JSON", "list(map(int()))", `items('{"1023":1}')`, "read"],
  ["numbered keys beside an exact number", "list(json())", `items('{"1023":1.0000000000000000}')`, "read"],
  ["numbered keys in a form", "list(map(map(map(int()))))", `keys((at) => "o.v." + at + ".1023.1023.1023=1")`, "read"],
  ["a field that is called by a number", "list(object({ 1023: int() }))", `items('{"1023":1}')`, "read"],
  ["empty rows with many defaults", "list(wide(200, list(int()).default([])))", `items("{}")`, "limit"],
  ["empty rows with ids", "list(wide(5, string().default(() => crypto.randomUUID())))", `items("{}")`, "limit"],
  ["a flood of issues", "list(wide(20, int()))", `items("{}")`, "required"],
  ["large exponents", "list(field.decimal())", `items("1e324")`, "read"],
  ["choices within choices", "choice", `"o.v" + ".n".repeat(29) + "=1"`, "limit"],
  ["rows within rows", "object(Tree)", `keys(() => "o.v" + ".r".repeat(28) + ".a=1")`, "limit"],
])("reads or refuses %s within a small heap", { timeout: 120_000 }, async (_, v, form, expected) => {
  const program = `${PRELUDE}
    let outcome = "read";
    try {
      decode(dto({ o: object({ v: ${v} }) }), ${form});
    } catch (error) {
      outcome = error.issues[0].rule;
    }
    console.log(JSON.stringify({ outcome, megabytes: process.resourceUsage().maxRSS / 1024 }));`;
  const flags = ["--max-old-space-size=256", "--input-type=module", "--eval", program];
  const { outcome, megabytes } = JSON.parse((await promisify(execFile)(process.execPath, flags)).stdout);
  expect(outcome).toBe(expected);
  expect(megabytes).toBeLessThan(400);
});
