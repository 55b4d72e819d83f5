import fc from "fast-check";
import { expect, it } from "vitest";
import { typeOf } from "../defining/dto.ts";
import { readJson } from "../forms/json.ts";
import { dto, field, serialize } from "../index.ts";
import { readLimits } from "../run/limits.ts";
import { exactNumber } from "../scalars/numbers.ts";
import { samples } from "../testing/samples.ts";
import { scanJson } from "./json-scanner.ts";

const Cart = dto({
  n: field.number(),
  'a"b': field.string(),
  rows: field.list(field.object({ ok: field.boolean() })),
  next: field.lazy(() => field.object(Cart)).optional(),
});
const scan = (text, depth = 32, verbatim = false) => scanJson(typeOf(Cart, ""), text, depth, verbatim);

it.each([
  '{"rows":[{"ok":true},{"ok":false},null,{}],"n":-1.25,"a\\"b":"é"}',
  '{"n":1,"n":0,"rows":[]}',
  '{"n":999999999999999,"rows":"x"}',
  '{"n":-0,"next":{"next":{"n":1E2}}}',
  ' {\r\n\t"n" : 0.1 ,\n "rows" : [ { "ok" : true } , [ ] ] } \n',
  '{"a\\u0022b": "caf\\u00e9\\n\\\\", "\\u006e": 2}',
  '{"other":{"deep":["]",{"a":1}]},"__proto__":{"n":1},"7":null,"":""}',
  `{"a\\"b":"${"🦍".repeat(3000)}","n":"thirteen long"}`,
  JSON.stringify({ rows: Array.from({ length: 500 }, (_, row) => ({ ok: `${row}é`.padEnd(row % 70, "x") })) }),
])("reads case %#", (text) => expect(scan(text)).toStrictEqual(JSON.parse(text)));

it.each([
  ...["01", "1.", ".5", "1.2.3", "1e", "-", "+1", "truex", "nul", '"\\x"', '"\t"', '"open', "[1}", "\u00a01"].map(
    (value) => `{"n":${value}}`,
  ),
  ...['{"n":1,}', '{"n":1}x', '{"n":1', '{"n" 1}', '{"m" 1}', '{"', '{"rows":[,]}', '{"rows":[1,]}', '{"rows":[1}', ""],
  '{"n":1}\0',
  '{"n":"\0"}',
  '{"a":1,"b":2,"c":3,"d":4,"e":5}',
])("gives up on %j", (text) => expect(scan(text)).toBeUndefined());

it.each(['{"rows":[{"ok":true}]}', '{"other":[{}]}', '{"next":{"next":{}}}', '{"n":[[]]}'])(
  "gives up on %s past the nesting limit",
  (text) => expect([scan(text, 1), scan(text, 2), scan(text, 3)]).toEqual([undefined, undefined, JSON.parse(text)]),
);

it("takes nothing from the text that it read before, at any length", () => {
  for (const length of [0, 65_528, 65_529, 65_530]) {
    const text = `${" ".repeat(length)}{"n":1}`;
    expect([scan(text), scan(text.slice(0, -1)), scan(text.slice(0, -4))]).toEqual([{ n: 1 }, undefined, undefined]);
  }
});

it("does not overflow the stack under a high limit", () => {
  expect(scan(`${'{"next":'.repeat(50_000)}{}${"}".repeat(50_000)}`, Infinity)).toBeUndefined();
});

it("gives each number as exactNumber does, declared or not", () => {
  const literal = fc.stringMatching(/^-?(0|[1-9]\d{0,18})(\.\d{1,18})?([eE][+-]?\d{1,3})?$/);
  fc.assert(
    fc.property(literal, fc.boolean(), (number, verbatim) => {
      const exact = exactNumber(number, verbatim);
      expect(scan(`{"n":${number},"m":[${number}]}`, 32, verbatim)).toStrictEqual({ n: exact, m: [exact] });
    }),
    { seed: 22, numRuns: 2000 },
  );
});

it("never disagrees with readJson, on whole or damaged text", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...'{}[]",:\\ 0.-e\n')), { maxLength: 2 });
  let read = 0;
  fc.assert(
    fc.property(samples, edits, fc.nat(1), fc.boolean(), ({ Sample, value }, changes, indent, verbatim) => {
      const units = [...JSON.stringify(serialize(Sample, value), null, indent)];
      for (const [at, cut, added] of changes) units.splice(at % units.length, cut, added);
      const data = scanJson(typeOf(Sample, ""), units.join(""), 32, verbatim);
      if (data === undefined) return;
      read++;
      expect(data).toStrictEqual(readJson(units.join(""), readLimits, verbatim, () => undefined));
    }),
    { seed: 21, numRuns: 2000 },
  );
  expect(read).toBeGreaterThan(500);
});
