import type { Attachment } from "../model/attachment.ts";
import { Id } from "../model/id.ts";
import { missing } from "../model/missing.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Tasks {
  findAttachment(id: number): Attachment | undefined;
}

export function readAttachment(tasks: Tasks): UseCase<typeof Id, Attachment> {
  return useCase(Id, ({ id }) => {
    const attachment = tasks.findAttachment(id);
    if (attachment === undefined) throw missing("attachment on task", id);
    return attachment;
  });
}
