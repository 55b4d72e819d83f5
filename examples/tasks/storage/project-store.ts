import type { Page, Paging } from "../model/paging.ts";
import { Project, type ProjectFields } from "../model/project.ts";
import type { Database } from "./database.ts";
import { type Bindings, Documents } from "./documents.ts";
import { hasSearchText, searchText } from "./search.ts";

const document = "json_object('id', id, 'name', name, 'description', description)";

/** Projects in SQLite. */
export class ProjectStore {
  readonly #database: Database;
  readonly #projects: Documents<Project>;

  constructor(database: Database) {
    this.#database = database;
    this.#projects = new Documents(database, Project, "projects", document);
  }

  find(id: number): Project | undefined {
    return this.#projects.one("id = :id", { id });
  }

  findByName(name: string): Project | undefined {
    return this.#projects.one("name = :name", { name });
  }

  list(search: string | undefined, paging: Paging): Page<Project> {
    return this.#projects.page(hasSearchText, "id", { search: searchText(search ?? "") }, paging);
  }

  insert(fields: ProjectFields): Project {
    const { lastInsertRowid } = this.#database
      .prepare("INSERT INTO projects (name, description, search_text) VALUES (:name, :description, :search)")
      .run(columnsOf(fields));
    return new Project({ ...fields, id: Number(lastInsertRowid) });
  }

  update(id: number, fields: ProjectFields): Project | undefined {
    this.#database
      .prepare("UPDATE projects SET name = :name, description = :description, search_text = :search WHERE id = :id")
      .run({ ...columnsOf(fields), id });
    return this.find(id);
  }

  /** False if there was no such project. */
  delete(id: number): boolean {
    return this.#database.prepare("DELETE FROM projects WHERE id = :id").run({ id }).changes > 0;
  }
}

function columnsOf({ name, description }: ProjectFields): Bindings {
  return { name, description, search: searchText(name) };
}
