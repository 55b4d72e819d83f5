import type { Router } from "../core/routing/router.ts";
import type { Arriving, Outgoing } from "./messages.ts";

/**
 * Makes one exchange, so that redirects, cookies and deadlines are the same for every transport. Only a browser follows
 * redirects itself. It throws at once for a request that it cannot send, and rejects if there is no answer.
 */
export type Transport = (outgoing: Outgoing, signal: AbortSignal) => Promise<Arriving>;

/** What `ctx.ip` would be over a loopback socket. */
const LOOPBACK = { remoteAddr: { hostname: "127.0.0.1" } };

/** Hands every request to a router, whatever its host. As a proxy would, it removes the `basePath`. */
export function routerTransport(router: Router): Transport {
  return async ({ method, url, headers, body }, signal) => {
    const host = headers.get("host") ?? url.host;
    const { basePath } = router;
    const path = `${url.pathname}/`.startsWith(`${basePath}/`) ? url.pathname.slice(basePath.length) : url.pathname;
    const target = `${url.protocol}//${host}${path}${url.search}`;
    const sent = new Request(target, { method, headers, body, signal });
    sent.headers.set("host", host);
    return arrivingOf(await router.fetch(sent, LOOPBACK), url, signal);
  };
}

/** Takes over a web `Response`. */
export function arrivingOf({ status, headers, body, url }: Response, asked: URL, signal: AbortSignal): Arriving {
  const chunks = body === null ? [] : chunksOf(body, signal);
  return { status, headers, url: url || asked.href, chunks, coding: headers.get("content-encoding") };
}

/** Reads a web stream, which not every browser can iterate, and cancels it if `signal` fires. */
export function chunksOf(stream: ReadableStream<Uint8Array>, signal?: AbortSignal): AsyncIterable<Uint8Array> {
  const reader = stream.getReader();
  const cancel = () => void reader.cancel().catch(() => {});
  if (signal?.aborted) cancel();
  signal?.addEventListener("abort", cancel);
  return (async function* () {
    try {
      for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
      signal?.throwIfAborted();
    } finally {
      cancel();
    }
  })();
}
