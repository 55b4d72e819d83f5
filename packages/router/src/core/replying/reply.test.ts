import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { cursorMeta, html, pageMeta, type Reply, Router, reply } from "../../index.ts";
import { ask } from "../serving/testing/asking.ts";
import { captureErrors, eventually, hosted } from "../serving/testing/servers.ts";
import { replyFromResponse } from "./web-response.ts";

function sent(answer: Reply | Response): Promise<Response> {
  const router = new Router();
  router.get("/", () => answer);
  return ask(router, "GET /");
}

const json = "application/json; charset=utf-8";

test.each([
  [reply.json({ id: 2n ** 64n, list: [1n] }), 200, json, '{"id":"18446744073709551616","list":["1"]}'],
  [reply.json(undefined, { status: 202 }), 202, json, "null"],
  [reply.ok([1], { total: 1n }), 200, json, '{"data":[1],"meta":{"total":"1"}}'],
  [reply.ok(undefined), 200, json, '{"data":null}'],
  [reply.created(0), 201, json, '{"data":0}'],
  [reply.text("<b>"), 200, "text/plain; charset=utf-8", "<b>"],
  [reply.text("a,b", { headers: { "Content-Type": "text/csv", skipped: undefined } }), 200, "text/csv", "a,b"],
  [reply.html("<b>"), 200, "text/html; charset=utf-8", "<b>"],
  [reply.html(html`<b>${"<"}`), 200, "text/html; charset=utf-8", "<b>&lt;"],
  [reply.bytes(Buffer.from("-ab-").subarray(1, 3)), 200, "application/octet-stream", "ab"],
  [reply.bytes(Uint8Array.of(97).buffer), 200, "application/octet-stream", "a"],
  [reply.noContent(), 204, null, ""],
  [reply.redirect("/"), 303, null, ""],
])("reply %# is sent as it was made", async (answer, ...expected) => {
  const response = await sent(answer);
  expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual(expected);
});

const circular: unknown[] = [];
circular.push(circular);
const locked = new ReadableStream();
locked.getReader();

test.each<[string, () => unknown]>([
  ["circular", () => reply.json(circular)],
  ["options as an object", () => reply.json({}, 201 as never)],
  ['no option "statusCode"', () => reply.json({}, { statusCode: 201 } as never)],
  ["from 200 to 599, but is 101", () => reply.text("", { status: 101 })],
  ["from 200 to 599, but is 600", () => Object.assign(reply.text(""), { status: 600 })],
  ["takes a string", () => reply.text({} as never)],
  ["the html tag", () => reply.html(1 as never)],
  ["Uint8Array", () => reply.bytes("text" as never)],
  ["async iterable", () => reply.stream("text" as never)],
  ["already being read", () => reply.stream(locked)],
  ["but got 200", () => reply.redirect("/", 200 as never)],
  ["needs text or a number, but got undefined", () => reply.redirect(undefined as never)],
  ["needs text or a number, but got undefined", () => reply.text("").header("a", undefined as never)],
  ["not a header name", () => reply.text("").header("a: b", "c")],
  ["cannot hold U+000A", () => reply.text("").appendHeader("a", ["b", "c\nd"])],
  ["cannot hold U+1F600", () => reply.text("").header("a", "😀")],
  ["whole number of bytes", () => reply.text("").header("content-length", -1)],
  ["template tag", () => html("<b>" as never)],
  ["Await it", () => html`${Promise.resolve() as never}`],
  ["pageSize", () => pageMeta(1, 0, 5)],
  ["takes strings or null", () => cursorMeta({ next: "a" } as never)],
])("a mistake says %j", (message, mistake) => {
  expect(mistake).toThrow(message);
});

describe("headers", () => {
  test("are read, set, appended and removed in any letter case", () => {
    const answer = reply.noContent().header("X-A", 1).appendHeader("x-a", "2").header("x-b", "1").header("X-B", "2");
    expect([answer.header("X-a"), answer.header("x-b")]).toEqual(["1, 2", "2"]);
    expect(answer.removeHeader("X-A").header("x-a")).toBeUndefined();
  });

  test("and status of a clone are its own", () => {
    const original = reply.text("a");
    const copy = original.clone().header("content-type", "text/csv");
    copy.status = 201;
    expect([original.status, original.header("content-type")]).toEqual([200, "text/plain; charset=utf-8"]);
    expect([copy.status, reply.text("b").header("content-type")]).toEqual([201, "text/plain; charset=utf-8"]);
  });

  test.each([
    ["Accept", "Accept, Origin"],
    ["Accept, origin", "Accept, origin"],
    ["*", "*"],
  ])("Vary %j takes Origin once", (before, after) => {
    expect(reply.noContent().header("vary", before).vary("Origin").header("vary")).toBe(after);
  });

  test.each([
    ["/café?q=ñ €#é", "/caf%C3%A9?q=%C3%B1%20%E2%82%AC#%C3%A9"],
    ["/a%2Fb/100%", "/a%2Fb/100%25"],
    ["/a\r\nSet-Cookie: x", "/a%0D%0ASet-Cookie:%20x"],
    ["/\\other.test", "/%5Cother.test"],
    ["/\t/other.test", "/%09/other.test"],
    ["https://good.test\\@other.test", "https://good.test\\@other.test"],
    ["/\ud800", "/%EF%BF%BD"],
    [new URL("http://[::1]:80/a?b[]=1"), "http://[::1]/a?b[]=1"],
  ])("a Location of %j is escaped", (url, location) => {
    const replies = [reply.redirect(url, 307), reply.created(1, url), reply.noContent().header("Location", `${url}`)];
    expect(replies.map((answer) => answer.header("location"))).toEqual([location, location, location]);
  });
});

describe("cookies", () => {
  const written = (...given: Parameters<Reply["cookie"]>) =>
    reply
      .noContent()
      .cookie(...given)
      .header("set-cookie") as string;

  test("have safe defaults, and each attribute", () => {
    expect(written("a", "1")).toBe("a=1; Path=/; HttpOnly; SameSite=Lax");
    expect(written("__Host-a", "1")).toBe("__Host-a=1; Path=/; HttpOnly; Secure; SameSite=Lax");
    const options = { maxAge: 0, expires: new Date(0), domain: "a.test", path: "/p", httpOnly: false };
    expect(written("a", "", { ...options, sameSite: "none", partitioned: true })).toBe(
      "a=; Max-Age=0; Expires=Thu, 01 Jan 1970 00:00:00 GMT; Domain=a.test; Path=/p; Secure; Partitioned; SameSite=None",
    );
  });

  test("come back through ctx.cookie as they were set", async () => {
    const router = new Router();
    router.get("/", (ctx) => reply.json(ctx.cookie("a")));
    const roundTrips = fc.asyncProperty(fc.string({ unit: "binary" }), async (value) => {
      const [pair = "", ...attributes] = written("a", value).split("; ");
      expect(attributes).toHaveLength(3);
      expect(await (await ask(router, "GET /", { cookie: `z=1; ${pair}` })).json()).toBe(value);
    });
    await fc.assert(roundTrips, { seed: 1, examples: [['"a"; b=%41\r\n+ ']] });
  });

  test.each<[string, ...Parameters<Reply["cookie"]>]>([
    ["another name", "a=b", "1"],
    ["well-formed text", "a", "\ud800"],
    ["browsers keep 4096", "a", "é".repeat(700)],
    ["sameSite", "a", "1", { sameSite: true as never }],
    ["remove secure: false", "a", "1", { sameSite: "none", secure: false }],
    ["its prefix", "__Host-a", "1", { path: "/p" }],
    ["maxAge", "a", "1", { maxAge: 1.5 }],
    ["valid Date", "a", "1", { expires: new Date("x") }],
    ["a domain", "a", "1", { domain: "a.test\r\nx: y" }],
    ["escaped path", "a", "1", { path: "/; Domain=other.test" }],
  ])("a mistake says %j", (message, ...given) => {
    expect(() => written(...given)).toThrow(message);
  });
});

test("html escapes values, and nests results and lists", () => {
  const items = ["<i>", "a&b"].map((item) => html`<li title="${`"'`}">${item}</li>`);
  expect(String(html`<ul>${items}${null}${undefined}${false}${0}${new Set([[1n]])}${html.raw("<hr>")}\unknown`)).toBe(
    '<ul><li title="&quot;&#39;">&lt;i&gt;</li><li title="&quot;&#39;">a&amp;b</li>01<hr>\\unknown',
  );
  expect(String(html`${{ toString: () => "<script>" } as never}`)).toBe("&lt;script&gt;");
});

test("page and cursor metadata", () => {
  expect(pageMeta(2, 10, 25)).toEqual({ page: 2, page_size: 10, total_pages: 3, total_items: 25 });
  expect(pageMeta(1, 10, 0).total_pages).toBe(0);
  expect(cursorMeta("n")).toEqual({ next_cursor: "n", prev_cursor: null, has_next: true, has_prev: false });
  expect(cursorMeta("", "p")).toEqual({ next_cursor: null, prev_cursor: "p", has_next: false, has_prev: true });
});

describe("a web Response", () => {
  test("from fetch loses the headers that no longer describe it", async () => {
    const upstream = await hosted((_, response) => {
      response.setHeader("content-encoding", "gzip").setHeader("connection", "x-hop").setHeader("x-hop", "1");
      response.setHeader("x-kept", "1").end(gzipSync("hello ".repeat(100)));
    });
    const response = await sent(await fetch(upstream));
    expect([...response.headers.keys()]).toEqual(["date", "x-kept"]);
    expect(await response.text()).toBe("hello ".repeat(100));
  });

  test("with frozen headers can still be changed", () => {
    const answer = replyFromResponse(Response.redirect("http://a.test/", 301)).header("x-a", "1");
    expect([answer.status, answer.header("location"), answer.header("x-a")]).toEqual([301, "http://a.test/", "1"]);
  });

  test("that was read is refused", async () => {
    const response = new Response("read");
    await response.text();
    expect(() => replyFromResponse(response)).toThrow("already read");
  });
});

describe("a stream that is never sent is cancelled", () => {
  test("when middleware throws in its place", async () => {
    captureErrors();
    const cancel = vi.fn();
    const router = new Router();
    router.use(async (_, next) => (await next()).header("bad name", "1"));
    router.get("/", () => reply.stream(new ReadableStream({ cancel })));
    expect((await ask(router, "GET /")).status).toBe(500);
    await eventually(() => expect(cancel).toHaveBeenCalledOnce());
  });

  test("when its options are wrong, even if cancelling fails", () => {
    const cancel = vi.fn(() => Promise.reject(new Error("stuck")));
    expect(() => reply.stream(new ReadableStream({ cancel }), { status: 1 })).toThrow("status");
    expect(cancel).toHaveBeenCalledOnce();
  });
});
