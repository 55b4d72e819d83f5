import { type Handler, reply } from "@silverback/router";
import { dto, field, serialize } from "@silverback/schema";
import { missing } from "../model/missing.ts";
import { Task } from "../model/task.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class ReadTask extends dto({ id: field.int() }) {}

interface Tasks {
  find(id: number): Task | undefined;
}

export function readTask(tasks: Tasks): UseCase<typeof ReadTask, Task> {
  return useCase(ReadTask, ({ id }) => {
    const task = tasks.find(id);
    if (task === undefined) throw missing("task", id);
    return task;
  });
}

export function handleReadTask(read: UseCase<typeof ReadTask, Task>): Handler {
  return async (ctx) => reply.ok(serialize(Task, await read(await ctx.bind(ReadTask))));
}
