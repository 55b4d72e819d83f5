import type { FetchIncoming } from "../../core/serving/fetch/incoming.ts";
import type { Head } from "../../core/serving/framing.ts";
import type { Connection, Transport } from "../connection.ts";
import { headersOf } from "../handshake.ts";
import type { Message } from "../messages.ts";

/** The web's `WebSocket`, which Deno and workerd use for the server's end too. */
interface WebSocketEnd {
  binaryType: string;
  readonly readyState: number;
  readonly bufferedAmount?: number;
  send(message: Message): void;
  close(code?: number, reason?: string): void;
  addEventListener(type: string, listener: (event: SocketEvent) => void): void;
}

interface SocketEvent {
  readonly data: string | ArrayBuffer;
  readonly code: number;
  readonly reason: string;
}

interface Runtimes {
  readonly Deno?: {
    upgradeWebSocket(request: Request, options: object): { socket: WebSocketEnd; response: Response };
  };
  readonly WebSocketPair?: new () => [WebSocketEnd, WebSocketEnd & { accept(): void }];
}

const open = 1;

/** Accepts a handshake, if this is Deno. It sends the pings itself. */
export function onDeno({ request }: FetchIncoming, connection: Connection) {
  const { Deno } = globalThis as Runtimes;
  if (Deno === undefined) return undefined;
  return (head: Head): Response => {
    const { socket, response } = Deno.upgradeWebSocket(request, {
      idleTimeout: (2 * connection.settings.pingInterval) / 1000,
    });
    // Not the option protocol, which refuses a list that has no space after its commas.
    for (const [name, value] of headersOf(head, connection)) response.headers.append(name, value);
    socket.addEventListener("open", () => connect(socket, connection));
    return response;
  };
}

/** Accepts a handshake, if this is workerd. */
export function onWorkerd(incoming: FetchIncoming, connection: Connection) {
  const { WebSocketPair } = globalThis as Runtimes;
  if (WebSocketPair === undefined) return undefined;
  return (head: Head): Response => {
    const { 0: client, 1: socket } = new WebSocketPair();
    connection.onClose = (finished) => incoming.waitUntil(finished);
    socket.accept();
    connect(socket, connection);
    return new Response(null, { status: 101, headers: headersOf(head, connection), webSocket: client } as ResponseInit);
  };
}

function connect(socket: WebSocketEnd, connection: Connection): void {
  const transport: Transport = {
    buffered: () => socket.bufferedAmount ?? 0,
    send: (message) => socket.readyState === open && socket.send(message),
    close(code, reason) {
      try {
        socket.close(code, reason);
      } catch {
        // It has closed already, or the peer's code is one that cannot be sent back.
        if (socket.readyState <= open + 1) socket.close();
      }
    },
  };
  socket.binaryType = "arraybuffer";
  socket.addEventListener("message", ({ data }) =>
    connection.received(typeof data === "string" ? data : new Uint8Array(data)),
  );
  // workerd leaves it to the application to answer a close.
  socket.addEventListener("close", ({ code, reason }) => connection.leave(code || 1006, reason));
  socket.addEventListener("error", () => connection.closed(1006, ""));
  connection.opened(transport);
}
