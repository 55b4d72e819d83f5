import { type Html, html } from "@silverback/router";
import { largestAttachmentMiB } from "../model/attachment.ts";
import type { Project } from "../model/project.ts";
import { mostChecklistItems } from "../model/task.ts";
import { captions, type TaskFormState, taskFormState } from "./task-form.ts";
import { statusNames } from "./task-list-view.ts";

type Name = "title" | "projectId" | "status" | "notes" | "due" | "attachment";

/** The form that adds a task: empty, or as it was typed, with each message beside its field. */
export function addForm(form: TaskFormState, projects: readonly Project[]): Html {
  // No browser lets a page fill in a file input.
  const hint = `Up to ${largestAttachmentMiB} MiB.${form.issues.length > 0 ? " If you had chosen a file, choose it again." : ""}`;
  return html`<form class="card" method="post" action="/" enctype="multipart/form-data" aria-labelledby="form-heading">
    <h2 id="form-heading">Add a task</h2>
    ${form.summary(html`<strong>The task was not added.</strong>`)}
    ${commonFields(form, projects)}
    ${field(form, "attachment", html`<input ${form.input("attachment", { describedBy: "attachment-hint" })}>`, hint)}
    <button class="primary">Add task</button>
  </form>`;
}

/** The form that changes a task, but for its attachment. */
export function editForm(form: TaskFormState, projects: readonly Project[], action: string): Html {
  const statuses = form.options("status", Object.entries(statusNames));
  return html`<form method="post" action="${action}">
    ${form.summary(html`<strong>The task was not saved.</strong>`)}
    ${commonFields(form, projects)}
    ${field(form, "status", html`<select ${form.select("status")}>${statuses}</select>`)}
    <button class="primary">Save task</button>
  </form>`;
}

function commonFields(form: TaskFormState, projects: readonly Project[]): Html {
  const noProjects = projects.length === 0 ? "There are no projects. Create one through the API first." : undefined;
  const project = form.select("projectId", { describedBy: noProjects && "projectId-hint" });
  const choices = projects.map(({ id, name }) => [id, name] as const);
  return html`${field(form, "title", line(form, "title", captions.title))}
    ${field(form, "projectId", html`<select ${project}>${form.options("projectId", choices)}</select>`, noProjects)}
    ${field(form, "notes", html`<textarea ${form.textarea("notes")} rows="2">${form.content("notes")}</textarea>`)}
    ${field(form, "due", html`<input ${form.input("due")}>`)}
    <div class="field">
      <label class="tick"><input ${form.input("urgent")}> ${captions.urgent}</label>
      ${form.errors("urgent")}
    </div>
    <fieldset class="ticks" ${form.group("labels")}>
      <legend>${captions.labels}</legend>
      ${form.checkboxes("labels")}
      ${form.errors("labels")}
    </fieldset>
    <fieldset ${form.group("checklist")}>
      <legend>${captions.checklist}</legend>
      <div id="rows">${form.rows("checklist", { min: 3, spare: 1 }).map((path) => row(form, path))}</div>
      ${form.errors("checklist")}
      <template id="blank-row">${row(taskFormState({}), "checklist.0")}</template>
      <button type="button" id="add-row" data-most="${mostChecklistItems}" hidden>Add a step</button>
    </fieldset>`;
}

function field(form: TaskFormState, name: Name, control: Html, hint?: string): Html {
  return html`<div class="field">
    <label for="${form.id(name)}">${captions[name]}</label>
    ${control}
    ${form.errors(name)}
    ${hint && html`<p class="hint" id="${name}-hint">${hint}</p>`}
  </div>`;
}

/** An input would drop the line breaks of text that came through the API. */
function line(form: TaskFormState, path: "title" | `checklist.${number}.text`, caption: string): Html {
  return form.text(path).includes("\n")
    ? html`<textarea ${form.textarea(path)} aria-label="${caption}">${form.content(path)}</textarea>`
    : html`<input ${form.input(path)} aria-label="${caption}"${path !== "title" && html` placeholder="${caption}"`}>`;
}

function row(form: TaskFormState, path: `checklist.${number}`): Html {
  const number = Number(path.slice("checklist.".length)) + 1;
  return html`<div class="row">
    <div>
      ${line(form, `${path}.text`, captions["checklist.*.text"](number))}
      <label class="tick">
        <input ${form.input(`${path}.done`)} aria-label="${captions["checklist.*.done"](number)}"> Done
      </label>
    </div>
    ${form.errors(`${path}.text`)}${form.errors(`${path}.done`)}
  </div>`;
}
