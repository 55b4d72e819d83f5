import { Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { dto, field } from "@silverback/schema";
import { english, max, min, spanish } from "@silverback/validate";
import { describe, expect, it } from "vitest";
import { Router, reply } from "../../index.ts";
import { captureErrors } from "../serving/testing/servers.ts";
import { binding, form, json, multipart, serving, typed } from "./testing/echo.ts";

const text = field.string();
const int = field.int();

describe("sources", () => {
  const Everywhere = dto({
    id: int,
    page: int.from("query").default(1),
    trace: field.list(text).split(",").name("X-Trace").from("header"),
    session: text.from("cookie"),
    title: text,
  });
  const headers = { "x-trace": "a, b", cookie: "session=s%20t" };

  it.each([
    [json({ id: 9, page: 9, session: "body", title: "body" })],
    [form("id=9&page=9&session=body&title=body")],
    [multipart(['name="id"', "9"], ['name="title"', "body"])],
  ])("reads each field from its one place %#", async (sent) => {
    const bind = await binding(Everywhere);
    const request = { body: sent.body, headers: { ...sent.headers, ...headers }, path: "/4?page=2&id=8&title=query" };
    expect(await bind(request)).toEqual({ id: 4, page: 2, trace: ["a", "b"], session: "s t", title: "body" });
  });

  it("reads a header or a cookie as UTF-8 where it is that, and else as Latin-1", async () => {
    const bind = await binding({ a: text.from("header"), b: text.from("header"), c: text.from("cookie") });
    const utf8 = Buffer.from("voilà").toString("latin1");
    const headers = { a: utf8, b: "café", cookie: `c=${utf8}` };
    expect(await bind({ method: "GET", headers })).toEqual({ a: "voilà", b: "café", c: "voilà" });
  });

  it("says where each issue is", async () => {
    const bind = await binding(Everywhere);
    expect(await bind({ ...json({}), path: "/x?page=y&title=t" })).toEqual([
      "path id:type",
      "query page:type",
      "cookie session:required",
      "body title:required",
    ]);
  });

  it("reads the query only for a GET, HEAD or DELETE without a body", async () => {
    const bind = await binding({ q: text, note: text.from("body").optional() });
    expect(await bind({ method: "DELETE", path: "/?q=1&note=n" })).toEqual({ q: "1" });
    expect(await bind({ method: "GET", path: "/?q=1", headers: { "content-type": "application/json" } })).toEqual({
      q: "1",
    });
    expect(await bind({ method: "DELETE", path: "/?q=1", ...json({ q: "2" }) })).toEqual({ q: "2" });
    expect(await bind({ method: "DELETE", path: "/?q=1", body: Readable.from([]) })).toEqual({ q: "1" });
    expect(await bind({ method: "GET", path: "/?q=%E9" })).toEqual(["query q:type"]);
    expect(await bind({ method: "GET" })).toEqual(["query q:required"]);
    expect(await bind({ path: "/?q=1" })).toEqual(["body q:required"]);
  });

  it("finds a route variable by a field's wire name or its property", async () => {
    const sent = { ...json({ task_id: 2 }), path: "/1" };
    expect(await (await binding({ id: int.name("task_id") }))(sent)).toEqual({ id: 1 });
    expect(await (await binding({ taskId: int.name("id") }))(sent)).toEqual({ taskId: 1 });
  });

  it("leaves the body alone when no field is in it", async () => {
    const send = await serving(async (ctx) => reply.json([await ctx.bind(dto({ id: int })), await ctx.text()]));
    expect((await send({ ...typed("text/csv", "a,b"), path: "/3" })).json).toEqual([{ id: 3 }, "a,b"]);
  });
});

describe("media types", () => {
  it("follows Content-Type, however it is spelled", async () => {
    const bind = await binding({ n: int });
    for (const type of ["Application/JSON", 'application/json ; charset="UTF-8"', "application/merge-patch+json"]) {
      expect(await bind(typed(type, '{"n":1}'))).toEqual({ n: 1 });
    }
    expect(await bind(form("n=1\r\n"))).toEqual({ n: 1 });
  });

  it("notices JSON that curl -d sent as a form", async () => {
    expect(await (await binding({ n: int.optional() }))(form('{ "n": 1 }'))).toMatch(/^400 The body looks like JSON/);
  });

  it("lists what it accepts", async () => {
    const send = await serving((ctx) => ctx.bind(dto({ n: int }), { accept: ["json", "multipart/form-data"] }));
    for (const sent of [
      form("n=1"),
      { body: "n=1" },
      { body: Readable.from(["n=1"]) },
      typed("application/jsonp", "{}"),
    ]) {
      const { status, json } = await send(sent);
      expect([status, json.accepted]).toEqual([415, ["application/json", "multipart/form-data"]]);
    }
  });

  it("takes a format of the user's", async () => {
    const lines = {
      name: "lines",
      mediaTypes: ["text/plain"],
      read: ({ text }) => ({
        pairs: text()
          .split("\n")
          .map((line) => /(\w+): (.*)/.exec(line).slice(1)),
      }),
    };
    const bind = await binding({ n: int, tag: field.list(text) }, { formats: [lines] });
    expect(await bind(typed("text/plain", "n: 1\ntag: a"))).toEqual({ n: 1, tag: ["a"] });
    expect(await bind(typed("text/plain", "secret"))).toBe("400 The body is not valid lines.");
  });
});

describe("JSON", () => {
  it("says where it is broken, without quoting it", async () => {
    const bind = await binding({ n: int });
    expect(await bind(json('{\n"n": 1,\n secret}'))).toBe("400 The body is not valid JSON at line 3, column 2.");
    expect(await bind(json('{"n": secret}'))).toBe("400 The body is not valid JSON at line 1, column 7.");
    expect(await bind(json('{"n": ["]", 1,\n]}'))).toContain("line 2, column 1");
    expect(await bind(json("// note\n{}"))).toContain("line 1, column 1");
    expect(await bind(json('{"n":'))).toContain("ends too early");
    expect(await bind(json(""))).toContain("is empty");
    expect(await bind(json("null"))).toEqual(["body :type"]);
  });

  it("never rounds", async () => {
    const bind = await binding({
      big: field.list(field.bigint()).optional(),
      i: int.optional(),
      x: field.number().optional(),
      s: text.optional(),
      o: field.object({}).optional(),
    });
    expect(
      await bind(
        json('{"s":"\\"12345678901234567890\\\\", "big":[-18446744073709551617, 1], "z":[null,true,{}], "x":1e-5}'),
      ),
    ).toEqual({
      big: [-18446744073709551617n, 1n],
      s: '"12345678901234567890\\',
      x: 1e-5,
    });
    expect(await bind(json('{"x":0.30000000000000004}'))).toEqual({ x: 0.1 + 0.2 });
    expect(await bind(json('{"i":1.00000000000000000001,"x":9007199254740993,"big":[1e400]}'))).toEqual([
      "body big.0:type",
      "body i:type",
      "body x:type",
    ]);
    expect(await bind(json('{"x":1e-400,"o":1e400}'))).toEqual(["body x:type", "body o:type"]);
  });

  it("counts nesting, not brackets in text", async () => {
    const bind = await binding({ s: text });
    const nested = (levels) => json(`{"s":"${"[".repeat(50)}\\"","x":${"[".repeat(levels)}${"]".repeat(levels)}}`);
    expect(await bind(nested(31))).toHaveProperty("s");
    expect(await bind(nested(32))).toBe("400 The nesting is deeper than 32 levels (limits.depth).");
    expect(await bind(nested(400_000))).toContain("limits.depth");
  });
});

describe("options and limits", () => {
  it("names each limit", async () => {
    const bind = await binding({ n: field.list(int) }, { limits: { body: 50, keys: 3 } }, { limits: { index: 5 } });
    expect(await bind(form(`n=${"1".repeat(49)}`))).toBe("413 The body is larger than 50 bytes (limits.body).");
    expect(await bind(form(Readable.from(["n=", "1".repeat(49)])))).toContain("limits.body");
    expect(await bind(form("n=1&n=2&n=3&n=4"))).toBe("413 The form has more than 3 keys (limits.keys).");
    expect(await bind({ method: "GET", path: "/?n.6=1" })).toBe("400 A list index is above 5 (limits.index).");
  });

  it("counts the errors that it does not list", async () => {
    const send = await serving((ctx) => ctx.bind(dto({ n: field.list(int) })));
    const { json } = await send(form("n=x&".repeat(150)));
    expect([json.errors.length, json.detail]).toEqual([100, expect.stringContaining("150")]);
  });

  it("can skip rules, or stop at the first issue", async () => {
    const shape = { a: int.check(min(5)), b: int.check(min(5)) };
    expect(await (await binding(shape, {}, { validate: false }))(form("a=1&b=2"))).toEqual({ a: 1, b: 2 });
    expect(await (await binding(shape, {}, { stopAtFirst: true }))(form("a=1&b=2"))).toEqual(["body a:min"]);
  });

  it.each([
    [{ limits: { bodySize: 1 } }, /no limit "bodySize"/],
    [{ limits: { body: "1mb" } }, /limits.body is "1mb"; give a whole number/],
    [{ formats: [function yaml() {}] }, /write yaml\(\)/],
    [{ formats: [{}] }, /needs a name/],
    [{ formats: {} }, /must be a list/],
  ])("explains the router option %j", (options, message) => expect(() => new Router(options)).toThrow(message));

  it.each([
    [[{ n: int }], /needs a DTO class/],
    [[dto({}), { acept: [] }], /no option "acept"/],
    [[dto({}), { accept: "json" }], /must be a list/],
    [[dto({}), { accept: ["yaml"] }], /Add it to the option formats/],
  ])("logs the mistake in call %#", async (call, message) => {
    const logged = captureErrors();
    const send = await serving((ctx) => ctx.bind(...call));
    expect((await send(json({}))).status).toBe(500);
    expect(logged.join()).toMatch(message);
  });
});

describe("reading twice", () => {
  it("binds a body again, in turn or at once, beside its bytes", async () => {
    const send = await serving(async (ctx) => {
      const [a, b] = await Promise.all([ctx.bind(dto({ a: int })), ctx.bind(dto({ b: int }))]);
      const streamed = await new Response(ctx.stream()).text();
      return reply.json([a, b, await ctx.bind(dto({ a: text })), (await ctx.bytes()).length, streamed]);
    });
    expect((await send(form("a=1&b=2"))).json).toEqual([{ a: 1 }, { b: 2 }, { a: "1" }, 7, "a=1&b=2"]);
  });

  it("holds a second reading to its own limit", async () => {
    const send = await serving(async (ctx) => reply.json([await ctx.text(), await ctx.text({ limits: { body: 2 } })]));
    expect((await send(form("a=1"))).status).toBe(413);
  });

  it("explains that a streamed body is gone", async () => {
    const logged = captureErrors();
    const send = await serving(async (ctx) => reply.json([await new Response(ctx.stream()).text(), await ctx.text()]));
    expect((await send(form("a=1"))).status).toBe(500);
    expect(logged.join()).toContain("call ctx.bytes() first");
  });

  it("survives a forgotten await on bad input", async () => {
    const send = await serving(async (ctx) => {
      const forgotten = [ctx.bind(dto({ n: int })), ctx.tryBind(dto({ n: int })), ctx.text({ limits: { body: 0 } })];
      await setTimeout(20);
      return reply.json(forgotten.length);
    });
    expect((await send(json("{"))).json).toBe(3);
  });
});

describe("tryBind", () => {
  const Note = dto({ title: text.check(max(3)), n: field.list(int), rows: field.list(field.object({ a: int })) });
  const again = async (ctx) => {
    const result = await ctx.tryBind(Note);
    return reply.json(
      result.ok ? result : { values: result.values, messages: result.byField(), count: result.issues.length },
    );
  };

  it("gives the value, or the issues with what was typed", async () => {
    const send = await serving(again);
    expect((await send(form("title=ok"))).json).toEqual({ ok: true, value: { title: "ok", n: [], rows: [] } });
    expect((await send(form("title=+long+&n=1&n=x&rows.3.a=&__proto__=1"))).json).toEqual({
      values: { title: " long ", n: ["1", "x"], "rows.3.a": "" },
      messages: { title: [expect.stringContaining("at most 3")], "n.1": [expect.stringContaining("whole number")] },
      count: 2,
    });
    expect((await send(json({ title: 5, rows: [{ a: null }] }))).json.values).toEqual({ title: "5", "rows.0.a": "" });
    expect((await send(multipart(['name="n"', "x"], ['name="f"; filename="f"', "x"]))).json.values).toEqual({ n: "x" });
  });

  it("keeps what was typed when it succeeds, too", async () => {
    const send = await serving(async (ctx) => reply.json((await ctx.tryBind(Note)).values));
    expect((await send(form("title=ok&n=007"))).json).toEqual({ title: "ok", n: "007" });
  });

  it("still answers a body that is no form at all", async () => {
    const send = await serving(again);
    for (const sent of [json("{"), form("n.99999=1")]) expect((await send(sent)).status).toBe(400);
  });

  it("speaks the client's language", async () => {
    const send = await serving(again, { messages: { en: english, es: spanish } });
    const { json, headers } = await send(
      typed("application/x-www-form-urlencoded", "n=1", { "accept-language": "es" }),
    );
    expect([json.messages.title, headers.vary]).toEqual([["es obligatorio"], "Accept-Language"]);
  });
});

it("binds the query of a DELETE whose body of unknown length is empty, whatever its type", async () => {
  const router = new Router();
  router.delete("/", async (ctx) => reply.json(await ctx.bind(dto({ id: field.int() }))));
  const response = await router.fetch(new Request("http://localhost/?id=7", { method: "DELETE", body: "" }));
  expect(await response.json()).toEqual({ id: 7 });
});

it.each([
  ["rejects", () => Promise.reject(new Error("down"))],
  ["is async", async () => ({ data: { n: 1 } })],
  ["promises its data", () => ({ data: Promise.reject(new Error("down")) })],
  ["promises its pairs", () => ({ pairs: Promise.reject(new Error("down")) })],
  ["promises values", () => ({ pairs: ["m", "n"].map((key) => [key, Promise.reject(new Error("down"))]) })],
  ["gives nothing", () => {}],
  ["gives the data itself", () => ({ n: 1 })],
])("answers 500 for a format whose read %s", async (_, read) => {
  const logged = captureErrors();
  const bind = await binding({ n: field.int() }, { formats: [{ name: "x", mediaTypes: ["text/x"], read }] });
  expect(await bind(typed("text/x", "1"))).toMatch(/^500/);
  expect(logged.join()).toContain("the format x must return { data } or { pairs } at once");
});
