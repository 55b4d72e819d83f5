import { once } from "node:events";
import { connect } from "node:net";
import { setTimeout as delay } from "node:timers/promises";
import { expect, test } from "vitest";
import { Router, reply, serve } from "../../../index.ts";

const keepAliveTimeout = 1000;
/** The timeout, and the second of grace after it. */
const idleTime = 2000;

/** Runs a client on one connection, and gives all that it received and how long that then stayed open. */
async function conversation(client: (send: (text: string) => void, answered: () => Promise<unknown>) => unknown) {
  const router = new Router();
  router.get("/text", () => reply.text("text"));
  router.get("/empty", () => reply.noContent());
  router.get("/slow", () => delay(idleTime + 600, reply.text("slow")));
  router.get("/hasty", (ctx) => {
    ctx.node?.request.setTimeout(700);
    return reply.text("hasty");
  });
  const server = await serve(router, { port: 0, host: "127.0.0.1", keepAliveTimeout });
  const socket = connect(server.port, "127.0.0.1");
  const closed = once(socket, "close");
  let received = "";
  socket.on("data", (chunk) => (received += chunk));
  try {
    await client(
      (text) => socket.write(text),
      () => Promise.race([once(socket, "data"), closed]),
    );
    const start = performance.now();
    await closed;
    return { received, stayed: performance.now() - start };
  } finally {
    socket.destroy();
    await server.close();
  }
}

const get = (path: string): string => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;

test.concurrent.each(["/text", "/empty", "/hasty"])("after %s, an idle connection is closed in time", async (path) => {
  const { received, stayed } = await conversation((send) => send(get(path)));
  expect(received).toContain("Keep-Alive: timeout=1\r\n");
  expect(stayed).toBeGreaterThanOrEqual(idleTime);
});

test.concurrent("a slow handler outlasts the timeout, and one that an earlier handler set", async () => {
  const { received } = await conversation(async (send, answered) => {
    send(get("/hasty"));
    await answered();
    send(get("/slow"));
  });
  expect(received).toMatch(/hasty.*slow$/s);
});

test.concurrent("a connection is not idle while a request trickles in", async () => {
  const { received } = await conversation(async (send) => {
    send(get("/empty"));
    for (const piece of get("/text").match(/.{1,5}/gs) ?? []) send(await delay(350, piece));
  });
  expect(received).toMatch(/text$/);
});

test.concurrent("a first request has until headersTimeout", async () => {
  const { received } = await conversation(async (send) => send(await delay(idleTime + 600, get("/text"))));
  expect(received).toMatch(/text$/);
});
