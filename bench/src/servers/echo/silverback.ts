import { Router, serve } from "@silverback/router";
import { websocket } from "@silverback/router/websocket";

export async function start(): Promise<number> {
  const router = new Router();
  router.get("/", () => websocket({ message: (socket, text) => void socket.send(text) }));
  return (await serve(router, { port: 0, host: "127.0.0.1" })).port;
}
