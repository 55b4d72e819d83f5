import type { Http2ServerRequest } from "node:http2";
import { problemDocument } from "../../replying/problem-document.ts";
import { titleOf } from "../../replying/titles.ts";
import { hasBatch, inBatch } from "./batching.ts";
import { type Connection, latest } from "./connections.ts";
import { tooSlow } from "./incoming.ts";

const refusals: Readonly<Record<string, readonly [number, string]>> = {
  ERR_HTTP_REQUEST_TIMEOUT: [408, "The request did not arrive in time."],
  HPE_HEADER_OVERFLOW: [431, "The request's URL and headers are too large."],
  HPE_CHUNK_EXTENSIONS_OVERFLOW: [413, "The request's chunk extensions are too large."],
};
const notHttp = [400, "The request is not valid HTTP."] as const;

/** Milliseconds that a refused client has to read its answer before the socket is destroyed. */
const hangUpDelay = 1000;

const refused = new WeakSet<Connection>();

/** Answers, as a problem, a request that node:http could not read or that came too slowly. */
export function onClientError({ code = "" }: NodeJS.ErrnoException, socket: Connection): void {
  const refusal = refusals[code] ?? (code.startsWith("HPE_") ? notHttp : undefined);
  // The parser reports its error again for every chunk that follows.
  if (refusal !== undefined && refused.has(socket)) return;
  refused.add(socket);

  if (refusal === undefined) socket.destroy();
  else if (hasBatch()) inBatch(() => refuseInTurn(socket, refusal), undefined);
  else refuseInTurn(socket, refusal);
}

function refuseInTurn(socket: Connection, refusal: readonly [number, string]): void {
  const response = socket[latest];
  if (!response || (response.writableFinished && response.req.complete)) {
    refuse(socket, refusal);
  } else if (response.req.complete) {
    // The fault is in a later, pipelined request. Those before it get their answers first.
    response.once("finish", () => refuse(socket, refusal));
  } else if (response.headersSent || response.socket === null) {
    socket.destroy();
  } else {
    response.shouldKeepAlive = false;
    // A handler that is reading the body answers the timeout itself, through its middleware.
    if (refusal[0] !== 408 || !response.req.emit(tooSlow)) refuse(socket, refusal);
  }
}

function refuse(socket: Connection, [status, detail]: readonly [number, string]): void {
  const body = problemDocument(status, { detail });
  const head = `content-type: application/problem+json\r\ncontent-length: ${body.length}\r\nconnection: close`;
  if (socket.writable) socket.end(`HTTP/1.1 ${status} ${titleOf(status)}\r\n${head}\r\n\r\n${body}`);
  setTimeout(() => socket.destroy(), hangUpDelay).unref();
}

/** Gives an HTTP/2 request the deadline that node:http gives an HTTP/1 one. */
export function limitRequestTime(request: Http2ServerRequest, milliseconds: number): void {
  const { stream } = request;
  if (milliseconds === 0 || stream.endAfterHeaders) return;
  const timer = setTimeout(() => {
    if (stream.state.remoteClose !== 1 && !request.emit(tooSlow)) stream.destroy(new Error("The request timed out."));
  }, milliseconds);
  stream.once("close", () => clearTimeout(timer));
}
