import type { Chunks } from "../messages.ts";
import type { ClientOptions } from "../options.ts";
import type { Template } from "../templates.ts";
import type { Transport } from "../transports.ts";

/** All that the client does in one way on Node, and in another over `fetch`. */
export interface Runtime {
  transport(options: ClientOptions): Transport;
  template(text: string): Template;
  /** Throws on bytes that are invalid in the charset. */
  text(bytes: Uint8Array, charset: string | undefined): string;
  /** Undoes one content coding, or gives `undefined` if it is not known. */
  decompress(chunks: Chunks, coding: string): Chunks | undefined;
}
