import { brotliCompress, constants, createBrotliCompress, createGzip, gzip } from "node:zlib";
import type { ReplyStream } from "../index.ts";

/** A value of `Content-Encoding`. */
export type Coding = "br" | "gzip";

/** Brotli's own quality and window are for files that are compressed once: too slow, and megabytes for each stream. */
const brotli = { params: { [constants.BROTLI_PARAM_QUALITY]: 4, [constants.BROTLI_PARAM_LGWIN]: 18 } };

/** How long, in milliseconds, a chunk waits for others. Flushing each by itself would make short rows grow. */
const flushDelay = 10;

/** Compresses a whole body. */
export function encode(coding: Coding, bytes: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const done = (error: Error | null, result: Uint8Array) => (error ? reject(error) : resolve(result));
    if (coding === "br") brotliCompress(bytes, brotli, done);
    else gzip(bytes, done);
  });
}

/** Compresses a stream as fast as the result is read. The web's `CompressionStream` would hold chunks back. */
export async function* encodeStream(coding: Coding, source: ReplyStream): AsyncGenerator<Uint8Array> {
  const encoder = coding === "br" ? createBrotliCompress(brotli) : createGzip();
  const flushKind = coding === "br" ? constants.BROTLI_OPERATION_FLUSH : constants.Z_SYNC_FLUSH;
  const output: Uint8Array[] = [];
  encoder.on("data", (chunk: Uint8Array) => output.push(chunk));
  let fail: (error: unknown) => void = () => {};
  encoder.on("error", (error) => fail(error));
  const work = (start: (done: () => void) => unknown) =>
    new Promise<void>((resolve, reject) => {
      fail = reject;
      start(() => resolve());
    });

  const chunks = source[Symbol.asyncIterator]();
  let reading: Promise<IteratorResult<Uint8Array>> | undefined;
  let flushDue: Promise<undefined> | undefined;
  try {
    for (;;) {
      reading ??= chunks.next();
      const step = await (flushDue === undefined ? reading : Promise.race([flushDue, reading]));
      if (step?.done) break;
      if (step === undefined) {
        flushDue = undefined;
        await work((done) => encoder.flush(flushKind, done));
      } else {
        reading = undefined;
        flushDue ??= new Promise((resolve) => setTimeout(resolve, flushDelay, undefined));
        await work((done) => encoder.write(step.value, done));
      }
      yield* output.splice(0);
    }
    await work((done) => encoder.once("end", done).end());
    yield* output;
  } finally {
    encoder.destroy();
    source.cancel();
  }
}
