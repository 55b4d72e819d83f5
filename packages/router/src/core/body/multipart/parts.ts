import busboy from "@fastify/busboy";
import { Problem } from "../../replying/problem.ts";

/** A part's headers by lower-case name, with one character for each byte. */
export type PartHeaders = Readonly<Record<string, readonly string[] | undefined>>;

/** Where one part's bytes go. */
export interface PartSink {
  write(chunk: Uint8Array): Promise<void> | void;
  end(): Promise<void> | void;
}

export interface PartReceiver {
  begin(headers: PartHeaders): PartSink;
  /** Told, between chunks, how many bytes have been read in all. */
  progress(size: number): void;
}

interface OpenPart {
  readonly chunks: Uint8Array[];
  headers?: PartHeaders;
  sink?: PartSink;
}

/** How much is parsed before limits get another look, however large the chunks are. */
const STEP = 64 * 1024;

/** The parser cuts a longer header block short without saying so, so parts whose headers come near it are refused. */
const LONGEST_HEADERS = 8 * 1024;

export function malformed(fault: string): Problem {
  return new Problem(400, { detail: `The body is not valid multipart/form-data: ${fault}.` });
}

/**
 * Splits a multipart body into parts, reading no faster than their sinks take them. It uses busboy's lower layer,
 * because the upper one skips malformed parts and replaces invalid bytes, both without a word.
 */
export async function readParts(
  body: AsyncIterable<Uint8Array>,
  boundary: string,
  receiver: PartReceiver,
): Promise<void> {
  const parser = new busboy.Dicer({ boundary, maxHeaderSize: 2 * LONGEST_HEADERS } as never);
  const open: OpenPart[] = [];
  const complete = new Promise<boolean>((resolve) => {
    parser.on("error", () => resolve(false)).on("finish", () => resolve(true));
  });
  parser.on("part", (stream) => {
    const part: OpenPart = { chunks: [] };
    open.push(part);
    // Bytes are taken as they are pushed, because those that looked like the start of a boundary sit in a buffer that
    // the parser reuses at once. The stream itself only has to end.
    const end = stream.push.bind(stream, null);
    stream.push = (chunk: Uint8Array | null): boolean => {
      if (chunk === null) return end();
      part.chunks.push(chunk.length <= boundary.length + 4 ? Uint8Array.from(chunk) : chunk);
      return true;
    };
    stream.on("error", () => {}).resume();
    stream.on("header", (headers: PartHeaders) => {
      part.headers = headers;
    });
  });

  /** The newest part may still be growing, unless the input has ended. */
  const drain = async (ended: boolean): Promise<void> => {
    for (const [index, part] of open.entries()) {
      const whole = ended || index < open.length - 1;
      if (part.headers === undefined && !whole) break;
      part.sink ??= receiver.begin(checked(part.headers));
      for (const chunk of part.chunks.splice(0)) await part.sink.write(chunk);
      if (whole) await part.sink.end();
    }
    open.splice(0, open.length - 1);
  };

  let size = 0;
  for await (const chunk of body) {
    for (let at = 0; at < chunk.length; at += STEP) {
      const step = chunk.subarray(at, at + STEP);
      parser.write(step);
      await drain(false);
      size += step.length;
      receiver.progress(size);
    }
  }
  parser.end();
  if (open.length > 0 && open[0]?.headers === undefined) throw malformed("it ends inside a part's headers");
  await drain(true);
  if (!(await complete)) throw malformed("its closing boundary is missing");
}

function checked(headers: PartHeaders | undefined): PartHeaders {
  if (headers === undefined) throw malformed("a part has no headers");
  const size = Object.entries(headers).reduce((sum, [name, values]) => sum + name.length + String(values).length, 0);
  if (size > LONGEST_HEADERS) throw malformed(`a part's headers are longer than ${LONGEST_HEADERS} bytes`);
  return headers;
}
