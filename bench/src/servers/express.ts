import express, { type RequestHandler } from "express";
import { parseForm } from "../orders/json-schema.ts";
import { formOrder, jsonOrder } from "../orders/zod.ts";
import { receipt, routeShapes, type Setup } from "../work.ts";
import { listen } from "./listen.ts";

export function start({ middleware }: Setup): Promise<number> {
  const app = express();
  for (let count = 0; count < middleware; count++) app.use((_request, _response, next) => next());
  const parsers = [express.json(), express.text({ type: "application/x-www-form-urlencoded" })];
  const read: RequestHandler = ({ params }, response) => void response.json({ id: params.id, note: params.note });
  const write: RequestHandler = ({ body }, response) => {
    const result = typeof body === "string" ? formOrder.safeParse(parseForm(body)) : jsonOrder.safeParse(body);
    if (result.success) response.json(receipt(result.data));
    else response.status(400).json(result.error.issues);
  };
  for (const { method, path } of routeShapes(200)) {
    if (method === "GET") app.get(path, read);
    else app[method === "POST" ? "post" : "put"](path, parsers, write);
  }
  return listen(app);
}
