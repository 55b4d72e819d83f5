import { type Handler, pageMeta, reply } from "@silverback/router";
import { serialize } from "@silverback/schema";
import { type Page, Paging } from "../model/paging.ts";
import { Task, TaskFilter } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class ListTasks extends Paging.extend(TaskFilter.shape) {}

interface Tasks {
  list(filter: TaskFilter, paging: Paging): Page<Task>;
}

export function listTasks(tasks: Tasks): UseCase<typeof ListTasks, Page<Task>> {
  return useCase(ListTasks, ({ page, pageSize, ...filter }) => tasks.list(filter, { page, pageSize }));
}

export function handleListTasks(list: UseCase<typeof ListTasks, Page<Task>>): Handler {
  return async (ctx) => {
    const query = await ctx.bind(ListTasks);
    const { items, total } = await list(query);
    const data = items.map((task) => serialize(Task, task));
    return reply.ok(data, pageMeta(query.page, query.pageSize, total));
  };
}
