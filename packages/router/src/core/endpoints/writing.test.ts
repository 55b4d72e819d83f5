import { dto, field, serialize } from "@silverback/schema";
import { expect, it } from "vitest";
import { reply } from "../replying/factories.ts";
import { writeJson } from "./writing.ts";

const Note = dto({
  text: field.string().name('a "b"\n\ud800'),
  at: field.datetime(),
  seen: field.boolean().default(false),
  extra: field.json().optional(),
});
const note = { text: 'say "hi"\\\n\0 é🦍', at: new Date(5), extra: { half: "\udc00" }, secret: 1 };
const written = String.raw`{"a \"b\"\n\ud800":"say \"hi\"\\\n\u0000 é🦍","at":"1970-01-01T00:00:00.005Z","seen":false,"extra":{"half":"\udc00"}}`;
const meta = { page: 1, page_size: 2, total_pages: 1, total_items: 2 };

it("escapes text and names, in a body, a list and an envelope", () => {
  expect(writeJson({ body: Note }, note)).toBe(written);
  expect(writeJson({ data: [Note], meta: "page" }, { data: [note, note], meta })).toBe(
    `{"data":[${written},${written}],"meta":${JSON.stringify(meta)}}`,
  );
});

it("names the row and the field that hold half a surrogate pair", () => {
  const Row = dto({ title: field.string() });
  const rows = [{ title: "a" }, { title: "a\ud800" }];
  expect(() => writeJson({ data: [Row] }, { data: rows })).toThrow(/In its data\.1: .*title/s);
});

it("leaves out of an envelope what another library's schema lets be absent", () => {
  const Any = { "~standard": { version: 1, vendor: "own", validate: (value) => ({ value }) } };
  const texts = [{}, { data: 1 }, { meta: 2 }].map((body) => writeJson({ data: Any, meta: Any }, body));
  expect(texts).toEqual(["{}", '{"data":1}', '{"meta":2}']);
  expect(writeJson({ body: Any }, undefined)).toBe("null");
});

it("writes a bigint that a type of the user's own gives as its digits", () => {
  const Row = dto({ id: field.custom({ decode: BigInt, encode: String, serialize: (id) => id }) });
  expect(writeJson({ body: [Row] }, [{ id: 2n ** 64n }])).toBe('[{"id":"18446744073709551616"}]');
});

it("sends what was changed in serialized data", () => {
  const data = serialize(dto({ id: field.int(), tags: field.list(field.string()) }), { id: 1, tags: ["a"] });
  data.tags.push("b");
  data.link = "/1";
  delete data.id;
  expect(reply.ok([data]).body).toBe('{"data":[{"tags":["a","b"],"link":"/1"}]}');
});
