import { AsyncLocalStorage } from "node:async_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { dto, field } from "@silverback/schema";
import { english, min, spanish } from "@silverback/validate";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { captureErrors, eventually, gate, started } from "../core/serving/testing/servers.ts";
import { Wire } from "../core/serving/testing/wire.ts";
import { Router } from "../index.ts";
import { type Socket, websocket } from "./index.ts";
import { closing, connected, echo, served } from "./testing/hooks.ts";
import { frame, handshake, Peer } from "./testing/peer.ts";

test("text, bytes and JSON go both ways", async () => {
  const open = (socket: Socket) => {
    for (const each of [{ n: 1n }, new Uint16Array([1]), new Uint8Array([7]).buffer, ""]) socket.send(each);
  };
  const peer = await connected(websocket({ open, message: echo }));
  expect(await peer.take(4)).toEqual(['{"n":"1"}', [1, 0], [7], ""]);
  expect([await peer.ask("señor 🦍"), await peer.ask(Uint8Array.of(0, 255))]).toEqual(["señor 🦍", [0, 255]]);
});

test("hooks that wait run one at a time, and lose nothing that came before the close", async () => {
  const seen: unknown[] = [];
  const [release, over] = [gate(), gate()];
  const peer = await connected(
    websocket({
      open: () => release.opened.then(() => seen.push("open")),
      message: (_, message) => sleep(5 - Number(message)).then(() => seen.push(message)),
      close: (_, code, reason) => over.open(void seen.push(code, reason)),
    }),
  );
  for (const message of "1234") peer.socket.send(message);
  peer.socket.close(4000, "done");
  await peer.closed;
  release.open();
  await over.opened;
  expect(seen).toEqual(["open", "1", "2", "3", "4", 4000, "done"]);
});

test("a message that comes with the handshake is kept", async () => {
  await new Wire(await served(websocket({ message: echo })), handshake("/") + frame("early")).until("\x81\x05early");
});

test("hooks keep their request's async context", async () => {
  const tenant = new AsyncLocalStorage<string>();
  const router = new Router().use((_, next) => tenant.run("ada", next));
  router.get("/", () => websocket({ message: (socket) => socket.send(`${tenant.getStore()}`) }));
  expect(await (await Peer.open((await started(router)).url)).ask("who")).toBe("ada");
});

test("after close(), no message reaches its hook, and a send does nothing", async () => {
  const { closed, close } = closing();
  const message = vi.fn((socket: Socket) => [socket.close(4401, "Sign in."), socket.send("late")]);
  const wire = new Wire(await served(websocket({ message, close })), handshake("/") + frame("a") + frame("b"));
  await wire.until("Sign in.");
  expect(await closed).toEqual([4401, "Sign in."]);
  expect([message.mock.calls.length, wire.received.includes("late")]).toEqual([1, false]);
});

test("the signal ends what a hook waits for, which is no failure", async () => {
  const logged = captureErrors();
  const { closed, close } = closing();
  const peer = await connected(websocket({ open: ({ signal }) => sleep(1e6, 0, { signal }), close }));
  peer.socket.terminate();
  expect([await closed, logged]).toEqual([[1006, ""], []]);
});

describe("a hook that fails", () => {
  const fail = () => JSON.parse("{");
  test.each([
    ["open", { open: fail }],
    ["an async open", { open: async () => fail() }],
    ["message", { message: fail }],
    ["an async message", { message: async () => fail() }],
    ["a rule", { receives: z.object({}).refine(fail) }],
    ["a close code that cannot be sent", { open: (socket: Socket) => socket.close(1006) }],
    ["a reason that is too long", { open: (socket: Socket) => socket.close(1000, "é".repeat(62)) }],
    ["sending a promise", { open: (socket: Socket) => socket.send(Promise.reject(new Error("down"))) }],
    ["sending a Blob", { open: (socket: Socket) => socket.send(new Blob([])) }],
  ])("closes with 1011 and is logged: %s", async (_, hooks) => {
    const logged = captureErrors();
    const { closed, close } = closing();
    const peer = await connected(websocket({ ...(hooks as object), close }));
    peer.socket.send("{}");
    expect([await peer.closed, await closed]).toEqual([
      [1011, ""],
      [1011, ""],
    ]);
    expect(logged).toEqual([expect.stringContaining("GET / failed")]);
  });

  test("is logged when it is close", async () => {
    const logged = captureErrors();
    (await connected(websocket({ close: fail }))).socket.close();
    await eventually(() => expect(logged).toHaveLength(1));
  });
});

describe("receives", () => {
  const Move = dto({ n: field.int().check(min(1)), id: field.bigint().optional() });

  test("binds a message exactly, and tells the peer the issues of one that fails", async () => {
    const message = vi.fn(echo);
    const peer = await connected(websocket({ receives: Move, message }));
    expect(JSON.parse((await peer.ask('{"n":0}')) as string)).toMatchObject({
      status: 400,
      errors: [{ field: "n", rule: "min" }],
    });
    for (const bad of ["{", "", "[]", "null", Uint8Array.of(255), `{"x":${"[".repeat(999)}`]) {
      expect(await peer.ask(bad)).toContain('"status":400');
    }
    expect(message).not.toHaveBeenCalled();
    expect(await peer.ask('{"n":1,"id":9007199254740993,"x":1}')).toBe('{"n":1,"id":"9007199254740993"}');
  });

  test("words the issues in the handshake's language", async () => {
    const { url } = await served(websocket({ receives: Move }), { messages: { en: english, es: spanish } });
    expect(await (await Peer.open(url, { headers: { "accept-language": "es" } })).ask("{}")).toContain("obligatorio");
  });

  test("keeps the order under a schema that waits", async () => {
    const receives = z.object({ n: z.number().refine((n) => sleep(n, true)) });
    const peer = await connected(websocket({ receives, message: (socket, { n }) => socket.send(`${n}`) }));
    for (const n of [20, 1, 10]) peer.socket.send(JSON.stringify({ n }));
    expect(await peer.take(3)).toEqual(["20", "1", "10"]);
  });
});

describe("limits", () => {
  test.each([
    [undefined, 2 ** 20],
    [10, 10],
  ])("maxMessageSize %s takes %i bytes, and closes with 1009 for more", async (maxMessageSize, most) => {
    const { closed, close } = closing();
    const message = (socket: Socket, { length }: { length: number }) => socket.send(`${length}`);
    const peer = await connected(websocket({ maxMessageSize, message, close }));
    expect(await peer.ask("x".repeat(most))).toBe(`${most}`);
    peer.socket.send(`é${"x".repeat(most - 1)}`);
    expect([(await peer.closed)[0], (await closed)[0]]).toEqual([1009, 1009]);
  });

  test("a broken frame closes with 1002", async () => {
    const { closed, close } = closing();
    new Wire(await served(websocket({ close })), `${handshake("/")}\x81\x01x`);
    expect((await closed)[0]).toBe(1002);
  });

  test("a peer that answers no ping is dropped", async () => {
    const { closed, close } = closing();
    await Peer.open((await served(websocket({ pingInterval: 20, close }))).url, { autoPong: false });
    expect(await closed).toEqual([1006, "The peer did not answer a ping."]);
  });
});

test.each([
  [{ onMessage() {} }, 'no option "onMessage"'],
  [{ open: "hello" }, "open must be a function"],
  [{ receives: { n: 1 } }, "receives must be a DTO"],
  [{ origins: ["app.test"] }, "needs origins such as"],
  [{ protocols: ["a b"] }, "protocols must be a list"],
  [{ maxMessageSize: "1mb" }, "maxMessageSize"],
  [{ pingInterval: -1 }, "pingInterval"],
])("%o is refused where it is written", (options, message) => {
  expect(() => websocket(options as never)).toThrow(message);
});
