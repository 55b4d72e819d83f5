import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
// @ts-expect-error: express ships no types
import express from "express";
// @ts-expect-error: nor does express-session
import session from "express-session";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { WebSocketServer } from "ws";
import { selfSigned } from "../core/serving/testing/certificate.ts";
import { captureErrors, gate, hosted, started } from "../core/serving/testing/servers.ts";
import { head, Wire } from "../core/serving/testing/wire.ts";
import { type Middleware, Router, reply } from "../index.ts";
import { compress, etag, timeout } from "../middleware/index.ts";
import { acceptWebSockets, type WebSocketOptions, websocket } from "./index.ts";
import { handshake, Peer } from "./testing/peer.ts";

function service(options: WebSocketOptions = {}, ...middleware: Middleware[]): Router {
  const router = new Router();
  for (const each of middleware) router.use(each);
  router.get("/", () => websocket({ message: (socket, message) => socket.send(message), ...options }));
  router.handle("/body", async (ctx) => reply.text(`[${await ctx.text()}]`));
  return router;
}

async function answerTo(server: { port: number }, request: string): Promise<Wire> {
  const wire = new Wire(server, request);
  await wire.until("\r\n\r\n");
  return wire;
}

const h2c = `${head("POST /body", "Connection: Upgrade, HTTP2-Settings", "Upgrade: h2c", "Content-Length: 2")}hi`;

test.each([
  [{}, {}, 101],
  [{}, { Connection: "keep-alive, Upgrade", Upgrade: "WebSocket" }, 101],
  [{}, { Upgrade: "h2c" }, 426],
  [{}, { Connection: "close" }, 426],
  [{}, { "Sec-WebSocket-Version": "8" }, 426],
  [{}, { "Sec-WebSocket-Key": "short" }, 400],
  [{}, { "Sec-WebSocket-Protocol": "a, a" }, 400],
  [{}, { "Content-Length": "2" }, 400],
  [{}, { Origin: "http://test" }, 101],
  [{}, { Origin: "https://test" }, 101],
  [{}, { Origin: "http://test:81" }, 403],
  [{}, { Origin: "null" }, 403],
  [{ origins: ["https://app.test"] }, { Origin: "https://app.test" }, 101],
  [{ origins: ["https://app.test"] }, { Origin: "http://test" }, 101],
  [{ origins: ["https://app.test"] }, { Origin: "http://app.test" }, 403],
  [{ origins: "*" as const }, { Origin: "http://any.test" }, 101],
])("with %j, a handshake with %j gets %i, which middleware sees", async (options, changes, status) => {
  let seen;
  const watch: Middleware = async (_, next) => {
    const answer = await next();
    seen = answer.status;
    return answer;
  };
  const wire = await answerTo(await started(service(options, watch)), handshake("/", changes));
  expect([wire.statuses, seen]).toEqual([[status], status]);
});

test("a plain request is told to upgrade", async () => {
  const response = await fetch((await started(service())).url);
  expect([response.status, response.headers.get("upgrade")]).toEqual([426, "websocket"]);
  expect(await response.json()).toMatchObject({ title: "Upgrade Required" });
});

test("middleware's headers are on the 101, and the request is then over", async () => {
  const over = gate<boolean>();
  const mark: Middleware = async (ctx, next) => {
    ctx.afterReply(() => over.open(ctx.signal.aborted));
    return (await next()).header("x-name", "café").cookie("a", "1").cookie("b", "2").header("connection", "close");
  };
  const server = await started(service({}, compress(), etag(), timeout(60_000), mark));
  const { received } = await answerTo(server, handshake("/", { "Accept-Encoding": "gzip" }));
  expect(received).toMatch(/^HTTP\/1.1 101.*x-name: café\r\nset-cookie: a=1.*set-cookie: b=2/s);
  expect(received).not.toMatch(/close|content-|transfer-|etag/i);
  expect(await over.opened).toBe(false);
});

test.each<[string, Middleware]>([
  ["before", () => reply.problem(401)],
  ["after", async (_, next) => (await next()) && reply.problem(401)],
  ["by its status", async (_, next) => Object.assign(await next(), { status: 401 })],
])("a guard that refuses %s opens nothing, and closes the connection", async (_, guard) => {
  const open = vi.fn();
  const wire = new Wire(await started(service({ open }, guard)), handshake("/"));
  await wire.closed;
  expect([wire.statuses, open.mock.calls]).toEqual([[401], []]);
});

test("a handshake at an ordinary route gets its reply, however long", async () => {
  const router = new Router();
  router.get("/", () => reply.stream(new Blob(Array(50).fill("x".repeat(100_000))).stream()));
  expect((await new Wire(await started(router), handshake("/")).all()).length).toBeGreaterThan(5_000_000);
});

test("a client that leaves while middleware waits opens nothing", async () => {
  const [open, arrived, over] = [vi.fn(), gate(), gate()];
  const wait: Middleware = async (ctx, next) => {
    arrived.open();
    await once(ctx.signal, "abort");
    setTimeout(over.open, 20);
    return next();
  };
  const wire = new Wire(await started(service({ open }, wait)), handshake("/"));
  await arrived.opened;
  wire.socket.end();
  await over.opened;
  expect(open).not.toHaveBeenCalled();
});

test("another kind of upgrade is an ordinary request, and a handshake can follow it or be pipelined", async () => {
  const wire = new Wire(await started(service()), h2c);
  await wire.until("[hi]");
  await wire.write(head("GET /body") + handshake("/"));
  await wire.until("Switching");
  expect(wire.statuses).toEqual([200, 200, 101]);
});

test.each([
  [["v2", "v1"], "v1, v2", "v2"],
  [["v2"], "v1", undefined],
  [[], "v1", undefined],
])("of the subprotocols %j, an offer of %s gets %s", async (protocols, offer, agreed) => {
  const server = await started(service({ protocols, open: (socket) => socket.send(`<${socket.protocol}>`) }));
  const wire = new Wire(server, handshake("/", { "Sec-WebSocket-Protocol": offer }));
  await wire.until(`<${agreed ?? ""}>`);
  expect(/protocol: (.*)/i.exec(wire.received)?.[1]).toBe(agreed);
});

describe.each([
  ["in the clear", {}],
  ["over TLS", { tls: selfSigned(), http2: false }],
  ["beside HTTP/2", { tls: selfSigned() }],
])("%s", (_, options) => {
  const trust = { ca: "tls" in options ? options.tls.cert : undefined };

  test("a socket works, and server.close() closes it with 1001", async () => {
    const close = vi.fn();
    const server = await started(service({ close }), { ...options, closeTimeout: 600_000 });
    const peer = await Peer.open(server.url, trust);
    expect(await peer.ask("hello")).toBe("hello");
    await server.close();
    expect([(await peer.closed)[0], close.mock.calls.map(([, code]) => code)]).toEqual([1001, [1001]]);
  });
});

test("server.close() waits neither for a silent peer, nor for a socket that opens after it", async () => {
  const [arrived, release] = [gate(), gate()];
  const wait: Middleware = (_, next) => {
    arrived.open();
    return release.opened.then(next);
  };
  const server = await started(service({}, wait), { closeTimeout: 600_000 });
  const wire = new Wire(server, handshake("/"));
  await arrived.opened;
  const closed = server.close();
  release.open();
  await closed;
  expect(await wire.all()).toContain("\x03\xe9The server is shutting down.");
});

describe("on a server of one's own", () => {
  async function own(listener: Parameters<typeof createServer>[1], options?: Parameters<typeof acceptWebSockets>[1]) {
    const server = createServer(listener).listen(0, "127.0.0.1");
    const sockets = acceptWebSockets(server, options);
    await once(server, "listening");
    onTestFinished(() => void server.close());
    const { port } = server.address() as AddressInfo;
    return { server, sockets, port, url: `http://127.0.0.1:${port}` };
  }

  test("Express's prefix and middleware apply, and close() closes with 1001", async () => {
    const app = express().use(session({ secret: "tests only", resave: false, saveUninitialized: true }));
    const host = await own(app.use("/v2", service().listener));
    expect((await answerTo(host, handshake("/v2/"))).received).toMatch(/^HTTP\/1.1 101.*set-cookie: connect.sid/s);
    await new Wire(host, h2c.replace("/body", "/v2/body")).until("[hi]");
    const peer = await Peer.open(`${host.url}/v2`);
    expect(await peer.ask("hello")).toBe("hello");
    expect(() => acceptWebSockets(host.server)).toThrow("already");
    host.sockets.close();
    expect((await peer.closed)[0]).toBe(1001);
  });

  test("close() ends event streams and their connections, and leaves other requests to finish", async () => {
    const release = gate();
    const router = new Router();
    router.get("/news", () => reply.events(new ReadableStream()));
    router.get("/slow", () => release.opened.then(() => reply.text("late")));
    const host = await own(router.listener);
    const slow = fetch(`${host.url}/slow`);
    await once(host.server, "request");
    const news = new Wire(host, head("GET /news"));
    await news.until("text/event-stream");
    const ended = once(news.socket, "end");
    host.sockets.close();
    await ended;
    expect(news.received).toMatch(/\r\n0\r\n\r\n$/);
    release.open();
    expect(await (await slow).text()).toBe("late");
  });

  test("only leaves other handshakes to another library", async () => {
    const host = await own(service().listener, { only: ({ url }) => url !== "/theirs" });
    const theirs = new WebSocketServer({ noServer: true });
    host.server.on("upgrade", (request, socket, early) => {
      if (request.url === "/theirs") theirs.handleUpgrade(request, socket, early, (peer) => peer.send("theirs"));
    });
    expect(await (await Peer.open(`${host.url}/theirs`)).take(1)).toEqual(["theirs"]);
    expect(await (await Peer.open(host.url)).ask("ours")).toBe("ours");
  });

  test("without acceptWebSockets, the log says what is missing", async () => {
    const logged = captureErrors();
    await expect(Peer.open(await hosted(service().listener))).rejects.toThrow("500");
    expect(logged).toEqual([expect.stringContaining("acceptWebSockets(server)")]);
    expect(() => acceptWebSockets(express())).toThrow("takes a Node server");
  });
});
