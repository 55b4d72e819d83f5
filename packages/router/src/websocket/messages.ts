import { RequestContext } from "../core/context/context.ts";
import { DescribedRequest } from "../core/request/described.ts";
import type { BodySink } from "../core/request/incoming.ts";
import type { Bindable } from "../index.ts";

/** What a WebSocket carries. */
export type Message = string | Uint8Array;

const encoder = new TextEncoder();
const json = { "content-type": "application/json" };

/** Whether a message has more than `most` bytes. Most texts are too short to need counting. */
export function isLarger(message: Message, most: number): boolean {
  if (message.length > most) return true;
  return typeof message === "string" && message.length * 3 > most && encoder.encode(message).length > most;
}

/** Binds a message as the JSON body of a request of its own, so that it is read exactly as a body is. */
export function bindMessage(ctx: RequestContext, schema: Bindable, message: Message): Promise<unknown> {
  const bytes = typeof message === "string" ? encoder.encode(message) : message;
  const body = Math.max(bytes.length, ctx.settings.binding.limits.body);
  return new RequestContext(new MessageRequest(bytes), ctx.settings).bind(schema, { limits: { body } });
}

class MessageRequest extends DescribedRequest {
  override readonly hasBody = true;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    super("POST", "/", json);
    this.#bytes = bytes;
  }

  override readBody(sink: BodySink): void {
    sink.write(this.#bytes);
    sink.end();
  }
}
