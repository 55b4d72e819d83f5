import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, it } from "vitest";
import { typeOf } from "../defining/dto.ts";
import { dto, field } from "../index.ts";
import { scanJson } from "./json-scanner.ts";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");

it("gives values that do not keep a large body alive", () => {
  const type = typeOf(dto({ first: field.string(), filler: field.string(), last: field.string() }), "");
  const used = () => {
    collect();
    return process.memoryUsage().heapUsed;
  };
  const before = used();
  const kept = Array.from({ length: 50 }, (_, call) => {
    const data = { first: `the first of call ${call}`, filler: "x".repeat(500_000), last: `the last of call ${call}` };
    const { first, last } = scanJson(type, JSON.stringify(data), 32, false);
    return [first, last];
  });
  expect(used() - before).toBeLessThan(5_000_000);
  expect(kept[49]).toEqual(["the first of call 49", "the last of call 49"]);
});
