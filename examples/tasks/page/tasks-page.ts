import { html, pageMeta, type Reply } from "@silverback/router";
import type { ListProjects } from "../api/projects.ts";
import type { ListTasks } from "../api/tasks.ts";
import type { Page } from "../model/paging.ts";
import type { Project } from "../model/project.ts";
import type { Task } from "../model/task.ts";
import type { UseCase } from "../model/use-case.ts";
import { pageReply } from "./layout.ts";
import { type TaskFormState, taskFormState } from "./task-form.ts";
import { addForm } from "./task-form-view.ts";
import { taskList } from "./task-list-view.ts";

/** The use cases that fill the page. */
export interface Lists {
  readonly listProjects: UseCase<typeof ListProjects, Page<Project>>;
  readonly listTasks: UseCase<typeof ListTasks, Page<Task>>;
}

interface Showing {
  readonly page?: number;
  readonly added?: number;
  readonly saved?: boolean;
  readonly deleted?: boolean;
  readonly form?: TaskFormState;
}

export const pageSize = 20;

/** The form beside the newest tasks. It is a 400 if it is given a form to show again. */
export async function tasksPage(lists: Lists, { page = 1, added, saved, deleted, form }: Showing): Promise<Reply> {
  const { items, total } = await lists.listTasks({ page, pageSize, order: "newest" });
  const addedTask = items.find(({ id }) => id === added);
  const projects = await allProjects(lists);
  const notice = addedTask
    ? html`Added “<bdi>${addedTask.title}</bdi>”.`
    : (saved && "The task was saved.") || (deleted && "The task was deleted.");
  const body = html`<header>
    <h1>Tasks</h1>
    <a class="skip" href="#list-heading">Go to the list</a>
    <form method="post" action="/sign-out"><button>Sign out</button></form>
  </header>
  <main>
    ${notice && html`<p class="notice" role="status">${notice}</p>`}
    <div class="columns">
      ${addForm(form ?? taskFormState({ value: { projectId: projects[0]?.id } }), projects)}
      ${taskList(items, pageMeta(page, pageSize, total))}
    </div>
  </main>`;
  return pageReply("Tasks", body, form === undefined ? 200 : 400);
}

export async function allProjects({ listProjects }: Lists): Promise<Project[]> {
  const projects: Project[] = [];
  for (let page = 1; ; page++) {
    const { items, total } = await listProjects({ page, pageSize: 100 });
    projects.push(...items);
    if (items.length === 0 || projects.length >= total) return projects;
  }
}
