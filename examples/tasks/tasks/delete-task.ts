import { Id } from "../model/id.ts";
import { missing } from "../model/missing.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Tasks {
  delete(id: number): boolean;
}

export function deleteTask(tasks: Tasks): UseCase<typeof Id, void> {
  return useCase(Id, ({ id }) => {
    if (!tasks.delete(id)) throw missing("task", id);
  });
}
