import { ListProjects } from "../api/projects.ts";
import type { Page, Paging } from "../model/paging.ts";
import type { Project } from "../model/project.ts";
import { type UseCase, useCase } from "../model/use-case.ts";

interface Projects {
  list(search: string | undefined, paging: Paging): Page<Project>;
}

export function listProjects(projects: Projects): UseCase<typeof ListProjects, Page<Project>> {
  return useCase(ListProjects, ({ search, ...paging }) => projects.list(search, paging));
}
