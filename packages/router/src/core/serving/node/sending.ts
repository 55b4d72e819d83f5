import { reply as replies } from "../../replying/factories.ts";
import { logFailure } from "../../replying/log.ts";
import { Producer } from "../../replying/producer.ts";
import { abandon, bodyOf, headersOf, type Reply } from "../../replying/reply.ts";
import { type Head, headOf, lengthGuard, sendsBody } from "../framing.ts";
import { forgetIfWritten } from "./connections.ts";
import type { NodeIncoming } from "./incoming.ts";
import { mergeWithHost } from "./mounting.ts";
import { endAfterDraining, hasUnreadBody, isCheaperToClose } from "./unread-body.ts";

const refusedByHttp2 = ["connection", "keep-alive", "proxy-connection", "upgrade", "te", "http2-settings"];
const beyondAscii = /[\x80-\xff]/;
/** A source and a client that never wait would otherwise keep every other request from running. */
const chunksPerTurn = 256;

const measure = (text: string) => Buffer.byteLength(text);
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

/** Writes a reply to a Node response. Never throws. */
export function send(incoming: NodeIncoming, reply: Reply): void {
  const { response, method } = incoming;
  try {
    const body = bodyOf(reply);
    const headers = headersOf(reply);
    if (response.headersSent || incoming.gone) {
      // A Connect middleware has answered by itself, or the client has left.
      abandon(reply);
    } else if (
      typeof body === "string" &&
      headers.length === 2 &&
      headers[0] === "content-type" &&
      sendsBody(reply, method) &&
      !hasUnreadBody(incoming)
    ) {
      // Most replies are text with a type and nothing else, and a literal is much cheaper than building a head.
      response.writeHead(reply.status, { "content-type": headers[1], "content-length": `${measure(body)}` });
      incoming.answered = true;
      endWithText(incoming, body);
    } else if (!(body instanceof Producer)) {
      sendWhole(incoming, reply, body);
    } else if (sendsBody(reply, method)) {
      void sendStream(incoming, reply, body);
    } else {
      abandon(reply);
      sendWhole(incoming, reply, undefined);
    }
  } catch (error) {
    fail(incoming, error);
  }
}

/**
 * `end(text)` follows the text with an empty write, which sends both through `writev` and a new buffer: 5% of a request's
 * time. Middleware that has replaced `end` still gets the text there, as it may hold the reply back to save a session.
 */
function endWithText({ response, stream }: NodeIncoming, text: string): void {
  const socket = stream === undefined ? response.socket : null;
  if (socket === null || Object.hasOwn(response, "end")) {
    response.end(text);
    return;
  }
  socket.cork();
  response.write(text);
  socket.uncork();
  response.end();
  forgetIfWritten(socket, response);
}

function writeHead(incoming: NodeIncoming, reply: Reply): Head {
  const head = headOf(reply, incoming.method, measure);
  mergeWithHost(head, reply.status, incoming);
  if (incoming.stream !== undefined) for (const name of refusedByHttp2) delete head[name];
  else if (isCheaperToClose(incoming) && !(bodyOf(reply) instanceof Producer)) head.connection = "close";
  incoming.response.writeHead(reply.status, head);
  return head;
}

function sendWhole(incoming: NodeIncoming, reply: Reply, whole: string | Uint8Array | undefined): void {
  const { response } = incoming;
  const head = writeHead(incoming, reply);
  let body = sendsBody(reply, incoming.method) ? whole : undefined;
  // node:http writes the head in the encoding of a text that goes with it, and headers are Latin-1.
  if (typeof body === "string" && headersOf(reply).some((text) => beyondAscii.test(text))) body = Buffer.from(body);
  incoming.answered = true;
  if (!hasUnreadBody(incoming)) {
    if (typeof body === "string") endWithText(incoming, body);
    else response.end(body);
  } else {
    const closes = closesAfter(incoming, head);
    if (body !== undefined) writeNow(incoming, body);
    else if (closes) flushHead(incoming);
    endAfterDraining(incoming, closes);
  }
}

function closesAfter({ response, stream }: NodeIncoming, head: Head): boolean {
  return stream === undefined && (!response.shouldKeepAlive || head.connection === "close");
}

/** Gives false if the client has fallen behind. */
function writeNow({ response }: NodeIncoming, chunk: string | Uint8Array): boolean {
  const hasRoom = response.write(chunk);
  // The compression package adds flush, and holds back what is written until it is called or the response ends.
  (response as { flush?(): void }).flush?.();
  return hasRoom;
}

function flushHead({ response, stream }: NodeIncoming): void {
  // HTTP/2 has sent its head already. An empty write keeps the head in Latin-1, which flushHeaders does not.
  if (stream !== undefined) return;
  response.write(new Uint8Array());
  response.flushHeaders();
}

async function sendStream(incoming: NodeIncoming, reply: Reply, producer: Producer): Promise<void> {
  const { response } = incoming;
  const started = producer.start();
  let over = false;
  let wake = () => {};
  incoming.afterReply(() => {
    over = true;
    producer.cancel();
    wake();
  });
  try {
    await started;
    if (over) return;
    const head = writeHead(incoming, reply);
    const guard = lengthGuard(head);
    flushHead(incoming);
    response.on("drain", () => wake());

    for (let count = 1, chunk = await producer.read(); chunk !== undefined; count++, chunk = await producer.read()) {
      guard(Buffer.byteLength(chunk));
      const hasRoom = writeNow(incoming, chunk);
      if (!hasRoom && !over) await new Promise<void>((resolve) => (wake = resolve));
      if (!hasRoom || count % chunksPerTurn === 0) await nextTurn();
    }
    if (over) return;
    guard();
    incoming.answered = true;
    if (hasUnreadBody(incoming)) endAfterDraining(incoming, closesAfter(incoming, head));
    else response.end();
  } catch (error) {
    producer.cancel();
    if (!over) fail(incoming, error);
  }
}

/** Answers 500 if it is not too late. If it is, breaks off, so that the client cannot take a part for the whole. */
function fail(incoming: NodeIncoming, error: unknown): void {
  const { request, response, stream } = incoming;
  logFailure(error, incoming);
  if (!response.headersSent && !incoming.answered) {
    incoming.answered = true;
    // A writeHead that threw leaves its reason phrase behind.
    if (stream === undefined) response.statusMessage = "";
    send(incoming, replies.problem(500));
    return;
  }
  incoming.answered = true;
  // The wait lets out what was already written.
  setImmediate(() => {
    // HTTP/1.0 ends a body by closing, so only a reset tells it from a failure.
    if (request.httpVersion === "1.0" && incoming.scheme === "http" && incoming.address !== undefined) {
      request.socket.resetAndDestroy();
    } else {
      response.destroy(stream && new Error("The reply failed."));
    }
  });
}
