import { ValidationError } from "@silverback/validate";
import { afterEach, beforeEach, expect, test } from "vitest";
import { type Database, openDatabase } from "./storage/database.ts";
import { type UseCases, wireUseCases } from "./use-cases.ts";

let database: Database;
let useCases: UseCases;

beforeEach(() => {
  database = openDatabase(":memory:");
  useCases = wireUseCases(database);
});
afterEach(() => void database.close());

test("a use case applies its defaults with no request", async () => {
  const task = await useCases.createTask({ projectId: 1, title: "  From a job " });
  expect(task).toMatchObject({ title: "From a job", status: "pending", due: null, labels: [] });
});

test("a use case refuses bad input with no request, and stores nothing", async () => {
  const error = await useCases.createTask({ projectId: 0, title: " ", labels: ["bug", "bug"] }).catch((error) => error);
  expect(error).toBeInstanceOf(ValidationError);
  expect(Object.keys(error.byField())).toEqual(["project_id", "title", "labels"]);
  await expect(useCases.listTasks({ pageSize: 1000 })).rejects.toThrow("page_size: must be between 1 and 100");
  expect((await useCases.listTasks({})).total).toBe(0);
});

test("a damaged row is the service's fault, not the caller's", async () => {
  const { id } = await useCases.createTask({ projectId: 1, title: "Sound" });
  database.exec("UPDATE tasks SET status = 'lost'");
  await expect(useCases.readTask({ id })).rejects.toThrow("A row of tasks does not fit Task.");
});
