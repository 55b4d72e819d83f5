import { PatchTask } from "../api/tasks.ts";
import { missing } from "../model/missing.ts";
import { checkProjectExists, type ProjectFinder } from "../model/project.ts";
import type { Task, TaskFields } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Tasks {
  update(id: number, changes: Partial<TaskFields>): Task | undefined;
}

export function patchTask(tasks: Tasks, projects: ProjectFinder): UseCase<typeof PatchTask, Task> {
  return useCase(PatchTask, ({ id, ...changes }) => {
    checkProjectExists(projects, changes.projectId);
    const task = tasks.update(id, changes);
    if (task === undefined) throw missing("task", id);
    return task;
  });
}
