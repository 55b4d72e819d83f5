import { randomUUID } from "node:crypto";
import type { AddressInfo } from "node:net";
import cors from "@fastify/cors";
import multipart from "@fastify/multipart";
import fastify, { type FastifyInstance } from "fastify";
import { orderSchema, parseBracketedForm, parseForm } from "../../orders/json-schema.ts";
import { idSchema, listSchema, pageSchema, updateSchema, uploadSchema } from "../../tasks/json-schema.ts";
import { pageOf } from "../../tasks/rows.ts";
import { ORIGIN, receipt, userFor } from "../../work.ts";

declare module "fastify" {
  interface FastifyRequest {
    user: string | undefined;
  }
}

// Each plugin has a scope of its own, so that no route pays for another's hooks.
export async function start(): Promise<number> {
  const app = fastify();
  for (const path of ["/tasks", "/declared/tasks"]) {
    app.get<{ Querystring: Parameters<typeof pageOf>[0] }>(
      path,
      { schema: { querystring: listSchema, response: { 200: pageSchema } } },
      ({ query }, reply) => void reply.send({ data: pageOf(query) }),
    );
  }
  app.put<{ Params: { id: number }; Body: { title: string } }>(
    "/tasks/:id",
    { schema: { params: idSchema, body: updateSchema } },
    ({ params, body }, reply) => void reply.send({ id: params.id, title: body.title }),
  );
  app.register(uploads).register(guarded);
  app.register(orders, { parse: parseForm }).register(orders, { parse: parseBracketedForm, prefix: "/bracketed" });
  await app.listen({ port: 0, host: "127.0.0.1" });
  return (app.server.address() as AddressInfo).port;
}

async function orders(app: FastifyInstance, { parse }: { parse: typeof parseForm }): Promise<void> {
  app.addContentTypeParser("application/x-www-form-urlencoded", { parseAs: "string" }, (_request, body, done) =>
    done(null, parse(body as string)),
  );
  app.post<{ Body: Parameters<typeof receipt>[0] }>(
    "/orders",
    { schema: { body: orderSchema } },
    ({ body }, reply) => void reply.send(receipt(body)),
  );
}

async function uploads(app: FastifyInstance): Promise<void> {
  await app.register(multipart, { attachFieldsToBody: "keyValues" });
  app.post<{ Body: { title: string; file: Buffer } }>(
    "/uploads",
    { schema: { body: uploadSchema } },
    ({ body }, reply) => void reply.send({ title: body.title, size: body.file.length }),
  );
}

async function guarded(app: FastifyInstance): Promise<void> {
  app.decorateRequest("user");
  app.addHook("onRequest", (request, reply, done) => {
    reply.header("x-request-id", request.headers["x-request-id"] ?? randomUUID());
    done();
  });
  await app.register(cors, { origin: [ORIGIN] });
  app.addHook("onRequest", async (request, reply) => {
    request.user = await userFor(request.headers.authorization);
    if (request.user === undefined) await reply.code(401).send();
  });
  app.get("/me", ({ user }, reply) => void reply.send({ user }));
}
