import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { Agent, fetch as undiciFetch } from "undici";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { reply } from "../replying/index.ts";
import { replyFromResponse } from "../replying/web-response.ts";
import type { Dispatch } from "./dispatch.ts";
import { selfSigned } from "./testing/certificate.ts";
import { adapters, readText } from "./testing/dispatchers.ts";
import { captureErrors, eventually, gate, started } from "./testing/servers.ts";

type Send = (path?: string, init?: RequestInit) => Promise<Response>;

const tls = selfSigned();
const overSocket = (secure: boolean) => async (dispatch: Dispatch) => {
  const { url } = await started(adapters(dispatch), secure ? { tls } : {});
  const dispatcher = new Agent({ allowH2: secure, connect: { ca: tls.cert } });
  onTestFinished(() => dispatcher.destroy());
  return ((path = "/", init = {}) =>
    undiciFetch(url + path, { ...(init as object), dispatcher, redirect: "manual" })) as Send;
};

const transports: Record<string, (dispatch: Dispatch) => Promise<Send>> = {
  "HTTP/1.1": overSocket(false),
  "HTTP/2": overSocket(true),
  fetch: async (dispatch) => {
    const { fetch } = adapters(dispatch);
    return (path = "/", init = {}) => fetch(new Request(`http://127.0.0.1:1${path}`, init));
  },
};

async function* chunks<Chunk extends string | Uint8Array>(...items: Chunk[]) {
  yield* items;
}

function quietStream() {
  const cancel = vi.fn();
  return { cancel, stream: new ReadableStream({ start: (controller) => controller.enqueue("first"), cancel }) };
}

describe.each(Object.entries(transports))("%s", (name, open) => {
  test("hands over the request as it was sent", async () => {
    const send = await open((incoming) => {
      const { method, target, host, scheme, hasBody } = incoming;
      const headers = ["x-one", "constructor", "no such"].map((header) => incoming.header(header));
      return reply.json({ method, target, host, scheme, hasBody, headers });
    });
    const response = await send("/a%2Fb?q=%20#fragment", { method: "DELETE", headers: { "X-One": "1" } });
    expect(await response.json()).toEqual({
      method: "DELETE",
      target: "/a%2Fb?q=%20",
      host: expect.stringMatching(/^127\.0\.0\.1:\d+$/),
      scheme: name === "HTTP/2" ? "https" : "http",
      hasBody: false,
      headers: ["1", null, null],
    });
  });

  test.each([
    ["text", () => reply.text("añ€😀")],
    ["bytes", () => reply.bytes(Buffer.from("añ€😀"))],
    ["text with a false length", () => reply.text("añ€😀").header("content-length", 1)],
    ["text with its own framing", () => reply.text("añ€😀").header("transfer-encoding", "chunked")],
    ["a stream with a length", () => reply.stream(chunks("añ", "€😀")).header("content-length", 10)],
  ])("counts the bytes of %s, for HEAD too", async (_, make) => {
    const send = await open(make);
    const [get, head] = [await send(), await send("/", { method: "HEAD" })];
    expect([get.headers.get("content-length"), await get.text()]).toEqual(["10", "añ€😀"]);
    expect([head.headers.get("content-length"), await head.text()]).toEqual(["10", ""]);
  });

  test("keeps the length that a HEAD handler declares", async () => {
    const send = await open(() => reply.text("").header("content-length", 77));
    expect((await send("/", { method: "HEAD" })).headers.get("content-length")).toBe("77");
  });

  test.each([204, 205, 304])("sends no body with a %i", async (status) => {
    const response = await (await open(() => reply.json({ a: 1 }, { status })))();
    expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual([status, null, ""]);
    expect(response.headers.get("content-length")).toBe(status === 205 ? "0" : null);
  });

  test("keeps cookies apart and joins other repeats", async () => {
    const expires = new Date(0);
    const send = await open(() => {
      const cookies = [
        ["set-cookie", "a=1"],
        ["set-cookie", "b=2"],
      ] as [string, string][];
      return replyFromResponse(new Response("hello", { status: 201, headers: cookies }))
        .cookie("c", "3", { expires })
        .header("link", ["<a>", "<b>"])
        .header("connection", "keep-alive");
    });
    const response = await send();
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2", expect.stringContaining(expires.toUTCString())]);
    expect([response.status, response.headers.get("link"), await response.text()]).toEqual([201, "<a>, <b>", "hello"]);
  });

  test("answers 500 to a header that would split", async () => {
    const logged = captureErrors();
    const response = await (await open(() => reply.text("x").header("x-name", "a\r\nx-forged: 1")))();
    expect([response.status, response.headers.get("x-forged")]).toEqual([500, null]);
    expect(logged).toEqual([expect.stringContaining('"x-name" cannot hold U+000D')]);
  });

  test("reads a body, and an absent one", async () => {
    const send = await open(async (incoming) => reply.json([incoming.hasBody, await readText(incoming)]));
    expect(await (await send("/", { method: "POST", body: "añ" })).json()).toEqual([true, "añ"]);
    expect(await (await send("/", { method: "POST" })).json()).toEqual([false, ""]);
  });

  test("holds a body back while it is paused", async () => {
    let [paused, whilePaused, size] = [false, 0, 0];
    const send = await open(async (incoming) => {
      await new Promise<void>((end, fail) => {
        const write = (chunk: Uint8Array) => {
          if (paused) whilePaused++;
          size += chunk.length;
          paused = true;
          incoming.pauseBody();
          setImmediate(() => {
            paused = false;
            incoming.resumeBody();
          });
        };
        incoming.readBody({ write, end, fail });
      });
      return reply.noContent();
    });
    const body = chunks(...Array.from({ length: 20 }, () => new Uint8Array(50_000)));
    await send("/", { method: "POST", body, duplex: "half" });
    expect({ whilePaused, size }).toEqual({ whilePaused: 0, size: 1_000_000 });
  });

  test("refuses a large body, read or not, and serves the next request", async () => {
    const send = await open(async (incoming) =>
      incoming.target === "/guarded" ? reply.problem(401) : reply.text(await readText(incoming)),
    );
    for (const [path, status] of Object.entries({ "/": 413, "/guarded": 401 })) {
      const response = await send(path, { method: "POST", body: new Uint8Array(3_000_000) });
      expect(await response.json()).toMatchObject({ status });
    }
    expect(await (await send("/", { method: "POST", body: "next" })).text()).toBe("next");
  });

  test.each([
    ["an async iterable", () => chunks<string | Uint8Array>("a", "", Buffer.from("b"))],
    ["a Node stream", () => Readable.from(["a", "b"])],
    ["a web stream", () => new Blob(["ab"]).stream()],
  ])("streams %s", async (_, source) => {
    expect(await (await (await open(() => reply.stream(source())))()).text()).toBe("ab");
  });

  test("sends the head of a quiet stream before its first chunk", async () => {
    const { opened, open: speak } = gate();
    async function* feed() {
      await opened;
      yield "late";
    }
    const response = await (await open(() => reply.stream(feed())))();
    speak();
    expect(await response.text()).toBe("late");
  });

  test("produces no faster than the client reads", async () => {
    let produced = 0;
    const stopped = gate();
    async function* endless() {
      try {
        for (; ; produced++) yield new Uint8Array(65_536);
      } finally {
        stopped.open();
      }
    }
    const response = await (await open(() => reply.stream(endless())))();
    for (let before = -1; before !== produced && produced < 2000; await sleep(100)) before = produced;
    expect(produced).toBeLessThan(1000);
    await response.body?.cancel();
    await stopped.opened;
  });

  test("cancels the producer and fires the signal when the client leaves", async () => {
    const { cancel, stream } = quietStream();
    const seen = gate<AbortSignal>();
    const send = await open((incoming) => {
      seen.open(incoming.signal);
      return reply.stream(stream);
    });
    await (await send()).body?.cancel();
    await eventually(() => expect(cancel).toHaveBeenCalledOnce());
    expect((await seen.opened).aborted).toBe(true);
  });

  test("cancels a stream made for a client that has left", async () => {
    const logged = captureErrors();
    const { cancel, stream } = quietStream();
    const client = new AbortController();
    const send = await open(async (incoming) => {
      const left = gate();
      incoming.signal.addEventListener("abort", () => left.open());
      client.abort();
      await left.opened;
      return reply.stream(stream);
    });
    await send("/", { signal: client.signal }).catch(() => {});
    await eventually(() => expect(cancel).toHaveBeenCalledOnce());
    expect(logged).toEqual([]);
  });

  test("cancels the producer of a HEAD reply", async () => {
    const { cancel, stream } = quietStream();
    const response = await (await open(() => reply.stream(stream)))("/", { method: "HEAD" });
    expect([response.status, response.headers.get("content-length")]).toEqual([200, null]);
    expect(cancel).toHaveBeenCalledOnce();
  });

  test("runs every cleanup after a reply, and leaves the signal alone", async () => {
    const logged = captureErrors();
    const cleaned = gate<Parameters<Dispatch>[0]>();
    const send = await open((incoming) => {
      incoming.afterReply(() => {
        throw new Error("cleanup failed");
      });
      incoming.afterReply(() => cleaned.open(incoming));
      return reply.text("done");
    });
    await (await send()).text();
    const incoming = await cleaned.opened;
    const late = vi.fn();
    incoming.afterReply(late);
    expect(late).toHaveBeenCalledOnce();
    expect(incoming.signal.aborted).toBe(false);
    expect(logged).toEqual([expect.stringContaining("cleanup failed")]);
  });

  test("answers 500 to a stream that fails before its first chunk", async () => {
    const logged = captureErrors();
    const send = await open(async ({ target }) => {
      if (target === "/objects") return reply.stream(chunks({} as never));
      const file = createReadStream(new URL("no-such-file", import.meta.url));
      const answer = reply.stream(file);
      await eventually(() => expect(file.errored).toBeTruthy());
      return answer;
    });
    for (const path of ["/file", "/objects"]) expect(await (await send(path)).json()).toMatchObject({ status: 500 });
    expect(logged).toEqual([expect.stringContaining("ENOENT"), expect.stringContaining("strings and Uint8Arrays")]);
  });

  test("sends a stream only once", async () => {
    const logged = captureErrors();
    const shared = reply.stream(chunks("once"));
    const send = await open(() => shared);
    expect(await (await send()).text()).toBe("once");
    expect((await send()).status).toBe(500);
    expect(logged).toEqual([expect.stringContaining("only once")]);
  });

  test("breaks off a stream that fails midway, and serves the next request", async () => {
    const logged = captureErrors();
    const received = gate();
    async function* failing() {
      yield "part";
      await received.opened;
      throw new Error("disk on fire");
    }
    const send = await open(({ target }) => (target === "/" ? reply.stream(failing()) : reply.text("fine")));
    const response = await send();
    received.open();
    await expect(response.text()).rejects.toThrow();
    expect(await (await send("/next")).text()).toBe("fine");
    expect(logged).toEqual([expect.stringContaining("disk on fire")]);
  });

  test.each([3, 9])("breaks off a stream of 4 bytes that declared %i", async (length) => {
    const logged = captureErrors();
    const send = await open(() => reply.stream(chunks("ab", "cd"), { headers: { "content-length": length } }));
    await expect(send().then((response) => response.text())).rejects.toThrow();
    expect(logged).toEqual([expect.stringContaining(`Content-Length of ${length}`)]);
  });
});

describe("only fetch", () => {
  const echo = adapters(async (incoming) => reply.text(await readText(incoming))).fetch;
  const post = (body: RequestInit["body"], signal?: AbortSignal) =>
    new Request("http://test/", { method: "POST", body, duplex: "half", signal });

  test("takes the client's address from Deno and from Bun", async () => {
    const { fetch } = adapters(({ address }) => reply.json(address));
    const runtimes = [{ remoteAddr: { hostname: "10.0.0.1" } }, { requestIP: () => ({ address: "10.0.0.2" }) }, {}];
    const answers = runtimes.map(async (runtime) => (await fetch(new Request("http://test/"), runtime)).json());
    expect(await Promise.all(answers)).toEqual(["10.0.0.1", "10.0.0.2", null]);
  });

  test("says that it wants a Request", async () => {
    await expect(echo("/tasks" as never)).rejects.toThrow("takes a Request");
  });

  test("answers 400 to a body that breaks off, or whose client leaves", async () => {
    const broken = new ReadableStream({ pull: (controller) => controller.error(new Error("reset")) });
    expect((await echo(post(broken))).status).toBe(400);
    const client = new AbortController();
    const request = post(new ReadableStream(), client.signal);
    const answer = echo(request);
    client.abort();
    expect([(await answer).status, request.signal.aborted]).toEqual([400, true]);
  });

  test("explains a body that was already read", async () => {
    captureErrors();
    const request = post("taken");
    await request.text();
    expect(await (await echo(request)).json()).toMatchObject({
      status: 500,
      detail: expect.stringContaining("already read"),
    });
  });
});
