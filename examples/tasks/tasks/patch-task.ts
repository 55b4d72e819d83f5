import { type Handler, reply } from "@silverback/router";
import { field, serialize } from "@silverback/schema";
import { missing } from "../model/missing.ts";
import { checkProjectExists, type ProjectFinder } from "../model/project.ts";
import { Task, TaskFields } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

/** Only what is sent changes. An unknown key is refused, or a misspelled change would seem to have been made. */
export class PatchTask extends TaskFields.partial().extend({ id: field.int() }, { unknown: "reject" }) {}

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

export function handlePatchTask(patch: UseCase<typeof PatchTask, Task>): Handler {
  return async (ctx) => reply.ok(serialize(Task, await patch(await ctx.bind(PatchTask))));
}
