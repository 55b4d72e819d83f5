import { escapeUrl } from "../../replying/headers.ts";
import type { Head } from "../framing.ts";
import type { NodeIncoming } from "./incoming.ts";

/** Fits a reply's headers to what a host such as Express, or a Connect middleware, has done to the response. */
export function mergeWithHost(head: Head, status: number, { request, response, target }: NodeIncoming): void {
  for (const name of ["set-cookie", "vary"]) {
    const ours = head[name];
    const theirs = ours === undefined ? undefined : response.getHeader(name);
    if (theirs === undefined) continue;
    const both = [theirs, ours].flat().map(String);
    head[name] = name === "vary" ? both.join(", ") : both;
  }

  // Express hides its prefix from the router, whose redirect to a tidier spelling of the path would then lose it.
  const { location } = head;
  const { baseUrl } = request as { baseUrl?: string };
  if (status === 308 && baseUrl && typeof location === "string" && location[0] === "/") {
    if (plainPath(location) === plainPath(target)) head.location = escapeUrl(baseUrl.replace(/^\/+/, "/")) + location;
  }
}

function plainPath(target: string): string {
  const { pathname } = new URL(`http://host${escapeUrl(target).replace(/\/+/g, "/")}`);
  return pathname.replace(/\/$/, "").replace(/%([\da-f]{2})/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
