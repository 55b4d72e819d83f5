import { Router } from "@silverback/router";
import { xml } from "@silverback/router/formats/xml";
import { yaml } from "@silverback/router/formats/yaml";
import { csrf, logger, requestId } from "@silverback/router/middleware";
import { requireSession } from "./access/session.ts";
import { requireToken } from "./access/token.ts";
import { handleDeleteAttachment } from "./attachments/delete-attachment.ts";
import { handleReadAttachment } from "./attachments/read-attachment.ts";
import { handleReplaceAttachment } from "./attachments/replace-attachment.ts";
import { messages } from "./messages.ts";
import { handleAddTask } from "./page/add-task.ts";
import { showProblem } from "./page/problem-view.ts";
import { handleShowTasks } from "./page/show-tasks.ts";
import { handleShowSignIn, handleSignIn, handleSignOut } from "./page/sign-in.ts";
import { handleCreateProject } from "./projects/create-project.ts";
import { handleDeleteProject } from "./projects/delete-project.ts";
import { handleListProjects } from "./projects/list-projects.ts";
import { handleReadProject } from "./projects/read-project.ts";
import { handleReplaceProject } from "./projects/replace-project.ts";
import { handleCreateTask } from "./tasks/create-task.ts";
import { handleDeleteTask } from "./tasks/delete-task.ts";
import { handleListTasks } from "./tasks/list-tasks.ts";
import { handlePatchTask } from "./tasks/patch-task.ts";
import { handleReadTask } from "./tasks/read-task.ts";
import { handleReplaceTask } from "./tasks/replace-task.ts";
import type { UseCases } from "./use-cases.ts";

/** Every route of the service. */
export function createRouter(useCases: UseCases, token: string): Router {
  const router = new Router({ formats: [yaml(), xml()], messages });
  router.use(requestId(), logger());
  addApi(router.pathPrefix("/api/v1").subrouter(), useCases, token);
  addPage(router.pathPrefix("/").subrouter(), useCases, token);
  return router;
}

function addApi(api: Router, useCases: UseCases, token: string): void {
  api.use(requireToken(token));
  const projectUrl = (id: number): string => api.url("project", { id });
  const taskUrl = (id: number): string => api.url("task", { id });

  api.get("/projects", handleListProjects(useCases.listProjects));
  api.post("/projects", handleCreateProject(useCases.createProject, projectUrl));
  api.get("/projects/{id:[0-9]+}", handleReadProject(useCases.readProject)).name("project");
  api.put("/projects/{id:[0-9]+}", handleReplaceProject(useCases.replaceProject));
  api.delete("/projects/{id:[0-9]+}", handleDeleteProject(useCases.deleteProject));

  api.get("/tasks", handleListTasks(useCases.listTasks));
  api.post("/tasks", handleCreateTask(useCases.createTask, taskUrl));
  api.get("/tasks/{id:[0-9]+}", handleReadTask(useCases.readTask)).name("task");
  api.put("/tasks/{id:[0-9]+}", handleReplaceTask(useCases.replaceTask));
  api.patch("/tasks/{id:[0-9]+}", handlePatchTask(useCases.patchTask));
  api.delete("/tasks/{id:[0-9]+}", handleDeleteTask(useCases.deleteTask));

  api.get("/tasks/{id:[0-9]+}/attachment", handleReadAttachment(useCases.readAttachment));
  api.put("/tasks/{id:[0-9]+}/attachment", handleReplaceAttachment(useCases.replaceAttachment));
  api.delete("/tasks/{id:[0-9]+}/attachment", handleDeleteAttachment(useCases.deleteAttachment));
}

function addPage(page: Router, useCases: UseCases, token: string): void {
  page.use(csrf()).onError(showProblem);
  page.get("/sign-in", handleShowSignIn());
  page.post("/sign-in", handleSignIn(token));
  page.post("/sign-out", handleSignOut());

  // The page shows the API's data, so it asks for the same token, once.
  const signedIn = page.pathPrefix("/").subrouter();
  signedIn.use(requireSession(token));
  signedIn.get("/", handleShowTasks(useCases));
  signedIn.post("/", handleAddTask(useCases));
  signedIn.get("/tasks/{id:[0-9]+}/attachment", handleReadAttachment(useCases.readAttachment));
}
