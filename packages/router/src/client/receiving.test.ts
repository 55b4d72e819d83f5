import { once } from "node:events";
import { createServer } from "node:net";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { dto, field } from "@silverback/schema";
import { describe, expect, it, onTestFinished } from "vitest";
import { endpoint } from "../endpoint/index.ts";
import { Router, reply } from "../index.ts";
import { Client, ProblemError, ResponseError } from "./index.ts";
import { connections } from "./testing/services.ts";

/** A client of a server that answers each request's head with the bytes that `answer` gives, one a character. */
async function rawClient(answer, options) {
  const server = createServer((socket) => {
    onTestFinished(() => void socket.destroy());
    socket.on("error", () => {}).on("data", (head) => socket.write(answer(head.toString("latin1")), "latin1"));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return new Client(`http://127.0.0.1:${server.address().port}`, options);
}
const http = (status, headers, body = "") => `HTTP/1.1 ${status} X\r\n${headers.join("\r\n")}\r\n\r\n${body}`;
const sized = (status, headers, body = "") => http(status, [...headers, `Content-Length: ${body.length}`], body);
const utf8 = (text) => Buffer.from(text).toString("latin1");

describe("another server's answer", () => {
  it.each([
    ["GET", 304],
    ["GET", 204],
    ["HEAD", 200],
    ["HEAD", 304],
  ])("to a %s with %i has no body, whatever its length says", async (method, status) => {
    const headers = ["Content-Length: 12", "Content-Type: application/json", "Content-Encoding: gzip"];
    const client = await rawClient(() => http(status, headers));
    for (let round = 0; round < 3; round++) {
      const response = await client.request(method, "/");
      expect([response.status, response.body, response.headers.get("content-length")]).toEqual([
        status,
        undefined,
        "12",
      ]);
    }
  });

  it.each([
    [utf8("/café/🦍à?q=ñ"), "/caf%C3%A9/%F0%9F%A6%8D%C3%A0?q=%C3%B1"],
    ["/caf\xe9", "/caf%E9"],
    ["/caf%C3%A9 b", "/caf%C3%A9%20b"],
  ])("is followed to the bytes of its Location %#", async (location, expected) => {
    const client = await rawClient((head) =>
      head.startsWith("GET / ")
        ? sized(302, [`Location: ${location}`, "Content-Encoding: gzip"], "not gzip")
        : sized(200, ["Content-Type: text/plain"], head.split(" ")[1]),
    );
    expect((await client.get("/")).body).toBe(expected);
  });

  it("gets its cookies back byte for byte", async () => {
    const pair = utf8("city=là");
    const client = await rawClient((head) => sized(200, [`Set-Cookie: ${pair} ; Path=/`], head), { cookies: true });
    await client.get("/");
    expect((await client.get("/")).text()).toContain("cookie: city=là\r\n");
  });

  it.each([
    ["x-gzip", gzipSync("[1.50]")],
    ["deflate", deflateSync("[1.50]")],
    ["deflate", deflateRawSync("[1.50]")],
    ["GZip, identity, br", brotliCompressSync(gzipSync("[1.50]"))],
    ["", Buffer.from("\ufeff[1.50]")],
  ])("is read in the coding %s", async (coding, bytes) => {
    const headers = ["Content-Type: application/json", `Content-Encoding: ${coding}`];
    const client = await rawClient(() => sized(200, headers, bytes.toString("latin1")));
    expect((await client.get("/")).body).toEqual([1.5]);
    expect(await new Response((await client.download("/")).body).json()).toEqual([1.5]);
  });

  it("is not passed off as whole if its compressed body is cut short", async () => {
    const cut = gzipSync("a".repeat(1000)).subarray(0, -8).toString("latin1");
    const client = await rawClient(() => sized(200, ["Content-Encoding: gzip"], cut));
    await expect(client.get("/")).rejects.toThrow(/cannot be read/);
    await expect(new Response((await client.download("/")).body).text()).rejects.toThrow(/unexpected end/);
  });
});

describe.each(connections)("a client %s", (_, connect) => {
  function serving(answer, options) {
    const router = new Router();
    router.handle("/{rest:.*}", answer);
    return connect(router, options);
  }

  /** A reply that never ends, and a promise that its source is stopped. */
  function endless(init) {
    let stop;
    const stopped = new Promise((resolve) => {
      stop = resolve;
    });
    const source = new ReadableStream({
      pull: (stream) => stream.enqueue(new Uint8Array(16_384)),
      cancel: () => stop(true),
    });
    return { answer: () => reply.stream(source, init), stopped };
  }

  it("reads a body up to maxSize, which a request can change", async () => {
    const client = await serving(() => reply.text("12345"), { maxSize: 4 });
    const error = await client.get("/").catch((thrown) => thrown);
    expect([error.constructor, error.status, error.message]).toEqual([
      ResponseError,
      200,
      expect.stringMatching(/more than 4 bytes\. Raise the option maxSize/),
    ]);
    for (const maxSize of [5, Infinity]) expect((await client.get("/", { maxSize })).body).toBe("12345");
    await expect(client.get("/", { maxSize: "1MB" })).rejects.toThrow(/maxSize, in bytes/);
  });

  it("counts maxSize after decompression, and stops a body that never ends", async () => {
    const packed = await serving(() =>
      reply.bytes(gzipSync(new Uint8Array(100_000))).header("content-encoding", "gzip"),
    );
    await expect(packed.get("/", { maxSize: 1000 })).rejects.toThrow(/more than 1000 bytes/);
    const { answer, stopped } = endless();
    await expect((await serving(answer)).get("/", { maxSize: 100_000 })).rejects.toThrow(/more than 100000 bytes/);
    expect(await stopped).toBe(true);
  });

  it.each([0, 20])("streams a download past maxSize, and frees it when cancelled after %i chunks", async (count) => {
    const { answer, stopped } = endless();
    const { status, body } = await (await serving(answer, { maxSize: 1 })).download("/");
    const reader = body.getReader();
    for (let read = 0; read < count; read++) expect((await reader.read()).done).toBe(false);
    await reader.cancel();
    expect([status, await stopped]).toEqual([200, true]);
  });

  it("breaks a download off at its signal", async () => {
    const { answer, stopped } = endless();
    const controller = new AbortController();
    const { body } = await (await serving(answer)).download("/", { signal: controller.signal });
    controller.abort(new Error("Enough"));
    await expect(body.pipeTo(new WritableStream())).rejects.toThrow(/^Enough$/);
    expect(await stopped).toBe(true);
  });

  it("downloads from an endpoint, after redirects, and throws a failure", async () => {
    const file = endpoint("POST", "/{name}", {
      accepts: dto({ name: field.string() }),
      returns: { 200: { mediaType: "*/*" } },
    });
    const client = await serving(({ params: { rest } }) => {
      if (rest === "old") return reply.redirect("/new");
      return rest === "new" ? reply.text("content") : reply.problem(404);
    });
    const { url, body } = await client.download(file, { name: "old" });
    expect([url.slice(-4), await new Response(body).text()]).toEqual(["/new", "content"]);
    await expect(client.download(file, { name: "other" })).rejects.toThrow(ProblemError);
    const missing = await client.download("/other", { throwOnFailure: false });
    expect((await new Response(missing.body).json()).status).toBe(404);
  });
});

describe("a promise", () => {
  const late = () => Promise.reject(new Error("Late"));
  const router = new Router();
  router.handle("/{rest:.*}", () => reply.json({ one: "a" }));
  const client = new Client(router);
  const Text = dto({ one: field.string() });
  const Encoded = dto({ one: field.custom({ decode: String, encode: late }) });

  it.each([
    ["a value", () => client.post("/", Text, late())],
    ["a field", () => client.post("/", Text, { one: late() })],
    ["a field of a query", () => client.get("/", Text, { one: late() })],
    ["a target", () => client.get(late())],
    ["the options", () => client.get("/", late())],
    ["the headers", () => client.get("/", { headers: late() })],
    ["a header", () => client.get("/", { headers: { authorization: late() } })],
    ["a client's header", async () => new Client(router, { headers: { authorization: late() } })],
    ["a base URL", async () => new Client(late())],
    ["a variable", () => client.get("/{a}", { params: { a: late() } })],
    ["a body", () => client.post("/", { body: late() })],
    ["a part of a body", () => client.post("/", { body: { a: [late()] } })],
    ["what toJSON gives", () => client.post("/", { body: { a: { toJSON: late } } })],
    ["an endpoint's input", () => client.call(endpoint("GET", "/", { returns: { 200: Text } }), late())],
    ["what encode gives, in JSON", () => client.post("/", Encoded, { one: "a" })],
    ["what encode gives, in a query", () => client.get("/", Encoded, { one: "a" })],
    [
      "what decode gives",
      () => client.get("/", { returns: dto({ one: field.custom({ decode: late, encode: String }) }) }),
    ],
    ["a default", () => client.get("/", { returns: dto({ two: field.string().default(late) }) })],
  ])("is refused as %s, and is not left unhandled", async (_, call) => {
    await expect(call()).rejects.toThrow(/promise/);
  });
});
