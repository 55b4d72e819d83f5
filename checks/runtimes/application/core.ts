import { Router, reply } from "@silverback/router";
import { dto, field } from "@silverback/schema";
import { max, min } from "@silverback/validate";

class Task extends dto({
  id: field.int(),
  title: field.string().check(min(3), max(20)),
  tags: field.list(field.string()).optional(),
}) {}

class Upload extends dto({ title: field.string(), file: field.file({ accept: ["text/plain"] }) }) {}

/** Routing, binding and replies. */
export const core = new Router();

core.post("/tasks/{id:[0-9]+}", async (ctx) => reply.ok(await ctx.bind(Task)));

core.post("/uploads", async (ctx) => {
  const { title, file } = await ctx.bind(Upload);
  const text = await file.text();
  return reply.ok({ title, name: file.name, length: text.length, end: text.slice(-5) });
});

// A nested repetition, which a native RegExp would take exponential time to refuse.
core.get("/words/{word:(?:a+)+b}", (ctx) => reply.text(ctx.params.word));

core.get("/cookies", () => reply.noContent().cookie("first", "1").cookie("second", "2"));

core.get("/address", (ctx) => reply.ok({ ip: ctx.ip }));

core.get("/stream", () => reply.stream(lines()));

async function* lines(): AsyncGenerator<string> {
  for (const line of ["one\n", "two\n", "three\n"]) {
    yield line;
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}
