import { LEAN } from "../../endpoint/build.ts";
import { streamOf } from "../download.ts";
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
      const request = new Request(url, { method, headers, body, signal, redirect, ...credentials });
      const dropped = [...headers.keys()].find((name) => !request.headers.has(name));
      if (dropped) throw new TypeError(`A browser does not let a page send the header "${dropped}". Leave it out.`);
      return fetch(request).then((response) => {
        if (response.type === "opaqueredirect") throw new Error("it is a redirect, which a browser does not show");
        const arriving = arrivingOf(response, url, signal);
        // `fetch` undoes a coding and leaves its header, but on Deno and workerd it does not know deflate.
        const isLeft =
          !LEAN && arriving.coding === "deflate" && ("Deno" in globalThis || "WebSocketPair" in globalThis);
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
