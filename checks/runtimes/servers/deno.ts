import { router } from "../application/index.ts";

declare const Deno: { serve(options: object, handler: typeof router.fetch): unknown };

// Deno prints the address itself.
Deno.serve({ hostname: "127.0.0.1", port: 0 }, router.fetch);
