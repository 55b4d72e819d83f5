import { type Handler, reply } from "@silverback/router";
import { serialize } from "@silverback/schema";
import { type Attachment, attachmentFile, attachmentOf } from "../model/attachment.ts";
import { checkProjectExists, type ProjectFinder } from "../model/project.ts";
import { Task, TaskFields } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class CreateTask extends TaskFields.extend({ attachment: attachmentFile.optional() }, { unknown: "reject" }) {}

interface Tasks {
  insert(fields: TaskFields, attachment: Attachment | undefined): Task;
}

export function createTask(tasks: Tasks, projects: ProjectFinder): UseCase<typeof CreateTask, Task> {
  return useCase(CreateTask, async ({ attachment: file, ...fields }) => {
    // Read first, so that no other request runs between the check and the insert.
    const attachment = file && (await attachmentOf(file));
    checkProjectExists(projects, fields.projectId);
    return tasks.insert(fields, attachment);
  });
}

export function handleCreateTask(create: UseCase<typeof CreateTask, Task>, urlOf: (id: number) => string): Handler {
  return async (ctx) => {
    const task = await create(await ctx.bind(CreateTask));
    return reply.created(serialize(Task, task), urlOf(task.id));
  };
}
