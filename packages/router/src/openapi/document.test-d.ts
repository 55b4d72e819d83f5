import { dto, field } from "@silverback/schema";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import { Router, reply } from "../index.ts";
import { openapi } from "./index.ts";

class Task extends dto({ id: field.int() }) {}
const router = new Router();

const route = router
  .path("/tasks/{id}")
  .accepts(Task)
  .accepts(z.object({ a: z.string() }), { accept: ["json"] })
  .returns(200, { data: [Task], meta: "page" })
  .returns(201, [Task])
  .returns(204)
  .describe({ summary: "A task", tags: ["Tasks"] })
  .handler((ctx) => {
    expectTypeOf(ctx.params.id).toEqualTypeOf<string>();
    // @ts-expect-error There is no such variable.
    return reply.text(ctx.params.other);
  });

// @ts-expect-error A shape is no DTO.
route.accepts(Task.shape);
// @ts-expect-error There is no such meta.
route.returns(200, { data: Task, meta: "pages" });
// @ts-expect-error The version is missing.
openapi(router, { title: "Tasks" });

expectTypeOf(openapi(router, { title: "Tasks", version: "1" }).paths["/"]?.get?.summary).toEqualTypeOf<
  string | undefined
>();
