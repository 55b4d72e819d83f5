import { onTestFinished } from "vitest";
import { type Router, serve } from "../../index.ts";
import { Client, type ClientOptions } from "../index.ts";

/** Serves a router on loopback until the running test ends, and gives its URL. */
export async function listening(router: Router): Promise<string> {
  const server = await serve(router, { port: 0, closeTimeout: 0 });
  onTestFinished(() => server.close());
  return server.url;
}

type Connect = (router: Router, options?: ClientOptions) => Promise<Client>;

/** The two ways to reach a router. */
export const connections: readonly (readonly [name: string, connect: Connect])[] = [
  ["over a socket", async (router, options) => new Client(await listening(router), { routes: router, ...options })],
  ["on a router", async (router, options) => new Client(router, options)],
];
