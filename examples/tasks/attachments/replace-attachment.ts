import { type Handler, reply } from "@silverback/router";
import { dto, field, serialize } from "@silverback/schema";
import { type Attachment, attachmentFile, attachmentOf } from "../model/attachment.ts";
import { missing } from "../model/missing.ts";
import { Task } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class ReplaceAttachment extends dto({ id: field.int(), attachment: attachmentFile }) {}

interface Tasks {
  attach(id: number, attachment: Attachment): Task | undefined;
}

export function replaceAttachment(tasks: Tasks): UseCase<typeof ReplaceAttachment, Task> {
  return useCase(ReplaceAttachment, async ({ id, attachment }) => {
    const task = tasks.attach(id, await attachmentOf(attachment));
    if (task === undefined) throw missing("task", id);
    return task;
  });
}

export function handleReplaceAttachment(replace: UseCase<typeof ReplaceAttachment, Task>): Handler {
  return async (ctx) => {
    const task = await replace(await ctx.bind(ReplaceAttachment, { accept: ["multipart"] }));
    return reply.ok(serialize(Task, task));
  };
}
