import type { Handler } from "@silverback/router";
import { dto, field } from "@silverback/schema";
import type { Attachment } from "../model/attachment.ts";
import { missing } from "../model/missing.ts";
import { type UseCase, useCase } from "../model/use-case.ts";
import { download } from "./download.ts";

export class ReadAttachment extends dto({ id: field.int() }) {}

interface Tasks {
  findAttachment(id: number): Attachment | undefined;
}

export function readAttachment(tasks: Tasks): UseCase<typeof ReadAttachment, Attachment> {
  return useCase(ReadAttachment, ({ id }) => {
    const attachment = tasks.findAttachment(id);
    if (attachment === undefined) throw missing("attachment on task", id);
    return attachment;
  });
}

export function handleReadAttachment(read: UseCase<typeof ReadAttachment, Attachment>): Handler {
  return async (ctx) => download(await read(await ctx.bind(ReadAttachment)));
}
