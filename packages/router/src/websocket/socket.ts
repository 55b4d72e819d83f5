import { toJson } from "../core/replying/json.ts";
import { isLarger, type Message } from "./messages.ts";
import type { Socket } from "./options.ts";

/** What a `Socket` acts on. */
interface Peer {
  readonly protocol: string;
  readonly signal: AbortSignal;
  readonly isDrained: boolean;
  send(message: Message): void;
  close(code: number, reason: string): void;
}

/** The longest wait, in milliseconds, between two looks at the buffer. Deno and workerd have no event for it. */
const longestWait = 250;

/** The `Socket` that hooks are given. It checks their arguments, since each runtime refuses different ones. */
export class OpenSocket implements Socket {
  readonly #peer: Peer;

  constructor(peer: Peer) {
    this.#peer = peer;
  }

  get protocol(): string {
    return this.#peer.protocol;
  }

  get signal(): AbortSignal {
    return this.#peer.signal;
  }

  send(message: string | object): void {
    this.#peer.send(typeof message === "string" ? message : encoded(message));
  }

  async drained(): Promise<void> {
    // It always gives up its turn, so that a loop of sends to a fast peer cannot hold the process.
    await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
    for (let wait = 1; !this.#peer.isDrained; wait = Math.min(wait * 2, longestWait)) {
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  close(code = 1000, reason = ""): void {
    const isStandard = code >= 1000 && code <= 1014 && (code < 1004 || code > 1006);
    if (!Number.isInteger(code) || !(isStandard || (code >= 3000 && code <= 4999))) {
      throw new RangeError(`socket.close takes a code such as 1000 or 1008, or from 3000 to 4999, but got ${code}.`);
    }
    if (typeof reason !== "string" || isLarger(reason, 123)) {
      throw new RangeError("socket.close takes a reason of at most 123 bytes. Send a longer one as a message first.");
    }
    this.#peer.close(code, reason);
  }
}

function encoded(message: object): Message {
  if (message instanceof ArrayBuffer) return new Uint8Array(message);
  if (ArrayBuffer.isView(message)) return new Uint8Array(message.buffer, message.byteOffset, message.byteLength);
  if (message === undefined || typeof message === "function" || message instanceof Blob) {
    throw new TypeError("socket.send takes a string, bytes, or a value to send as JSON. For a Blob, await its bytes.");
  }
  return toJson(message, "socket.send");
}
