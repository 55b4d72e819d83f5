import type { IncomingMessage } from "node:http";
import type { Http2ServerRequest, Http2Session } from "node:http2";
import type { Server, Socket } from "node:net";
import { checkOptionNames } from "../arguments/options.ts";
import { refusePromise } from "../arguments/unawaited.ts";
import { shutDown } from "../core/serving/node/shutdown.ts";
import { routeHandshakes } from "../core/serving/node/upgrades.ts";

const accepting = new WeakSet<Server>();

/**
 * Lets `websocket` work on a Node server of your own; `serve` needs nothing. Handshakes then reach the server's request
 * listener like any request, so Express's middleware runs for them too. `only` leaves the others to another library.
 * `close()` closes the WebSockets with 1001 and ends event streams, which the server's own `close` does not.
 *
 * @example const sockets = acceptWebSockets(app.listen(8080));
 */
export function acceptWebSockets(
  server: Server,
  options: { readonly only?: (request: IncomingMessage) => boolean } = {},
): { close(): void } {
  if (typeof server?.getConnections !== "function") {
    throw new TypeError("acceptWebSockets takes a Node server, such as what createServer() or app.listen() gives.");
  }
  checkOptionNames("acceptWebSockets", options, ["only"]);
  const { only = () => true } = options;
  if (typeof only !== "function") throw new TypeError("acceptWebSockets's only must be a function of the request.");
  if (accepting.has(server))
    throw new TypeError("acceptWebSockets was called for this server already. Once serves all its routers.");
  accepting.add(server);

  const connections = new Set<Socket | Http2Session>();
  let isClosed = false;
  routeHandshakes(server, (request) => isTaken(only, request));
  // A handshake is a request too.
  server.prependListener("request", (request: IncomingMessage | Http2ServerRequest) => {
    const connection = (request as Http2ServerRequest).stream?.session ?? request.socket;
    if (isClosed) shutDown(connection);
    else if (!connections.has(connection)) {
      connections.add(connection);
      connection.once("close", () => connections.delete(connection));
    }
  });
  return {
    close() {
      isClosed = true;
      for (const connection of connections) shutDown(connection);
    },
  };
}

/** It is asked inside Node's parser, where an error would end the process. */
function isTaken(only: (request: IncomingMessage) => boolean, request: IncomingMessage): boolean {
  try {
    const answer = only(request);
    refusePromise("acceptWebSockets's only", answer);
    return answer;
  } catch (error) {
    console.error("acceptWebSockets's only failed:", error);
    return false;
  }
}
