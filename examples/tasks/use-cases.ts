import { EventEmitter } from "node:events";
import { deleteAttachment } from "./attachments/delete-attachment.ts";
import { readAttachment } from "./attachments/read-attachment.ts";
import { replaceAttachment } from "./attachments/replace-attachment.ts";
import { createProject } from "./projects/create-project.ts";
import { deleteProject } from "./projects/delete-project.ts";
import { listProjects } from "./projects/list-projects.ts";
import { readProject } from "./projects/read-project.ts";
import { replaceProject } from "./projects/replace-project.ts";
import type { Database } from "./storage/database.ts";
import { ProjectStore } from "./storage/project-store.ts";
import { TaskStore } from "./storage/task-store.ts";
import { createTask } from "./tasks/create-task.ts";
import { deleteTask } from "./tasks/delete-task.ts";
import { listTasks } from "./tasks/list-tasks.ts";
import { patchTask } from "./tasks/patch-task.ts";
import { readTask } from "./tasks/read-task.ts";
import { replaceTask } from "./tasks/replace-task.ts";
import { type TaskNews, watchTasks } from "./tasks/watch-tasks.ts";

/** All that the service can do, as plain functions. */
export type UseCases = ReturnType<typeof wireUseCases>;

/** The one place where use cases get what they need. */
export function wireUseCases(database: Database) {
  const projects = new ProjectStore(database);
  const tasks = new TaskStore(database, () => new Date());
  // It has a listener for each open page.
  const news: TaskNews = new EventEmitter<{ added: [] }>().setMaxListeners(0);
  return {
    createProject: createProject(projects),
    listProjects: listProjects(projects),
    readProject: readProject(projects),
    replaceProject: replaceProject(projects),
    deleteProject: deleteProject(projects, tasks),

    createTask: createTask(tasks, projects, news),
    listTasks: listTasks(tasks),
    watchTasks: watchTasks(news),
    readTask: readTask(tasks),
    replaceTask: replaceTask(tasks, projects),
    patchTask: patchTask(tasks, projects),
    deleteTask: deleteTask(tasks),

    readAttachment: readAttachment(tasks),
    replaceAttachment: replaceAttachment(tasks),
    deleteAttachment: deleteAttachment(tasks),
  };
}
