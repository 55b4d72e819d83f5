import type { IncomingMessage, ServerResponse } from "node:http";
import type { Http2ServerRequest, Http2ServerResponse, ServerHttp2Stream } from "node:http2";
import type { Socket } from "node:net";
import type { TLSSocket } from "node:tls";
import { currentAsyncContext } from "../../replying/async-context.ts";
import type { BodySink, Incoming, NodeObjects } from "../../request/incoming.ts";
import { bodyAlreadyRead, bodyBrokeOff, bodyDiscarded, bodyTooSlow } from "../body-failures.ts";
import { Ending } from "../ending.ts";
import { inBatch, joinsBatch } from "./batching.ts";
import { onShutdown, shutdownGrace } from "./shutdown.ts";

/** A request of `node:http`, `node:https` or `node:http2`. */
export type NodeRequest = IncomingMessage | Http2ServerRequest;
/** A response of `node:http`, `node:https` or `node:http2`. */
export type NodeResponse = ServerResponse | Http2ServerResponse;

/** Requests whose `100 Continue` is held back by `serve` until the body is wanted. */
export const awaitingContinue = new WeakSet<NodeRequest>();
/** Emitted on a request by `serve` when its body has taken too long. */
export const tooSlow = Symbol("tooSlow");

/** What a platform's body parser leaves on a request. */
type ParsedRequest = IncomingMessage & { readonly rawBody?: unknown; readonly body?: unknown };

const absoluteTarget = /^https?:\/\/([^/?#@\\]+)([/?].*)?$/i;
const resume = (request: IncomingMessage) => void request.resume();
const waitingOnSocket = new WeakMap<Socket, Set<() => void>>();

/** A request on Node. HTTP/2's compatibility classes are treated as HTTP/1's, and `stream` tells them apart. */
export class NodeIncoming implements Incoming {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  readonly stream: ServerHttp2Stream | undefined;
  readonly method: string;
  readonly target: string;
  readonly scheme: string;
  readonly address: string | undefined;
  readonly isOnUnixSocket: boolean;
  readonly hasBody: boolean;
  /** What `Content-Length` says, or -1. */
  readonly length: number;
  /** Set once the server has written all that it is going to, after which a closed connection is no news. */
  answered = false;
  /** Set when the whole body has been read, which can be before its stream says so. */
  bodyTaken = false;
  readonly #isAlone: boolean;
  /** Whether the stream of a request without a body has been kept from ending. */
  #isLeftOpen = false;
  #authority: string | undefined;
  #sink: BodySink | undefined;
  #ending: Ending | undefined;

  /** `isAlone` says that the request came straight from `serve`, with no host or wrapper between. */
  constructor(request: NodeRequest, response: NodeResponse, isAlone: boolean) {
    this.request = request as IncomingMessage;
    this.response = response as ServerResponse;
    this.stream = request.httpVersionMajor === 2 ? (request as Http2ServerRequest).stream : undefined;
    this.method = request.method as string;
    const target = request.url ?? "";
    this.target = target[0] === "/" ? target : this.#withoutOrigin(target);
    // Read now, because a connection forgets both when its client leaves.
    const socket = (this.stream?.session?.socket ?? request.socket) as TLSSocket | undefined;
    this.scheme = socket?.encrypted ? "https" : "http";
    this.address = socket?.remoteAddress;
    // A TCP socket that was reset has lost its peer's address, but not its own.
    this.isOnUnixSocket =
      this.address === undefined && socket?.destroyed === false && socket.localAddress === undefined;
    // Not by `header`: an adapter such as serverless-http gives the length as a number.
    const { headers } = request;
    const length = headers["content-length"];
    this.length = length === undefined ? -1 : Number(length);
    if (length !== undefined) this.hasBody = this.length > 0;
    else this.hasBody = this.stream ? !this.stream.endAfterHeaders : headers["transfer-encoding"] !== undefined;
    this.#isAlone = isAlone && this.stream === undefined;
    if (this.#isAlone && !this.hasBody) this.#leaveOpen();
  }

  /**
   * After its reply, node:http ends a stream that has never been read, at 5% of a small request's time. Where nobody
   * listens, that is saved. An idle connection then holds on to its last request's headers.
   */
  #leaveOpen(): void {
    const { request } = this;
    this.#isLeftOpen = !request.complete && request.eventNames().length === 0;
    if (this.#isLeftOpen) request.read(0);
  }

  /** Gives "" for a target that HTTP does not allow. */
  #withoutOrigin(target: string): string {
    if (target === "*") return this.method === "OPTIONS" ? target : "";
    const [, authority, rest = ""] = absoluteTarget.exec(target) ?? [];
    if (authority === undefined) return "";
    this.#authority = authority;
    return rest[0] === "/" ? rest : `/${rest}`;
  }

  get host(): string {
    return this.#authority ?? (this.stream && this.header(":authority")) ?? this.header("host") ?? "";
  }

  get signal(): AbortSignal {
    return this.#watch().signal;
  }

  get node(): NodeObjects {
    const { request, response } = this;
    // Its "end" and "close" then come when they would have.
    if (this.#isLeftOpen && response.writableFinished) request.resume();
    else if (this.#isLeftOpen) response.once("finish", () => request.resume());
    this.#isLeftOpen = false;
    return { request, response };
  }

  /** Whether the connection, or this HTTP/2 stream, can no longer carry a reply. */
  get gone(): boolean {
    return this.stream === undefined ? this.request.socket.destroyed : this.stream.closed || this.stream.destroyed;
  }

  header(name: string): string | undefined {
    const value = this.request.headers[name];
    if (typeof value === "string") return name === "content-encoding" && this.#wasDecoded() ? undefined : value;
    // Not `value?.join`: the headers object inherits "constructor" and the like.
    return Array.isArray(value) ? value.join(", ") : undefined;
  }

  headerNames(): string[] {
    return Object.keys(this.request.headers).filter((name) => !name.startsWith(":"));
  }

  readBody(sink: BodySink): void {
    const { request } = this;
    if (!this.hasBody) sink.end();
    else if (this.answered) sink.fail(bodyDiscarded());
    // Before the next test, since HTTP/2 drains the body of a client that has left.
    else if (this.gone) sink.fail(bodyBrokeOff());
    else if (request.readableDidRead || request.readableEnded) this.#replayRawBody(sink);
    else {
      this.#sink = sink;
      // A small body comes in the packet of its headers, and has been parsed by the next tick.
      process.nextTick(NodeIncoming.#startBody, this);
    }
  }

  /** Cloud Functions and Firebase read every body before the application sees it, and keep its bytes. */
  #replayRawBody(sink: BodySink): void {
    const { rawBody } = this.request as ParsedRequest;
    if (rawBody instanceof Uint8Array) {
      this.#sink = sink;
      process.nextTick(() => {
        this.#sink?.write(rawBody);
        this.#release()?.end();
      });
    } else sink.fail(bodyAlreadyRead());
  }

  /** A parser that has set `body` has undone the `Content-Encoding` of `rawBody` too. */
  #wasDecoded(): boolean {
    const { rawBody, body } = this.request as ParsedRequest;
    return rawBody instanceof Uint8Array && body !== undefined;
  }

  static #startBody(incoming: NodeIncoming): void {
    const { request } = incoming;
    if (incoming.#sink === undefined) return;
    if (incoming.stream !== undefined || request.readableLength !== incoming.length) {
      incoming.#feed();
      return;
    }
    // Taking it in one piece saves four listeners and their events.
    incoming.bodyTaken = true;
    incoming.#sink.write(request.read());
    // A request that is complete is no longer being parsed, and has no batch to wait for.
    if (incoming.#isAlone && !request.complete && joinsBatch(incoming.length))
      inBatch(NodeIncoming.#endInBatch, incoming);
    else {
      request.resume();
      incoming.#release()?.end();
    }
  }

  static #endInBatch(incoming: NodeIncoming): void {
    incoming.#release()?.end();
    // The stream ends after the body's reader has had its turn, as it does outside a batch.
    void Promise.resolve(incoming.request).then(resume);
  }

  #feed(): void {
    const { request } = this;
    if (this.gone) this.#release()?.fail(bodyBrokeOff());
    // Events come in the connection's context, and the reader's rules must run in the reader's.
    const context = currentAsyncContext();
    const fail = (failure: () => unknown) => context.runInAsyncScope(() => this.#release()?.fail(failure()));
    request.on("data", (chunk: Uint8Array) => context.runInAsyncScope(() => this.#sink?.write(chunk)));
    request.on("end", () => {
      // HTTP/2 ends the body of a stream that was reset, as if it were whole.
      if (this.stream?.aborted) fail(bodyBrokeOff);
      else context.runInAsyncScope(() => this.#release()?.end());
    });
    request.on("close", () => fail(bodyBrokeOff)).on(tooSlow, () => fail(bodyTooSlow));
    request.resume();
    if (awaitingContinue.delete(request) && !this.response.headersSent) this.response.writeContinue();
  }

  #release(): BodySink | undefined {
    const sink = this.#sink;
    this.#sink = undefined;
    return sink;
  }

  pauseBody(): void {
    // After the reply, a reader that stalls would keep the connection from being used again.
    if (this.answered) this.#release()?.fail(bodyDiscarded());
    else if (this.#sink !== undefined) this.request.pause();
  }

  resumeBody(): void {
    if (this.#sink !== undefined) this.request.resume();
  }

  discardBody(): void {
    // The rest waits until the reply is out, and is then drained within bounds.
    if (this.#release() !== undefined && !this.answered) this.request.pause();
  }

  afterReply(cleanup: () => void): void {
    this.#watch().after(cleanup);
  }

  onShutdown(end: () => void): void {
    const ending = this.#watch();
    const stop = onShutdown(this.stream?.session ?? this.request.socket, () => {
      end();
      ending.abort();
      const cutOff = setTimeout(() => (this.stream ?? this.request.socket).destroy(), shutdownGrace).unref();
      ending.after(() => {
        clearTimeout(cutOff);
        // Its head promised to keep the connection, on which a browser would reconnect to a server that is closing.
        if (this.stream === undefined) this.request.socket.destroySoon();
      });
    });
    ending.after(stop);
  }

  #watch(): Ending {
    if (this.#ending !== undefined) return this.#ending;
    const { request, response } = this;
    const ending = new Ending(this);
    this.#ending = ending;
    const reach = () => ending.reach(this.answered || response.writableEnded ? "replied" : "left");
    if (this.gone || (this.stream === undefined && response.writableFinished)) reach();
    else response.on("close", reach);
    // A stream that is reset without an error code never closes by itself while a write is waiting.
    this.stream?.once("aborted", () => this.stream?.destroy());
    // A pipelined response that is still waiting for its turn is never told that the connection closed.
    if (!ending.reached && response.socket === null) ending.after(onSocketClose(request.socket, reach));
    return ending;
  }
}

/** Shares one listener among a socket's requests, however many are pipelined. Gives the way to stop listening. */
function onSocketClose(socket: Socket, listener: () => void): () => void {
  const listeners = waitingOnSocket.get(socket) ?? new Set();
  if (!waitingOnSocket.has(socket)) {
    waitingOnSocket.set(socket, listeners);
    socket.once("close", () => {
      for (const each of listeners) each();
    });
  }
  listeners.add(listener);
  return () => listeners.delete(listener);
}
