import { reply } from "../../replying/factories.ts";
import { Reply } from "../../replying/reply.ts";
import type { Dispatch } from "../dispatch.ts";
import { badHost, isSoundHost } from "../host.ts";
import { hasBatch, inBatch } from "./batching.ts";
import { NodeIncoming, type NodeRequest, type NodeResponse } from "./incoming.ts";
import { send } from "./sending.ts";

/** A request listener for `node:http`, `node:https` and `node:http2`, and so also an Express handler. */
export type Listener = (request: NodeRequest, response: NodeResponse) => void;

const aloneListeners = new WeakMap<Listener, Listener>();

/** The adapter for Node. A synchronous reply is written in the same tick, with no promise. */
export function createListener(dispatch: Dispatch): Listener {
  const answer = (incoming: NodeIncoming): void => {
    const outcome = refusalOf(incoming) ?? dispatch(incoming);
    if (outcome instanceof Reply) send(incoming, outcome);
    else outcome.then((settled) => send(incoming, settled));
  };
  const listener: Listener = (request, response) => {
    if (typeof request !== "object") {
      throw new TypeError("router.listener answers one request. To listen on a port, use serve(router, { port }).");
    }
    answer(new NodeIncoming(request, response, false));
  };
  aloneListeners.set(listener, (request, response) => {
    const incoming = new NodeIncoming(request, response, true);
    // One that is pipelined has no socket yet, and must not overtake the request before it.
    if (hasBatch() && incoming.stream === undefined && response.socket === null) inBatch(answer, incoming);
    else answer(incoming);
  });
  return listener;
}

/** What `serve` calls for `listener`. A router's own, with nothing wrapped around it, can save some work. */
export function whenAlone(listener: Listener): Listener {
  return aloneListeners.get(listener) ?? listener;
}

function refusalOf(incoming: NodeIncoming): Reply | undefined {
  if (incoming.target === "") {
    return reply.problem(400, { detail: "The request target must be a path, or an http or https URL." });
  }
  return isSoundHost(incoming.host) && isSoundHost(incoming.header("host") ?? "") ? undefined : badHost();
}
