import { Id } from "../model/id.ts";
import { missing } from "../model/missing.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Tasks {
  detach(id: number): boolean;
}

export function deleteAttachment(tasks: Tasks): UseCase<typeof Id, void> {
  return useCase(Id, ({ id }) => {
    if (!tasks.detach(id)) throw missing("attachment on task", id);
  });
}
