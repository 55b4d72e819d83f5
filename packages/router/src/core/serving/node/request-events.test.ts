import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { type Context, Router, reply } from "../../../index.ts";
import { eventually, gate, started } from "../testing/servers.ts";
import { head, Wire } from "../testing/wire.ts";

const requests = { GET: head("GET /"), POST: `${head("POST /", "Content-Length: 2")}hi` };

function watch(request: IncomingMessage, events: string[]) {
  request.on("end", () => events.push("end")).on("close", () => events.push("close"));
}

function routerOf(handler: (ctx: Context) => Promise<unknown>) {
  const router = new Router();
  router.handle("/", async (ctx) => {
    await handler(ctx);
    return reply.text("done");
  });
  return router;
}

describe("Node's request, under serve", () => {
  test.each([
    ["GET", "at once", ["reply", "end", "close"]],
    ["GET", "later", ["reply", "end", "close"]],
    ["POST", "at once", ["end", "close", "reply"]],
    ["POST", "later", ["end", "close", "reply"]],
  ] as const)("a %s that is watched %s has the events %j", async (method, when, expected) => {
    const events: string[] = [];
    const router = routerOf(async (ctx) => {
      if (when === "at once") watch(ctx.node?.request as IncomingMessage, events);
      await ctx.bytes();
      if (when === "later") watch(ctx.node?.request as IncomingMessage, events);
      await sleep(10);
      events.push("reply");
    });
    await new Wire(await started(router), requests[method]).until("done");
    await eventually(() => expect(events).toEqual(expected));
  });

  test("ends for one who takes it before the body is read, and listens afterwards", async () => {
    const router = routerOf(async (ctx) => {
      const request = ctx.node?.request as IncomingMessage;
      await ctx.bytes();
      await once(request, "close");
    });
    await new Wire(await started(router), requests.POST).until("done");
  });

  test("has closed for one who first asks for it well after its body was read", async () => {
    const states: unknown[] = [];
    const router = routerOf(async (ctx) => {
      await ctx.bytes();
      await sleep(10);
      states.push(ctx.node?.request.readableEnded, ctx.node?.request.destroyed);
    });
    await new Wire(await started(router), requests.POST).until("done");
    expect(states).toEqual([true, true]);
  });

  test.each(["GET", "POST"] as const)("a %s ends for one who asks for it after the reply", async (method) => {
    const seen = gate<Context>();
    const router = routerOf((ctx) => ctx.bytes().then(() => seen.open(ctx)));
    await new Wire(await started(router), requests[method]).until("done");
    const request = (await seen.opened).node?.request as IncomingMessage;
    await eventually(() => expect([request.readableEnded, request.closed]).toEqual([true, true]));
  });

  test.each(["GET", "POST"] as const)("a %s ends for a listener that is wrapped around the router", async (method) => {
    const events: string[] = [];
    const router = routerOf((ctx) => ctx.bytes());
    const server = await started({
      listener(request, response) {
        router.listener(request, response);
        watch(request as IncomingMessage, events);
      },
    });
    await new Wire(server, requests[method]).until("done");
    await eventually(() => expect(events).toEqual(["end", "close"]));
  });

  test("may give its length as a number, as serverless-http does", async () => {
    const texts: string[] = [];
    const router = routerOf(async (ctx) => texts.push(await ctx.text()));
    const server = await started({
      listener(request, response) {
        Object.assign(request.headers, { "content-length": 2 });
        router.listener(request, response);
      },
    });
    await new Wire(server, requests.POST).until("done");
    expect(texts).toEqual(["hi"]);
  });

  test("one that nobody watches does not hold up those behind it, whatever its size", async () => {
    const router = new Router();
    router.post("/", async (ctx) => reply.text(`<${(await ctx.bytes()).length}>`));
    const wire = new Wire(await started(router));
    const sizes = () => [...wire.received.matchAll(/<(\d+)>/g)].map(([, size]) => Number(size));
    const expected = [0, 2, 20_000, 0, 60_000, 1, 200_000, 0];
    const all = expected.map((size) => head("POST /", `Content-Length: ${size}`) + "x".repeat(size));
    for (const [index, text] of all.entries()) {
      await wire.write(text);
      await eventually(() => expect(sizes()).toHaveLength(index + 1));
    }
    await wire.write(all.join(""));
    await eventually(() => expect(sizes()).toEqual([...expected, ...expected]));
  });
});
