import type { IncomingMessage, ServerResponse } from "node:http";
import type { Server, Socket } from "node:net";

/** What node:http keeps on a socket. */
type HttpSocket = Socket & {
  parser?: { onIncoming(request: UpgradeRequest, keepAlive: boolean): unknown } | null;
  _httpMessage?: ServerResponse | null;
};
type UpgradeRequest = IncomingMessage & { upgrade?: boolean };

/** Requests whose socket node:http has let go of, so that another protocol can have it. */
export const upgradable = new WeakSet<object>();

/**
 * Makes `server` emit "request" for a WebSocket handshake that `wants` takes, as for any other request. A listener for
 * "upgrade" would take every other kind too, such as the `h2c` that curl and Java offer with a body that is then lost,
 * so those are kept ordinary.
 */
export function routeHandshakes(server: Server, wants: (request: IncomingMessage) => boolean): void {
  const isOurs = (request: IncomingMessage) => isHandshake(request) && wants(request);
  const isShared = () => server.listenerCount("upgrade") > 1;
  server.on("upgrade", (request: IncomingMessage, socket: Socket, early: Buffer) => {
    if (isShared() && !isOurs(request)) return;
    socket.on("error", () => socket.destroy());
    if (early.length > 0) socket.unshift(early);
    emitRequest(server, request, socket);
  });

  if ("shouldUpgradeCallback" in server) {
    const theirs = server.shouldUpgradeCallback as (request: IncomingMessage) => boolean;
    server.shouldUpgradeCallback = (request: IncomingMessage) =>
      isOurs(request) || (isShared() && theirs.call(server, request));
    return;
  }
  // Node before 22.21 and 24.9 has no such callback. Those releases no longer change, so their parser can be relied on.
  const filter = ({ parser }: HttpSocket) => {
    if (!parser) return;
    const { onIncoming } = parser;
    parser.onIncoming = (request, keepAlive) => {
      request.upgrade &&= request.method === "CONNECT" || isOurs(request) || isShared();
      return onIncoming(request, keepAlive);
    };
  };
  server.on("connection", filter).on("secureConnection", filter);
}

function isHandshake({ method, headers }: IncomingMessage): boolean {
  const hasBody = Number(headers["content-length"]) > 0 || headers["transfer-encoding"] !== undefined;
  return method === "GET" && !hasBody && headers.upgrade?.toLowerCase() === "websocket";
}

/** Gives the request a response, and does for it what node:http does for its own. */
function emitRequest(server: Server, request: IncomingMessage, socket: HttpSocket): void {
  if (socket._httpMessage) {
    // The reply to an earlier, pipelined request goes first.
    socket._httpMessage.once("finish", () => socket.writable && emitRequest(server, request, socket));
    return;
  }
  const response = new (process.getBuiltinModule("node:http").ServerResponse)(request);
  const leave = () => socket.destroy();
  const drained = () => response.emit("drain");
  response.shouldKeepAlive = false;
  response.assignSocket(socket);
  socket.on("end", leave).on("drain", drained);
  response.once("finish", () => {
    socket.off("end", leave).off("drain", drained);
    request.resume();
    if (response.socket === socket) socket.destroySoon();
  });
  upgradable.add(request);
  server.emit("request", request, response);
}
