import { execFileSync } from "node:child_process";
import { isIPv4, isIPv6 } from "node:net";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { expect, it } from "vitest";
import { format, tags } from "../index.ts";
import { formatExamples } from "../testing/format-examples.ts";
import { accepted, said } from "../testing/outcomes.ts";
import type { FormatName } from "./table.ts";

const examples = Object.entries(formatExamples).map(([name, [valid, invalid]]) => ({
  name: name as FormatName,
  valid,
  invalid,
}));

it.each(examples)("$name is the same through format() and tags()", ({ name, valid, invalid }) => {
  expect(accepted(format(name), [...valid, ...invalid])).toEqual(valid);
  expect(accepted(tags(name), [...valid, ...invalid])).toEqual(valid);
});

it("checks numbers and booleans where Go does", () => {
  expect(accepted(format("latitude"), [-90, 1e-9, 90.5, Number.NaN, 45n])).toEqual([-90, 1e-9, 45n]);
  expect(accepted(format("port"), [0, 80, 80.5, 65536])).toEqual([80]);
  expect(accepted(format("numeric"), [-1.5, 2n, Infinity])).toEqual([-1.5, 2n]);
  expect(accepted(format("country_code"), [4, 5])).toEqual([4]);
  expect(accepted(format("boolean"), [false, 1])).toEqual([false]);
});

it("limits how deeply JSON nests, not how many brackets it has", () => {
  const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
  const texts = [
    nested(10_000),
    nested(10_001),
    JSON.stringify(`"${"[".repeat(20_000)}`),
    `[${"{},".repeat(20_000)}0]`,
  ];
  expect(texts.map((text) => said(format("json"), text) === "")).toEqual([true, false, true, true]);
});

it("suggests the nearest format", () => {
  expect(() => format("isbn-13" as never)).toThrow('Unknown format "isbn-13". Did you mean "isbn13"?');
});

it("agrees with node:net about IP addresses", () => {
  const piece = fc.constantFrom(":", "::", "1", "a0:", "ffff:", "0:0:", ".", "1.2.3.4", "01", "256", "g");
  const text = fc.oneof(
    fc.ipV4(),
    fc.ipV6(),
    fc.array(piece, { maxLength: 10 }).map((pieces) => pieces.join("")),
  );
  fc.assert(
    fc.property(text, (value) => {
      expect([said(format("ipv4"), value) === "", said(format("ipv6"), value) === ""]).toEqual([
        isIPv4(value),
        isIPv6(value),
      ]);
    }),
    { numRuns: 5000, seed: 1 },
  );
});

it("knows every time zone that the runtime lists", () => {
  const zones = Intl.supportedValuesOf("timeZone");
  expect(accepted(format("timezone"), zones)).toEqual(zones);
});

it("has the code lists that its data packages give", () => {
  const script = fileURLToPath(new URL("../../scripts/code-lists.mjs", import.meta.url));
  expect(() => execFileSync(process.execPath, [script, "--check"], { stdio: "pipe" })).not.toThrow();
});
