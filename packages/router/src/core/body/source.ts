import type { Transform } from "node:stream";
import { Problem } from "../replying/problem.ts";
import type { BodySink, Incoming } from "../request/incoming.ts";

/** Bytes that arrive in their own time. */
export type BodySource = Pick<Incoming, "readBody" | "pauseBody" | "resumeBody" | "discardBody">;

const CODINGS = ["gzip", "x-gzip", "deflate", "br"];

/** Each layer holds a decompressor's memory, and no client has a use for more. */
const MOST_LAYERS = 2;

/** The body with its `Content-Encoding` undone. Throws the 415 for a coding that is not known. */
export function sourceOf(incoming: Incoming): BodySource {
  const header = incoming.header("content-encoding");
  if (header === undefined) return incoming;
  const codings = header
    .split(",")
    .map((coding) => coding.trim().toLowerCase())
    .filter((coding) => coding !== "" && coding !== "identity");
  if (!codings.every((coding) => CODINGS.includes(coding))) {
    throw unsupported("The Content-Encoding of the body is not supported; use gzip, deflate or br.");
  }
  if (codings.length > MOST_LAYERS) {
    throw unsupported(
      `The body has ${codings.length} layers of compression in its Content-Encoding, and at most ${MOST_LAYERS} are undone; compress it once.`,
    );
  }
  return codings.reduceRight<BodySource>((source, coding) => new Decompression(source, coding), incoming);
}

function unsupported(detail: string): Problem {
  return new Problem(415, { detail, headers: { "accept-encoding": "gzip, deflate, br" } });
}

/** Compressed input may run this far ahead of its output. Without a bound, endless empty blocks would pass any limit. */
const LEAD = 1024 * 1024;

class Decompression implements BodySource {
  readonly #source: BodySource;
  readonly #coding: string;
  #stream: Transform | undefined;
  #sink: BodySink | undefined;
  #produced = 0;
  #received = 0;

  constructor(source: BodySource, coding: string) {
    this.#source = source;
    this.#coding = coding;
  }

  readBody(sink: BodySink): void {
    this.#sink = sink;
    import("node:zlib").then(
      (zlib) => {
        if (this.#sink === undefined) return;
        this.#source.readBody({
          write: (chunk) => this.#write(chunk, zlib),
          end: () => (this.#stream === undefined ? sink.end() : this.#stream.end()),
          fail: (error) => this.#fail(error),
        });
      },
      (error) => this.#fail(error),
    );
  }

  #write(chunk: Uint8Array, zlib: typeof import("node:zlib")): void {
    if (chunk.length === 0) return;
    const stream = this.#stream ?? this.#open(chunk, zlib);
    this.#received += chunk.length;
    const more = stream.write(chunk, () => {
      const taken = this.#received - stream.writableLength;
      if (taken > 2 * this.#produced + LEAD + stream.readableLength) this.#refuse();
    });
    if (!more) this.#source.pauseBody();
  }

  #open(first: Uint8Array, zlib: typeof import("node:zlib")): Transform {
    // "deflate" means zlib's wrapping, but some clients leave it off. The low bits of the first byte tell.
    const inflate = ((first[0] ?? 0) & 0x0f) === 8 ? zlib.createInflate : zlib.createInflateRaw;
    const create =
      this.#coding === "br" ? zlib.createBrotliDecompress : this.#coding === "deflate" ? inflate : zlib.createGunzip;
    const stream: Transform = create();
    this.#stream = stream;
    stream.on("drain", () => this.#sink && this.#source.resumeBody());
    stream.on("error", () => this.#refuse());
    stream.on("data", (chunk: Uint8Array) => {
      this.#produced += chunk.length;
      this.#sink?.write(chunk);
    });
    stream.on("end", () => {
      const sink = this.#sink;
      this.discardBody();
      sink?.end();
    });
    return stream;
  }

  #refuse(): void {
    this.#fail(
      new Problem(400, { detail: `The body is not valid ${this.#coding} data, as its Content-Encoding says.` }),
    );
  }

  #fail(error: unknown): void {
    const sink = this.#sink;
    this.discardBody();
    sink?.fail(error);
  }

  pauseBody(): void {
    this.#stream?.pause();
  }

  resumeBody(): void {
    this.#stream?.resume();
  }

  discardBody(): void {
    if (this.#sink === undefined) return;
    this.#sink = undefined;
    this.#stream?.destroy();
    this.#source.discardBody();
  }
}
