import { headerText } from "../../core/request/header-text.ts";
import { LEAN } from "../../endpoint/build.ts";
import { streamOf } from "../download.ts";
import { headerBytes } from "../messages.ts";
import { arrivingOf, chunksOf } from "../transports.ts";
import { lightTemplate } from "./light-template.ts";
import type { Runtime } from "./runtime.ts";

/** The client in a browser, Bun, Deno or a worker: over `fetch`, and with none of the server's code. */
export const runtime: Runtime = {
  transport({ dispatcher, cookies }) {
    if (!LEAN && dispatcher)
      throw new TypeError("dispatcher is undici's, which the client uses only on Node. Remove it.");
    // A browser keeps cookies and redirects to itself. This tells one by the first.
    const isBrowser = LEAN || !new Request("http://localhost", { headers: { cookie: "a" } }).headers.has("cookie");
    return ({ method, url, headers, body, follows }, signal) => {
      headers.delete("content-length");
      const redirect = isBrowser && follows ? "follow" : "manual";
      const credentials = isBrowser && cookies ? ({ credentials: "include" } as const) : undefined;
      const sent = !LEAN && isWorkerd() ? withValues(headers, (bytes) => headerText(bytes) as string) : headers;
      const request = new Request(url, { method, headers: sent, body, signal, redirect, ...credentials });
      const dropped = [...headers.keys()].find((name) => !request.headers.has(name));
      if (dropped) throw new TypeError(`A browser does not let a page send the header "${dropped}". Leave it out.`);
      return fetch(request).then((response) => {
        if (response.type === "opaqueredirect") throw new Error("it is a redirect, which a browser does not show");
        const arriving = arrivingOf(response, url, signal);
        if (!LEAN && isWorkerd()) Object.assign(arriving, { headers: withValues(response.headers, headerBytes) });
        // `fetch` undoes a coding and leaves its header, but on Deno and workerd it does not know deflate.
        const isLeft = !LEAN && arriving.coding === "deflate" && ("Deno" in globalThis || isWorkerd());
        return isLeft ? arriving : { ...arriving, coding: null };
      });
    };
  },

  template: lightTemplate,

  text(bytes, charset = "utf-8") {
    const marked = { "255,254": "utf-16le", "254,255": "utf-16be", "239,187": "utf-8" }[bytes.subarray(0, 2).join()];
    return new TextDecoder(marked ?? charset, { fatal: true }).decode(bytes);
  },

  decompress(chunks, coding) {
    if (LEAN) return undefined;
    if (coding !== "gzip" && coding !== "deflate") return undefined;
    return chunksOf(streamOf(chunks).pipeThrough(new DecompressionStream(coding)));
  },
};

const isWorkerd = (): boolean => "WebSocketPair" in globalThis;

/** workerd's `fetch` writes and reads a header as UTF-8, where every other has one character for each byte. */
function withValues(headers: Headers, change: (value: string) => string): Headers {
  return new Headers(Array.from(headers, ([name, value]): [string, string] => [name, change(value)]));
}
