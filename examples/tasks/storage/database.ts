import Libsql from "libsql";
import { migrations } from "./migrations.ts";

export type Database = Libsql.Database;

/** Opens the file, or creates it, and brings its schema up to date. Throws an error that names the file. */
export function openDatabase(path: string, steps: readonly string[] = migrations): Database {
  let database: Database | undefined;
  try {
    database = new Libsql(path);
    database.exec("PRAGMA busy_timeout = 5000; PRAGMA foreign_keys = ON");
    migrate(database, steps);
    // Last, since it writes to the file, and a file that was refused must stay as it was.
    database.exec("PRAGMA journal_mode = WAL");
    return database;
  } catch (cause) {
    database?.close();
    throw new Error(`Cannot open the database "${path}": ${(cause as Error).message}`, { cause });
  }
}

/** Runs `work` as a whole or not at all. The write lock is taken first, so what it reads cannot go stale. */
export function inTransaction<Result>(database: Database, work: () => Result): Result {
  return database.transaction(work).immediate();
}

/** All pending steps share a transaction, so after a failure the previous release can still open the file. */
function migrate(database: Database, steps: readonly string[]): void {
  inTransaction(database, () => {
    const [{ user_version: version }] = database.prepare("PRAGMA user_version").all() as [{ user_version: number }];
    if (version > steps.length) {
      throw new Error(
        `it has schema version ${version}, and this program knows versions up to ${steps.length}. ` +
          "Run the newer release that wrote it, or set TASKS_DATABASE to another file.",
      );
    }
    for (const [index, step] of steps.entries()) {
      if (index < version) continue;
      try {
        database.exec(`${step}; PRAGMA user_version = ${index + 1}`);
      } catch (cause) {
        const reason = (cause as Error).message;
        throw new Error(`migration ${index + 1} failed, so it stays at version ${version}: ${reason}`, { cause });
      }
    }
  });
}
