import { AsyncLocalStorage } from "node:async_hooks";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { dto, field } from "@silverback/schema";
import { describe, expect, test } from "vitest";
import { Router, reply, type StreamSource } from "../../index.ts";
import { captureErrors, eventually, gate, started } from "./testing/servers.ts";
import { head, Wire } from "./testing/wire.ts";

const tenant = new AsyncLocalStorage<string>();
const tenants = () => new Router().use((_, next) => tenant.run("ada", next));

const transports = {
  node: async (router: Router) => fetch((await started(router)).url),
  fetch: (router: Router) => router.fetch(new Request("http://app.test/")),
};

test.each([
  ["JSON", ["Content-Type: application/json"], Buffer.from('{"n":1}')],
  ["gzip", ["Content-Type: application/json", "Content-Encoding: gzip"], gzipSync('{"n":1}')],
  [
    "multipart",
    ["Content-Type: multipart/form-data; boundary=X"],
    Buffer.from('--X\r\nContent-Disposition: form-data; name="n"\r\n\r\n1\r\n--X--\r\n'),
  ],
])("a rule keeps the async context when %s comes after its headers", async (_, headers, body) => {
  let seen;
  class Checked extends dto({ n: field.int() }) {
    validate() {
      seen = tenant.getStore();
    }
  }
  const router = tenants();
  router.post("/", async (ctx) => reply.json(await ctx.bind(Checked)));
  const request = head("POST /", ...headers, "Expect: 100-continue", `Content-Length: ${body.length}`);
  const wire = new Wire(await started(router), request);
  await wire.until("100 Continue");
  await wire.write(body);
  await wire.until('{"n":1}');
  expect(seen).toBe("ada");
});

test("a rule keeps its own async context when middleware has begun to read the body", async () => {
  let seen;
  class Checked extends dto({ n: field.int() }) {
    validate() {
      seen = tenant.getStore();
    }
  }
  const router = new Router().use((ctx, next) => {
    void ctx.bytes();
    return tenant.run("ada", next);
  });
  router.post("/", async (ctx) => reply.json(await ctx.bind(Checked)));
  await fetch((await started(router)).url, { method: "POST", body: new URLSearchParams("n=1") });
  expect(seen).toBe("ada");
});

describe.each(Object.entries(transports))("a streamed reply on %s", (_, ask) => {
  const answer = (source: () => unknown) => {
    const router = tenants();
    router.get("/", () => reply.stream(source() as StreamSource));
    return ask(router);
  };

  test("keeps the async context, to its cancellation", async () => {
    const ended = gate<unknown>();
    const response = await answer(async function* () {
      try {
        for (;;) yield await sleep(1, `${tenant.getStore()} `);
      } finally {
        ended.open(tenant.getStore());
      }
    });
    let text = "";
    for await (const chunk of response.body ?? []) {
      text += Buffer.from(chunk);
      if (text.length >= 12) break;
    }
    expect([text.slice(0, 12), await ended.opened]).toEqual(["ada ada ada ", "ada"]);
  });

  const rejected = () => Promise.reject(new Error("down"));
  const iterable = (next: () => unknown) => ({ [Symbol.asyncIterator]: () => ({ next }) });

  test.each([
    ["gives a promise", () => new ReadableStream({ pull: (it) => it.enqueue(rejected()) }, { highWaterMark: 0 })],
    ["steps to a promise", () => iterable(async () => ({ value: rejected() }))],
    ["steps to nothing", () => iterable(async () => {})],
    ["throws from next", () => iterable(() => JSON.parse("{"))],
    ["is a Node stream of promises", () => Readable.from([rejected()])],
  ])("that %s is a logged 500", async (_, source) => {
    const logged = captureErrors();
    expect((await answer(source)).status).toBe(500);
    expect(logged).toHaveLength(1);
  });

  test("that rejects after its head breaks off, and is logged", async () => {
    const logged = captureErrors();
    const headed = gate();
    const response = await answer(() => iterable(() => headed.opened.then(rejected)));
    headed.open();
    await expect(response.text()).rejects.toThrow();
    await eventually(() => expect(logged).toEqual([expect.stringContaining("down")]));
  });

  test("that rejects after the client has left harms nothing", async () => {
    const [stopped, over] = [gate(), gate()];
    const stop = () => {
      stopped.open();
      setTimeout(over.open, 5);
      return rejected();
    };
    const next = () => stopped.opened.then(rejected);
    const response = await answer(() => ({ [Symbol.asyncIterator]: () => ({ next, return: stop }) }));
    await response.body?.cancel();
    await expect(over.opened).resolves.toBeUndefined();
  });
});
