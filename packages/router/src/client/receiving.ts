import { LEAN } from "../endpoint/build.ts";
import { ResponseError } from "./errors.ts";
import type { Arriving, Chunks, Received } from "./messages.ts";
import { responseOf } from "./response.ts";
import { runtime } from "./runtime.ts";

/** Reads a response to its end, and decompresses it. `start` begins the message of an error. */
export async function receive(start: string, arriving: Arriving, maxSize: number): Promise<Received> {
  const { chunks, ...head } = arriving;
  const gather = async (source: Chunks): Promise<Received> => {
    const bytes = await bytesOf(source, maxSize);
    if (bytes !== undefined) return { ...head, bytes };
    throw new ResponseError(
      `${start}, with a body of more than ${maxSize} bytes. Raise the option maxSize, or use download().`,
      responseOf({ ...head, bytes: new Uint8Array() }, undefined),
    );
  };
  const raw = await gather(chunks);
  if (LEAN || raw.coding === null || raw.bytes.length === 0) return raw;
  try {
    return await gather(decompressed([raw.bytes], raw.coding));
  } catch (cause) {
    throw cause instanceof ResponseError ? cause : unreadable(start, raw, raw.bytes, cause);
  }
}

/** The error for a body that is not what it claims or was expected to be. */
export function unreadable(start: string, received: Received, body: unknown, cause: unknown): ResponseError {
  const message = `${start}, with a body that cannot be read. ${(cause as Error).message}`;
  return new ResponseError(message, responseOf(received, body), { cause });
}

/** Undoes the codings of a `Content-Encoding`, the last first. */
export function decompressed(chunks: Chunks, codings: string | null): Chunks {
  const names = codings?.toLowerCase().match(/[^\s,]+/g) ?? [];
  return names.reduceRight((inner, name) => {
    const plain = name === "identity" ? inner : runtime.decompress(inner, name.replace("x-gzip", "gzip"));
    if (plain === undefined) throw new Error(`Its Content-Encoding is ${name}, which this runtime cannot undo.`);
    return plain;
  }, chunks);
}

/** Gives `undefined`, and stops reading, past `maxSize`. */
async function bytesOf(chunks: Chunks, maxSize: number): Promise<Uint8Array | undefined> {
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxSize) return undefined;
    held.push(chunk);
  }
  const bytes = new Uint8Array(size);
  for (const chunk of held.reverse()) {
    size -= chunk.length;
    bytes.set(chunk, size);
  }
  return bytes;
}
