import { type Handler, reply } from "@silverback/router";
import { field, serialize } from "@silverback/schema";
import { missing } from "../model/missing.ts";
import { checkProjectExists, type ProjectFinder } from "../model/project.ts";
import { Task, TaskFields } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

/** Unknown keys are ignored here, so that a client can send back a task as it read it. */
export class ReplaceTask extends TaskFields.extend({ id: field.int() }) {}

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

export function handleReplaceTask(replace: UseCase<typeof ReplaceTask, Task>): Handler {
  return async (ctx) => reply.ok(serialize(Task, await replace(await ctx.bind(ReplaceTask))));
}
