import { checkMilliseconds, checkOptionNames, checkWholeNumber } from "../arguments/options.ts";
import { isToken } from "../arguments/text.ts";
import type { Bindable, Bound } from "../index.ts";
import { checkedOrigin } from "../middleware/origins.ts";

/** One open WebSocket, the same on every runtime. */
export interface Socket {
  /** The subprotocol that was agreed on, or `""`. */
  readonly protocol: string;
  /** Fires when the socket closes, before the `close` hook. Give it to whatever a hook waits for. */
  readonly signal: AbortSignal;
  /** Sends a string as text, bytes as binary, and any other object as JSON. Does nothing once the socket has closed. */
  send(message: string | object): void;
  /** Resolves when the peer has taken all that was sent, or the socket has closed. Await it between the parts of a long send. */
  drained(): Promise<void>;
  /** Closes with 1000, or another code such as 1008 or one from 3000 to 4999. No further message reaches its hook. */
  close(code?: number, reason?: string): void;
}

/** The hooks and limits of a WebSocket. A socket's hooks run one at a time, in order, and each may be async. */
export interface WebSocketOptions<Schema extends Bindable | undefined = undefined> {
  /** Messages are JSON, bound to this. One that fails is answered with its problem, and never reaches `message`. */
  readonly receives?: Schema;
  open?(socket: Socket): unknown;
  message?(socket: Socket, message: Schema extends Bindable ? Bound<Schema> : string | Uint8Array): unknown;
  /** Runs once, and last. `code` is 1005 if the peer gave none, and 1006 if the connection broke. */
  close?(socket: Socket, code: number, reason: string): unknown;
  /** Other origins whose pages may connect, such as `["https://app.example.com"]`, or `"*"` for all. */
  readonly origins?: readonly string[] | "*" | undefined;
  /** The subprotocols that are spoken, the preferred one first. */
  readonly protocols?: readonly string[] | undefined;
  /** The most bytes in a message from the peer; a larger one closes the socket with 1009. 1 MiB by default. */
  readonly maxMessageSize?: number | undefined;
  /** The most bytes that may wait for a peer that reads slowly; past them it is dropped. 16 MiB by default. */
  readonly maxBuffered?: number | undefined;
  /** Milliseconds between pings. A peer that is silent from one to the next is dropped. 30,000 by default; 0 is none. */
  readonly pingInterval?: number | undefined;
}

/** `WebSocketOptions`, checked and with their defaults. */
export type SocketSettings = ReturnType<typeof socketSettings>;

const hookNames = ["open", "message", "close"] as const;
const names = ["receives", ...hookNames, "origins", "protocols", "maxMessageSize", "maxBuffered", "pingInterval"];

/** Throws on a mistake in `options`. */
export function socketSettings(options: WebSocketOptions<Bindable | undefined>) {
  checkOptionNames("websocket", options, names);
  const { receives, origins = [], protocols = [] } = options;
  const { maxMessageSize = 2 ** 20, maxBuffered = 2 ** 24, pingInterval = 30_000 } = options;
  for (const name of hookNames) {
    if (options[name] === undefined || typeof options[name] === "function") continue;
    throw new TypeError(`websocket's ${name} must be a function, as in ${name}(socket) {}.`);
  }
  if (receives !== undefined && !("~standard" in Object(Array.isArray(receives) ? receives[0] : receives))) {
    throw new TypeError("websocket's receives must be a DTO, a list of one such as [Move], or a Standard Schema.");
  }
  if (!Array.isArray(protocols) || !protocols.every(isToken)) {
    throw new TypeError('websocket\'s protocols must be a list of names without spaces, such as ["chat.v2"].');
  }
  checkWholeNumber("websocket's maxMessageSize, in bytes,", maxMessageSize, 1, 2 ** 31 - 1);
  checkWholeNumber("websocket's maxBuffered, in bytes,", maxBuffered, 1);
  checkMilliseconds("websocket's pingInterval", pingInterval, 0);
  const allowed = origins === "*" ? origins : [origins].flat().map((origin) => checkedOrigin("websocket", origin));
  return { hooks: options, receives, origins: allowed, protocols, maxMessageSize, maxBuffered, pingInterval };
}
