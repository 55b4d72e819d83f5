import { isUpgrade } from "../../dispatching/upgrade.ts";
import { reply as replies } from "../../replying/factories.ts";
import { logFailure } from "../../replying/log.ts";
import { Producer } from "../../replying/producer.ts";
import { abandon, type Body, type Reply } from "../../replying/reply.ts";
import { type Head, headOf, isPlainText, lengthGuard, sendsBody } from "../framing.ts";
import type { NodeIncoming } from "./incoming.ts";
import { mergeWithHost } from "./mounting.ts";
import { encodingOf, endWithText, hasReplacedEnd } from "./text-writing.ts";
import { drainBody, hasUnreadBody, isCheaperToClose } from "./unread-body.ts";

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
    const body = reply.body as Body;
    if (response.headersSent || incoming.gone) {
      // A Connect middleware has answered by itself, or the client has left.
      abandon(reply);
    } else if (isPlainText(reply, method) && !hasUnreadBody(incoming)) {
      const text = body as string;
      const size = measure(text);
      response.writeHead(reply.status, { "content-type": reply.headers.raw[1], "content-length": `${size}` });
      incoming.answered = true;
      endWithText(incoming, text, encodingOf(text, size));
    } else if (isUpgrade(reply)) {
      const head = headOf(reply, method, measure);
      mergeWithHost(head, reply.status, incoming);
      reply.takeOver(head).catch((error) => fail(incoming, error));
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

function writeHead(incoming: NodeIncoming, reply: Reply): Head {
  const head = headOf(reply, incoming.method, measure);
  mergeWithHost(head, reply.status, incoming);
  if (incoming.stream !== undefined) for (const name of refusedByHttp2) delete head[name];
  else settleConnection(head, reply, incoming);
  incoming.response.writeHead(reply.status, head);
  return head;
}

/** node:http lets any `Connection` header without "close" keep a connection that the client or the server is ending. */
function settleConnection(head: Head, reply: Reply, incoming: NodeIncoming): void {
  const { response } = incoming;
  if (isCheaperToClose(incoming) && !(reply.body instanceof Producer)) response.shouldKeepAlive = false;
  if (response.shouldKeepAlive) return;
  delete head["keep-alive"];
  head.connection = head.upgrade === undefined ? "close" : "upgrade, close";
}

function sendWhole(incoming: NodeIncoming, reply: Reply, whole: string | Uint8Array | undefined): void {
  const head = writeHead(incoming, reply);
  const body = sendsBody(reply, incoming.method) ? whole : undefined;
  const encoding = typeof body === "string" ? encodingOf(body, Number(head["content-length"])) : undefined;
  // node:http writes the head in the encoding of a text that goes with it, and headers are Latin-1.
  const garblesHead = encoding === "utf8" && reply.headers.raw.some((text) => beyondAscii.test(text));
  end(incoming, garblesHead ? Buffer.from(body as string) : body, encoding);
}

function end(incoming: NodeIncoming, last: string | Uint8Array | undefined, encoding: BufferEncoding = "utf8"): void {
  incoming.answered = true;
  const drains = hasUnreadBody(incoming);
  if (drains) drainBody(incoming);
  if (typeof last !== "string") incoming.response.end(last);
  else if (drains) incoming.response.end(last, encoding);
  else endWithText(incoming, last, encoding);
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
    const guard = lengthGuard(writeHead(incoming, reply));
    flushHead(incoming);
    response.on("drain", () => wake());

    let last: string | Uint8Array | undefined;
    for (let count = 1, chunk = await producer.read(); chunk !== undefined; count++, chunk = await producer.read()) {
      const completes = guard(Buffer.byteLength(chunk));
      if (completes && hasReplacedEnd(response)) {
        last ??= chunk;
        continue;
      }
      const hasRoom = writeNow(incoming, chunk);
      if (!hasRoom && !over) await new Promise<void>((resolve) => (wake = resolve));
      if (!hasRoom || count % chunksPerTurn === 0) await nextTurn();
    }
    if (over) return;
    guard();
    end(incoming, last);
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
