import { type Handler, reply } from "@silverback/router";
import { dto, field } from "@silverback/schema";
import { missing } from "../model/missing.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class DeleteTask extends dto({ id: field.int() }) {}

interface Tasks {
  delete(id: number): boolean;
}

export function deleteTask(tasks: Tasks): UseCase<typeof DeleteTask, void> {
  return useCase(DeleteTask, ({ id }) => {
    if (!tasks.delete(id)) throw missing("task", id);
  });
}

export function handleDeleteTask(remove: UseCase<typeof DeleteTask, void>): Handler {
  return async (ctx) => {
    await remove(await ctx.bind(DeleteTask));
    return reply.noContent();
  };
}
