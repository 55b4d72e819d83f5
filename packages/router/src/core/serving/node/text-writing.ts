import type { OutgoingMessage, ServerResponse } from "node:http";
import { forgetIfWritten } from "./connections.ts";
import type { NodeIncoming } from "./incoming.ts";
import { imitatesNode } from "./runtime.ts";

/** What `write` looks at and comes down to. */
type Writing = ServerResponse & { readonly _hasBody?: boolean; _send(text: string, encoding: BufferEncoding): boolean };

interface Native extends Pick<OutgoingMessage, "write" | "end"> {
  /** True on Node 20 and 22, whose `write` is known and no longer changes, unless it has been patched. */
  readonly isKnown: boolean;
}

let found: Native | undefined;

function native(): Native {
  if (found !== undefined) return found;
  const { write, end } = process.getBuiltinModule("node:http").OutgoingMessage.prototype;
  const isKnown = !imitatesNode && /^2[02]\./.test(process.versions.node) && String(write).includes("write_(this,");
  found = { write, end, isKnown };
  return found;
}

/** Middleware that has replaced `end` must get a reply's last bytes there: it may hold them back to save a session. */
export function hasReplacedEnd(response: ServerResponse): boolean {
  return response.end !== native().end;
}

/** Text with a byte for each character is ASCII, which is copied as Latin-1 with no need to encode it. */
export function encodingOf(text: string, size: number): BufferEncoding {
  return size === text.length ? "latin1" : "utf8";
}

/**
 * Ends a response whose head is written. `end(text)` follows the text with an empty write, which sends both through
 * `writev` and a new buffer: 5% of a request's time.
 */
export function endWithText({ response, stream }: NodeIncoming, text: string, encoding: BufferEncoding): void {
  const socket = stream === undefined ? response.socket : null;
  if (socket === null || hasReplacedEnd(response)) {
    response.end(text, encoding);
    return;
  }
  // `write` always queues its text behind a cork, which is 2.5% more.
  if (wouldOnlySend(response as Writing)) (response as Writing)._send(text, encoding);
  else {
    socket.cork();
    response.write(text, encoding);
    socket.uncork();
  }
  response.end();
  forgetIfWritten(socket, response);
}

function wouldOnlySend(response: Writing): boolean {
  const { isKnown, write } = native();
  if (!isKnown || response.write !== write) return false;
  return response._hasBody === true && !response.chunkedEncoding && !response.strictContentLength;
}
