import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { onTestFinished, vi } from "vitest";
import type { Listener } from "../node/listener.ts";
import type { ServeOptions } from "../node/options.ts";
import { type Server, serve } from "../node/serve.ts";

/** Serves a router on a free loopback port until the test ends. */
export async function started(router: { listener: Listener }, options?: ServeOptions): Promise<Server> {
  const server = await serve(router, { port: 0, closeTimeout: 0, ...options });
  onTestFinished(() => server.close());
  return server;
}

/** Runs a plain `node:http` server until the test ends, and gives its URL. */
export async function hosted(listener: RequestListener): Promise<string> {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Collects what is logged with `console.error` until the test ends. */
export function captureErrors(): string[] {
  const logged: string[] = [];
  const spy = vi.spyOn(console, "error").mockImplementation((line) => void logged.push(line));
  onTestFinished(() => spy.mockRestore());
  return logged;
}

/** A promise, and the function that fulfils it. */
export function gate<T = void>(): { opened: Promise<T>; open: (value: T) => void } {
  let open: (value: T) => void = () => {};
  const opened = new Promise<T>((resolve) => (open = resolve));
  return { opened, open };
}

/** Retries an assertion for long enough that a busy machine does not fail it. */
export function eventually<T>(assertion: () => T): Promise<T> {
  return vi.waitFor(assertion, { timeout: 20_000, interval: 5 });
}
