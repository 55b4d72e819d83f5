import type { ServerResponse } from "node:http";
import type { ServerHttp2Session } from "node:http2";
import type { Server, Socket } from "node:net";
import { endAfterBatch } from "./batching.ts";
import type { ServeSettings } from "./options.ts";
import { shutDown } from "./shutdown.ts";

/** Where a socket keeps its newest response, so that closing needs no listener on each. `null` once that is written. */
export const latest = Symbol("latest");
/** Since when a socket has been seen idle, and how much it had read by then. */
const idle = Symbol("idle");

/** A socket that speaks HTTP/1. */
export type Connection = Socket & {
  [latest]?: ServerResponse | null | undefined;
  [idle]?: { readonly since: number; readonly bytesRead: number } | undefined;
  alpnProtocol?: string | false | null;
};

/**
 * Lets go of a response that has been written out, to a request with nothing left to read. One that stays until its
 * socket's next request is copied by the garbage collector, which cost 4% of a request's time.
 */
export function forgetIfWritten(socket: Connection, response: ServerResponse): void {
  if (socket[latest] === response && response.writableFinished) socket[latest] = null;
}

/**
 * Milliseconds between sweeps for idle connections while closing. The wait before the first lets a request that is
 * already on its way be answered, where closing at once would reset it.
 */
const sweepInterval = 50;

/** A client may send a request at the last moment that `Keep-Alive` promised, so a connection stays this much longer. */
const keepAliveGrace = 1000;

/** The open connections of a server, and the way to close them without cutting off a request. */
export class Connections {
  readonly #server: Server;
  readonly #settings: ServeSettings;
  /** Every TCP socket, those in a TLS handshake included. */
  readonly #sockets = new Set<Socket>();
  readonly #http1 = new Set<Connection>();
  readonly #sessions = new Set<ServerHttp2Session>();
  #closed: Promise<void> | undefined;

  constructor(server: Server, settings: ServeSettings) {
    this.#server = server;
    this.#settings = settings;
    server.once("listening", () => {
      const interval = Math.min(Math.ceil(settings.keepAliveTimeout / 8), 1000);
      const timer = setInterval(() => setImmediate(() => this.#expire()), interval).unref();
      server.once("close", () => clearInterval(timer));
    });
    server.on("connection", (socket) => keepUntilClosed(this.#sockets, socket));
    if (settings.tls !== undefined || !settings.http2) {
      server.on(settings.tls === undefined ? "connection" : "secureConnection", (socket: Connection) => {
        socket[latest] = undefined;
        socket[idle] = undefined;
        // Node keeps the address once it has been read. Unread, it is lost when the client leaves.
        void socket.remoteAddress;
        if (this.closing) shutDown(socket);
        if (socket.alpnProtocol === "h2") return;
        keepUntilClosed(this.#http1, socket);
        endAfterBatch(socket);
      });
    }
    server.on("session", (session: ServerHttp2Session) => {
      keepUntilClosed(this.#sessions, session);
      closeWhenIdle(session, settings);
      if (!this.closing) return;
      session.close();
      shutDown(session);
    });
  }

  /** Tells of a request over HTTP/1. */
  begin(socket: Connection, response: ServerResponse & { _keepAliveTimeout?: number }): void {
    socket[latest] = response;
    socket[idle] = undefined;
    // A timeout that a handler set was for its own request.
    if (socket.timeout) socket.setTimeout(0);
    // What node:http names in its `Keep-Alive` header.
    response._keepAliveTimeout = this.#settings.keepAliveTimeout;
    if (this.closing) response.shouldKeepAlive = false;
  }

  get closing(): boolean {
    return this.#closed !== undefined;
  }

  close(): Promise<void> {
    this.#closed ??= new Promise((resolve) => {
      // Timers run before sockets are read, so on a busy process a connection could look idle with a request waiting.
      const sweeper = setInterval(() => setImmediate(() => this.#sweep()), sweepInterval);
      const deadline = setTimeout(() => this.#destroySockets(), this.#settings.closeTimeout);
      // Node's own idea of idle includes a response that has ended but is still being written.
      Object.assign(this.#server, { closeIdleConnections() {} });
      this.#server.close(() => {
        clearInterval(sweeper);
        clearTimeout(deadline);
        resolve();
      });
      for (const session of this.#sessions) session.close();
      for (const { [latest]: response } of this.#http1) if (response) response.shouldKeepAlive = false;
      // Later, since what ends may call close() again, and must then find this promise.
      queueMicrotask(() => {
        for (const connection of [...this.#sessions, ...this.#http1]) shutDown(connection);
      });
    });
    return this.#closed;
  }

  #sweep(): void {
    // Whatever is left when nothing speaks HTTP is a handshake, or a client that will not hang up.
    if (this.#http1.size + this.#sessions.size === 0) this.#destroySockets();
    for (const socket of this.#http1) {
      const response = socket[latest];
      if (!response || (isAnswered(socket) && response.req.complete)) socket.destroy();
    }
  }

  /** Keeps `keepAliveTimeout` with one timer for all. node:http makes one for each request, at 3% of its time. */
  #expire(): void {
    const now = performance.now();
    for (const socket of this.#http1) {
      if (!isAnswered(socket)) continue;
      if (socket.timeout) socket.setTimeout(0);
      const { [idle]: seen, bytesRead } = socket;
      if (seen === undefined || seen.bytesRead !== bytesRead) socket[idle] = { since: now, bytesRead };
      else if (now - seen.since >= this.#settings.keepAliveTimeout + keepAliveGrace) socket.destroy();
    }
  }

  #destroySockets(): void {
    for (const socket of this.#sockets) socket.destroy();
  }
}

/** Whether it has had requests, and every reply is written. A WebSocket is left to its closing handshake. */
function isAnswered({ [latest]: response }: Connection): boolean {
  if (!response) return response === null;
  return response.statusCode !== 101 && response.writableFinished;
}

function keepUntilClosed<T extends Socket | ServerHttp2Session>(open: Set<T>, item: T): void {
  open.add(item);
  item.once("close", () => open.delete(item));
}

/** node:http2 has no timeouts of its own, and would keep a session that never finishes its headers for good. */
function closeWhenIdle(session: ServerHttp2Session, { headersTimeout, keepAliveTimeout }: ServeSettings): void {
  const closeAfter = (delay: number) => setTimeout(() => session.destroy(), delay).unref();
  let timer = closeAfter(headersTimeout);
  let running = 0;
  session.on("stream", (stream) => {
    if (running++ === 0) clearTimeout(timer);
    stream.once("close", () => {
      if (--running === 0 && !session.destroyed) timer = closeAfter(keepAliveTimeout);
    });
  });
  session.once("close", () => clearTimeout(timer));
}
