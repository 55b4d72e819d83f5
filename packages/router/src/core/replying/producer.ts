import { refusePromise } from "../../arguments/unawaited.ts";
import type { Incoming } from "../request/incoming.ts";
import { currentAsyncContext } from "./async-context.ts";

/** What `reply.stream` sends: a web stream, a Node stream or any async iterable, of text or bytes. */
export type StreamSource = ReadableStream<Uint8Array | string> | AsyncIterable<Uint8Array | string>;

/** What a source gives when it is asked for more. */
export interface Step {
  readonly done?: boolean;
  readonly value?: unknown;
}

/** One way to read and to stop every kind of source. */
export interface Cursor {
  next(): Promise<Step>;
  stop(): unknown;
}

interface NodeStream {
  on(event: "error", listener: () => void): unknown;
  destroy(): unknown;
}

/** How long, in milliseconds, the head of a reply waits for the first chunk. */
const firstChunkWait = 50;

const ignore = () => {};

/** The body of a streamed reply. */
export class Producer {
  readonly #cursor: Cursor;
  #first: Promise<Step> | undefined;
  #started = false;
  #over = false;
  #incoming: Incoming | undefined;
  #cancelled = false;

  constructor(source: StreamSource) {
    const cursor = cursorOver(source);
    if (cursor === undefined) {
      throw new TypeError("reply.stream takes a web stream, a Node stream or an async iterable, such as generate().");
    }
    const { next, stop } = cursor;
    // The adapter reads the source later, from outside whatever context the handler was given.
    const context = currentAsyncContext();
    this.#cursor = { next: () => context.runInAsyncScope(next), stop: () => context.runInAsyncScope(stop) };
  }

  /** Ties the stream to its request, so that it is cancelled if something else is sent in its place. */
  attachTo(incoming: Incoming): void {
    if (this.#incoming === incoming) return;
    this.#incoming = incoming;
    incoming.afterReply(() => this.#started || this.cancel());
    this.attached(incoming);
  }

  protected attached(_incoming: Incoming): void {}

  /** Whether an adapter has taken the stream. From then on, ending it is that adapter's job. */
  get started(): boolean {
    return this.#started;
  }

  /**
   * Waits for the first chunk, so that a source which fails at once can still be answered with an error.
   * The wait is short, because a quiet source, such as a feed of events, must not hold back the head.
   */
  start(): Promise<void> {
    if (this.#started || this.#over) {
      return Promise.reject(new Error("A streamed reply can be sent only once. Make a new one for each request."));
    }
    this.#started = true;
    return new Promise((resolve, reject) => {
      this.#first = Promise.resolve(this.#cursor.next());
      const timer = setTimeout(resolve, firstChunkWait);
      this.#first
        .then((step) => void chunkOf(step))
        .then(resolve, reject)
        .finally(() => clearTimeout(timer));
    });
  }

  /** The next chunk, or `undefined` at the end and after `cancel`. */
  async read(): Promise<Uint8Array | string | undefined> {
    const first = this.#first;
    this.#first = undefined;
    if (this.#over) return undefined;
    try {
      const chunk = chunkOf(await (first ?? this.#cursor.next()));
      if (chunk === undefined) this.#over = true;
      return this.#over ? undefined : chunk;
    } catch (error) {
      // A Node stream reports being destroyed as a failure.
      if (this.#over) return undefined;
      throw error;
    }
  }

  /** For middleware that reads the body. A cancelled stream throws, so that a part is never taken for the whole. */
  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    if (this.#started || (this.#over && !this.#cancelled)) {
      throw new TypeError("A streamed body can be read only once. Give the reply what was read as its new body.");
    }
    const encoder = new TextEncoder();
    try {
      for (let chunk = await this.read(); chunk !== undefined; chunk = await this.read()) {
        yield typeof chunk === "string" ? encoder.encode(chunk) : chunk;
      }
      if (this.#cancelled) throw new DOMException("The reply's stream was cancelled.", "AbortError");
    } finally {
      this.cancel();
    }
  }

  /** Tells the source to stop and to release what it holds. Does nothing the second time, or after the end. */
  cancel(): void {
    if (this.#over) return;
    this.#over = true;
    this.#cancelled = true;
    // Nobody is left to hear that a source failed to stop.
    const stopped = new Promise((resolve) => resolve(this.#cursor.stop())).catch(ignore);
    this.#incoming?.waitUntil?.(stopped);
  }
}

function chunkOf({ done, value }: Step): Uint8Array | string | undefined {
  if (done) return undefined;
  if (typeof value === "string" || value instanceof Uint8Array) return value;
  refusePromise("A streamed reply", value);
  throw new TypeError(`A streamed reply takes strings and Uint8Arrays, but its source gave a ${typeof value}.`);
}

/** `undefined` if `source` is neither a stream nor an async iterable. */
export function cursorOver(source: ReadableStream | AsyncIterable<unknown> | Iterable<unknown>): Cursor | undefined {
  if (typeof source === "object" && source !== null) {
    if ("getReader" in source) {
      if (source.locked) throw new TypeError("This stream is already being read, so it cannot be sent as a reply.");
      const reader = source.getReader();
      return { next: () => reader.read(), stop: () => reader.cancel() };
    }
    if (Symbol.asyncIterator in source) {
      const iterator = source[Symbol.asyncIterator]();
      if (!isNodeStream(source)) return { next: () => iterator.next(), stop: () => iterator.return?.() };
      // An error before the first read would otherwise end the process. The iterator still reports it.
      source.on("error", ignore);
      return { next: () => iterator.next(), stop: () => source.destroy() };
    }
  }
  return undefined;
}

function isNodeStream(source: object): source is NodeStream {
  return "destroy" in source && "on" in source;
}
