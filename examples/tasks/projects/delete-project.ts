import { Problem } from "@silverback/router";
import { Id } from "../model/id.ts";
import { missing } from "../model/missing.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Projects {
  delete(id: number): boolean;
}

interface Tasks {
  existInProject(projectId: number): boolean;
}

export function deleteProject(projects: Projects, tasks: Tasks): UseCase<typeof Id, void> {
  return useCase(Id, ({ id }) => {
    if (tasks.existInProject(id)) {
      throw new Problem(409, { detail: `Project ${id} still has tasks. Move or delete them first.` });
    }
    if (!projects.delete(id)) throw missing("project", id);
  });
}
