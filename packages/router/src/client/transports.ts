import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { ReadableStream } from "node:stream/web";
import { type Dispatcher, request } from "undici";
import type { Router } from "../core/routing/router.ts";
import type { Outgoing, Received } from "./messages.ts";

/** Makes one exchange and nothing more, so that redirects, cookies and deadlines are the same for every transport. */
export type Transport = (outgoing: Outgoing, signal: AbortSignal) => Promise<Received>;

/** Sends over a socket. */
export function socketTransport(dispatcher: Dispatcher | undefined): Transport {
  return async ({ method, url, headers, body }, signal) => {
    const response = await request(url, {
      method,
      headers: Object.fromEntries(headers),
      body: body && Readable.fromWeb(body.stream() as ReadableStream),
      signal,
      ...(dispatcher && { dispatcher }),
      headersTimeout: 0,
      bodyTimeout: 0,
    });
    const received = new Headers();
    for (const [name, values = []] of Object.entries(response.headers)) {
      for (const value of [values].flat()) received.append(name, value);
    }
    return { status: response.statusCode, headers: received, bytes: await response.body.bytes() };
  };
}

/** What `ctx.ip` would be over a loopback socket. */
const LOOPBACK = { remoteAddr: { hostname: "127.0.0.1" } };

/** Hands every request to a router, whatever its host. */
export function routerTransport(router: Router): Transport {
  return async ({ method, url, headers, body }, signal) => {
    const host = headers.get("host") ?? url.host;
    const target = `${url.protocol}//${host}${url.pathname}${url.search}`;
    const sent = new Request(target, { method, headers, body, signal });
    sent.headers.set("host", host);
    const response = await router.fetch(sent, LOOPBACK);
    const stream = response.body && Readable.fromWeb(response.body as ReadableStream, { signal });
    const bytes = new Uint8Array(stream === null ? [] : await buffer(stream));
    return { status: response.status, headers: response.headers, bytes };
  };
}
