import { Id } from "../model/id.ts";
import { missing } from "../model/missing.ts";
import type { Task } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Tasks {
  find(id: number): Task | undefined;
}

export function readTask(tasks: Tasks): UseCase<typeof Id, Task> {
  return useCase(Id, ({ id }) => {
    const task = tasks.find(id);
    if (task === undefined) throw missing("task", id);
    return task;
  });
}
