/** The schema, step by step: version N is the first N steps. Add new steps at the end, and never edit a released one. */
export const migrations: readonly string[] = [
  // AUTOINCREMENT, so that the URL of something deleted never comes to mean something else.
  `
  CREATE TABLE projects (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    description TEXT NOT NULL,
    search_text TEXT NOT NULL
  ) STRICT;

  CREATE TABLE tasks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    project_id INTEGER NOT NULL REFERENCES projects (id),
    title TEXT NOT NULL,
    notes TEXT NOT NULL,
    status TEXT NOT NULL,
    urgent INTEGER NOT NULL,
    due TEXT,
    labels TEXT NOT NULL,
    checklist TEXT NOT NULL,
    search_text TEXT NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL
  ) STRICT;

  CREATE INDEX tasks_by_project ON tasks (project_id);

  CREATE TABLE attachments (
    task_id INTEGER PRIMARY KEY REFERENCES tasks (id) ON DELETE CASCADE,
    name TEXT NOT NULL,
    content BLOB NOT NULL
  ) STRICT;

  INSERT INTO projects (name, description, search_text) VALUES ('Inbox', '', 'inbox');
  `,
];
