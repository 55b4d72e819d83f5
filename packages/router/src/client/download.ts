import type { Chunks } from "./messages.ts";

/** A response whose body is read as it arrives. */
export interface Download {
  readonly status: number;
  readonly headers: Headers;
  /** Where it came from, after any redirects. */
  readonly url: string;
  /** Decompressed, and of any size. Read it to its end or cancel it, which frees the connection. */
  readonly body: ReadableStream<Uint8Array>;
}

/** A web stream that takes each chunk only when it is asked for one. `finish` runs once it is over, for any reason. */
export function streamOf(chunks: Chunks, finish?: (early: boolean) => void): ReadableStream<Uint8Array> {
  const source = (async function* () {
    try {
      yield* chunks;
    } finally {
      finish?.(false);
    }
  })();
  return new ReadableStream(
    {
      async pull(stream) {
        const step = await source.next();
        if (step.done) stream.close();
        else stream.enqueue(step.value);
      },
      cancel() {
        finish?.(true);
        source.return().catch(() => {});
      },
    },
    { highWaterMark: 0 },
  );
}
