import { isUpgrade, type Upgrade } from "../../dispatching/upgrade.ts";
import { reply as replies } from "../../replying/factories.ts";
import { logFailure } from "../../replying/log.ts";
import { Producer } from "../../replying/producer.ts";
import { abandon, type Body, Reply } from "../../replying/reply.ts";
import type { Dispatch } from "../dispatch.ts";
import { type Head, headOf, isPlainText, lengthGuard, pairsOf, sendsBody } from "../framing.ts";
import { badHost } from "../host.ts";
import { FetchIncoming } from "./incoming.ts";

/**
 * A fetch handler. Pass on whatever the runtime gives after the request: Bun's server and Deno's info tell the client's
 * address, and workerd's context lets a stream clean up after its client has left.
 */
export type FetchHandler = (request: Request, runtime?: unknown, context?: unknown) => Promise<Response>;

const encoder = new TextEncoder();
const measure = (text: string) => globalThis.Buffer?.byteLength(text) ?? encoder.encode(text).length;

/** The adapter for web `Request` and `Response`. A synchronous reply makes only the promise that is returned. */
export function createFetch(dispatch: Dispatch): FetchHandler {
  return (request, runtime, context) => {
    try {
      if (typeof request?.url !== "string") {
        throw new TypeError('router.fetch takes a Request, as in router.fetch(new Request("http://localhost/tasks")).');
      }
      const incoming = new FetchIncoming(request, runtime, context);
      const answer = incoming.hasSoundHost ? dispatch(incoming) : badHost();
      if (answer instanceof Reply) return Promise.resolve(respond(incoming, answer));
      return answer.then((settled) => respond(incoming, settled));
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

function respond(incoming: FetchIncoming, reply: Reply): Response | Promise<Response> {
  const body = reply.body as Body;
  if (isPlainText(reply, incoming.method)) {
    incoming.ending.reach("replied");
    const type = reply.headers.raw[1] as string;
    const length = `${measure(body as string)}`;
    const headers = incoming.isOnBun ? reusedHeaders(type, length) : { "content-type": type, "content-length": length };
    return new Response(body as string, { status: reply.status, headers });
  }
  if (isUpgrade(reply)) return upgradeResponse(incoming, reply);
  if (!(body instanceof Producer)) return wholeResponse(incoming, reply, body);
  if (sendsBody(reply, incoming.method)) return streamedResponse(incoming, reply, body);
  abandon(reply);
  return wholeResponse(incoming, reply, undefined);
}

let reused: { readonly type: string; readonly headers: Headers } | undefined;

/** Bun copies a `Headers` at once, and faster than it reads an object. Elsewhere a `Response` may read it only later. */
function reusedHeaders(type: string, length: string): Headers {
  if (reused?.type !== type) reused = { type, headers: new Headers({ "content-type": type }) };
  reused.headers.set("content-length", length);
  return reused.headers;
}

function toResponse(body: string | Uint8Array | ReadableStream | undefined, status: number, head: Head): Response {
  const headers = head["set-cookie"] === undefined ? head : pairsOf(head);
  // Without encodeBody, workerd compresses once more a body that has a Content-Encoding.
  return new Response(body, { status, headers, encodeBody: "manual" } as ResponseInit);
}

function wholeResponse(incoming: FetchIncoming, reply: Reply, body: string | Uint8Array | undefined): Response {
  const head = headOf(reply, incoming.method, measure);
  // Response gives a type of its own to a text that has none.
  const content = typeof body === "string" && head["content-type"] === undefined ? encoder.encode(body) : body;
  incoming.ending.reach("replied");
  return toResponse(sendsBody(reply, incoming.method) ? content : undefined, reply.status, head);
}

function failureResponse(incoming: FetchIncoming, error: unknown): Response {
  if (!incoming.ending.reached) logFailure(error, incoming);
  const failure = replies.problem(500);
  return wholeResponse(incoming, failure, failure.body as string);
}

async function upgradeResponse(incoming: FetchIncoming, reply: Upgrade): Promise<Response> {
  try {
    const response = await reply.takeOver(headOf(reply, incoming.method, measure));
    incoming.ending.reach("replied");
    return response as Response;
  } catch (error) {
    return failureResponse(incoming, error);
  }
}

async function streamedResponse(incoming: FetchIncoming, reply: Reply, producer: Producer): Promise<Response> {
  const { ending } = incoming;
  const started = producer.start();
  incoming.afterReply(() => producer.cancel());
  try {
    await started;
  } catch (error) {
    return failureResponse(incoming, error);
  }

  const head = headOf(reply, incoming.method, measure);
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
