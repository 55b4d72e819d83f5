import type { Listener } from "./listener.ts";
import { type ServeOptions, serveSettings } from "./options.ts";

/** A running server. */
export interface Server {
  /** Where this machine reaches it, with no trailing slash: `http://127.0.0.1:8080`, or `unix:/run/app.sock`. */
  readonly url: string;
  /** 0 on a Unix socket. */
  readonly port: number;
  /**
   * Stops listening, drops idle connections, closes WebSockets and event streams, and gives running requests until
   * `closeTimeout` to finish.
   */
  close(): Promise<void>;
}

const loopbackFor: Readonly<Record<string, string>> = { "0.0.0.0": "127.0.0.1", "::": "::1" };

/**
 * Serves a router on Node, and resolves once it is listening.
 *
 * @example const server = await serve(router, { port: 8080 });
 */
export async function serve(router: { readonly listener: Listener }, options: ServeOptions = {}): Promise<Server> {
  if (typeof router?.listener !== "function") throw new TypeError("serve takes a Router: serve(router, { port }).");
  const settings = serveSettings(options);
  // Loaded here, so that a runtime which only calls router.fetch never pays for it.
  const { listen } = await import("./server.ts");
  const { address, close } = await listen(router.listener, settings);
  if (settings.path !== undefined) return { url: `unix:${settings.path}`, port: 0, close };
  const host = loopbackFor[address.address] ?? settings.host;
  const url = `${settings.tls ? "https" : "http"}://${host.includes(":") ? `[${host}]` : host}:${address.port}`;
  return { url, port: address.port, close };
}
