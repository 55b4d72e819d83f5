import { Elysia, t } from "elysia";
import { PLANS, receipt, routeShapes } from "../../work.ts";

const text = (maxLength: number) => t.String({ minLength: 1, maxLength });

const body = t.Object({
  name: text(100),
  email: t.String({ format: "email" }),
  age: t.Integer({ minimum: 0, maximum: 130 }),
  newsletter: t.Boolean(),
  plan: t.UnionEnum(PLANS),
  address: t.Object({ street: text(100), city: text(50), zip: text(10) }),
  items: t.Array(t.Object({ sku: text(20), quantity: t.Integer({ minimum: 1, maximum: 999 }) })),
});

/** With its own `listen`, which hands the routes to Bun's router. */
export function start(): number | undefined {
  const app = new Elysia();
  for (const { method, path } of routeShapes(200)) {
    if (method === "GET") app.get(path as "/:id/:note", ({ params }) => ({ id: params.id, note: params.note }));
    else app.route(method, path, (context) => receipt(context.body), { body });
  }
  return app.listen({ port: 0, hostname: "127.0.0.1" }).server?.port;
}
