import { type Handler, reply } from "@silverback/router";
import { serialize } from "@silverback/schema";
import { checkNameIsFree, Project, ProjectFields, type ProjectNames } from "../model/project.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class CreateProject extends ProjectFields.extend({}, { unknown: "reject" }) {}

interface Projects extends ProjectNames {
  insert(fields: ProjectFields): Project;
}

export function createProject(projects: Projects): UseCase<typeof CreateProject, Project> {
  return useCase(CreateProject, (fields) => {
    checkNameIsFree(projects, fields.name);
    return projects.insert(fields);
  });
}

export function handleCreateProject(
  create: UseCase<typeof CreateProject, Project>,
  urlOf: (id: number) => string,
): Handler {
  return async (ctx) => {
    const project = await create(await ctx.bind(CreateProject));
    return reply.created(serialize(Project, project), urlOf(project.id));
  };
}
