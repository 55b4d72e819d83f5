-- A database as schema version 1 wrote it. It is frozen: later versions must open it as it is.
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
INSERT INTO projects VALUES (2, 'Jardín', 'Out of doors', 'jardín');

INSERT INTO tasks VALUES (
  7, 2, 'Plant the ÑAME', 'Before the rain', 'in_progress', 1, '2025-04-01', '["chore"]',
  '[{"text":"Dig","done":true},{"text":"Water","done":false}]', 'plant the ñame' || char(10) || 'before the rain',
  '2025-03-01T09:30:00.000Z', '2025-03-02T10:00:00.000Z'
);

INSERT INTO attachments VALUES (7, 'plan.bin', x'00ff10');

PRAGMA user_version = 1;
