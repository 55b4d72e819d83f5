import type { Context, Reply } from "@silverback/router";
import { type FormSource, type FormState, formState } from "@silverback/router/forms";
import { english, reword, ValidationError } from "@silverback/validate";
import { attachmentFile } from "../model/attachment.ts";
import { TaskFields } from "../model/task.ts";

/** The form's spare checklist rows need no care: a row that is all blank counts as absent. */
export class TaskForm extends TaskFields.extend({ attachment: attachmentFile.optional() }) {}

export type TaskFormState = FormState<typeof TaskForm>;

export const captions = {
  title: "Title",
  projectId: "Project",
  status: "Status",
  notes: "Notes",
  due: "Due date",
  urgent: "Urgent",
  labels: "Labels",
  checklist: "Checklist",
  "checklist.*.text": (row: number) => `Step ${row}`,
  "checklist.*.done": (row: number) => `Done: step ${row}`,
  attachment: "Attachment",
};

export function taskFormState({ value, values, issues = [] }: FormSource<typeof TaskForm>): TaskFormState {
  // The captions are English, and a message continues its caption.
  return formState(TaskForm, { value, values, issues: reword(issues, english) }, { labels: captions });
}

/** Saves a submitted form, or shows it again with what the DTO or the use case found wrong. */
export async function submitTaskForm(
  ctx: Context,
  save: (fields: TaskForm) => Promise<Reply>,
  showAgain: (form: TaskFormState) => Promise<Reply>,
): Promise<Reply> {
  const result = await ctx.tryBind(TaskForm, { accept: ["multipart", "form"] });
  if (!result.ok) return showAgain(taskFormState(result));
  try {
    return await save(result.value);
  } catch (error) {
    if (!(error instanceof ValidationError)) throw error;
    return showAgain(taskFormState({ values: result.values, issues: error.issues }));
  }
}
