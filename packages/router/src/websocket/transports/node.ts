import type { Socket } from "node:net";
import type { ServerOptions, WebSocket } from "ws";
import type { Head } from "../../core/serving/framing.ts";
import type { NodeIncoming } from "../../core/serving/node/incoming.ts";
import { onShutdown, shutdownGrace } from "../../core/serving/node/shutdown.ts";
import { upgradable } from "../../core/serving/node/upgrades.ts";
import { type Connection, messageOverhead, type Transport } from "../connection.ts";

type Ws = typeof import("ws");

/** The close codes that `ws` sends for its errors; any other is a breach of the protocol, 1002. */
const codes: Readonly<Record<string, number>> = {
  WS_ERR_INVALID_UTF8: 1007,
  WS_ERR_UNSUPPORTED_MESSAGE_LENGTH: 1009,
  WS_ERR_UNSUPPORTED_DATA_PAYLOAD_LENGTH: 1009,
};

let loading: Promise<Ws> | undefined;
let loadFailure: Error | undefined;

// A reply is settled synchronously, so middleware sees that ws is missing only if that is known before the handshake.
// Other runtimes pose as Node, but seldom need ws.
if (globalThis.process?.versions?.node && !["Bun", "Deno", "WebSocketPair"].some((name) => name in globalThis)) {
  loadWs().catch(() => {});
}

/** A bundler leaves out a missing import that is caught. */
function loadWs(): Promise<Ws> {
  loading ??= import("ws").catch((cause) => {
    loadFailure = new Error('On Node, websocket() needs the package "ws". Run: npm install ws', { cause });
    throw loadFailure;
  });
  return loading;
}

/** Accepts a handshake through `ws`. */
export function onNode(incoming: NodeIncoming, connection: Connection): (head: Head) => Promise<undefined> {
  const { request, response } = incoming;
  if (!upgradable.has(request)) {
    throw new Error("This server does not hand over WebSockets. Use serve, or call acceptWebSockets(server) on it.");
  }
  if (loadFailure !== undefined) throw loadFailure;
  return async (head) => {
    const ws = await loadWs();
    if (incoming.gone || response.headersSent) return;
    const lines = await finishResponse(incoming, head);
    const { socket } = request;
    const options: ServerOptions = {
      noServer: true,
      clientTracking: false,
      maxPayload: connection.settings.maxMessageSize,
      handleProtocols: () => connection.protocol || false,
    };
    // Headers are Latin-1, and ws writes them as text.
    socket.setDefaultEncoding("latin1");
    new ws.WebSocketServer(options)
      .on("headers", (own) => own.push(...lines))
      .handleUpgrade(request, socket, Buffer.alloc(0), (peer) =>
        connect(peer, socket.setDefaultEncoding("utf8"), connection),
      );
  };
}

/**
 * `ws` writes the real head. Node's response is sent into nothing, so that whatever watches it, such as a tracer or
 * express-session, sees a 101 finish and can add its headers. Gives the lines of those headers.
 */
async function finishResponse(incoming: NodeIncoming, head: Head): Promise<string[]> {
  const { request, response } = incoming;
  const nothing = new (process.getBuiltinModule("node:stream").Writable)({
    write: (_chunk, _encoding, done) => done(),
  });
  response.detachSocket(request.socket);
  response.assignSocket(nothing as Socket);
  for (const [name, value] of Object.entries(head)) response.setHeader(name, value);
  incoming.answered = true;
  await new Promise((resolve) => response.once("finish", resolve).writeHead(101).end());
  nothing.destroy();
  return Object.entries(response.getHeaders()).flatMap(([name, values]) =>
    [values].flat().map((value) => `${name}: ${value}`),
  );
}

function connect(peer: WebSocket, socket: Socket, connection: Connection): void {
  peer.on("message", (data: Buffer, isBinary) => connection.received(isBinary ? data : data.toString()));
  // Any byte counts, since a pong has to wait behind a long message.
  socket.on("data", () => connection.heard());
  peer.on("error", ({ code = "", message }: NodeJS.ErrnoException) => connection.closed(codes[code] ?? 1002, message));
  peer.on("close", (code, reason) => connection.closed(code, reason.toString()));
  connection.opened(transportOf(peer));
  onShutdown(socket, () => {
    connection.leave(1001, "The server is shutting down.");
    setTimeout(() => peer.terminate(), shutdownGrace).unref();
  });
}

function transportOf(peer: WebSocket): Transport {
  let waiting = 0;
  const written = () => waiting--;
  return {
    buffered: () => (peer.readyState === peer.OPEN ? peer.bufferedAmount + waiting * messageOverhead : 0),
    send(message) {
      // Only a message that has to wait is counted, which spares the usual one a callback.
      const waits = peer.bufferedAmount > 0;
      if (waits) waiting++;
      peer.send(message, waits ? written : undefined);
    },
    close: (code, reason) => peer.close(code, reason),
    terminate: () => peer.terminate(),
    ping: () => peer.ping(),
    pause: () => peer.pause(),
    resume: () => peer.resume(),
  };
}
