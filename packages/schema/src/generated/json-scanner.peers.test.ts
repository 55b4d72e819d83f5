import fc from "fast-check";
import { expect, it } from "vitest";
import { typeOf } from "../defining/dto.ts";
import { dto, field, serialize } from "../index.ts";
import { samples } from "../testing/samples.ts";
import { scanJson } from "./json-scanner.ts";

const Cart = dto({ n: field.number(), 'a"b': field.string(), rows: field.list(field.object({ ok: field.boolean() })) });
const scan = (text, depth = 32) => scanJson(typeOf(Cart, ""), text, depth);

it.each([
  '{"rows":[{"ok":true},{"ok":false},null],"n":-1.25,"a\\"b":"é"}',
  '{"n":1,"n":0,"rows":[]}',
  '{"n":999999999999999,"rows":"x"}',
  '{"n":-0}',
])("reads %s", (text) => expect(scan(text)).toStrictEqual(JSON.parse(text)));

it.each([
  ...["9007199254740993", "0.1234567890123456789", "1e400", "01", "1.", "-", "truex", '"\\n"', '"\t"', '"open'].map(
    (value) => `{"n":${value}}`,
  ),
  ...[
    '{"n":1,}',
    '{"n":1}x',
    '{"n":1',
    '{"m":1}',
    '{"rows":[,]}',
    '{"rows":[1,]}',
    '{"rows":[1}',
    "",
    `{"n":"${"x".repeat(3000)}"}`,
  ],
])("gives up on %j", (text) => expect(scan(text)).toBeUndefined());

it("gives up past the nesting limit", () => {
  const text = '{"rows":[{"ok":true}]}';
  expect([scan(text, 1), scan(text, 2), scan(text, 3)]).toEqual([undefined, undefined, JSON.parse(text)]);
});

it("never disagrees with JSON.parse, on whole or damaged text", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom("", ...'{}[]",:\\ 0.-e\n')), { maxLength: 2 });
  let read = 0;
  fc.assert(
    fc.property(samples, edits, ({ Sample, value }, changes) => {
      const units = [...JSON.stringify(serialize(Sample, value))];
      for (const [at, cut, added] of changes) units.splice(at % units.length, cut, added);
      const data = scanJson(typeOf(Sample, ""), units.join(""), 32);
      if (data === undefined) return;
      read++;
      expect(data).toStrictEqual(JSON.parse(units.join("")));
    }),
    { seed: 21, numRuns: 3000 },
  );
  expect(read).toBeGreaterThan(100);
});
