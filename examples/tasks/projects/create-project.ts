import { CreateProject } from "../api/projects.ts";
import { checkNameIsFree, type Project, type ProjectFields, type ProjectNames } from "../model/project.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Projects extends ProjectNames {
  insert(fields: ProjectFields): Project;
}

export function createProject(projects: Projects): UseCase<typeof CreateProject, Project> {
  return useCase(CreateProject, (fields) => {
    checkNameIsFree(projects, fields.name);
    return projects.insert(fields);
  });
}
