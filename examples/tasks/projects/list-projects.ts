import { type Handler, pageMeta, reply } from "@silverback/router";
import { field, serialize } from "@silverback/schema";
import { max } from "@silverback/validate";
import { type Page, Paging } from "../model/paging.ts";
import { Project } from "../model/project.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class ListProjects extends Paging.extend({
  search: field.string().check(max(200)).optional().describe("Text in the name, in any letter case."),
}) {}

interface Projects {
  list(search: string | undefined, paging: Paging): Page<Project>;
}

export function listProjects(projects: Projects): UseCase<typeof ListProjects, Page<Project>> {
  return useCase(ListProjects, ({ search, ...paging }) => projects.list(search, paging));
}

export function handleListProjects(list: UseCase<typeof ListProjects, Page<Project>>): Handler {
  return async (ctx) => {
    const query = await ctx.bind(ListProjects);
    const { items, total } = await list(query);
    const data = items.map((project) => serialize(Project, project));
    return reply.ok(data, pageMeta(query.page, query.pageSize, total));
  };
}
