// Opens 2,000 WebSockets and 2,000 event streams on loopback and drops them, five times over, and prints what the server
// holds while they are open and after they have gone. Linux only. Run it after a build: node checks/runtimes/soak.mjs
import { fork } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import { readdirSync } from "node:fs";
import { get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { WebSocket } from "ws";

const [count, rounds, batch] = [2000, 5, 100];

async function runServer() {
  const built = (/** @type {string} */ path) => import(`../../packages/router/dist/${path}.js`);
  const [{ Router, reply, serve }, { websocket }] = await Promise.all([built("index"), built("websocket/index")]);
  const news = new EventEmitter().setMaxListeners(0);
  const sockets = new Set();
  async function* events(/** @type {AbortSignal} */ signal) {
    yield { data: "hello" };
    for await (const [data] of on(news, "news", { signal })) yield { data };
  }
  const router = new Router();
  router.get("/events", (/** @type {{ signal: AbortSignal }} */ ctx) => reply.events(events(ctx.signal)));
  router.get("/socket", () =>
    websocket({
      open: (/** @type {{ send(text: string): void }} */ socket) => sockets.add(socket) && socket.send("hello"),
      close: (/** @type {object} */ socket) => sockets.delete(socket),
    }),
  );
  const { url } = await serve(router, { port: 0 });

  process.on("disconnect", () => process.exit());
  process.on("message", async (expected) => {
    const isSettled = () => sockets.size === expected && news.listenerCount("news") === expected;
    for (let tries = 0; tries < 200 && !isSettled(); tries++) await sleep(50);
    await sleep(200);
    globalThis.gc?.();
    const { heapUsed, rss } = process.memoryUsage();
    process.send?.({
      sockets: sockets.size,
      streams: news.listenerCount("news"),
      descriptors: readdirSync("/proc/self/fd").length,
      "heap MB": Number((heapUsed / 1e6).toFixed(1)),
      "RSS MB": Math.round(rss / 1e6),
    });
  });
  process.send?.(url);
}

/** Opens one of each, and gives the way to drop them: half the sockets with a close, the rest without a word. */
async function openPair(/** @type {string} */ url, /** @type {number} */ index) {
  const socket = new WebSocket(`${url}/socket`);
  const request = get(`${url}/events`, { agent: false });
  await Promise.all([once(socket, "message"), once(request, "response").then(([response]) => once(response, "data"))]);
  return () => {
    if (index % 2 === 0) socket.close();
    else socket.terminate();
    request.destroy();
  };
}

async function runClient() {
  const server = fork(import.meta.filename, ["server"], { execArgv: ["--expose-gc"] });
  const [url] = await once(server, "message");
  const measure = async (/** @type {number} */ expected) => {
    server.send(expected);
    return (await once(server, "message"))[0];
  };
  /** @type {Record<string, object>} */
  const rows = { start: await measure(0) };
  for (let round = 1; round <= rounds; round++) {
    const drops = [];
    while (drops.length < count) {
      drops.push(...(await Promise.all(Array.from({ length: batch }, (_, index) => openPair(url, index)))));
    }
    rows[`${round} open`] = await measure(count);
    for (const drop of drops) drop();
    rows[`${round} dropped`] = await measure(0);
  }
  server.disconnect();
  console.table(rows);
}

await (process.argv[2] === "server" ? runServer() : runClient());
