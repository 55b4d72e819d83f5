import { getRequestListener } from "@hono/node-server";
import { type Handler, Hono } from "hono";
import { parseForm } from "../orders/json-schema.ts";
import { formOrder, jsonOrder } from "../orders/zod.ts";
import { receipt, routeShapes, type Setup } from "../work.ts";
import { listen } from "./listen.ts";

export function start(setup: Setup): Promise<number> {
  return listen(getRequestListener(application(setup).fetch));
}

export function application({ middleware }: Setup): Hono {
  const app = new Hono();
  for (let count = 0; count < middleware; count++) app.use((_context, next) => next());
  const read: Handler = (context) => context.json({ id: context.req.param("id"), note: context.req.param("note") });
  const write: Handler = async (context) => {
    const result =
      context.req.header("content-type") === "application/json"
        ? jsonOrder.safeParse(await context.req.json())
        : formOrder.safeParse(parseForm(await context.req.text()));
    return result.success ? context.json(receipt(result.data)) : context.json(result.error.issues, 400);
  };
  for (const { method, path } of routeShapes(200)) app.on(method, path, method === "GET" ? read : write);
  return app;
}
