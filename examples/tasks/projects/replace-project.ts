import { type Handler, reply } from "@silverback/router";
import { field, serialize } from "@silverback/schema";
import { missing } from "../model/missing.ts";
import { checkNameIsFree, Project, ProjectFields, type ProjectNames } from "../model/project.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export class ReplaceProject extends ProjectFields.extend({ id: field.int() }) {}

interface Projects extends ProjectNames {
  update(id: number, fields: ProjectFields): Project | undefined;
}

export function replaceProject(projects: Projects): UseCase<typeof ReplaceProject, Project> {
  return useCase(ReplaceProject, ({ id, ...fields }) => {
    checkNameIsFree(projects, fields.name, id);
    const project = projects.update(id, fields);
    if (project === undefined) throw missing("project", id);
    return project;
  });
}

export function handleReplaceProject(replace: UseCase<typeof ReplaceProject, Project>): Handler {
  return async (ctx) => reply.ok(serialize(Project, await replace(await ctx.bind(ReplaceProject))));
}
