import type { AddressInfo } from "node:net";
import fastify from "fastify";
import { orderSchema, parseForm } from "../orders/json-schema.ts";
import { receipt, routeShapes, type Setup } from "../work.ts";

export async function start({ middleware }: Setup): Promise<number> {
  const app = fastify();
  for (let count = 0; count < middleware; count++) app.addHook("onRequest", (_request, _reply, done) => done());
  app.addContentTypeParser("application/x-www-form-urlencoded", { parseAs: "string" }, (_request, body, done) =>
    done(null, parseForm(body as string)),
  );
  for (const { method, path: url } of routeShapes(200)) {
    if (method === "GET") {
      app.get<{ Params: Record<string, string> }>(url, ({ params }, reply) => {
        reply.send({ id: params.id, note: params.note });
      });
    } else {
      app.route<{ Body: Parameters<typeof receipt>[0] }>({
        method,
        url,
        schema: { body: orderSchema },
        handler: ({ body }, reply) => void reply.send(receipt(body)),
      });
    }
  }
  await app.listen({ port: 0, host: "127.0.0.1" });
  return (app.server.address() as AddressInfo).port;
}
