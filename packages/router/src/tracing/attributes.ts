import type { Attributes } from "@opentelemetry/api";
import type { Context } from "../index.ts";

const knownMethods = new Set(["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "CONNECT", "TRACE", "QUERY"]);

/** The method and the route's template. Never the path, nor a method of the client's making: names must be few. */
export function spanName({ method, route }: Context): string {
  const known = knownMethods.has(method) ? method : "HTTP";
  return route === undefined ? known : `${known} ${route.template}`;
}

/** The attributes that have few values, as a metric's must. */
export function commonAttributes(ctx: Context): Attributes {
  return defined({
    "http.request.method": knownMethods.has(ctx.method) ? ctx.method : "_OTHER",
    "http.route": ctx.route?.template,
    "url.scheme": ctx.scheme,
    "network.protocol.version": ctx.node?.request.httpVersion.replace("2.0", "2"),
  });
}

/** What a span adds to those. The query is left out, since it may hold secrets. */
export function spanAttributes(ctx: Context): Attributes {
  const [, address, port] = /^\[?(.*?)\]?(?::(\d+))?$/.exec(ctx.host) ?? [];
  return defined({
    "http.request.method_original": knownMethods.has(ctx.method) ? undefined : ctx.method,
    "url.path": ctx.path,
    "server.address": address || undefined,
    "server.port": port === undefined ? undefined : Number(port),
    "client.address": ctx.ip,
    "user_agent.original": ctx.header("user-agent"),
  });
}

function defined(attributes: Attributes): Attributes {
  return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== undefined));
}
