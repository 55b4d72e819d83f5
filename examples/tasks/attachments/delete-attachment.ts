import { type Handler, reply } from "@silverback/router";
import { dto, field } from "@silverback/schema";
import { missing } from "../model/missing.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class DeleteAttachment extends dto({ id: field.int() }) {}

interface Tasks {
  detach(id: number): boolean;
}

export function deleteAttachment(tasks: Tasks): UseCase<typeof DeleteAttachment, void> {
  return useCase(DeleteAttachment, ({ id }) => {
    if (!tasks.detach(id)) throw missing("attachment on task", id);
  });
}

export function handleDeleteAttachment(remove: UseCase<typeof DeleteAttachment, void>): Handler {
  return async (ctx) => {
    await remove(await ctx.bind(DeleteAttachment));
    return reply.noContent();
  };
}
