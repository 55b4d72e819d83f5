import type { Handler } from "@silverback/router";
import { dto, field } from "@silverback/schema";
import { Paging } from "../model/paging.ts";
import { type Lists, tasksPage } from "./tasks-page.ts";

export class ShowTasks extends dto({
  page: Paging.shape.page,
  added: field.int().optional().describe("The task that was just added."),
  saved: field.boolean(),
  deleted: field.boolean(),
}) {}

export function handleShowTasks(lists: Lists): Handler {
  return async (ctx) => tasksPage(lists, await ctx.bind(ShowTasks));
}
