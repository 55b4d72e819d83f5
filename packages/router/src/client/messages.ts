/** A request that is ready to go. Its body is a `Blob`, so that it can be sent again after a redirect. */
export interface Outgoing {
  readonly method: string;
  readonly url: URL;
  readonly headers: Headers;
  readonly body: Blob | undefined;
  /** Whether a redirect is to be followed, for a transport that has to do that itself. */
  readonly follows?: boolean;
}

/** A body as it arrives. To stop reading it is to cancel it. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A response whose body is still to come. */
export interface Arriving {
  readonly status: number;
  readonly headers: Headers;
  /** Where it came from, which in a browser may be after redirects. */
  readonly url: string;
  readonly chunks: Chunks;
  /** The `Content-Encoding` that the transport has not undone. */
  readonly coding: string | null;
}

/** A whole response, not yet parsed. */
export interface Received extends Omit<Arriving, "chunks"> {
  readonly bytes: Uint8Array;
}

/** Whether a response has no body, whatever length its headers give. */
export function isBodiless(method: string, status: number): boolean {
  return method === "HEAD" || status === 204 || status === 205 || status === 304;
}

/** Names a request in an error. The query is left out, since it may hold a secret. */
export function labelOf({ method, url }: Outgoing): string {
  return `${method} ${url.origin}${url.pathname}`;
}

/** Sets a header, or throws if its value would not arrive as it is. The error never quotes the value. */
export function setHeader(headers: Headers, name: string, value: string): void {
  if (typeof value !== "string" || /[^\t -~\x80-\xff]|^[ \t]|[ \t]$/.test(value)) {
    throw new TypeError(
      `The header "${name}" needs text with no line break and no space at either end, and only Latin-1 unless it is ` +
        "a DTO's field. Send other text in the query, a cookie or the body.",
    );
  }
  headers.set(name, value);
}

/** Text as UTF-8, with one character for each byte, as `Headers` holds it. */
export function headerBytes(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}
