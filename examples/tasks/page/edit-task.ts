import { type Handler, html, type Reply, reply } from "@silverback/router";
import type { ReplaceTask } from "../api/tasks.ts";
import { Id } from "../model/id.ts";
import type { Task } from "../model/task.ts";
import type { UseCase } from "../model/use-case.ts";
import { pageReply } from "./layout.ts";
import { submitTaskForm, type TaskFormState, taskFormState } from "./task-form.ts";
import { editForm } from "./task-form-view.ts";
import { allProjects, type Lists } from "./tasks-page.ts";

interface Needs extends Lists {
  readonly readTask: UseCase<typeof Id, Task>;
  readonly replaceTask: UseCase<typeof ReplaceTask, Task>;
  readonly deleteTask: UseCase<typeof Id, void>;
}

export function handleShowTask(needs: Needs): Handler {
  return async (ctx) => {
    const { attachment: _, ...task } = await needs.readTask(await ctx.bind(Id));
    return editPage(needs, task.id, taskFormState({ value: task }));
  };
}

export function handleSaveTask(needs: Needs): Handler {
  return async (ctx) => {
    const { id } = await ctx.bind(Id);
    return submitTaskForm(
      ctx,
      (fields) => needs.replaceTask({ ...fields, id }).then(() => reply.redirect("/?saved")),
      (form) => editPage(needs, id, form),
    );
  };
}

export function handleDeleteTask(needs: Needs): Handler {
  return async (ctx) => {
    await needs.deleteTask(await ctx.bind(Id));
    return reply.redirect("/?deleted");
  };
}

/** A form can only POST, so these two name their method, which the router's `methodOverride` goes by. */
async function editPage(lists: Lists, id: number, form: TaskFormState): Promise<Reply> {
  const body = html`<main class="card single">
    <h1>Edit a task</h1>
    ${editForm(form, await allProjects(lists), `/tasks/${id}?_method=PUT`)}
    <nav>
      <a href="/">Back to the tasks</a>
      <form method="post" action="/tasks/${id}?_method=DELETE"><button class="danger">Delete task</button></form>
    </nav>
  </main>`;
  return pageReply("Edit a task", body, form.issues.length > 0 ? 400 : 200);
}
