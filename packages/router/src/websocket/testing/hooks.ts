import { gate, started } from "../../core/serving/testing/servers.ts";
import { type Reply, Router, type RouterOptions } from "../../index.ts";
import type { Socket } from "../index.ts";
import { Peer } from "./peer.ts";

/** Serves `answer` at `/` until the test ends. */
export function served(answer: Reply, options?: RouterOptions) {
  const router = new Router(options);
  router.get("/", () => answer);
  return started(router);
}

export const connected = async (answer: Reply) => Peer.open((await served(answer)).url);
export const echo = (socket: Socket, message: string | object) => socket.send(message);

/** A close hook, and what it was called with. */
export function closing() {
  const { opened, open } = gate<[number, string]>();
  return { closed: opened, close: (_: Socket, code: number, reason: string) => open([code, reason]) };
}
