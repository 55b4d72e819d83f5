import type { FetchIncoming } from "../../core/serving/fetch/incoming.ts";
import type { Head } from "../../core/serving/framing.ts";
import type { Connection } from "../connection.ts";
import { headersOf } from "../handshake.ts";
import type { Message } from "../messages.ts";

interface BunServer {
  upgrade?(request: Request, options: { headers: Headers; data: Connection }): boolean;
}

interface BunSocket {
  readonly data: Connection;
  getBufferedAmount(): number;
  send(message: Message): unknown;
  close(code: number, reason: string): void;
  terminate(): void;
  ping(): unknown;
  pause?(): void;
  resume?(): void;
}

const connectionOf = (socket: unknown) => (socket as BunSocket).data;

/**
 * What Bun's server needs as its option `websocket`.
 *
 * @example Bun.serve({ fetch: router.fetch, websocket: bunWebSockets });
 */
export const bunWebSockets: {
  readonly backpressureLimit: number;
  open(socket: unknown): void;
  message(socket: unknown, message: string | Uint8Array): void;
  pong(socket: unknown): void;
  close(socket: unknown, code: number, reason: string): void;
} = {
  // Past its own limit, Bun would drop messages in silence. Each route has maxBuffered instead.
  backpressureLimit: 2 ** 31 - 1,
  open(given) {
    const socket = given as BunSocket;
    socket.data.opened({
      buffered: () => socket.getBufferedAmount(),
      send: (message) => socket.send(message),
      close: (code, reason) => socket.close(code, reason),
      terminate: () => socket.terminate(),
      ping: () => socket.ping(),
      pause: socket.pause?.bind(socket),
      resume: socket.resume?.bind(socket),
    });
  },
  message: (socket, message) => connectionOf(socket).received(message),
  pong: (socket) => connectionOf(socket).heard(),
  close: (socket, code, reason) => connectionOf(socket).closed(code, reason),
};

/** Accepts a handshake through Bun's server, if that is what called `router.fetch`. */
export function onBun({ request, runtime }: FetchIncoming, connection: Connection) {
  const server = runtime as BunServer | undefined;
  if (typeof server?.upgrade !== "function") return undefined;
  return (head: Head): Response => {
    const headers = new Headers(headersOf(head, connection));
    // Bun would agree to the client's first, whatever that is.
    if (connection.protocol === "") request.headers.delete("sec-websocket-protocol");
    try {
      return new Response(null, { status: server.upgrade?.(request, { headers, data: connection }) ? 101 : 400 });
    } catch (cause) {
      throw new Error("Bun refused a WebSocket. Give Bun.serve the option websocket: bunWebSockets.", { cause });
    }
  };
}
