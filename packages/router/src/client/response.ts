import type { Received } from "./messages.ts";
import { runtime } from "./runtime.ts";

/** The server's parser of parameters is made for uploads, and would add to every page's bundle. */
const CHARSET = /;\s*charset\s*=\s*"?([^\s";]+)/i;

/** A response that has been read to its end. */
export interface ClientResponse<Body = unknown> {
  readonly status: number;
  readonly headers: Headers;
  /** Where it came from, after any redirects. */
  readonly url: string;
  /** As `returns` says. Without that: the data of JSON, the string of text, other bytes, or `undefined` for none. */
  readonly body: Body;
  readonly bytes: Uint8Array;
  /** The body as text, by its charset. */
  text(): string;
}

/** Puts a response into its public form. */
export function responseOf<Body>(received: Received, body: Body): ClientResponse<Body> {
  const { status, headers, url, bytes } = received;
  return { status, headers, url, body, bytes, text: () => textOf(received) };
}

/** The media type of a response, in lower case and without parameters. */
export function mediaTypeOf({ headers }: Received): string {
  return (headers.get("content-type") ?? "").replace(/;.*/, "").trim().toLowerCase();
}

/** Decodes a body. Throws on bytes that are invalid in its charset. */
export function textOf({ headers, bytes }: Received): string {
  try {
    return runtime.text(bytes, CHARSET.exec(headers.get("content-type") ?? "")?.[1]);
  } catch (cause) {
    throw new TypeError("The body is not valid text in its charset.", { cause });
  }
}
