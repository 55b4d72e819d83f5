import { CreateTask } from "../api/tasks.ts";
import { type Attachment, attachmentOf } from "../model/attachment.ts";
import { checkProjectExists, type ProjectFinder } from "../model/project.ts";
import type { Task, TaskFields } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";
import type { TaskNews } from "./watch-tasks.ts";

interface Tasks {
  insert(fields: TaskFields, attachment: Attachment | undefined): Task;
}

export function createTask(tasks: Tasks, projects: ProjectFinder, news: TaskNews): UseCase<typeof CreateTask, Task> {
  return useCase(CreateTask, async ({ attachment: file, ...fields }) => {
    // Read first, so that no other request runs between the check and the insert.
    const attachment = file && (await attachmentOf(file));
    checkProjectExists(projects, fields.projectId);
    const task = tasks.insert(fields, attachment);
    news.emit("added");
    return task;
  });
}
