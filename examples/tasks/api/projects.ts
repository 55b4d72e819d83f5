import { endpoint } from "@silverback/router/endpoint";
import { field } from "@silverback/schema";
import { max } from "@silverback/validate";
import { Id } from "../model/id.ts";
import { Paging } from "../model/paging.ts";
import { Project, ProjectFields } from "../model/project.ts";

export class ListProjects extends Paging.extend({
  search: field.string().check(max(200)).optional().describe("Text in the name, in any letter case."),
}) {}

export class CreateProject extends ProjectFields.extend({}, { unknown: "reject" }) {}

export class ReplaceProject extends ProjectFields.extend(Id.shape) {}

export const listProjects = endpoint("GET", "/api/v1/projects", {
  operationId: "listProjects",
  summary: "List projects",
  accepts: ListProjects,
  returns: { 200: { data: [Project], meta: "page" } },
});

export const createProject = endpoint("POST", "/api/v1/projects", {
  operationId: "createProject",
  summary: "Create a project",
  accepts: CreateProject,
  returns: { 201: { data: Project, headers: { Location: "The new project." } }, 400: {} },
});

export const readProject = endpoint("GET", "/api/v1/projects/{id:[0-9]+}", {
  operationId: "readProject",
  summary: "Read a project",
  accepts: Id,
  returns: { 200: { data: Project }, 404: {} },
});

export const replaceProject = endpoint("PUT", "/api/v1/projects/{id:[0-9]+}", {
  operationId: "replaceProject",
  summary: "Replace a project",
  accepts: ReplaceProject,
  returns: { 200: { data: Project }, 404: {} },
});

export const deleteProject = endpoint("DELETE", "/api/v1/projects/{id:[0-9]+}", {
  operationId: "deleteProject",
  summary: "Delete an empty project",
  accepts: Id,
  returns: { 204: {}, 404: {}, 409: { description: "The project still has tasks." } },
});
