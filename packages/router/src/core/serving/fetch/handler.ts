import { reply as replies } from "../../replying/factories.ts";
import { logFailure } from "../../replying/log.ts";
import { Producer } from "../../replying/producer.ts";
import { abandon, type Body, type Reply } from "../../replying/reply.ts";
import type { Dispatch } from "../dispatch.ts";
import { type Head, headOf, lengthGuard, sendsBody } from "../framing.ts";
import { FetchIncoming } from "./incoming.ts";

/** A fetch handler. `runtime` is whatever Bun or Deno passes after the request; it gives the client's address. */
export type FetchHandler = (request: Request, runtime?: unknown) => Promise<Response>;

const encoder = new TextEncoder();

/** The adapter for web `Request` and `Response`. */
export function createFetch(dispatch: Dispatch): FetchHandler {
  return async (request, runtime) => {
    if (typeof request?.url !== "string") {
      throw new TypeError('router.fetch takes a Request, as in router.fetch(new Request("http://localhost/tasks")).');
    }
    const incoming = new FetchIncoming(request, runtime);
    const reply = await dispatch(incoming);
    const body = reply.body as Body;
    if (!(body instanceof Producer)) return wholeResponse(incoming, reply, body);
    if (sendsBody(reply, incoming.method)) return streamedResponse(incoming, reply, body);
    abandon(reply);
    return wholeResponse(incoming, reply, undefined);
  };
}

function toResponse(body: Uint8Array | ReadableStream | undefined, status: number, head: Head): Response {
  const headers = new Headers();
  for (const [name, values] of Object.entries(head)) for (const value of [values].flat()) headers.append(name, value);
  // Without encodeBody, workerd compresses once more a body that has a Content-Encoding.
  return new Response(body, { status, headers, encodeBody: "manual" } as ResponseInit);
}

function wholeResponse(incoming: FetchIncoming, reply: Reply, body: string | Uint8Array | undefined): Response {
  const bytes = typeof body === "string" ? encoder.encode(body) : body;
  const head = headOf(reply, incoming.method, () => (bytes as Uint8Array).length);
  incoming.ending.reach("replied");
  return toResponse(sendsBody(reply, incoming.method) ? bytes : undefined, reply.status, head);
}

async function streamedResponse(incoming: FetchIncoming, reply: Reply, producer: Producer): Promise<Response> {
  const { ending } = incoming;
  const started = producer.start();
  incoming.afterReply(() => producer.cancel());
  try {
    await started;
  } catch (error) {
    if (!ending.reached) logFailure(error, incoming);
    const failure = replies.problem(500);
    return wholeResponse(incoming, failure, failure.body as string);
  }

  const head = headOf(reply, incoming.method, Number);
  const guard = lengthGuard(head);
  const source = {
    async pull(controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
      try {
        const chunk = await producer.read();
        if (ending.reached) throw new Error("The client left.");
        const bytes = typeof chunk === "string" ? encoder.encode(chunk) : chunk;
        guard(bytes?.length);
        if (bytes !== undefined) return controller.enqueue(bytes);
        controller.close();
      } catch (error) {
        if (!ending.reached) logFailure(error, incoming);
        controller.error(new Error("The reply broke off."));
      }
      ending.reach("replied");
    },
    cancel: () => ending.reach("left"),
  };
  return toResponse(new ReadableStream(source, { highWaterMark: 0 }), reply.status, head);
}
