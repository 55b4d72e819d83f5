import type { RequestContext } from "../core/context/context.ts";
import { Upgrade } from "../core/dispatching/upgrade.ts";
import { FetchIncoming } from "../core/serving/fetch/incoming.ts";
import type { Head } from "../core/serving/framing.ts";
import { NodeIncoming } from "../core/serving/node/incoming.ts";
import type { Bindable, HeaderValues, Reply } from "../index.ts";
import { Connection } from "./connection.ts";
import { agreedProtocol, refusalOf } from "./handshake.ts";
import { type SocketSettings, socketSettings, type WebSocketOptions } from "./options.ts";
import { onBun } from "./transports/bun.ts";
import { onNode } from "./transports/node.ts";
import { onDeno, onWorkerd } from "./transports/web.ts";

/**
 * A reply that opens a WebSocket. Middleware runs first, and its headers are sent with the 101. A request that is no
 * handshake gets a 426, and one from a page of another origin a 403.
 *
 * @example router.get("/echo", () => websocket({ message: (socket, message) => socket.send(message) }));
 */
export function websocket<const Schema extends Bindable | undefined = undefined>(
  options: WebSocketOptions<Schema>,
): Reply {
  return new WebSocketReply(socketSettings(options as WebSocketOptions<Bindable | undefined>));
}

/** Completes one request's handshake. */
type Accept = (head: Head) => Response | Promise<undefined>;

/** The runtime writes these, or they have no place in a handshake. */
const notOurs = /^(?:connection|upgrade|content-length|sec-websocket-(?:accept|protocol|extensions))$/;

class WebSocketReply extends Upgrade {
  readonly #settings: SocketSettings;
  readonly #accept: Accept | undefined;
  #switches = true;

  constructor(settings: SocketSettings, headers?: HeaderValues, accept?: Accept) {
    super(200, headers);
    this.#settings = settings;
    this.#accept = accept;
  }

  override get status(): number {
    return this.#switches ? 101 : super.status;
  }

  override set status(status: number) {
    if (status === this.status) return;
    super.status = status;
    this.#switches = false;
  }

  override clone(): Reply {
    return this.#switches ? new WebSocketReply(this.#settings, this.headers, this.#accept) : super.clone();
  }

  answering(ctx: RequestContext): Reply {
    if (this.#accept !== undefined) return this;
    const settings = this.#settings;
    const refusal = refusalOf(ctx, settings);
    if (refusal !== undefined) return refusal;
    const connection = new Connection(ctx, settings, agreedProtocol(ctx, settings));
    return new WebSocketReply(settings, this.headers, acceptorOf(ctx, connection));
  }

  async takeOver(head: Head): Promise<Response | undefined> {
    return this.#accept?.(Object.fromEntries(Object.entries(head).filter(([name]) => !notOurs.test(name))));
  }
}

function acceptorOf(ctx: RequestContext, connection: Connection): Accept {
  const { incoming } = ctx;
  if (incoming instanceof NodeIncoming) return onNode(incoming, connection);
  if (incoming instanceof FetchIncoming) {
    // Hooks may ask for these, and the runtime forgets them with the handshake. The context keeps an address once read.
    void ctx.ip;
    incoming.keepHeaders();
    const accept = onBun(incoming, connection) ?? onDeno(incoming, connection) ?? onWorkerd(incoming, connection);
    if (accept !== undefined) return accept;
  }
  throw new Error(
    "router.fetch can open a WebSocket only on Deno, on workerd, or when Bun calls it with its server. On Node, use serve.",
  );
}
