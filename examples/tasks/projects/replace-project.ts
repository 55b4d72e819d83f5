import { ReplaceProject } from "../api/projects.ts";
import { missing } from "../model/missing.ts";
import { checkNameIsFree, type Project, type ProjectFields, type ProjectNames } from "../model/project.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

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
