import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { type ClientOptions, WebSocket } from "ws";
import { eventually } from "../../core/serving/testing/servers.ts";
import { head } from "../../core/serving/testing/wire.ts";

/** A client's end of a WebSocket, which keeps all that it receives. */
export class Peer {
  readonly socket: WebSocket;
  readonly received: (string | number[])[] = [];
  readonly closed: Promise<[code: number, reason: string]>;

  private constructor(socket: WebSocket) {
    this.socket = socket;
    socket.on("message", (data: Buffer, isBinary) => this.received.push(isBinary ? [...data] : String(data)));
    this.closed = new Promise((resolve) => socket.on("close", (code, reason) => resolve([code, String(reason)])));
    onTestFinished(() => socket.terminate());
  }

  static async open(url: string, options: ClientOptions = {}, protocols: string[] = []): Promise<Peer> {
    const peer = new Peer(new WebSocket(url, protocols, options));
    await once(peer.socket, "open");
    return peer;
  }

  /** The first `count` messages. */
  async take(count: number): Promise<(string | number[])[]> {
    await eventually(() => expect(this.received.length).toBeGreaterThanOrEqual(count));
    return this.received.slice(0, count);
  }

  /** Sends a message, and gives the next that comes back. */
  async ask(message: string | Uint8Array): Promise<unknown> {
    const count = this.received.length + 1;
    this.socket.send(message);
    return (await this.take(count)).at(-1);
  }
}

/** The text of a handshake. `changes` replace its headers. */
export function handshake(path: string, changes: Record<string, string> = {}): string {
  const headers = {
    Connection: "Upgrade",
    Upgrade: "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "c2l4dGVlbiBieXRlcyBvaw==",
    ...changes,
  };
  return head(`GET ${path}`, ...Object.entries(headers).map(([name, value]) => `${name}: ${value}`));
}

/** A short text message as a client frames it, with a mask of zeros. */
export function frame(text: string): string {
  return `\x81${String.fromCharCode(0x80 + text.length)}\0\0\0\0${text}`;
}
