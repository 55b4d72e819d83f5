import { ReplaceTask } from "../api/tasks.ts";
import { missing } from "../model/missing.ts";
import { checkProjectExists, type ProjectFinder } from "../model/project.ts";
import type { Task, TaskFields } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Tasks {
  update(id: number, fields: TaskFields): Task | undefined;
}

export function replaceTask(tasks: Tasks, projects: ProjectFinder): UseCase<typeof ReplaceTask, Task> {
  return useCase(ReplaceTask, ({ id, ...fields }) => {
    checkProjectExists(projects, fields.projectId);
    const task = tasks.update(id, fields);
    if (task === undefined) throw missing("task", id);
    return task;
  });
}
