import { readParameterized } from "../core/body/media-type.ts";
import type { Received } from "./messages.ts";
import { runtime } from "./runtime.ts";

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
  return readParameterized(headers.get("content-type") ?? "").value;
}

/** Decodes a body. Throws on bytes that are invalid in its charset. */
export function textOf({ headers, bytes }: Received): string {
  try {
    return runtime.text(bytes, readParameterized(headers.get("content-type") ?? "").parameters.get("charset"));
  } catch (cause) {
    throw new TypeError("The body is not valid text in its charset.", { cause });
  }
}
