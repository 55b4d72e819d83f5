import { isToken } from "../arguments/text.ts";
import { type Head, pairsOf } from "../core/serving/framing.ts";
import { type Context, type Reply, reply } from "../index.ts";
import { isOwnOrigin } from "../middleware/origins.ts";
import type { SocketSettings } from "./options.ts";

const required = { connection: "upgrade", upgrade: "websocket", "sec-websocket-version": "13" };

/** The problem that a request gets if it is no sound handshake from an origin that may connect. */
export function refusalOf(ctx: Context, { origins }: SocketSettings): Reply | undefined {
  const isUpgrade =
    ctx.header("upgrade")?.toLowerCase() === "websocket" && /\bupgrade\b/i.test(ctx.header("connection") ?? "");
  if (ctx.method !== "GET" || !isUpgrade || ctx.header("sec-websocket-version") !== "13") {
    return reply.problem(426, { detail: "Connect here with a WebSocket, of version 13.", headers: required });
  }
  if (!/^[+/\dA-Za-z]{22}==$/.test(ctx.header("sec-websocket-key") ?? "")) {
    return reply.problem(400, { detail: "Sec-WebSocket-Key must be 16 bytes in base64." });
  }
  const offered = offeredProtocols(ctx);
  if (!offered.every(isToken) || new Set(offered).size < offered.length) {
    return reply.problem(400, { detail: "Sec-WebSocket-Protocol must be a list of different names." });
  }
  if (Number(ctx.header("content-length")) > 0 || ctx.header("transfer-encoding") !== undefined) {
    return reply.problem(400, { detail: "A WebSocket's handshake cannot have a body." });
  }
  // A browser sends its cookies whatever page asks, and CORS does not apply. A client that names no origin is no browser.
  const origin = ctx.header("origin");
  if (origin === undefined || origins === "*" || origins.includes(origin) || isOwnOrigin(ctx, origin)) return undefined;
  return reply.problem(403, { detail: "This request came from a page of another origin." });
}

/** The first of the route's subprotocols that the client offers, or `""`. */
export function agreedProtocol(ctx: Context, { protocols }: SocketSettings): string {
  const offered = offeredProtocols(ctx);
  return protocols.find((protocol) => offered.includes(protocol)) ?? "";
}

/** The headers of a 101, for a runtime that is given them as pairs. */
export function headersOf(head: Head, { protocol }: { readonly protocol: string }): [string, string][] {
  return pairsOf(protocol === "" ? head : { ...head, "sec-websocket-protocol": protocol });
}

function offeredProtocols(ctx: Context): string[] {
  return ctx.header("sec-websocket-protocol")?.split(/[ \t]*,[ \t]*/) ?? [];
}
