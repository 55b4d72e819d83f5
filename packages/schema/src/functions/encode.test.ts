import fc from "fast-check";
import { expect, it } from "vitest";
import { decode, dto, encode, encodeFormData, field, parse, serialize } from "../index.ts";
import { samples } from "../testing/samples.ts";

const text = field.string();

it("reads back whatever it writes", () => {
  fc.assert(
    fc.property(samples, ({ Sample, value }) => {
      expect(decode(Sample, String(encode(Sample, value)))).toEqual(value);
      expect(decode(Sample, encodeFormData(Sample, value))).toEqual(value);
      expect(parse(Sample, JSON.parse(JSON.stringify(serialize(Sample, value))))).toEqual(value);
    }),
    { seed: 11, numRuns: 1000 },
  );
});

it("writes plain keys, and leaves out what is absent", () => {
  const Order = dto({
    id: field.bigint().name("order_id"),
    note: text.optional(),
    paid: field.boolean(),
    tags: field.list(text),
    none: field.list(text),
    cleared: field.list(text).optional(),
    codes: field.list(text).split(","),
    link: field.custom({ decode: (sent) => new URL(sent), encode: (url) => url.href }),
  });
  const order = {
    id: 7n,
    paid: false,
    tags: ["a", "b"],
    none: [],
    cleared: [],
    codes: ["x", "y"],
    link: new URL("x:y"),
    secret: 1,
  };
  expect(decodeURIComponent(encode(Order, order))).toBe(
    "order_id=7&paid=false&tags=a&tags=b&cleared.=&codes=x,y&link=x:y",
  );
  expect(Object.keys(serialize(Order, order))).toEqual([
    "order_id",
    "paid",
    "tags",
    "none",
    "cleared",
    "codes",
    "link",
  ]);
});

it("writes files to FormData only", async () => {
  const Album = dto({ pages: field.list(field.object({ scan: field.file() })) });
  const album = { pages: [{ scan: new File(["x"], "one.txt") }, { scan: new Blob(["y"]) }] };
  const { pages } = decode(Album, encodeFormData(Album, album));
  expect([pages[0].scan.name, await pages[1].scan.text()]).toEqual(["one.txt", "y"]);
  expect(() => encode(Album, album)).toThrow(/"pages.0.scan" is a file/);
});

it.each([
  [{ a: field.int() }, { a: 1.5 }, /"a": it is not a valid int/],
  [{ a: field.list(text) }, { a: ["x", null] }, /"a.1": it is not a valid string/],
  [{ a: field.list(text) }, { a: "x" }, /not a list/],
  [{ a: field.map(text) }, { a: [] }, /not an object/],
  [{ a: field.object({}) }, { a: 1 }, /not an object/],
  [{ a: field.union("k", { x: {} }) }, { a: { k: "y" } }, /"a.k": it is not one of x/],
])("refuses to garble %#", (shape, value, message) => {
  expect(() => encode(dto(shape), value)).toThrow(message);
  expect(() => serialize(dto(shape), value)).toThrow(message);
});

it("says what a form cannot express", () => {
  expect(() => encode(dto({ a: text.keepBlank().nullable() }), { a: null })).toThrow(/blank means ""/);
  expect(() => encode(dto({ m: field.map(field.list(text)) }), { m: { "a.]": ["x"] } })).toThrow(/send JSON instead/);
});
