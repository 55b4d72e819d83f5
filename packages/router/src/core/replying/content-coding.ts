type Zlib = typeof import("node:zlib");

/** Enough of a body to tell its coding by. */
const SAMPLE = 64 * 1024;

/** Plain text can pass for the start of bare deflate, which has no header, but not for this much of it. */
const SURE_OF_BARE_DEFLATE = 256;

const SIGNATURES = new Map([
  ["gzip", [0x1f, 0x8b, 0x08]],
  ["x-gzip", [0x1f, 0x8b, 0x08]],
  ["zstd", [0x28, 0xb5, 0x2f, 0xfd]],
]);

/** Whether some runtime's `fetch` undoes this coding. */
export function isUndoable(coding: string): boolean {
  return SIGNATURES.has(coding) || coding === "br" || coding === "deflate";
}

/**
 * Reads the start of a body, to tell whether it is still in the `coding` and of the `length` that its headers name.
 * What `fetch` undoes differs by runtime, version and request, and it leaves those headers as they were either way.
 */
export async function isStillEncoded(
  read: () => Promise<Uint8Array | undefined>,
  coding: string,
  length: number,
): Promise<boolean> {
  let sample = Buffer.alloc(0);
  for (;;) {
    const chunk = await read();
    if (chunk !== undefined) sample = Buffer.concat([sample, chunk]);
    // A short body is read to its end, since its length also exposes a gzip file that came in a second layer of gzip.
    if (length <= SAMPLE && (chunk === undefined ? sample.length !== length : sample.length > length)) return false;
    if (length <= SAMPLE && chunk !== undefined) continue;
    const verdict = await startsAs(coding, sample.subarray(0, SAMPLE), chunk === undefined);
    if (verdict !== undefined || chunk === undefined || sample.length >= SAMPLE) return verdict === true;
  }
}

/** `undefined` while the sample is too short to tell. */
async function startsAs(coding: string, sample: Buffer, isWhole: boolean): Promise<boolean | undefined> {
  const signature = SIGNATURES.get(coding);
  if (signature !== undefined) {
    if (signature.some((byte, index) => index < sample.length && sample[index] !== byte)) return false;
    return sample.length >= signature.length || undefined;
  }
  if (sample.length === 0) return undefined;
  const zlib: Zlib = await import("node:zlib");
  const { BROTLI_OPERATION_FLUSH, Z_SYNC_FLUSH } = zlib.constants;
  if (coding === "br") return decodes(zlib.brotliDecompressSync, sample, isWhole ? undefined : BROTLI_OPERATION_FLUSH);
  const flush = isWhole ? undefined : Z_SYNC_FLUSH;
  const wrapped = decodes(zlib.inflateSync, sample, flush);
  if (wrapped !== false) return wrapped;
  const bare = decodes(zlib.inflateRawSync, sample, flush);
  return bare && !isWhole && sample.length < SURE_OF_BARE_DEFLATE ? undefined : bare;
}

/** With a `flush`, the sample may stop short. */
function decodes(decode: Zlib["inflateSync"], sample: Buffer, flush: number | undefined): boolean | undefined {
  try {
    const { length } = decode(sample, {
      maxOutputLength: SAMPLE,
      ...(flush === undefined ? {} : { finishFlush: flush }),
    });
    if (length > 0) return true;
    // Deno's brotli gives nothing, and no error, for some plain text. An empty body's coding never starts as text does.
    return flush === undefined ? !/^[ -~]{2}/.test(sample.toString("latin1", 0, 2)) : undefined;
  } catch (error) {
    // That is how zlib says that there is more output than was asked for.
    return error instanceof RangeError;
  }
}
