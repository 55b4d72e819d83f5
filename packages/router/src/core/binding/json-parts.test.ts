import { field } from "@silverback/schema";
import { expect, it } from "vitest";
import { binding, form, multipart, typed } from "./testing/echo.ts";

const meta = field.object({ id: field.bigint(), rows: field.list(field.object({ n: field.int() })).default([]) });
const shape = { meta, doc: field.file().optional() };
const JSON_TYPE = "Content-Type: application/json";
const blob = (content, name = "meta") => [`name="${name}"; filename="blob"`, content, JSON_TYPE];

async function sentAs(entries) {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  const response = new Response(data);
  return typed(response.headers.get("content-type"), Buffer.from(await response.arrayBuffer()));
}

it("reads JSON beside a file however it is sent, with its numbers exact", async () => {
  const bind = await binding(shape);
  const text = '{"id": 9007199254740993}';
  const doc = new File(["{}"], "a.json", { type: "application/json" });
  for (const part of [text, new Blob([text]), new Blob([text], { type: "application/merge-patch+json" })]) {
    const bound = await bind(
      await sentAs([
        ["doc", doc],
        ["meta", part],
      ]),
    );
    expect([bound.meta, await bound.doc.text()]).toEqual([{ id: 9007199254740993n, rows: [] }, "{}"]);
  }
  const withMark = `\uFEFF${text}`;
  for (const sent of [multipart(['name="meta"', text, JSON_TYPE]), multipart(blob(withMark)), form(`meta=${text}`)]) {
    expect((await bind(sent)).meta.id).toBe(9007199254740993n);
  }
});

it("gives full paths, and does not convert", async () => {
  const bind = await binding(shape);
  expect(await bind(multipart(blob('{"id":1,"rows":[{"n":1},{"n":"2"}]}')))).toEqual(["body meta.rows.1.n:type"]);
  expect(await bind(multipart(blob('{"id":')))).toEqual(["body meta:type"]);
});

it("holds a JSON part to the limits of a body, not of files", async () => {
  const bind = await binding(shape, { limits: { body: 200, fileCount: 0, depth: 5 } });
  expect(await bind(multipart(blob('{"id":1}')))).toEqual({ meta: { id: 1n, rows: [] } });
  expect(await bind(multipart(blob(`{"id":1,"x":"${"x".repeat(200)}"}`)))).toContain("limits.body");
  expect(await bind(multipart(blob('{"id":1,"x":[[[[[]]]]]}')))).toContain("limits.depth");
});

it("reads a list of objects from one part or from one each, and leaves text as text", async () => {
  const bind = await binding({ rows: field.list(field.object({ n: field.int() })), note: field.string().optional() });
  const rows = [{ n: 1 }, { n: 2 }];
  expect(await bind(multipart(blob(JSON.stringify(rows), "rows"), blob("[1]", "note")))).toEqual({ rows, note: "[1]" });
  expect(await bind(multipart(blob('{"n":1}', "rows"), blob('{"n":2}', "rows")))).toEqual({ rows });
});

it("lets an undeclared JSON file pass as a file", async () => {
  const bind = await binding(shape, { limits: { body: 100 } });
  expect(await bind(multipart(blob('{"id":1}'), blob("1".repeat(500), "other")))).toEqual({
    meta: { id: 1n, rows: [] },
  });
});
