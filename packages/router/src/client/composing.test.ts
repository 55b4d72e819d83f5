import { dto, field } from "@silverback/schema";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { samples } from "../../../schema/src/testing/samples.ts";
import { Router, reply } from "../index.ts";
import { connections } from "./testing/services.ts";

const words = field.list(field.string());

describe.each(connections)("sending %s", (_, connect) => {
  /** A client of a route that binds `state.Dto`, and notes in `state` what came. */
  async function binding(Dto, template = "/x") {
    const state = { Dto };
    const router = new Router();
    const route = router.handle(template, async (ctx) => {
      Object.assign(state, { type: ctx.header("content-type")?.split(";")[0], query: String(ctx.query) });
      state.value = await ctx.bind(state.Dto);
      state.files = await Promise.all(
        Object.values(state.value)
          .flat()
          .filter((one) => one instanceof File)
          .map(async (file) => [file.name, await file.text()]),
      );
      return reply.noContent();
    });
    route.name("x");
    return { state, route, client: await connect(router) };
  }

  const Everywhere = dto({
    id: field.string(),
    title: field.string().name("the title"),
    big: field.bigint(),
    filter: field.object({ tags: words }).from("query"),
    langs: words.split(",").name("X-Langs").from("header"),
    session: field.string().from("cookie"),
    theme: field.string().from("cookie"),
  });
  const awkward = 'a/b?c#d %2F+&=;"é🦍\\';
  const value = {
    id: awkward,
    title: `${awkward}\n`,
    big: 2n ** 80n,
    filter: { tags: [awkward, "b"] },
    langs: ["é", "Ã©", "🦍"],
    session: ` ${awkward}`,
    theme: '"dark"',
  };

  it.each([
    ["POST", undefined, "application/json"],
    ["PUT", "form", "application/x-www-form-urlencoded"],
    ["PATCH", "multipart", "multipart/form-data"],
    ["GET", undefined, undefined],
    ["HEAD", undefined, undefined],
    ["DELETE", undefined, undefined],
  ])("puts each field of a %s where bind reads it", async (method, format, type) => {
    const { state, client } = await binding(Everywhere, "/x/{id}");
    for (const target of ["/x/{id}", "/x/:id", { route: "x" }]) {
      state.value = undefined;
      await client[method.toLowerCase()](target, Everywhere, value, { format });
      expect([{ ...state.value }, state.type]).toEqual([value, type]);
    }
  });

  it("delivers random values unchanged in every format", async () => {
    const { state, client } = await binding(undefined);
    const ways = fc.constantFrom(["POST", "json"], ["POST", "form"], ["POST", "multipart"], ["GET", undefined]);
    const property = fc.asyncProperty(samples, ways, async ({ Sample, value }, [method, format]) => {
      state.Dto = Sample;
      await client.request(method, "/x", Sample, value, { format });
      expect(state.value).toEqual(value);
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });

  it("chooses multipart for a file, and keeps its name and bytes", async () => {
    const Upload = dto({ files: field.list(field.file()).optional(), note: field.string() });
    const { state, client } = await binding(Upload);
    const files = [
      ['é "a".txt', "one\r\n--"],
      ["100%22 'x'.txt", "two"],
    ];
    await client.post("/x", Upload, { note: "a", files: files.map(([name, text]) => new File([text], name)) });
    expect([state.type, state.files]).toEqual(["multipart/form-data", files]);
    await client.post("/x", Upload, { note: "a" });
    expect(state.type).toBe("application/json");
  });

  it("fills optional groups and query variables, and takes the rest from params", async () => {
    const Search = dto({ kind: field.string().optional(), page: field.int(), debug: field.boolean() });
    const { state, route, client } = await binding(Search, "/:org/search{/:kind}");
    route.queries({ p: "{page:[0-9]+}", debug: "" });
    const params = { org: "a" };
    const { url } = await client.get({ route: "x" }, Search, { kind: "b", page: 2, debug: true }, { params });
    expect([url.replace(/.*?\w\//, "/"), { ...state.value }]).toEqual([
      "/a/search/b?p=2&debug=true",
      { kind: "b", page: 2, debug: true },
    ]);
    expect((await client.get({ route: "x" }, Search, { page: 2, debug: false }, { params })).url).toMatch(
      /\/a\/search\?p=2/,
    );
  });

  it("takes a finished URL, with its own query", async () => {
    const Read = dto({ id: field.int().from("path"), q: field.string(), toString: field.string().optional() });
    const { state, client } = await binding(Read, "/x/{id}");
    await client.get("/x/7?q=old&keep=1", Read, { id: 7, q: "new" });
    expect(state.query).toBe("keep=1&q=new");
    await expect(client.get("/x/7", Read, { id: 8, q: "a" })).rejects.toThrow(
      /"id" has one value in the DTO and another/,
    );
  });

  it("does not let Latin-1 in a header be taken for UTF-8", async () => {
    const Named = dto({ name: field.string().from("header") });
    const { state, client } = await binding(Named);
    await client.get("/x", Named, { name: "Ã©" });
    expect(state.value).toEqual({ name: "Ã©" });
  });

  it("gives a DELETE a body if a field asks for one", async () => {
    const Remove = dto({ why: field.string().from("body"), hard: field.boolean() });
    const { state, client } = await binding(Remove);
    await client.delete("/x", Remove, { why: "old", hard: true });
    expect([{ ...state.value }, state.query]).toEqual([{ why: "old", hard: true }, ""]);
  });

  it("sends a body without a DTO", async () => {
    const { state, client } = await binding(dto({ a: field.string() }));
    const form = new FormData();
    form.append("a", "1");
    const headers = { "content-type": "application/json" };
    for (const options of [
      { body: { a: "1" } },
      { body: new URLSearchParams("a=1") },
      { body: form },
      { body: '{"a":"1"}', headers },
      { body: Buffer.from('{"a":"1"}'), headers },
      { body: new Blob(['{"a":"1"}'], { type: "application/json" }) },
    ]) {
      state.value = undefined;
      await client.post("/x", options);
      expect(state.value).toEqual({ a: "1" });
    }
    state.value = undefined;
    await client.post("/x", dto({ q: field.int().from("query") }), { q: 1 }, { body: { a: "1" } });
    expect([state.value, state.query]).toEqual([{ a: "1" }, "q=1"]);
  });

  it("leaves a blank required field for the server to refuse", async () => {
    const Note = dto({ text: field.string() });
    const { client } = await binding(Note);
    await expect(client.post("/x", Note, { text: "" }, { format: "form" })).rejects.toMatchObject({
      issues: [{ rule: "required" }],
    });
  });

  it.each([
    [field.int(), 1.5, {}, /Cannot write "one": it is not a valid int/],
    [field.string().default("x"), "", { format: "form" }, /"one" would not arrive unchanged/],
    [words, ["a", ""], { format: "form" }, /would not arrive unchanged/],
    [field.string(), "a\r\nb", { format: "multipart" }, /CRLF as LF/],
    [field.map(field.int()), { "%22": 1 }, { format: "multipart" }, /cannot carry the key/],
    [field.int(), 1, { headers: { "x-name": "🦍" } }, /only Latin-1/],
    [field.string().from("header"), "a\nb: c", {}, /no line break/],
    [field.string().from("header"), "a ", {}, /no space at either end/],
    [words.from("cookie"), ["a", "b"], {}, /needs split\(\)/],
    [field.int().from("path"), 1, {}, /Write \{one\} there/],
    [field.file(), new File([], "a"), { format: "json" }, /only multipart/],
    [field.int(), 1, { body: "a" }, /cannot have the option body too/],
  ])("refuses what would not arrive as it is %#", async (one, given, options, message) => {
    const { state, client } = await binding(dto({ one }));
    await expect(client.post("/x", dto({ one }), { one: given }, options)).rejects.toThrow(message);
    expect(state).not.toHaveProperty("query");
  });

  it.each([
    [["/x/{id}", dto({ id: field.string() }), { id: ".." }], /"\.\." segment/],
    [["/x/{id}"], /"id" is missing/],
    [["x"], /For a named route/],
    [[{ name: "x" }], /A target is/],
    [[{ route: "y" }], /No route is named "y"/],
    [["http://a:b@localhost/"], /user name or a password/],
    [["/x", dto({})], /needs its value next/],
    [["/x", {}, {}], /needs a DTO class/],
    [["/x", { body: "a" }], /A GET has no body/],
    [["/x", { body: 1 }], /body must be text/],
    [["/x", { format: "form" }], /this request has none/],
    [["/x", { redirect: "error" }], /use "follow" or "manual"/],
    [["/x", { header: {} }], /no option "header"/],
    [["/x", { headers: new Headers() }], /plain object/],
    [["/x", { returns: { body: dto({}) } }], /no option "body"/],
  ])("explains a mistaken call %#", async (given, message) => {
    const { client } = await binding(dto({}));
    await expect(client.get(...given)).rejects.toThrow(message);
  });
});
