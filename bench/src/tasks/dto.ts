import { dto, field } from "@silverback/schema";
import { between, max, min } from "@silverback/validate";
import { STATES } from "./rows.ts";

export class ListTasks extends dto({
  page: field.int().check(min(1)).default(1),
  size: field.int().check(between(1, 100)).default(20),
  state: field.enum(STATES).optional(),
}) {}

export class Task extends dto({
  id: field.int(),
  title: field.string(),
  state: field.enum(STATES),
  urgent: field.boolean(),
  hours: field.number(),
  updated: field.datetime(),
  labels: field.list(field.string()),
  owner: field.object({ id: field.int(), name: field.string() }),
}) {}

export class UpdateTask extends dto({
  id: field.int().check(min(1)),
  title: field.string().check(min(1), max(200)),
  state: field.enum(STATES),
  urgent: field.boolean(),
  labels: field.list(field.string().check(max(20))),
}) {}

export class Upload extends dto({
  title: field.string().check(min(1), max(200)),
  hours: field.number(),
  file: field.file(),
}) {}
