import { type Handler, Problem, reply } from "@silverback/router";
import { dto, field } from "@silverback/schema";
import { missing } from "../model/missing.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class DeleteProject extends dto({ id: field.int() }) {}

interface Projects {
  delete(id: number): boolean;
}

interface Tasks {
  existInProject(projectId: number): boolean;
}

export function deleteProject(projects: Projects, tasks: Tasks): UseCase<typeof DeleteProject, void> {
  return useCase(DeleteProject, ({ id }) => {
    if (tasks.existInProject(id)) {
      throw new Problem(409, { detail: `Project ${id} still has tasks. Move or delete them first.` });
    }
    if (!projects.delete(id)) throw missing("project", id);
  });
}

export function handleDeleteProject(remove: UseCase<typeof DeleteProject, void>): Handler {
  return async (ctx) => {
    await remove(await ctx.bind(DeleteProject));
    return reply.noContent();
  };
}
