import { router } from "../application.ts";

declare const Bun: { serve(options: object): { port: number } };

const { port } = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: router.fetch });
console.log(JSON.stringify({ port }));
