import { contextKey, type Middleware, Router, reply, serve } from "@silverback/router";
import { endpoint } from "@silverback/router/endpoint";
import { cors, requestId } from "@silverback/router/middleware";
import { serialize } from "@silverback/schema";
import { Order } from "../../orders/dto.ts";
import { ListTasks, Task, UpdateTask, Upload } from "../../tasks/dto.ts";
import { pageOf } from "../../tasks/rows.ts";
import { ORIGIN, receipt, userFor } from "../../work.ts";

const listTasks = endpoint("GET", "/declared/tasks", { accepts: ListTasks, returns: { 200: { data: [Task] } } });
const User = contextKey<string>("user");

const guard: Middleware = async (ctx, next) => {
  const user = await userFor(ctx.header("authorization"));
  if (user === undefined) return reply.problem(401);
  ctx.set(User, user);
  return next();
};

export async function start(): Promise<number> {
  const router = new Router();
  router.get("/tasks", async (ctx) => reply.ok(pageOf(await ctx.bind(ListTasks)).map((row) => serialize(Task, row))));
  router.implement(listTasks, (input, ctx) => ctx.respond(200, { data: pageOf(input) }));
  router.put("/tasks/{id}", async (ctx) => {
    const { id, title } = await ctx.bind(UpdateTask);
    return reply.json({ id, title });
  });
  router.post("/uploads", async (ctx) => {
    const { title, file } = await ctx.bind(Upload);
    return reply.json({ title, size: (await file.arrayBuffer()).byteLength });
  });
  for (const path of ["/orders", "/bracketed/orders"]) {
    router.post(path, async (ctx) => reply.json(receipt(await ctx.bind(Order))));
  }
  router.get("/me", (ctx) => reply.json({ user: ctx.get(User) })).use(requestId(), cors({ origin: [ORIGIN] }), guard);
  return (await serve(router, { port: 0, host: "127.0.0.1" })).port;
}
