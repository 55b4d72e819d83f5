import { dto, field } from "@silverback/schema";
import { max, min, positive, unique } from "@silverback/validate";
import { AttachmentSummary } from "./attachment.ts";

export const statuses = ["pending", "in_progress", "completed"] as const;
export const labels = ["bug", "chore", "design", "docs", "feature"] as const;
export const mostChecklistItems = 50;

/** One step of a task. */
export class ChecklistItem extends dto({
  text: field.string().trim().check(min(1), max(200)),
  done: field.boolean().default(false),
}) {}

/** What a client says of a task. The DTOs that create, replace and patch one derive from it. */
export class TaskFields extends dto({
  projectId: field.int().check(positive()).name("project_id"),
  title: field.string().trim().check(min(1), max(200)),
  notes: field.string().keepBlank().check(max(10_000)).default(""),
  status: field.enum(statuses).default("pending"),
  urgent: field.boolean().default(false),
  due: field.date().nullable().default(null),
  labels: field.list(field.enum(labels)).check(unique()).default([]),
  checklist: field.list(field.object(ChecklistItem)).check(max(mostChecklistItems)).default([]),
}) {}

/** A stored task, as the API sends it. */
export class Task extends dto({
  id: field.int(),
  projectId: field.int().name("project_id"),
  projectName: field.string().name("project_name"),
  title: field.string(),
  notes: field.string(),
  status: field.enum(statuses),
  urgent: field.boolean(),
  due: field.date().nullable(),
  labels: field.list(field.enum(labels)),
  checklist: field.list(field.object(ChecklistItem)),
  attachment: field.object(AttachmentSummary).nullable(),
  createdAt: field.datetime().name("created_at"),
  updatedAt: field.datetime().name("updated_at"),
}) {}

/** What narrows a list of tasks. A task must pass every filter that is given. */
export class TaskFilter extends dto({
  projectId: field.int().optional().name("project_id"),
  status: field.list(field.enum(statuses)).split(",").default([]).describe("Any of these."),
  label: field.enum(labels).optional(),
  urgent: field.boolean().optional(),
  dueBefore: field.date().optional().name("due_before"),
  search: field.string().check(max(200)).optional().describe("Text in the title or the notes, in any letter case."),
  order: field.enum(["oldest", "newest"]).default("oldest"),
}) {}
