import { ListTasks } from "../api/tasks.ts";
import type { Page, Paging } from "../model/paging.ts";
import type { Task, TaskFilter } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Tasks {
  list(filter: TaskFilter, paging: Paging): Page<Task>;
}

export function listTasks(tasks: Tasks): UseCase<typeof ListTasks, Page<Task>> {
  return useCase(ListTasks, ({ page, pageSize, ...filter }) => tasks.list(filter, { page, pageSize }));
}
