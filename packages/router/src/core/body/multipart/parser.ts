import { Problem } from "../../replying/problem.ts";

/** Where one part's bytes go. */
export interface PartSink {
  write(chunk: Uint8Array): void;
  end(): void;
}

export interface PartReceiver {
  /** `headers` are the part's header lines, with one character for each byte. */
  begin(headers: string): PartSink;
  /** Told of bytes that are no part's content: boundaries, headers, and text before and after the parts. */
  skip(size: number): void;
}

const LONGEST_HEADERS = 8 * 1024;

const CR = 13;
const LF = 10;
const DASH = 45;
const LINE_END = Buffer.from("\r\n");
const BLANK_LINE = Buffer.from("\r\n\r\n");

export function malformed(fault: string): Problem {
  return new Problem(400, { detail: `The body is not valid multipart/form-data: ${fault}.` });
}

function isPadding(byte: number | undefined): boolean {
  return byte === 32 || byte === 9;
}

/**
 * Splits a multipart body (RFC 2046, section 5.1.1) into parts as its chunks are pushed in. Content is handed on as
 * views of those chunks, and a fault is thrown.
 */
export class MultipartParser {
  readonly #delimiter: Buffer;
  readonly #receiver: PartReceiver;
  #state: "content" | "headers" | "epilogue" = "content";
  /** Absent before the first boundary. */
  #part: PartSink | undefined;
  /** The blank line below the headers is searched with the content: a part without content may lend it to the boundary. */
  #atBlankLine = false;
  /** Bytes that only the next chunk can explain. The first boundary needs no line end before it, so it is given one. */
  #held: Uint8Array | undefined = LINE_END;

  /** `boundary` must hold no CR. Two matches then cannot overlap, which keeps every search linear. */
  constructor(boundary: string, receiver: PartReceiver) {
    this.#delimiter = Buffer.from(`\r\n--${boundary}`, "latin1");
    this.#receiver = receiver;
  }

  write(chunk: Uint8Array): void {
    let bytes = chunk instanceof Buffer ? chunk : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    let at = 0;
    if (this.#held === LINE_END && this.#opens(bytes)) at = this.#cross(bytes, 0, this.#delimiter.length - 2);
    else if (this.#held !== undefined) bytes = Buffer.concat([this.#held, bytes]);
    for (let before = -1; at !== before && at < bytes.length; ) {
      before = at;
      if (this.#state === "content") at = this.#content(bytes, at);
      else at = this.#state === "headers" ? this.#headers(bytes, at) : this.#skip(at, bytes.length);
    }
    this.#held = at < bytes.length ? bytes.subarray(at) : undefined;
  }

  end(): void {
    if (this.#state === "epilogue") return;
    if (this.#state === "headers") throw malformed("it ends inside a part's headers");
    throw malformed(
      this.#part === undefined
        ? "the boundary that its Content-Type names is not in it"
        : "its closing boundary is missing",
    );
  }

  /** Whether the body begins with its boundary, as nearly all do. Knowing it saves a copy of the first chunk. */
  #opens(bytes: Buffer): boolean {
    const length = this.#delimiter.length - 2;
    return bytes[length] === CR && this.#delimiter.subarray(2).equals(bytes.subarray(0, length));
  }

  /** Reads up to the next boundary. Like the other steps, it gives the place that it reached. */
  #content(bytes: Buffer, start: number): number {
    const delimiter = this.#delimiter;
    for (let from = start; ; ) {
      const found = bytes.indexOf(delimiter, from);
      if (found === -1) return this.#emit(bytes, start, this.#undecided(bytes, from));
      from = found + delimiter.length;
      const next = bytes[from];
      if (next === undefined || (next === DASH && from + 1 === bytes.length)) return this.#emit(bytes, start, found);
      if (next === LF) throw malformed("its lines end in LF, where CRLF is needed");
      // A line that only begins like a boundary is content.
      if (next === CR || isPadding(next) || (next === DASH && bytes[from + 1] === DASH)) {
        return this.#cross(bytes, this.#emit(bytes, start, found), from);
      }
    }
  }

  /** Where the end of `bytes` could be the start of a boundary; their length if it could not. */
  #undecided(bytes: Buffer, from: number): number {
    const delimiter = this.#delimiter;
    const first = Math.max(from, bytes.length - delimiter.length + 1);
    for (let at = bytes.length - 1; at >= first; at--) {
      if (bytes[at] === CR)
        return delimiter.subarray(0, bytes.length - at).equals(bytes.subarray(at)) ? at : bytes.length;
    }
    return bytes.length;
  }

  #emit(bytes: Buffer, start: number, end: number): number {
    if (this.#part === undefined) return this.#skip(start, end);
    if (end === start) return end;
    const first = this.#atBlankLine ? this.#skip(start, start + 2) : start;
    this.#atBlankLine = false;
    if (end > first) this.#part.write(bytes.subarray(first, end));
    return end;
  }

  /** Passes the boundary from `start` to `end`. */
  #cross(bytes: Buffer, start: number, end: number): number {
    this.#part?.end();
    this.#state = bytes[end] === DASH ? "epilogue" : "headers";
    return this.#skip(start, end);
  }

  /** Reads the rest of the boundary's line, and the headers below it. */
  #headers(bytes: Buffer, start: number): number {
    const end = bytes.indexOf(BLANK_LINE, start);
    if ((end === -1 ? bytes.length - 3 : end) - start > LONGEST_HEADERS) {
      throw malformed(`a part's headers are longer than ${LONGEST_HEADERS} bytes`);
    }
    if (end === -1) return start;
    let at = start;
    while (isPadding(bytes[at])) at++;
    if (bytes[at] !== CR || bytes[at + 1] !== LF) throw malformed("a boundary has other text after it on its line");
    this.#part = this.#receiver.begin(bytes.toString("latin1", at + 2, end));
    this.#state = "content";
    this.#atBlankLine = true;
    return this.#skip(start, end + 2);
  }

  #skip(start: number, end: number): number {
    this.#receiver.skip(end - start);
    return end;
  }
}
