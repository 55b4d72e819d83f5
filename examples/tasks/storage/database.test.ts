import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Libsql from "libsql";
import { expect, test } from "vitest";
import { launchService, startService, temporaryFolder } from "../testing/service.ts";
import { type Database, openDatabase } from "./database.ts";
import { migrations } from "./migrations.ts";

const versionOne = readFileSync(new URL("../testing/version-1.sql", import.meta.url), "utf8");

function fileWith(sql: string): string {
  const path = join(temporaryFolder(), "stored.db");
  const database = new Libsql(path);
  database.exec(sql);
  database.close();
  return path;
}

function column(database: Database, sql: string): unknown[] {
  return database.prepare(sql).raw().all().flat();
}

test("the service opens data stored in version 1", async () => {
  const { api } = await startService({ TASKS_DATABASE: fileWith(versionOne) });
  expect((await api("GET", "/tasks?search=%C3%B1ame")).body.data).toEqual([
    {
      id: 7,
      project_id: 2,
      project_name: "Jardín",
      title: "Plant the ÑAME",
      notes: "Before the rain",
      status: "in_progress",
      urgent: true,
      due: "2025-04-01",
      labels: ["chore"],
      checklist: [
        { text: "Dig", done: true },
        { text: "Water", done: false },
      ],
      attachment: { name: "plan.bin", size: 3 },
      created_at: "2025-03-01T09:30:00.000Z",
      updated_at: "2025-03-02T10:00:00.000Z",
    },
  ]);
  expect([...(await api("GET", "/tasks/7/attachment")).bytes]).toEqual([0, 255, 16]);
  expect((await api("POST", "/tasks", { project_id: 2, title: "Next" })).body.data.id).toBe(8);
});

test("a new database has the schema of one migrated from version 1", () => {
  const schemaOf = (path: string): string[] =>
    column(openDatabase(path), "SELECT sql FROM sqlite_schema ORDER BY name").map((sql) =>
      String(sql).replace(/\s+/g, " "),
    );
  expect(schemaOf(fileWith(versionOne))).toEqual(schemaOf(":memory:"));
});

test("only the pending migrations run, in order", () => {
  const steps = [...migrations, "CREATE TABLE later (n INTEGER)", "INSERT INTO later VALUES (1)"];
  const path = fileWith(versionOne);
  openDatabase(path, steps).close();
  const database = openDatabase(path, steps);
  expect(column(database, "SELECT n FROM later")).toEqual([1]);
  expect(column(database, "PRAGMA user_version")).toEqual([steps.length]);
});

test("a failed migration leaves the file as it was", () => {
  const path = fileWith(versionOne);
  const before = readFileSync(path);
  const steps = [...migrations, "DELETE FROM attachments", "DELETE FROM tasks; DROP TABLE absent"];
  expect(() => openDatabase(path, steps)).toThrow(`migration ${steps.length} failed, so it stays at version 1`);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("the service refuses a newer version, and leaves it untouched", async () => {
  const path = fileWith(`${versionOne} PRAGMA user_version = 999`);
  const before = readFileSync(path);
  const program = launchService({ TASKS_DATABASE: path });
  expect(await program.ended).toBe(1);
  expect(program.output()).toContain(`schema version 999, and this program knows versions up to ${migrations.length}`);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("a file that is no database is named", () => {
  const path = join(temporaryFolder(), "letter.txt");
  writeFileSync(path, "Dear reader, this is no database.".repeat(10));
  expect(() => openDatabase(path)).toThrow(`Cannot open the database "${path}": file is not a database`);
});

test("foreign keys are enforced", () => {
  const database = openDatabase(fileWith(versionOne));
  expect(() => database.exec("DELETE FROM projects WHERE id = 2")).toThrow("FOREIGN KEY");
  database.exec("DELETE FROM tasks");
  expect(column(database, "SELECT count(*) FROM attachments")).toEqual([0]);
});
