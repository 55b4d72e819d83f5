import { ReplaceAttachment } from "../api/attachments.ts";
import { type Attachment, attachmentOf } from "../model/attachment.ts";
import { missing } from "../model/missing.ts";
import type { Task } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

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
