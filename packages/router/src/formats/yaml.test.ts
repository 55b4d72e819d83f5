import { field } from "@silverback/schema";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as yamlLibrary from "yaml";
import { binding, typed } from "../core/binding/testing/echo.ts";
import { defaultLimits } from "../core/body/limits.ts";
import { loadPeer } from "./peer.ts";
import { yaml } from "./yaml.ts";

const text = field.string();
const int = field.int();
const options = { formats: [yaml()] };
const asYaml = (body) => typed("application/yaml", body);

describe("YAML", () => {
  const shape = {
    s: text.optional(),
    n: field.bigint().optional(),
    x: field.number().optional(),
    m: field.map(field.map(int)).optional(),
  };

  it.each([
    ["s: no\nn: 18446744073709551617\nx: 0x10", { s: "no", n: 18446744073709551617n, x: 16 }],
    ["s: a\rx: 1\r", { s: "a", x: 1 }],
    ["s: 2024-01-01", { s: "2024-01-01" }],
    ["s: 007\nx: 9007199254740993.5", ["body s:type", "body x:type"]],
    ["x: .inf\ns:", ["body s:type", "body x:type"]],
    ["m:\n  a: &base {007: 1, b: 2}\n  c: {<<: *base, b: 3}", { m: { a: { "007": 1, b: 2 }, c: { "007": 1, b: 3 } } }],
    ["m: {__proto__: {a: 1}}", ["body m.__proto__:type"]],
  ])("reads %j", async (body, expected) =>
    expect(await (await binding(shape, options))(asYaml(body))).toEqual(expected),
  );

  const laughs = Array.from(
    { length: 20 },
    (_, level) => `k${level + 1}: &a${level + 1} [${`*a${level},`.repeat(9)}]`,
  ).join("\n");
  it.each([
    [`k0: &a0 x\n${laughs}`, "aliases"],
    ["a: &a [*a]", "no complete anchor"],
    ["s: a\ns: b", "key at line 2 is repeated"],
    ["[a]: 1", "not plain text"],
    ["<<: 1", "needs a mapping"],
    ["s: a\n---\ns: b", "more than one document"],
    ["s: !!js/function x", "tag at line 1 is not supported"],
    ["m: !!set {a}", "tag at line 1"],
    ["a: 1\n b: [", "at line"],
    ["]", "at line 1"],
    ["# nothing", "empty"],
    [`a: ${"[".repeat(32)}${"]".repeat(32)}`, "limits.depth"],
    ["[".repeat(1e6), "limits.depth"],
    ["- ".repeat(4e5), "limits.depth"],
  ])("refuses %#", async (body, fault) => {
    expect(await (await binding(shape, options))(asYaml(body))).toMatch(new RegExp(`^400 .*${fault}`));
  });

  it("takes the parser from a bundle, or says what to install", async () => {
    expect(await (await binding(shape, { formats: [yaml({ parser: yamlLibrary })] }))(asYaml("s: a"))).toEqual({
      s: "a",
    });
    expect(() => loadPeer("@absent/parser/inner", "absent")).toThrow("Run: npm install @absent/parser\n");
  });
});

describe("YAML's syntax", () => {
  const read = (source) => options.formats[0].read({ text: () => source, limits: defaultLimits }).data;

  it("reads what the yaml package writes, in each of its styles", () => {
    const letter = fc.constantFrom(..."ab1 \n\t:-#'\"[]{},&*!|>%?é");
    const string = fc.string({ unit: letter, maxLength: 8 });
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(string, fc.integer(), fc.boolean(), fc.constant(null)),
        fc.array(tie("value"), { maxLength: 3 }),
        fc.dictionary(string, tie("value"), { maxKeys: 3, noNullPrototype: true }),
      ),
    }));
    const style = fc.record({
      collectionStyle: fc.constantFrom("any", "flow"),
      defaultStringType: fc.constantFrom("PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE", "BLOCK_LITERAL", "BLOCK_FOLDED"),
      indent: fc.integer({ min: 2, max: 4 }),
      indentSeq: fc.boolean(),
      directives: fc.boolean(),
    });
    fc.assert(
      fc.property(value, style, (inner, settings) => {
        const source = yamlLibrary.stringify({ one: inner, again: inner }, { defaultKeyType: "PLAIN", ...settings });
        expect(read(source)).toEqual(yamlLibrary.parse(source));
      }),
      { seed: 3, numRuns: 500 },
    );
  });

  it.each([
    ["%YAML 1.1\n%LATER x\n%TAG !y! tag:yaml.org,2002:\n---\na: !y!str 1\nb: yes\n...\n", { a: "1", b: "yes" }],
    ["a: &k name\n*k : 1\nb: {*k : 2}", { a: "name", name: 1, b: { name: 2 } }],
    ["? a\n: - 1\n? b\n", { a: [1], b: null }],
    ["a: &x\n  !!map\n  &y k: v\nb: [*x, *y]", { a: { k: "v" }, b: [{ k: "v" }, "k"] }],
    ["a: [b: 1, ? c, !!str, ! 1,]", { a: [{ b: 1 }, { c: null }, "", "1"] }],
    ["a: [!!float 1, !!int '2', !!bool true, !!null '', 0o17, -.inf]", { a: [1, 2, true, null, 15, -Infinity] }],
    ["a: !!binary aGk=\n!!merge <<: {b: 1}\n'<<': 2", { a: Buffer.from("hi"), b: 1, "<<": 2 }],
    ["a: !!timestamp 2024-2-29 23:59:59.9999 -5", { a: new Date("2024-03-01T04:59:59.999Z") }],
    ["a: !!timestamp 0099-01-01", { a: new Date("0099-01-01T00:00:00Z") }],
  ])("reads %j", (source, data) => expect(read(source)).toEqual(data));

  it.each([
    ["a: !!timestamp 2025-02-30", "not a real date"],
    ["a: !!timestamp 2025-02-28 24:00:00", "not a real date"],
    ["a: !!binary ???", "not a !!binary"],
    ["a: !!seq {}", "not a !!seq"],
    ["a: !!omap [b: 1]", "tag at line 1 is not supported"],
    ["%YAML 2.0\n---\na: 1", "version 1.x"],
    ["%YAML 1.2\na: 1", "--- must follow"],
    ["%TAG !\n---\na: 1", "a handle and a prefix"],
    ["a:\n\tb: 1", "line 2 is indented with a tab"],
    ["a: Note: this", "quote text"],
    ["a:\n  b: 1\n c: 2", "bad indent or unexpected text at line 3"],
    ["a: x\n  b: 2", "line 2 runs over several lines"],
    ["a: 1\nb", 'a key and ": " are expected at line 2'],
    ["a: 1\nb: 'x", "an unclosed quote at line 2"],
    ["a: [1,\n  2", "the bracket at line 1 is not closed"],
    ["a: [1,,2]", "unexpected text"],
    ['a: "x"# c', "needs a space"],
    ["a: &x 1\nb: &x [*x]", "no complete anchor"],
    ["a: &x 1\nb: &y *x", "cannot have an anchor"],
    ["a: &x &y 1", "two anchors"],
    ["a: &x [1]\n*x : 1", "not plain text"],
  ])("refuses %j", (source, fault) => {
    expect(() => read(source)).toThrow(expect.objectContaining({ detail: expect.stringContaining(fault) }));
  });
});
