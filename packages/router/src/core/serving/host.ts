import { reply } from "../replying/factories.ts";
import type { Reply } from "../replying/reply.ts";

// RFC 3986's host and port, less the comma: two Host headers arrive joined by one, and a proxy may have gone by the other.
const authority = /^(?:[\w.~%!$&'()*+;=-]+|\[[\da-f:.]+\])(?::\d*)?$/i;

/** Most requests name the host that the one before them named. */
let lastSound = "";

/** Whether a URL can be built on `host`, with no user, path or query slipped in. HTTP allows an empty one. */
export function isSoundHost(host: string): boolean {
  if (host === lastSound || host === "") return true;
  if (!authority.test(host) || !URL.canParse(`http://${host}`)) return false;
  lastSound = host;
  return true;
}

/** The answer to a request with no `Host`, several, or one that names no host. */
export function badHost(): Reply {
  return reply.problem(400, {
    detail: "A request needs exactly one Host header, with a host name and at most a port.",
  });
}
