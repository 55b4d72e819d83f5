import { createHash, randomBytes } from "node:crypto";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { dto, field } from "@silverback/schema";
import fc from "fast-check";
import { afterAll, beforeAll, beforeEach, describe, expect, it, vi } from "vitest";
import { Router, reply } from "../../../index.ts";
import { binding, multipart, serving, typed } from "../../binding/testing/echo.ts";
import { captureErrors, eventually } from "../../serving/testing/servers.ts";
import { head, Wire } from "../../serving/testing/wire.ts";

const text = field.string();
const file = field.file();
const upload = (name, content, filename = "f", type = "") => [
  `name="${name}"; filename="${filename}"`,
  content,
  type && `Content-Type: ${type}`,
];
const digest = (bytes) => createHash("sha1").update(new Uint8Array(bytes)).digest("hex");
const large = randomBytes(3e6);

const folder = mkdtempSync(join(tmpdir(), "uploads-"));
const spooled = () => readdirSync(folder, { recursive: true }).length;
beforeAll(() => void vi.stubEnv("TMPDIR", folder));
afterAll(() => rmSync(folder, { recursive: true }));

describe("parts", () => {
  it("binds files in lists and rows, beside text", async () => {
    const bind = await binding({
      all: field.list(file),
      rows: field.list(field.object({ n: field.int(), scan: file.optional() })),
    });
    const { all, rows } = await bind(
      multipart(
        upload("all", "1"),
        upload("all", ""),
        upload("all", "", ""),
        ['name="rows[0][n]"', "1"],
        upload("rows[0][scan]", "", ""),
        upload("rows.1.scan", "2"),
        ["name=rows.1.n", "2"],
      ),
    );
    expect([all.map(({ size }) => size), rows[0], await rows[1].scan.text()]).toEqual([[1, 0], { n: 1 }, "2"]);
  });

  it.each([
    ['filename="../../etc/passwd"', "passwd"],
    ['filename="C:\\Users\\me\\tax return.pdf"', "tax return.pdf"],
    ['filename=".."', "file"],
    ['filename="a%22b;c.txt"', 'a"b;c.txt'],
    ['filename="a\\"b.txt"', 'a"b.txt'],
    ["filename=\"x\"; filename*=UTF-8''na%C3%AFve+%0A.txt", "naïve+%0A.txt"],
    ['filename="写真.png"', "写真.png"],
  ])("names the file of %s", async (parameters, name) => {
    expect((await (await binding({ doc: file }))(multipart([`name="doc"; ${parameters}`, "x"]))).doc.name).toBe(name);
  });

  it("gives a real File, which can be read again and passed on", async () => {
    const content = large.subarray(0, 200_000);
    const { doc } = await (await binding({ doc: file }))(multipart(upload("doc", content)));
    expect([doc.constructor, Object.keys(doc)]).toEqual([File, []]);
    const first = new Uint8Array(await doc.arrayBuffer());
    expect(digest(first)).toBe(digest(content));
    first.fill(0);
    for (const reader of [doc, new Blob([doc]), structuredClone(doc), doc.slice(), new Response(doc)]) {
      expect(digest(await reader.arrayBuffer())).toBe(digest(content));
    }
  });

  it("tells files from text", async () => {
    const bind = await binding({ doc: file, s: text });
    expect(await bind(multipart(['name="doc"', "x"], upload("s", "x")))).toEqual(["body doc:type", "body s:type"]);
    const binary = "Content-Type: application/octet-stream";
    expect(await bind(multipart(['name="doc"', "x", binary], ['name="s"', "y", binary]))).toEqual({
      doc: expect.any(File),
      s: "y",
    });
  });

  it("decodes text strictly, by the part's charset or the form's", async () => {
    const bind = await binding({ s: text });
    const euro = Buffer.from([0x80]);
    expect(await bind(multipart(['name="s"', euro, "Content-Type: text/plain; charset=windows-1252"]))).toEqual({
      s: "€",
    });
    expect(await bind(multipart(['name="_charset_"', "windows-1252"], ['name="s"', euro]))).toEqual({ s: "€" });
    expect(await bind(multipart(['name="s"', euro]))).toMatch(/^400 A text part of the body is not valid UTF-8/);
  });

  const whole = multipart(['name="s"', "x"]).body.toString();
  it.each([
    ["closing boundary", whole.replace("--b0--\r\n", "")],
    ["boundary that its Content-Type names", "no boundary here"],
    ["inside a part's headers", whole.slice(0, 20)],
    ["Content-Disposition", whole.replace("name=", "nmae=")],
    ["no headers", `--b0\r\njunk\r\n${whole}`],
    ["longer than", whole.replace('"s"', `"${"s".repeat(20_000)}"`)],
    ["Content-Transfer-Encoding", whole.replace("\r\n\r\n", "\r\nContent-Transfer-Encoding: base64\r\n\r\n")],
    ["filename*", whole.replace('"s"', '"s"; filename*=x')],
  ])("refuses a body with a fault in its %s", async (fault, body) => {
    const answer = await (await binding({ s: text }))(typed("multipart/form-data; boundary=b0", body));
    expect([answer.slice(0, 3), answer]).toEqual(["400", expect.stringContaining(fault)]);
  });

  it("takes a preamble, an epilogue and an empty form, but needs a boundary", async () => {
    const bind = await binding({ s: text.optional() });
    expect(await bind(typed('multipart/form-data; boundary="b0"', `hello\r\n${whole}${"bye".repeat(1e5)}`))).toEqual({
      s: "x",
    });
    expect(await bind(multipart())).toEqual({});
    expect(await bind(typed("multipart/form-data", whole))).toContain("no usable boundary");
  });

  it("gives the same bytes wherever the chunks are cut", async () => {
    const router = new Router();
    router.post("/", async (ctx) =>
      reply.json(await Promise.all((await ctx.bind(dto({ f: field.list(file) }))).f.map((one) => one.text()))),
    );
    const content = fc
      .array(fc.constantFrom("\r", "\n", "\r\n", "-", "\r\n--", "\r\n--b", "x"), { maxLength: 12 })
      .map((pieces) => pieces.join(""));
    await fc.assert(
      fc.asyncProperty(
        fc.array(content, { maxLength: 3 }),
        fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }),
        async (files, cuts) => {
          const { body, headers } = multipart(...files.map((one) => upload("f", one)));
          const chunks = [];
          for (let at = 0; at < body.length; at += chunks.at(-1).length)
            chunks.push(new Uint8Array(body.subarray(at, at + cuts[chunks.length % cuts.length])));
          const request = new Request("http://test/", {
            method: "POST",
            headers,
            body: ReadableStream.from(chunks),
            duplex: "half",
          });
          expect(await (await router.fetch(request)).json()).toEqual(files);
        },
      ),
      { seed: 8, numRuns: 500 },
    );
  });
});

describe("types by content", () => {
  const png = Buffer.from("89504e470d0a1a0a0000000d49484452", "hex");
  const zip = Buffer.from("504b03041400060008000000", "hex");
  const docx = "application/vnd.openxmlformats-officedocument.wordprocessingml.document";

  it.each([
    [png, "text/plain", "image/*", "image/png"],
    ["%PDF-1.7\n", "", "application/pdf", "application/pdf"],
    [zip, docx, docx, docx],
    ["BMW,Audi\n", "application/vnd.ms-excel", "text/csv", "text/csv"],
    [Buffer.from("\ufeffGood day", "utf16le"), "image/png", "text/plain", "text/plain"],
    ['<?xml version="1.0"?><svg xmlns="x"/>', "text/plain", "image/svg+xml", "image/svg+xml"],
    ['<?xml version="1.0"?><a/>', "", "application/xml", "application/xml"],
    ['{"a":1}', "application/json", "application/json", "application/json"],
  ])("accepts %#", async (content, claimed, range, type) => {
    const { doc } = await (await binding({ doc: field.file({ accept: [range] }) }))(
      multipart(upload("doc", content, "f", claimed)),
    );
    expect([doc.type, doc.name]).toEqual([type, "f"]);
  });

  it.each([
    ["not a picture", "image/png", "image/png"],
    ["BMP, really", "image/bmp", "image/*"],
    ["<svg onload='x'/>", "image/png", "image/*"],
    [" <!DOCTYPE html><p>", "text/plain", "text/plain"],
    [Buffer.from("4d5a90000300", "hex"), "text/plain", "text/*"],
    [Buffer.from("470001", "hex"), "video/mpeg", "video/*"],
  ])("refuses %#", async (content, claimed, range) => {
    const bind = await binding({ doc: field.file({ accept: [range] }) });
    expect(await bind(multipart(upload("doc", content, "f.png", claimed)))).toEqual(["body doc:accept"]);
  });
});

describe("limits", () => {
  it.each([
    [{ file: 5 }, [upload("doc", "123456")]],
    [{ file: 5 }, [upload("undeclared", "123456")]],
    [{ files: 5 }, [upload("doc", "123"), upload("doc", "456")]],
    [{ fileCount: 1 }, [upload("doc", ""), upload("doc", "1", "")]],
    [{ body: 5 }, [['name="s"', "12345"]]],
    [
      { keys: 1 },
      [
        ['name="s"', ""],
        ['name="s"', ""],
      ],
    ],
  ])("names %j", async (limits, parts) => {
    const bind = await binding({ doc: field.list(file) }, { limits });
    expect(await bind(multipart(...parts))).toMatch(new RegExp(`^413 .*limits.${Object.keys(limits)[0]}\\)`));
  });

  it("does not count files or their framing as body, but bounds a preamble", async () => {
    const bind = await binding({ doc: file }, { limits: { body: 0, fileCount: 1 } });
    expect((await bind(multipart(upload("doc", large), upload("none", "", "")))).doc.size).toBe(large.length);
    expect(await bind(typed("multipart/form-data; boundary=b0", Buffer.alloc(1e6)))).toContain("limits.body");
  });
});

describe("temporary files", () => {
  // An earlier test's files are removed after its reply, and so perhaps after it has ended.
  beforeEach(() => eventually(() => expect(spooled()).toBe(0)));
  const Doc = dto({ doc: file, n: field.int().default(0) });
  const inspect = async (ctx) => {
    const { doc } = await ctx.bind(Doc);
    const again = await ctx.bind(Doc);
    return reply.json([digest(await doc.arrayBuffer()), again.doc.size, spooled()]);
  };

  it("spools only large, declared files, and removes them after the reply", async () => {
    const send = await serving(inspect);
    expect((await send(multipart(upload("doc", "x"), upload("other", large)))).json).toEqual([
      digest(Buffer.from("x")),
      1,
      0,
    ]);
    expect((await send(multipart(upload("DOC", large)))).json).toEqual([digest(large), large.length, 2]);
    await eventually(() => expect(spooled()).toBe(0));
  });

  it("removes them after a failed validation and a passed limit", async () => {
    const send = await serving(inspect, { limits: { files: 4e6 } });
    expect((await send(multipart(upload("doc", large), ['name="n"', "x"]))).status).toBe(400);
    expect((await send(multipart(upload("doc", large), upload("doc", large)))).status).toBe(413);
    await eventually(() => expect(spooled()).toBe(0));
  });

  it("removes them when the client leaves", async () => {
    const { port } = await serving(inspect);
    const { body, headers } = multipart(upload("doc", large));
    const wire = new Wire(
      { port },
      head("POST /", `Content-Type: ${headers["content-type"]}`, `Content-Length: ${body.length}`),
    );
    await wire.write(body.subarray(0, 2e6));
    await eventually(() => expect(spooled()).toBe(2));
    wire.socket.destroy();
    await eventually(() => expect(spooled()).toBe(0));
  });

  it("keeps a small file for a later bind, and says when a large one is gone", async () => {
    const logged = captureErrors();
    const send = await serving(async (ctx) => (await ctx.bind(dto({}))) && inspect(ctx));
    expect((await send(multipart(upload("doc", "x")))).status).toBe(200);
    expect((await send(multipart(upload("doc", large)))).status).toBe(500);
    expect(logged.join()).toContain("discarded by an earlier ctx.bind()");
  });

  it("finds a file inside a union", async () => {
    const bind = await binding({ proof: field.union("kind", { none: {}, scan: { doc: file } }) });
    expect((await bind(multipart(upload("proof.doc", large), ['name="proof.kind"', "scan"]))).proof.doc.size).toBe(
      large.length,
    );
  });
});

describe("parts as other clients write them", () => {
  it("takes a part with neither a file name nor content for an input left empty", async () => {
    const send = await binding({ doc: file.optional() });
    const untitled = (content) => multipart(['name="doc"', content, "Content-Type: application/octet-stream"]);
    expect(await send(untitled(""))).toEqual({});
    expect((await send(untitled("x"))).doc.name).toBe("blob");
  });

  it("takes a part without a file name for a file, unless it is text", async () => {
    const send = await binding({ doc: file });
    const { doc } = await send(multipart(['name="doc"', "%PDF-", "Content-Type: application/pdf"]));
    expect([doc.name, doc.type, await doc.text()]).toEqual(["blob", "application/pdf", "%PDF-"]);
    expect(await send(multipart(['name="doc"', "x", "Content-Type: text/plain"]))).toEqual(["body doc:type"]);
  });

  it("reads folded headers, and an extended name", async () => {
    const send = await binding({ é: text, s: text });
    expect(await send(multipart(["name*=utf-8''%C3%A9", "1"], ['\r\n\tname="s"', "2"]))).toEqual({ é: "1", s: "2" });
  });

  const latin = (text) => Buffer.from(text, "latin1");
  it.each([
    ['name="x"\r\n\r\ncaf\xe9', /^400 A text part of the body is not valid UTF-8/],
    ['name="x"; filename="caf\xe9"\r\n\r\n1', /^400 .*filename is not valid UTF-8/],
    ['name="x.caf\xe9"\r\n\r\n1', /^400 .*name is not valid UTF-8/],
    ['name="x"\r\nContent-Type: text/plain; charset=utf-7\r\n\r\n1', /^415 The charset/],
    ['name="x"\r\nContent-Transfer-Encoding: base64\r\n\r\nMQ==', /^400 .*Content-Transfer-Encoding/],
  ])("minds a part that cannot be read only if it is declared: %j", async (part, refusal) => {
    const sent = multipart(['name="s"', "hi"]);
    sent.body = Buffer.concat([latin(`--b0\r\nContent-Disposition: form-data; ${part}\r\n`), sent.body]);
    expect(await (await binding({ s: text }))(sent)).toEqual({ s: "hi" });
    expect(await (await binding(dto({ s: text }, { unknown: "reject" })))(sent)).toEqual([
      expect.stringMatching(/^body x.*:unknown/),
    ]);
    expect(await (await binding({ x: part.includes("x.") ? field.map(text) : text }))(sent)).toMatch(refusal);
  });

  it.each([
    ['name="doc"; filename="a\\";b.txt"', 'a";b.txt'],
    ["name=doc ; filename=voilà", "voilà"],
  ])("reads the file name in %s", async (parameters, name) => {
    const send = await binding({ doc: file });
    expect((await send(multipart([parameters, "x"]))).doc.name).toBe(name);
  });

  it("finds a file deep in a union that contains itself, in linear time", async () => {
    const term = field.lazy(() =>
      field.union("op", { and: { of: term.optional() }, not: { of: term.optional() }, doc: { doc: file } }),
    );
    const send = await binding({ term });
    const tags = Array.from({ length: 30 }, (_, level) => [`name="term${".of".repeat(level)}.op"`, "not"]);
    const last = `term${".of".repeat(30)}`;
    let { term: bound } = await send(multipart(...tags, [`name="${last}.op"`, "doc"], upload(`${last}.doc`, "x")));
    while (bound.of !== undefined) bound = bound.of;
    expect(await bound.doc.text()).toBe("x");
  });
});
