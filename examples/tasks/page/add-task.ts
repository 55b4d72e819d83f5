import { type Handler, reply } from "@silverback/router";
import type { CreateTask } from "../api/tasks.ts";
import type { Task } from "../model/task.ts";
import type { UseCase } from "../model/use-case.ts";
import { submitTaskForm } from "./task-form.ts";
import { type Lists, tasksPage } from "./tasks-page.ts";

interface Needs extends Lists {
  readonly createTask: UseCase<typeof CreateTask, Task>;
}

export function handleAddTask(needs: Needs): Handler {
  return (ctx) =>
    submitTaskForm(
      ctx,
      // A redirect, so that reloading the page does not add the task again.
      async (fields) => reply.redirect(`/?added=${(await needs.createTask(fields)).id}`),
      (form) => tasksPage(needs, { form }),
    );
}
