import { html, pageMeta, type Reply } from "@silverback/router";
import type { ListProjects } from "../api/projects.ts";
import type { ListTasks } from "../api/tasks.ts";
import type { Page } from "../model/paging.ts";
import type { Project } from "../model/project.ts";
import type { Task } from "../model/task.ts";
import type { UseCase } from "../model/use-case.ts";
import { FormState } from "./form-state.ts";
import { pageReply } from "./layout.ts";
import { taskForm } from "./task-form-view.ts";
import { taskList } from "./task-list-view.ts";

/** The use cases that fill the page. */
export interface Lists {
  readonly listProjects: UseCase<typeof ListProjects, Page<Project>>;
  readonly listTasks: UseCase<typeof ListTasks, Page<Task>>;
}

interface Showing {
  readonly page?: number;
  readonly added?: number;
  readonly form?: FormState;
}

const pageSize = 20;

/** The form beside the newest tasks. It is a 400 if the form has issues. */
export async function tasksPage(lists: Lists, { page = 1, added, form = new FormState() }: Showing): Promise<Reply> {
  const { items, total } = await lists.listTasks({ page, pageSize, order: "newest" });
  const addedTask = items.find(({ id }) => id === added);
  const body = html`<header>
    <h1>Tasks</h1>
    <a class="skip" href="#list-heading">Go to the list</a>
    <form method="post" action="/sign-out"><button>Sign out</button></form>
  </header>
  <main>
    ${addedTask && html`<p class="notice" role="status">Added “<bdi>${addedTask.title}</bdi>”.</p>`}
    <div class="columns">
      ${taskForm(form, await allProjects(lists))}
      ${taskList(items, pageMeta(page, pageSize, total))}
    </div>
  </main>`;
  return pageReply("Tasks", body, form.issues.length > 0 ? 400 : 200);
}

async function allProjects({ listProjects }: Lists): Promise<Project[]> {
  const projects: Project[] = [];
  for (let page = 1; ; page++) {
    const { items, total } = await listProjects({ page, pageSize: 100 });
    projects.push(...items);
    if (items.length === 0 || projects.length >= total) return projects;
  }
}
