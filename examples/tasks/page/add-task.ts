import { type Handler, reply } from "@silverback/router";
import { ValidationError } from "@silverback/validate";
import type { CreateTask } from "../api/tasks.ts";
import { attachmentFile } from "../model/attachment.ts";
import { type Task, TaskFields } from "../model/task.ts";
import type { UseCase } from "../model/use-case.ts";
import { FormState } from "./form-state.ts";
import { type Lists, tasksPage } from "./tasks-page.ts";

/** The form's spare checklist rows need no care: a row that is all blank counts as absent. */
export class TaskForm extends TaskFields.omit("status").extend({ attachment: attachmentFile.optional() }) {}

interface Needs extends Lists {
  readonly createTask: UseCase<typeof CreateTask, Task>;
}

export function handleAddTask(needs: Needs): Handler {
  return async (ctx) => {
    const result = await ctx.tryBind(TaskForm, { accept: ["multipart", "form"] });
    if (!result.ok) return tasksPage(needs, { form: new FormState(result.values, result.issues) });
    try {
      const task = await needs.createTask(result.value);
      // A redirect, so that reloading the page does not add the task again.
      return reply.redirect(`/?added=${task.id}`);
    } catch (error) {
      if (!(error instanceof ValidationError)) throw error;
      return tasksPage(needs, { form: new FormState(result.values, error.issues) });
    }
  };
}
