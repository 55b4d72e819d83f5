import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors, eventually, gate, started } from "../core/serving/testing/servers.ts";
import { type Context, type Handler, Router, reply } from "../index.ts";
import { timeout, timeoutSignal } from "./index.ts";

function limited(handler: Handler, ...delays: number[]): Router {
  const router = new Router();
  router.use(...delays.map(timeout));
  router.get("/", handler);
  return router;
}

test.each([[[10]], [[10, 60_000]], [[60_000, 10]]])("%j answers 503 and stops the work, quietly", async (delays) => {
  const logged = captureErrors();
  const stopped = gate<Context>();
  const handler: Handler = (ctx) =>
    sleep(60_000, reply.noContent(), { signal: timeoutSignal(ctx) }).finally(() => stopped.open(ctx));
  const response = await fetch((await started(limited(handler, ...delays))).url);
  expect(await response.json()).toMatchObject({ status: 503, detail: "The request took too long." });
  expect([(await stopped.opened).signal.aborted, logged]).toEqual([false, []]);
});

test("a late handler finds the signal fired, and its stream is cancelled", async () => {
  const [release, cancel] = [gate(), vi.fn()];
  let aborted = false;
  const router = limited(async (ctx) => {
    await release.opened;
    aborted = timeoutSignal(ctx).aborted;
    return reply.stream(new ReadableStream({ cancel }));
  }, 1);
  expect((await ask(router, "GET /")).status).toBe(503);
  release.open();
  await eventually(() => expect(cancel).toHaveBeenCalledOnce());
  expect(aborted).toBe(true);
});

test("a stream that is returned in time may outlast the delay", async () => {
  async function* slow(signal: AbortSignal) {
    yield await sleep(30, "done", { signal });
  }
  const router = limited((ctx) => reply.stream(slow(timeoutSignal(ctx))), 1);
  expect(await (await ask(router, "GET /")).text()).toBe("done");
});

test.each([[[]], [[60_000]]])("with %j, the signal also fires when the client leaves", async (delays) => {
  const client = new AbortController();
  const handler: Handler = (ctx) => {
    const signal = timeoutSignal(ctx);
    const before = signal.aborted;
    client.abort();
    return reply.json([before, signal.aborted]);
  };
  const response = await limited(handler, ...delays).fetch(new Request("http://app.test/", { signal: client.signal }));
  expect(await response.json()).toEqual([false, true]);
});

test.each([0, 2 ** 31, "5s"])("refuses a delay of %j", (delay) => {
  expect(() => timeout(delay as number)).toThrow("in milliseconds");
});
