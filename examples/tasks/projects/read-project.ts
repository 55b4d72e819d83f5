import { type Handler, reply } from "@silverback/router";
import { dto, field, serialize } from "@silverback/schema";
import { missing } from "../model/missing.ts";
import { Project, type ProjectFinder } from "../model/project.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class ReadProject extends dto({ id: field.int() }) {}

export function readProject(projects: ProjectFinder): UseCase<typeof ReadProject, Project> {
  return useCase(ReadProject, ({ id }) => {
    const project = projects.find(id);
    if (project === undefined) throw missing("project", id);
    return project;
  });
}

export function handleReadProject(read: UseCase<typeof ReadProject, Project>): Handler {
  return async (ctx) => reply.ok(serialize(Project, await read(await ctx.bind(ReadProject))));
}
