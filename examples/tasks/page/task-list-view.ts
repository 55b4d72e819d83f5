import { type Html, html, type PageMeta } from "@silverback/router";
import type { AttachmentSummary } from "../model/attachment.ts";
import type { ChecklistItem, Task } from "../model/task.ts";

export const statusNames: Readonly<Record<Task["status"], string>> = {
  pending: "Pending",
  in_progress: "In progress",
  completed: "Completed",
};

/** One page of tasks, with links to its neighbours. The first names its newest task, for the script that keeps it live. */
export function taskList(tasks: readonly Task[], meta: PageMeta): Html {
  const total = meta.total_items;
  const nothing = total === 0 ? "Nothing to do yet. Add the first task." : "There are no tasks on this page.";
  const newest = meta.page === 1 && html`data-newest="${tasks[0]?.id ?? 0}"`;
  return html`<section class="card" aria-labelledby="list-heading" ${newest}>
    <h2 id="list-heading">${total === 0 ? "No" : total} ${total === 1 ? "task" : "tasks"}</h2>
    ${tasks.length === 0 ? html`<p class="hint">${nothing}</p>` : html`<ul class="tasks">${tasks.map(entry)}</ul>`}
    ${total > tasks.length && pageLinks(meta)}
  </section>`;
}

function entry(task: Task): Html {
  return html`<li>
    <h3 dir="auto">${task.title}</h3>
    <p class="hint">
      <bdi>${task.projectName}</bdi> · ${statusNames[task.status]}${task.due && html` · due <time>${task.due}</time>`}
      · <a href="/tasks/${task.id}" aria-label="Edit ${task.title}">Edit</a>
    </p>
    ${(task.urgent || task.labels.length > 0) && badges(task)}
    ${task.notes && html`<p class="notes" dir="auto">${task.notes}</p>`}
    ${task.checklist.length > 0 && html`<ul class="steps" aria-label="Checklist">${task.checklist.map(step)}</ul>`}
    ${task.attachment && downloadLink(task.id, task.attachment)}
  </li>`;
}

function badges({ urgent, labels }: Task): Html {
  return html`<ul class="badges" aria-label="Labels">
    ${urgent && html`<li class="urgent">Urgent</li>`}${labels.map((label) => html`<li>${label}</li>`)}
  </ul>`;
}

function step({ text, done }: ChecklistItem): Html {
  return html`<li><span role="img" aria-label="${done ? "Done" : "To do"}">${done ? "☑" : "☐"}</span> ${text}</li>`;
}

function downloadLink(id: number, { name, size }: AttachmentSummary): Html {
  const shown = size < 1024 ? `${size} B` : `${Math.round(size / 1024)} KiB`;
  return html`<p><a href="/tasks/${id}/attachment"><bdi>${name}</bdi></a> <span class="hint">${shown}</span></p>`;
}

function pageLinks({ page, total_pages: last }: PageMeta): Html {
  return html`<nav aria-label="Pages">
    <span>${page > 1 && html`<a href="/?page=${Math.min(page - 1, last)}#list-heading" rel="prev">Newer</a>`}</span>
    <span class="hint">Page ${page} of ${last}</span>
    <span>${page < last && html`<a href="/?page=${page + 1}#list-heading" rel="next">Older</a>`}</span>
  </nav>`;
}
