import { type Handler, Router, reply, serve } from "@silverback/router";
import { Order } from "../orders/dto.ts";
import { receipt, routeShapes, type Setup } from "../work.ts";

export async function start(setup: Setup): Promise<number> {
  return (await serve(application(setup), { port: 0, host: "127.0.0.1" })).port;
}

export function application({ middleware }: Setup): Router {
  const router = new Router();
  for (let count = 0; count < middleware; count++) router.use((_ctx, next) => next());
  const read: Handler = (ctx) => reply.json({ id: ctx.params.id, note: ctx.params.note });
  const write: Handler = async (ctx) => reply.json(receipt(await ctx.bind(Order)));
  for (const { method, path } of routeShapes(200)) {
    router.handle(path.replace(/:(\w+)/g, "{$1}"), method === "GET" ? read : write).methods(method);
  }
  return router;
}
