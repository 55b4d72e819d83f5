import { connect, type Socket } from "node:net";
import { expect, onTestFinished } from "vitest";
import { eventually } from "./servers.ts";

/** A raw loopback connection that keeps all that it receives, as Latin-1. */
export class Wire {
  readonly socket: Socket;
  readonly closed: Promise<void>;
  received = "";
  error: NodeJS.ErrnoException | undefined;

  constructor(to: { port: number } | Socket, text?: string) {
    this.socket = "port" in to ? connect(to.port, "127.0.0.1") : to;
    this.socket.on("data", (chunk) => (this.received += chunk.toString("latin1")));
    this.socket.on("error", (error) => (this.error = error));
    this.closed = new Promise((resolve) => this.socket.on("close", () => resolve()));
    onTestFinished(() => void this.socket.destroy());
    if (text !== undefined) this.socket.write(text, "latin1");
  }

  get statuses(): number[] {
    return [...this.received.matchAll(/HTTP\/1\.1 (\d{3})/g)].map(([, status]) => Number(status));
  }

  /** Resolves once the kernel has taken `data`, or the connection has failed. */
  write(data: string | Uint8Array): Promise<void> {
    return new Promise((resolve) => this.socket.write(data, () => resolve()));
  }

  until(text: string): Promise<void> {
    return eventually(() => expect(this.received).toContain(text));
  }

  /** All that arrives before the server closes the connection. */
  async all(): Promise<string> {
    await this.closed;
    return this.received;
  }
}

/** The head of an HTTP/1.1 request. */
export function head(line: string, ...headers: string[]): string {
  return [`${line} HTTP/1.1`, "Host: test", ...headers, "", ""].join("\r\n");
}
