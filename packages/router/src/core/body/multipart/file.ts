import { contentTypes } from "@silverback/schema/internal";
import { HEAD_SIZE, sniff } from "./sniff.ts";

/**
 * An uploaded `File`. `chunks` are all of its bytes, or at least the first if `spooled` has them on disk.
 *
 * Nothing here may close over the request: on Node 20 a `File` lives until a full garbage collection.
 */
export function uploadedFile(name: string, type: string, chunks: readonly Uint8Array[], spooled?: Blob): File {
  const file = new File((spooled === undefined ? chunks : [spooled]) as never[], name, { type });
  rememberHead(file, Buffer.concat(chunks, Math.min(file.size, HEAD_SIZE)));
  if (spooled === undefined) shortenFirstRead(file, chunks);
  return file;
}

function rememberHead(file: File, head: Uint8Array): void {
  contentTypes.set(file, () => sniff(head, file));
}

/** Node copies a file twice to read it. One copy, from the chunks that it was made of, saves a sixth of an upload's time. */
function shortenFirstRead(file: File, chunks: readonly Uint8Array[] | undefined): void {
  const arrayBuffer = async (): Promise<ArrayBuffer> => {
    if (chunks === undefined) return Blob.prototype.arrayBuffer.call(file);
    const bytes = new Uint8Array(file.size);
    let at = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, at);
      at += chunk.length;
    }
    chunks = undefined;
    return bytes.buffer;
  };
  Object.defineProperty(file, "arrayBuffer", { value: arrayBuffer, writable: true, configurable: true });
}
