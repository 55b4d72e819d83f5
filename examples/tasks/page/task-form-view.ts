import { type Html, html } from "@silverback/router";
import type { Issue } from "@silverback/validate";
import { largestAttachmentMiB } from "../model/attachment.ts";
import type { Project } from "../model/project.ts";
import { labels, mostChecklistItems } from "../model/task.ts";
import { FormState } from "./form-state.ts";

const fewestRows = 3;

const captions = {
  title: "Title",
  project_id: "Project",
  notes: "Notes",
  due: "Due date",
  urgent: "Urgent",
  labels: "Labels",
  checklist: "Checklist",
  attachment: "Attachment",
} as const;

type Name = keyof typeof captions;

/** The form that adds a task: empty, or as it was typed, with each message beside its field. */
export function taskForm(form: FormState, projects: readonly Project[]): Html {
  const projectOptions = projects.map(({ id, name }) => option(form, "project_id", String(id), name));
  const labelOptions = labels.map((label) => option(form, "labels", label, label));
  const noProjects = projects.length === 0 ? "There are no projects. Create one through the API first." : undefined;
  // No browser lets a page fill in a file input.
  const chooseAgain = form.issues.length > 0 ? " If you had chosen a file, choose it again." : "";

  const field = (name: Name, control: (attributes: Html) => Html, hint?: string): Html => html`<div class="field">
    <label for="${name}">${captions[name]}</label>
    ${control(form.control(name, hint !== undefined))}
    ${form.message(name, captions[name])}
    ${hint && html`<p class="hint" id="${name}-hint">${hint}</p>`}
  </div>`;

  // A parser drops one line break after <textarea>, so that one must not be the user's.
  return html`<form class="card" method="post" action="/" enctype="multipart/form-data" aria-labelledby="form-heading">
    <h2 id="form-heading">Add a task</h2>
    ${form.issues.length > 0 && summary(form.issues)}
    ${field("title", (named) => html`<input ${named} value="${form.text("title")}" aria-required="true">`)}
    ${field("project_id", (named) => html`<select ${named}>${projectOptions}</select>`, noProjects)}
    ${field("notes", (named) => html`<textarea ${named} rows="2">\n${form.text("notes")}</textarea>`)}
    ${field("due", (named) => html`<input type="date" ${named} value="${form.text("due")}">`)}
    <div class="field">
      <label class="tick">${checkbox(form, "urgent")} ${captions.urgent}</label>
      ${form.message("urgent", captions.urgent)}
    </div>
    ${field(
      "labels",
      (named) => html`<select multiple size="${labels.length}" ${named}>${labelOptions}</select>`,
      "Hold Ctrl or Command to choose several.",
    )}
    ${checklist(form)}
    ${field("attachment", (named) => html`<input type="file" ${named}>`, `Up to ${largestAttachmentMiB} MiB.${chooseAgain}`)}
    <button class="primary">Add task</button>
  </form>`;
}

function summary(issues: readonly Issue[]): Html {
  const links = issues.map(({ field, message }) => {
    const [name = "", index, part] = field.split(".");
    const caption = part === undefined ? (captions[name as Name] ?? field) : `Step ${Number(index) + 1}`;
    return html`<li><a href="#${part === undefined ? name : field}">${caption} ${message}</a></li>`;
  });
  return html`<div class="summary" role="alert" tabindex="-1" autofocus>
    <strong>The task was not added.</strong>
    <ul>${links}</ul>
  </div>`;
}

function option(form: FormState, name: Name, value: string, text: string): Html {
  return html`<option value="${value}"${form.all(name).includes(value) && html` selected`}>${text}</option>`;
}

function checkbox(form: FormState, name: string, label?: string): Html {
  const checked = form.all(name).includes("true") && html` checked`;
  return html`<input type="checkbox" ${form.control(name)} value="true"${checked}${label && html` aria-label="${label}"`}>`;
}

function checklist(form: FormState): Html {
  const sent = form.names.map((name) => Number(/^checklist\.(\d+)\./.exec(name)?.[1] ?? 0) + 1);
  const length = Math.min(Math.max(fewestRows, ...sent), mostChecklistItems);
  return html`<fieldset id="checklist">
    <legend>${captions.checklist}</legend>
    <div id="rows">${Array.from({ length }, (_, index) => row(form, String(index), String(index + 1)))}</div>
    ${form.message("checklist", captions.checklist)}
    <template id="blank-row">${row(new FormState(), "{index}", "{number}")}</template>
    <button type="button" id="add-row" data-most="${mostChecklistItems}" hidden>Add a step</button>
  </fieldset>`;
}

function row(form: FormState, index: string, number: string): Html {
  const [text, done, caption] = [`checklist.${index}.text`, `checklist.${index}.done`, `Step ${number}`];
  return html`<div class="row">
    <div>
      <input ${form.control(text)} value="${form.text(text)}" aria-label="${caption}" placeholder="${caption}">
      <label class="tick">${checkbox(form, done, `Done: step ${number}`)} Done</label>
    </div>
    ${form.message(text, caption)}${form.message(done, `Done: step ${number}`)}
  </div>`;
}
