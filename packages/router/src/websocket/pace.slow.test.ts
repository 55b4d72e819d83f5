import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { eventually, gate } from "../core/serving/testing/servers.ts";
import { Wire } from "../core/serving/testing/wire.ts";
import { type Socket, websocket } from "./index.ts";
import { closing, connected, echo, served } from "./testing/hooks.ts";
import { handshake } from "./testing/peer.ts";

test("a peer that answers pings is kept", async () => {
  const peer = await connected(websocket({ pingInterval: 150, message: echo }));
  for (const _ of "123") await once(peer.socket, "ping");
  expect(await peer.ask("still")).toBe("still");
});

test.each([65_536, 100])("a peer that reads nothing is dropped, with messages of %i bytes", async (size) => {
  const { closed, close } = closing();
  let sent = 0;
  const open = (socket: Socket) => {
    for (const text = "x".repeat(size); !socket.signal.aborted && sent < 1e8; sent += size) socket.send(text);
  };
  new Wire(await served(websocket({ maxBuffered: 100_000, open, close })), handshake("/")).socket.pause();
  expect([(await closed)[0], sent < 2e7]).toEqual([1008, true]);
});

test("drained() paces a long send to a peer that is late to read", async () => {
  const open = async (socket: Socket) => {
    for (let count = 0; count < 100; count++) {
      socket.send("x".repeat(200_000));
      await socket.drained();
    }
    socket.close();
  };
  const peer = await connected(websocket({ maxBuffered: 1, open }));
  peer.socket.pause();
  await sleep(50);
  peer.socket.resume();
  expect([await peer.closed, peer.received.length]).toEqual([[1000, ""], 100]);
});

test("a fast sender is held back while a hook waits, is not taken for dead, and loses nothing", async () => {
  const release = gate();
  let count = 0;
  const peer = await connected(websocket({ pingInterval: 200, open: () => release.opened, message: () => count++ }));
  const mask = Buffer.alloc(100_000);
  for (let index = 0; index < 300; index++) peer.socket.send(mask);
  for (const _ of "123") await once(peer.socket, "ping");
  expect(peer.socket.bufferedAmount).toBeGreaterThan(10_000_000);
  release.open();
  await eventually(() => expect(count).toBe(300));
});
