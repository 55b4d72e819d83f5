import { bunWebSockets } from "@silverback/router/websocket";
import { router } from "../application/index.ts";

declare const Bun: { serve(options: object): { port: number } };

const { port } = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: router.fetch, websocket: bunWebSockets });
console.log(JSON.stringify({ port }));
