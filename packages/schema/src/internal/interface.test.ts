import { readFileSync } from "node:fs";
import { max } from "@silverback/validate";
import { expect, it } from "vitest";
import { dto, field } from "../index.ts";
import { describe, write } from "../internal.ts";

it("gives the router at most 15 names, types included", () => {
  const source = readFileSync(new URL("../internal.ts", import.meta.url), "utf8").replace(/^\/\/.*/gm, "");
  const lists = [...source.matchAll(/export (?:type )?\{([^}]*)\}/g)];
  const names = lists.flatMap(([, list]) => list.match(/\b(?!type\b)\w+/g));
  expect(lists.length).toBe(source.match(/\bexport\b/g).length);
  expect(names).toContain("readerOf");
  expect(names.length).toBeLessThanOrEqual(15);
  expect(names.filter((name) => /^(?:Form|Slot|Run|Overrides|Spec|Member|ObjectType)$/.test(name))).toEqual([]);
});

it("describes fields as data, also those of a DTO that contains itself", () => {
  const Node = dto({
    size: field.int().check(max(9)).name("n").from("query").default(3),
    open: field.boolean(),
    children: field.list(field.lazy(() => field.object(Node))),
  });
  const [size, open, children] = describe(Node, "test");
  expect(size).toMatchObject({ key: "size", name: "n", source: "query", type: "int", required: false, default: 3 });
  expect(size.rules.map(({ bounds }) => bounds.max)).toEqual([9]);
  expect(open).toMatchObject({ required: true, requiredAsText: false, fields: undefined, item: undefined });
  expect(children.item.fields[2].item.fields[0].name).toBe("n");
});

it("writes a field as JSON or as pairs, unless those would be read as another value", () => {
  const [at, note] = describe(dto({ at: field.datetime().name("t"), note: field.string().optional() }), "test");
  expect(write(at, new Date(0), "json")).toBe("1970-01-01T00:00:00.000Z");
  expect(write(at, new Date(0), "form")).toEqual([["t", "1970-01-01T00:00:00.000Z"]]);
  expect(() => write(note, "", "form")).toThrow('"note" would not arrive unchanged');
});
