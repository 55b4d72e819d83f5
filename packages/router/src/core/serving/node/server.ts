import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest } from "node:http2";
import type { AddressInfo, Server as NetServer } from "node:net";
import { oneLine } from "../../../arguments/text.ts";
import { reply } from "../../replying/factories.ts";
import { badHost } from "../host.ts";
import { limitRequestTime, onClientError } from "./client-errors.ts";
import { Connections } from "./connections.ts";
import { awaitingContinue } from "./incoming.ts";
import { createListener, type Listener, whenAlone } from "./listener.ts";
import { startListening } from "./listening.ts";
import type { ServeSettings } from "./options.ts";
import { routeHandshakes } from "./upgrades.ts";

const refuseHost = createListener(badHost);
const refuseExpectation = createListener(() =>
  reply.problem(417, { detail: "The only expectation that can be met is 100-continue." }),
);

/** Starts a Node server that hands its requests to `listener`. */
export async function listen(listener: Listener, settings: ServeSettings) {
  const server = await createServer(settings);
  const connections = new Connections(server, settings);
  const handle = whenAlone(listener);
  const expectingTooMuch = new WeakSet<IncomingMessage>();

  server.on("request", (request: IncomingMessage, response: ServerResponse) => {
    const { host, expect } = request.headers;
    if (request.httpVersionMajor === 2 && "stream" in request) {
      limitRequestTime(request as unknown as Http2ServerRequest, settings.requestTimeout);
    } else {
      connections.begin(request.socket, response);
      if (host === undefined && request.httpVersionMinor === 1) return refuseHost(request, response);
    }
    if (expect !== undefined && expectingTooMuch.has(request)) refuseExpectation(request, response);
    else handle(request, response);
  });
  // Node emits these in place of "request", which is the event that tracers watch.
  const emitRequest = (marked: WeakSet<object>) => (request: IncomingMessage, response: ServerResponse) => {
    marked.add(request);
    server.emit("request", request, response);
  };
  server.on("checkContinue", emitRequest(awaitingContinue)).on("checkExpectation", emitRequest(expectingTooMuch));
  server.on("clientError", onClientError);
  routeHandshakes(server, () => true);

  await startListening(server, settings);
  // Failing to accept one connection, for want of file descriptors say, is no reason to end the process.
  server.on("error", (error) => console.error(`The server could not accept a connection: ${oneLine(error.message)}`));
  return { address: server.address() as AddressInfo, close: () => connections.close() };
}

async function createServer(settings: ServeSettings): Promise<NetServer> {
  const { tls, http2, headersTimeout, requestTimeout } = settings;
  const secure = { handshakeTimeout: headersTimeout, noDelay: true, ...tls };
  const streams = { settings: { maxConcurrentStreams: 128 } };
  let server: NetServer;
  if (http2) {
    const { createServer, createSecureServer } = await import("node:http2");
    server = tls
      ? withTls(() => createSecureServer({ ...streams, ...secure, allowHTTP1: true }))
      : createServer(streams);
  } else if (tls) {
    const { createServer } = await import("node:https");
    server = withTls(() => createServer(secure));
  } else {
    server = (await import("node:http")).createServer();
  }
  // Set as properties, because an HTTP/2 server takes no options for its HTTP/1 side.
  return Object.assign(server, {
    headersTimeout,
    requestTimeout,
    // `Connections` closes those that are idle.
    keepAliveTimeout: 0,
    connectionsCheckingInterval: Math.min(Math.ceil(headersTimeout / 4), 1000),
    joinDuplicateHeaders: true,
    requireHostHeader: false,
  });
}

function withTls(create: () => NetServer): NetServer {
  try {
    return create();
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new TypeError(`serve cannot use its tls (${reason}). Give the files' contents, not their paths.`, { cause });
  }
}
