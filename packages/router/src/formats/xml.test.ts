import { dto, field } from "@silverback/schema";
import { describe, expect, it } from "vitest";
import { binding, typed } from "../core/binding/testing/echo.ts";
import { xml } from "./xml.ts";

const text = field.string();
const int = field.int();
const options = { formats: [xml()] };
const asXml = (body) => typed("text/xml", body);

describe("XML", () => {
  const row = field.object({ a: text.optional(), n: int.optional() });
  const shape = dto({
    s: text,
    n: int,
    tags: field.list(text).split(";"),
    rows: field.list(row),
    grid: field.list(field.list(int)),
    price: field.object({ currency: text, amount: field.number().name("#text") }),
  }).partial();

  it.each([
    [
      '<r xmlns="u" xmlns:p="v" p:n=" 5 "><p:s lang="en">a &lt;<![CDATA[<b>]]>&#x1F98D;</p:s><!-- c --></r>',
      { n: 5, s: "a <<b>🦍" },
    ],
    ['<r><rows n="1"/><s>x</s><rows><a>b</a></rows></r>', { s: "x", rows: [{ n: 1 }, { a: "b" }] }],
    ["<r><tags>a;b</tags><tags>c</tags><n/><s>\n </s></r>", { tags: ["a", "b", "c"] }],
    [
      "<r><tags><tag>a</tag><tag>b</tag></tags><rows><row><n>1</n></row></rows></r>",
      { tags: ["a", "b"], rows: [{ n: 1 }] },
    ],
    ["<r><grid><i>1</i><i>2</i></grid><grid><i>3</i></grid></r>", { grid: [[1, 2], [3]] }],
    ['<r><price currency="EUR">5.5</price></r>', { price: { currency: "EUR", amount: 5.5 } }],
    [Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><r s="\xe9"/>', "latin1"), { s: "é" }],
    ['<?xml version="1.0" encoding="utf-16"?><r s="é"/>', { s: "é" }],
  ])("reads %#", async (body, expected) =>
    expect(await (await binding(shape, options))(asXml(body))).toEqual(expected),
  );

  it.each([
    ['<!DOCTYPE r [<!ENTITY e "x">]><r><s>&e;</s></r>', "^400 .*DTD"],
    [" ", "^400 .*empty"],
    ["<r><s>&nbsp;</s></r>", "^400 .*line 1"],
    ["<r>\n<s></r>", "^400 .*line 2"],
    ["<r><s>a <b>bold</b> word</s></r>", "^400 .*mixes text and elements"],
    [`<r><${"x".repeat(1001)}/></r>`, "^400 .*longer than"],
    ["<a>".repeat(3e5), "^400 .*limits.depth"],
    [`<r>${"<a/>".repeat(10_001)}</r>`, "^413 .*limits.keys"],
  ])("refuses %#", async (body, refusal) =>
    expect(await (await binding(shape, options))(asXml(body))).toMatch(new RegExp(refusal)),
  );
});

describe("XML lists in a wrapper", () => {
  const grid = field.list(field.list(int));
  it.each([
    ['<a count="2"><v>1</v><v>2</v></a>', field.list(int), [1, 2]],
    ['<a count="0"/>', field.list(int), []],
    ['<a count="2"><row n="1"/><row n="2"/></a>', field.list(field.object({ n: int })), [{ n: 1 }, { n: 2 }]],
    ['<a n="1"><other>x</other></a>', field.list(field.object({ n: int })), [{ n: 1 }]],
    ['<a><row size="2"><v>1</v><v>2</v></row><row><v>3</v></row></a>', grid, [[1, 2], [3]]],
    ["<a><v>1</v><v>2</v></a>", grid, [[1, 2]]],
    ["<a><v>1</v></a><a>2</a>", grid, [[1], [2]]],
  ])("%s", async (content, a, expected) => {
    const send = await binding({ a }, options);
    expect(await send(asXml(`<root>${content}</root>`))).toEqual({ a: expected });
  });
});

describe("XML that could be lost", () => {
  const row = field.object({ id: int.optional(), sku: text.optional() });
  const shape = dto({
    note: text.nullable(),
    kept: text.keepBlank().nullable(),
    state: field.enum(["paid"]),
    tags: field.list(text).nullable(),
    lines: field.list(row),
    grid: field.list(field.list(int)),
    line: row.nullable(),
  }).partial();
  const instance = "http://www.w3.org/2001/XMLSchema-instance";
  const read = async (content) => (await binding(shape, options))(asXml(`<r xmlns:i="${instance}">${content}</r>`));

  it.each([
    ["<note><p>Hi</p></note>", ["body note:type"]],
    ["<note><br/></note>", ["body note:type"]],
    ['<note href="/notes/1"/>', ["body note:type"]],
    ["<tags><tag><b>a</b></tag></tags>", ["body tags.0:type"]],
    ['<note lang="en"/>', {}],
    ['<note i:nil="true"/><tags i:nil="1"/><line id="1" i:nil="true"/>', { note: null, tags: null, line: null }],
    [`<note n:nil="true" xmlns:n="${instance}"/><line xsi:nil="true"/>`, { note: null, line: null }],
    ['<note i:nil="true" xmlns:i="urn:other"/>', {}],
    ['<note xsi:nil="true" xmlns:xsi="urn:other"/>', {}],
    ['<line i:type="Line" i:id="1"><sku>a</sku></line>', { line: { sku: "a" } }],
    ["<state>\n  paid\n</state>", { state: "paid" }],
    ['<tags count="0"/>', { tags: [] }],
    ['<lines id="7"><line id="1"/><line id="2"/></lines>', { lines: [{ id: 1 }, { id: 2 }] }],
    ['<lines id="7"><maker id="1"/></lines>', { lines: [{ id: 7 }] }],
    ['<lines><line id="1"/></lines><lines><line id="2"/></lines>', { lines: [{ id: 1 }, { id: 2 }] }],
  ])("reads %s", async (content, expected) => expect(await read(content)).toEqual(expected));

  it.each([
    ["<tags><count>2</count><tag>a</tag><tag>b</tag></tags>", 'list "tags" holds elements of several names'],
    ["<lines><count>1</count><line><id>1</id></line></lines>", 'list "lines" holds elements of several names'],
    ["<lines><id>7</id><line><id>1</id></line></lines>", 'list "lines" holds elements of several names'],
    ["<grid><n>2</n><v>1</v><v>2</v></grid>", "holds elements of several names"],
    ["<!-- & --><![CDATA[]]>\n<note>A & B</note>\n\n", "the & at line 2, column 9 must be written &amp;"],
    ['<note href="?a&b=1"/>\n<kept>;</kept>', "the & at line 1"],
    ["<note>&nbsp;</note>", "not one of XML's five"],
    ["<note></kept>&", "unexpected close tag at line 1"],
  ])("refuses %s", async (content, fault) => expect(await read(content)).toContain(fault));
});

it("keeps what is inside a map's entry out of its key", async () => {
  const bind = await binding({ m: field.map(text), n: field.map(field.list(int)) }, options);
  expect(await bind(asXml("<r><m><k><p>x</p></k></m></r>"))).toEqual(["body m.k:type"]);
  expect(await bind(asXml('<r><m><a.b lang="en">x</a.b></m><n><c.d>1</c.d><c.d>2</c.d></n></r>'))).toEqual({
    m: { "a.b": "x" },
    n: { "c.d": [1, 2] },
  });
});
