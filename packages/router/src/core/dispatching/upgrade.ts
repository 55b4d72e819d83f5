import type { RequestContext } from "../context/context.ts";
import { Reply } from "../replying/reply.ts";

/** A reply with the status 101, after which its connection speaks another protocol. */
export abstract class Upgrade extends Reply {
  /** This reply, made ready for one request, or the refusal that the request gets in its place. */
  abstract answering(ctx: RequestContext): Reply;

  /** Takes the connection from the adapter, and sends the head. A fetch runtime is handed what this gives. */
  abstract takeOver(head: Record<string, string | string[]>): Promise<Response | undefined>;
}

/** Middleware that gives an upgrade another status makes an ordinary reply of it. */
export function isUpgrade(reply: Reply): reply is Upgrade {
  return reply.status === 101;
}
