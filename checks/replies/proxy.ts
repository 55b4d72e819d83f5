// Passes on what an upstream answers, on whichever runtime runs it.
import { Router, serve } from "@silverback/router";

declare const UPSTREAM: string;
declare const Bun: { serve(options: object): { port: number } } | undefined;
declare const Deno: { serve(options: object, handler: typeof router.fetch): unknown } | undefined;

const router = new Router();
router.get("/{way}/{rest:.*}", async ({ params }) => {
  // Under these options, Deno's fetch and Bun's leave a body as it came.
  const init = params.way === "untouched" ? { headers: { "accept-encoding": "identity" }, decompress: false } : {};
  const upstream = await fetch(`${UPSTREAM}/${params.rest}`, init);
  return params.way === "copied" ? new Response(upstream.body, upstream) : upstream;
});

const address = { hostname: "127.0.0.1", port: 0 };
if (typeof Bun === "object") console.log(JSON.stringify({ port: Bun.serve({ ...address, fetch: router.fetch }).port }));
else if (typeof Deno === "object") Deno.serve(address, router.fetch);
else if (!("WebSocketPair" in globalThis)) {
  serve(router, { host: "127.0.0.1", port: 0 }).then(({ port }) => console.log(JSON.stringify({ port })));
}

export const worker = { fetch: router.fetch };
