import { endpoint } from "@silverback/router/endpoint";
import { attachmentFile } from "../model/attachment.ts";
import { Id } from "../model/id.ts";
import { Paging } from "../model/paging.ts";
import { Task, TaskFields, TaskFilter } from "../model/task.ts";

export class ListTasks extends Paging.extend(TaskFilter.shape) {}

export class CreateTask extends TaskFields.extend({ attachment: attachmentFile.optional() }, { unknown: "reject" }) {}

/** Unknown keys are ignored here, so that a client can send back a task as it read it. */
export class ReplaceTask extends TaskFields.extend(Id.shape) {}

/** Only what is sent changes. An unknown key is refused, or a misspelled change would seem to have been made. */
export class PatchTask extends TaskFields.partial().extend(Id.shape, { unknown: "reject" }) {}

export const listTasks = endpoint("GET", "/api/v1/tasks", {
  operationId: "listTasks",
  summary: "List and filter tasks",
  accepts: ListTasks,
  returns: { 200: { data: [Task], meta: "page" } },
});

export const createTask = endpoint("POST", "/api/v1/tasks", {
  operationId: "createTask",
  summary: "Create a task",
  accepts: CreateTask,
  returns: { 201: { data: Task, headers: { Location: "The new task." } }, 400: {} },
});

export const readTask = endpoint("GET", "/api/v1/tasks/{id:[0-9]+}", {
  operationId: "readTask",
  summary: "Read a task",
  accepts: Id,
  returns: { 200: { data: Task }, 404: {} },
});

export const replaceTask = endpoint("PUT", "/api/v1/tasks/{id:[0-9]+}", {
  operationId: "replaceTask",
  summary: "Replace a task, but for its attachment",
  accepts: ReplaceTask,
  returns: { 200: { data: Task }, 404: {} },
});

export const patchTask = endpoint("PATCH", "/api/v1/tasks/{id:[0-9]+}", {
  operationId: "patchTask",
  summary: "Change some fields of a task",
  accepts: PatchTask,
  returns: { 200: { data: Task }, 404: {} },
});

export const deleteTask = endpoint("DELETE", "/api/v1/tasks/{id:[0-9]+}", {
  operationId: "deleteTask",
  summary: "Delete a task",
  accepts: Id,
  returns: { 204: {}, 404: {} },
});
