import { localLocation, rawPath, rawQuery } from "../matching/templates/path.ts";
import type { Incoming } from "../request/incoming.ts";

/** A request's address. `localhost` stands in for a host that is missing, as HTTP/1.0 allows, or that is none. */
export function requestUrl(scheme: string, host: string, basePath: string, target: string): URL {
  const isHost = /^[^/\\?#@]+$/.test(host) && URL.canParse(`${scheme}://${host}`);
  const local = target.startsWith("/") ? localLocation(rawPath(target), rawQuery(target)) : "/";
  return new URL(`${scheme}://${isHost ? host : "localhost"}${basePath}${local}`);
}

const refusal = {
  value(): never {
    throw new TypeError("ctx.headers cannot be changed. Copy it with new Headers(ctx.headers), or use ctx.set().");
  },
};

/** A request's headers. Changing them throws, since `ctx.header` and `ctx.bind` would not see the change. */
export function requestHeaders(incoming: Incoming): Headers {
  const headers = new Headers();
  for (const name of incoming.headerNames()) headers.set(name, incoming.header(name) ?? "");
  return Object.defineProperties(headers, { set: refusal, append: refusal, delete: refusal });
}
