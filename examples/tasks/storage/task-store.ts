import type { Attachment } from "../model/attachment.ts";
import type { Page, Paging } from "../model/paging.ts";
import { Task, type TaskFields, type TaskFilter } from "../model/task.ts";
import { type Database, inTransaction } from "./database.ts";
import { type Bindings, Documents } from "./documents.ts";
import { hasSearchText, searchText } from "./search.ts";

const document = `json_object(
  'id', id,
  'project_id', project_id,
  'project_name', (SELECT name FROM projects WHERE projects.id = project_id),
  'title', title,
  'notes', notes,
  'status', status,
  'urgent', json(iif(urgent, 'true', 'false')),
  'due', due,
  'labels', json(labels),
  'checklist', json(checklist),
  'attachment', json((SELECT json_object('name', name, 'size', length(content)) FROM attachments WHERE task_id = id)),
  'created_at', created_at,
  'updated_at', updated_at
)`;

const insert = `
  INSERT INTO tasks (project_id, title, notes, status, urgent, due, labels, checklist, search_text, created_at, updated_at)
  VALUES (:projectId, :title, :notes, :status, :urgent, :due, :labels, :checklist, :search, :now, :now)`;

const update = `
  UPDATE tasks
  SET project_id = :projectId, title = :title, notes = :notes, status = :status, urgent = :urgent, due = :due,
    labels = :labels, checklist = :checklist, search_text = :search, updated_at = :now
  WHERE id = :id`;

/** Tasks and their attachments in SQLite. */
export class TaskStore {
  readonly #database: Database;
  readonly #tasks: Documents<Task>;
  readonly #now: () => Date;

  constructor(database: Database, now: () => Date) {
    this.#database = database;
    this.#tasks = new Documents(database, Task, "tasks", document);
    this.#now = now;
  }

  find(id: number): Task | undefined {
    return this.#tasks.one("id = :id", { id });
  }

  existInProject(projectId: number): boolean {
    return this.#tasks.one("project_id = :projectId LIMIT 1", { projectId }) !== undefined;
  }

  list(filter: TaskFilter, paging: Paging): Page<Task> {
    const conditions = ["true"];
    const bindings: Record<string, string | number> = {};
    const narrow = (name: string, value: string | number | boolean | undefined, condition: string): void => {
      if (value === undefined) return;
      conditions.push(condition);
      bindings[name] = typeof value === "boolean" ? Number(value) : value;
    };
    const statuses = filter.status.length > 0 ? JSON.stringify(filter.status) : undefined;
    narrow("projectId", filter.projectId, "project_id = :projectId");
    narrow("statuses", statuses, "status IN (SELECT value FROM json_each(:statuses))");
    narrow("label", filter.label, ":label IN (SELECT value FROM json_each(labels))");
    narrow("urgent", filter.urgent, "urgent = :urgent");
    narrow("dueBefore", filter.dueBefore, "due < :dueBefore");
    narrow("search", filter.search && searchText(filter.search), hasSearchText);
    return this.#tasks.page(conditions.join(" AND "), filter.order === "newest" ? "id DESC" : "id", bindings, paging);
  }

  insert(fields: TaskFields, attachment: Attachment | undefined): Task {
    return inTransaction(this.#database, () => {
      const id = Number(this.#database.prepare(insert).run(this.#columnsOf(fields)).lastInsertRowid);
      if (attachment !== undefined) this.#storeAttachment(id, attachment);
      return this.find(id) as Task;
    });
  }

  update(id: number, changes: Partial<TaskFields>): Task | undefined {
    return inTransaction(this.#database, () => {
      const task = this.find(id);
      if (task === undefined) return undefined;
      this.#database.prepare(update).run({ ...this.#columnsOf({ ...task, ...changes }), id });
      return this.find(id);
    });
  }

  /** False if there was no such task. Its attachment goes with it. */
  delete(id: number): boolean {
    return this.#database.prepare("DELETE FROM tasks WHERE id = :id").run({ id }).changes > 0;
  }

  findAttachment(id: number): Attachment | undefined {
    // The name is read as JSON for the reason that `Documents` gives.
    const select = "SELECT json_quote(name) AS name, content FROM attachments WHERE task_id = :id";
    const [row] = this.#database.prepare(select).all({ id }) as { name: string; content: ArrayBuffer }[];
    return row && { name: JSON.parse(row.name), content: new Uint8Array(row.content) };
  }

  /** Takes the place of any attachment that the task has. */
  attach(id: number, attachment: Attachment): Task | undefined {
    return inTransaction(this.#database, () => {
      if (this.#touch(id)) this.#storeAttachment(id, attachment);
      return this.find(id);
    });
  }

  /** False if there was no such attachment. */
  detach(id: number): boolean {
    return inTransaction(this.#database, () => {
      const { changes } = this.#database.prepare("DELETE FROM attachments WHERE task_id = :id").run({ id });
      return changes > 0 && this.#touch(id);
    });
  }

  #touch(id: number): boolean {
    const now = this.#now().toISOString();
    return this.#database.prepare("UPDATE tasks SET updated_at = :now WHERE id = :id").run({ id, now }).changes > 0;
  }

  #storeAttachment(id: number, { name, content }: Attachment): void {
    this.#database
      .prepare("INSERT OR REPLACE INTO attachments (task_id, name, content) VALUES (:id, :name, :content)")
      .run({ id, name, content });
  }

  #columnsOf({ projectId, title, notes, status, urgent, due, labels, checklist }: TaskFields): Bindings {
    return {
      projectId,
      title,
      notes,
      status,
      urgent: Number(urgent),
      due,
      labels: JSON.stringify(labels),
      checklist: JSON.stringify(checklist),
      search: searchText(title, notes),
      now: this.#now().toISOString(),
    };
  }
}
