import { EventEmitter, on } from "node:events";
import { connect } from "node:http2";
import { text } from "node:stream/consumers";
import { EventSource } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { type Context, Router, reply, type ServerEvent } from "../../index.ts";
import { ask } from "../serving/testing/asking.ts";
import { captureErrors, eventually, gate, started } from "../serving/testing/servers.ts";
import { head, Wire } from "../serving/testing/wire.ts";

function feed(source: (ctx: Context) => Parameters<typeof reply.events>[0]): Router {
  const router = new Router();
  router.get("/", (ctx) => reply.events(source(ctx)));
  return router;
}

/** One event, then whatever `news` emits. */
function live() {
  const news = new EventEmitter();
  const ended = gate();
  const router = feed(async function* ({ signal }) {
    try {
      yield { data: "first" };
      for await (const [data] of on(news, "news", { signal })) yield { data };
    } finally {
      ended.open();
    }
  });
  return { router, news, ended: ended.opened };
}

test.each<[ServerEvent, string]>([
  [{ data: "hi" }, "data: hi\n\n"],
  [{ data: { n: 1n }, event: "note", id: 0, retry: 10 }, 'event: note\nid: 0\nretry: 10\ndata: {"n":"1"}\n\n'],
  [{ data: null }, "data: null\n\n"],
  [{ event: "changed" }, "event: changed\ndata: \n\n"],
  [{ retry: 0, id: "" }, "id: \nretry: 0\n\n"],
])("%o is framed", async (event, expected) => {
  const response = await ask(
    feed(() => [event]),
    "GET /",
  );
  expect(await response.text()).toBe(expected);
  expect(Object.fromEntries(response.headers)).toEqual({
    "content-type": "text/event-stream",
    "cache-control": "no-cache, no-transform",
    "x-accel-buffering": "no",
  });
});

test("a real client gets any text as one event's data", async () => {
  const texts = [
    "a\n\nevent: forged\ndata: x",
    "\n",
    "",
    " padded ",
    ": comment",
    "id: 9",
    "a\r\rb\r\nc",
    "\0\u2028🦍",
  ];
  const source = new EventSource((await started(feed(() => texts.map((data) => ({ data }))))).url);
  onTestFinished(() => source.close());
  const received: unknown[] = [];
  source.onmessage = ({ data, lastEventId }) => received.push(data + lastEventId);
  await eventually(() => expect(received).toEqual(texts.map((each) => each.replace(/\r\n?/g, "\n"))));
});

test.each([
  [{ event: "a\ndata: forged" }, "no line break"],
  [{ id: "1\rretry: 1" }, "no line break"],
  [{ id: "a\0" }, "no line break or NUL"],
  [{ retry: "1\ndata: forged" }, "whole number"],
  [{ title: "a row" }, 'no option "title"'],
  ["text", "Yield { data: value }"],
  [{ data: Promise.resolve(1) }, "Await it"],
])("%o is not sent, and is logged", async (event, message) => {
  const logged = captureErrors();
  const router = feed(() => [event as never]);
  expect((await ask(router, "GET /")).status).toBe(500);
  expect(logged).toEqual([expect.stringContaining(message)]);
});

test("a generator that was not called is refused where it is written", () => {
  expect(() => reply.events(async function* () {} as never)).toThrow("such as generate()");
});

test("a silent source gets a comment at once, and then every 5 seconds, and loses no event", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const later = gate<ServerEvent>();
  const { body } = reply.events(new ReadableStream({ pull: async (source) => source.enqueue(await later.opened) }));
  const chunks = (body as AsyncIterable<Uint8Array>)[Symbol.asyncIterator]();
  const after = async (milliseconds: number) => {
    let chunk;
    void chunks.next().then(({ value }) => (chunk = String(Buffer.from(value))));
    await vi.advanceTimersByTimeAsync(milliseconds);
    return chunk;
  };
  expect([await after(50), await after(5000), await after(5000)]).toEqual([":\n\n", ":\n\n", ":\n\n"]);
  later.open({ data: "late" });
  await vi.advanceTimersByTimeAsync(1);
  expect([await after(1), vi.getTimerCount()]).toEqual(["data: late\n\n", 0]);
});

test("the source is cancelled when the client leaves", async () => {
  const logged = captureErrors();
  const { router, news, ended } = live();
  const wire = new Wire(await started(router), head("GET /"));
  await eventually(() => expect(news.emit("news", "second")).toBe(true));
  await wire.until("data: second");
  wire.socket.destroy();
  await ended;
  expect([news.listenerCount("news"), logged]).toEqual([0, []]);
});

test.each([false, true])("server.close() ends the stream cleanly, with http2: %s", async (http2) => {
  const logged = captureErrors();
  const { router, news, ended } = live();
  const server = await started(router, { http2, closeTimeout: 600_000 });
  const body = http2 ? text(connect(server.url).request()) : fetch(server.url).then((response) => response.text());
  await eventually(() => expect(news.listenerCount("news")).toBe(1));
  await Promise.all([server.close(), ended]);
  expect([await body, logged]).toEqual([expect.stringMatching(/^data: first\n\n(:\n\n)*$/), []]);
});

test("server.close() does not wait for a client that has stopped reading", async () => {
  const cancel = vi.fn();
  const data = "x".repeat(20_000_000);
  const router = feed(() => new ReadableStream({ start: (source) => source.enqueue({ data }), cancel }));
  const server = await started(router, { closeTimeout: 600_000 });
  const { socket } = new Wire(server, head("GET /"));
  await new Promise((resolve) => socket.once("data", () => resolve(socket.pause())));
  await server.close();
  await eventually(() => expect(cancel).toHaveBeenCalledOnce());
});
