import type { IncomingMessage, ServerResponse } from "node:http";

/** Node's own request and response. On HTTP/2 they are its compatibility classes. */
export interface NodeObjects {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** Receives a request body as it arrives. After `end` or `fail`, nothing more is called. */
export interface BodySink {
  write(chunk: Uint8Array): void;
  end(): void;
  /** The body broke off: the client left (400) or was too slow (408). The error is a `Problem`. */
  fail(error: unknown): void;
}

/** A request as an adapter hands it over. Nothing past this point touches a socket. */
export interface Incoming {
  readonly method: string;
  /** Path and query exactly as sent, still escaped; `*` for `OPTIONS *`. An absolute target arrives without its origin. */
  readonly target: string;
  /** The authority that the client asked for, port included; empty when it named none. */
  readonly host: string;
  /** `http` or `https`, by the connection itself. */
  readonly scheme: string;
  /** The peer's address, where the runtime tells it. */
  readonly address: string | undefined;
  /** True if the peer came through a Unix socket, where it has no address. */
  readonly isOnUnixSocket?: boolean;
  /** Made on first use. Fires only if the client leaves before the reply is complete. */
  readonly signal: AbortSignal;
  /** False when the request's framing says that no body bytes follow. */
  readonly hasBody: boolean;
  /** Only from Node's adapter. */
  readonly node?: NodeObjects;
  /** `name` is in lower case. Repeated headers are joined. */
  header(name: string): string | undefined;
  /** The names that `header` has a value for. */
  headerNames(): Iterable<string>;
  /** Starts the body flowing into `sink`, at most once a request. This is what answers `Expect: 100-continue`. */
  readBody(sink: BodySink): void;
  pauseBody(): void;
  resumeBody(): void;
  /** Stops calling the sink. The adapter disposes of the rest without buffering it, and the reply still arrives. */
  discardBody(): void;
  /** Runs `cleanup` once the reply is sent or the connection is gone; at once, if that has already happened. */
  afterReply(cleanup: () => void): void;
  /** For a reply that never ends by itself: `end` is called if the server begins to close first, and `signal` fires. */
  onShutdown?(end: () => void): void;
  /** Keeps `work` running after the client has left, on a runtime that would drop it. */
  waitUntil?(work: Promise<unknown>): void;
}
