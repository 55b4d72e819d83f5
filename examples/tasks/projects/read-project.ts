import { Id } from "../model/id.ts";
import { missing } from "../model/missing.ts";
import type { Project, ProjectFinder } from "../model/project.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

export function readProject(projects: ProjectFinder): UseCase<typeof Id, Project> {
  return useCase(Id, ({ id }) => {
    const project = projects.find(id);
    if (project === undefined) throw missing("project", id);
    return project;
  });
}
