import { currentAsyncContext } from "../replying/async-context.ts";
import type { BodySink, Incoming } from "../request/incoming.ts";
import { Chunks } from "./chunks.ts";
import { type Limits, pastLimit } from "./limits.ts";
import type { Uploads } from "./multipart/uploads.ts";
import { type BodySource, sourceOf } from "./source.ts";

/** Waits for a whole body. */
export interface Receiver {
  receive(bytes: Uint8Array): void;
  fail(error: unknown): void;
}

const EMPTY = new Uint8Array(0);

/** Kept, because `import()` costs as much as reading a small upload even when its module is loaded. */
let multipart: Promise<{ readonly Uploads: typeof Uploads }> | undefined;

/** One request's body: gathered once for any number of readers, or streamed to one. */
export class RequestBody implements BodySink {
  readonly #incoming: Incoming;
  #source: BodySource | undefined;
  #limits: Limits | undefined;
  #first: Receiver | undefined;
  #others: Receiver[] | undefined;
  #chunk: Uint8Array = EMPTY;
  #chunks: Chunks | undefined;
  #size = 0;
  #state: "unread" | "gathering" | "gathered" | "taken" | "failed" = "unread";
  #taker: string | undefined;
  #failure: unknown;
  #uploads: Promise<Uploads> | undefined;

  constructor(incoming: Incoming) {
    this.#incoming = incoming;
  }

  /** The body as multipart, whose code is loaded by the first request that needs it. */
  uploads(): Promise<Uploads> {
    multipart ??= import("./multipart/uploads.ts");
    this.#uploads ??= multipart.then(({ Uploads }) => new Uploads(this.#incoming, this));
    return this.#uploads;
  }

  /** Gives `receiver` the whole body, at once if it is already there. */
  gather(limits: Limits, receiver: Receiver): void {
    if (this.#state === "failed") receiver.fail(this.#failure);
    else if (this.#state === "taken") {
      receiver.fail(
        new Error(`The body was streamed to ${this.#taker} and is gone. To read it twice, call ctx.bytes() first.`),
      );
    } else if (this.#state === "gathered" || !this.#incoming.hasBody) {
      if (this.#size > limits.body) receiver.fail(pastLimit("body", limits));
      else receiver.receive(this.#chunk);
    } else if (this.#state === "gathering") {
      this.#others ??= [];
      // The body will arrive in the first reader's async context, and this one's rules need its own.
      const context = currentAsyncContext();
      const receive = () => context.runInAsyncScope(() => this.gather(limits, receiver));
      this.#others.push({ receive, fail: (error) => receiver.fail(error) });
    } else {
      this.#source = this.#open(limits.body, "body", limits);
      this.#state = "gathering";
      this.#limits = limits;
      this.#first = receiver;
      this.#source.readBody(this);
    }
  }

  /** A declared length that is too great is refused before a byte is asked for. */
  #open(most: number, name: "body" | "files", limits: Limits): BodySource {
    const source = sourceOf(this.#incoming);
    const declared = source === this.#incoming ? Number(this.#incoming.header("content-length")) : 0;
    if (declared > most) throw pastLimit(name, limits);
    return source;
  }

  write(chunk: Uint8Array): void {
    const limits = this.#limits as Limits;
    this.#size += chunk.length;
    if (this.#size > limits.body) {
      this.#source?.discardBody();
      this.fail(pastLimit("body", limits));
    } else if (this.#chunk === EMPTY) this.#chunk = chunk;
    else {
      this.#chunks ??= new Chunks([this.#chunk]);
      this.#chunks.add(chunk);
    }
  }

  end(): void {
    if (this.#chunks !== undefined) this.#chunk = this.#chunks.join();
    this.#chunks = undefined;
    this.#state = "gathered";
    this.#first?.receive(this.#chunk);
    if (this.#others !== undefined) for (const other of this.#others) other.receive(this.#chunk);
  }

  fail(error: unknown): void {
    this.#state = "failed";
    this.#failure = error;
    this.#chunks = undefined;
    for (const receiver of [this.#first, ...(this.#others ?? [])]) receiver?.fail(error);
  }

  /**
   * The body as it arrives; a declared length above `most` is refused with the limit `files`. Nothing is kept, so later
   * readers get an error that names `reader`. A body that was gathered earlier is played again.
   */
  take(most: number, limits: Limits, reader: string): BodySource {
    if (this.#state !== "unread" || !this.#incoming.hasBody) return this.#replay({ ...limits, body: most });
    const source = this.#open(most, "files", limits);
    this.#state = "taken";
    this.#taker = reader;
    return source;
  }

  /** What `take` gives, as a stream that fails with the limit `files` once it has passed it. */
  stream(limits: Limits): ReadableStream<Uint8Array> {
    return streamOf(this.take(limits.files, limits, "ctx.stream()"), limits);
  }

  #replay(limits: Limits): BodySource {
    let reader: BodySink | undefined;
    const receive = (bytes: Uint8Array): void => {
      if (bytes.length > 0) reader?.write(bytes);
      reader?.end();
    };
    return {
      readBody: (sink) => {
        reader = sink;
        this.gather(limits, { receive, fail: (error) => reader?.fail(error) });
      },
      pauseBody() {},
      resumeBody() {},
      discardBody() {
        reader = undefined;
      },
    };
  }
}

function streamOf(source: BodySource, limits: Limits): ReadableStream<Uint8Array> {
  let size = 0;
  let started = false;
  const sinkFor = (controller: ReadableStreamDefaultController<Uint8Array>): BodySink => ({
    write(chunk) {
      size += chunk.length;
      if (size > limits.files) {
        source.discardBody();
        controller.error(pastLimit("files", limits));
        return;
      }
      source.pauseBody();
      controller.enqueue(chunk);
    },
    end: () => controller.close(),
    fail: (error) => controller.error(error),
  });
  return new ReadableStream<Uint8Array>(
    {
      pull(controller) {
        const first = !started;
        started = true;
        if (first) source.readBody(sinkFor(controller));
        else source.resumeBody();
      },
      cancel: () => source.discardBody(),
    },
    { highWaterMark: 0 },
  );
}
