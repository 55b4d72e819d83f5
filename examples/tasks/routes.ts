import { Router } from "@silverback/router";
import { xml } from "@silverback/router/formats/xml";
import { yaml } from "@silverback/router/formats/yaml";
import { compress, csrf, etag, logger, rateLimit, requestId, secureHeaders } from "@silverback/router/middleware";
import { pageSessions, requireSession } from "./access/session.ts";
import { requireToken } from "./access/token.ts";
import { DeleteAttachment, handleDeleteAttachment } from "./attachments/delete-attachment.ts";
import { handleReadAttachment, ReadAttachment } from "./attachments/read-attachment.ts";
import { handleReplaceAttachment, ReplaceAttachment } from "./attachments/replace-attachment.ts";
import { messages } from "./messages.ts";
import { Project } from "./model/project.ts";
import { Task } from "./model/task.ts";
import { handleAddTask } from "./page/add-task.ts";
import { showProblem } from "./page/problem-view.ts";
import { handleShowTasks } from "./page/show-tasks.ts";
import { handleShowSignIn, handleSignIn, handleSignOut } from "./page/sign-in.ts";
import { CreateProject, handleCreateProject } from "./projects/create-project.ts";
import { DeleteProject, handleDeleteProject } from "./projects/delete-project.ts";
import { handleListProjects, ListProjects } from "./projects/list-projects.ts";
import { handleReadProject, ReadProject } from "./projects/read-project.ts";
import { handleReplaceProject, ReplaceProject } from "./projects/replace-project.ts";
import { addReference } from "./reference/reference.ts";
import { CreateTask, handleCreateTask } from "./tasks/create-task.ts";
import { DeleteTask, handleDeleteTask } from "./tasks/delete-task.ts";
import { handleListTasks, ListTasks } from "./tasks/list-tasks.ts";
import { handlePatchTask, PatchTask } from "./tasks/patch-task.ts";
import { handleReadTask, ReadTask } from "./tasks/read-task.ts";
import { handleReplaceTask, ReplaceTask } from "./tasks/replace-task.ts";
import type { UseCases } from "./use-cases.ts";

/** Every route of the service. */
export function createRouter(useCases: UseCases, token: string): Router {
  const router = new Router({ formats: [yaml(), xml()], messages });
  router.use(requestId(), logger(), secureHeaders(), compress(), etag());

  const api = router.pathPrefix("/api/v1").subrouter();
  api.use(requireToken(token));
  addProjects(
    api
      .pathPrefix("/projects")
      .describe({ tags: ["Projects"] })
      .subrouter(),
    useCases,
  );
  addTasks(
    api
      .pathPrefix("/tasks")
      .describe({ tags: ["Tasks"] })
      .subrouter(),
    useCases,
  );
  addAttachments(
    api
      .pathPrefix("/tasks/{id:[0-9]+}/attachment")
      .describe({ tags: ["Attachments"] })
      .returns(404)
      .subrouter(),
    useCases,
  );

  addPage(router.pathPrefix("/").describe({ hidden: true }).subrouter(), useCases, token);
  addReference(router);
  return router;
}

function addProjects(projects: Router, useCases: UseCases): void {
  const urlOf = (id: number): string => projects.url("project", { id });
  projects
    .get("", handleListProjects(useCases.listProjects))
    .describe({ operationId: "listProjects", summary: "List projects" })
    .accepts(ListProjects)
    .returns(200, { data: [Project], meta: "page" });
  projects
    .post("", handleCreateProject(useCases.createProject, urlOf))
    .describe({ operationId: "createProject", summary: "Create a project" })
    .accepts(CreateProject)
    .returns(201, { data: Project, headers: { Location: "The new project." } });
  projects
    .get("/{id:[0-9]+}", handleReadProject(useCases.readProject))
    .name("project")
    .describe({ operationId: "readProject", summary: "Read a project" })
    .accepts(ReadProject)
    .returns(200, { data: Project })
    .returns(404);
  projects
    .put("/{id:[0-9]+}", handleReplaceProject(useCases.replaceProject))
    .describe({ operationId: "replaceProject", summary: "Replace a project" })
    .accepts(ReplaceProject)
    .returns(200, { data: Project })
    .returns(404);
  projects
    .delete("/{id:[0-9]+}", handleDeleteProject(useCases.deleteProject))
    .describe({ operationId: "deleteProject", summary: "Delete an empty project" })
    .accepts(DeleteProject)
    .returns(204)
    .returns(404)
    .returns(409, { description: "The project still has tasks." });
}

function addTasks(tasks: Router, useCases: UseCases): void {
  const urlOf = (id: number): string => tasks.url("task", { id });
  tasks
    .get("", handleListTasks(useCases.listTasks))
    .describe({ operationId: "listTasks", summary: "List and filter tasks" })
    .accepts(ListTasks)
    .returns(200, { data: [Task], meta: "page" });
  tasks
    .post("", handleCreateTask(useCases.createTask, urlOf))
    .describe({ operationId: "createTask", summary: "Create a task" })
    .accepts(CreateTask)
    .returns(201, { data: Task, headers: { Location: "The new task." } });
  tasks
    .get("/{id:[0-9]+}", handleReadTask(useCases.readTask))
    .name("task")
    .describe({ operationId: "readTask", summary: "Read a task" })
    .accepts(ReadTask)
    .returns(200, { data: Task })
    .returns(404);
  tasks
    .put("/{id:[0-9]+}", handleReplaceTask(useCases.replaceTask))
    .describe({ operationId: "replaceTask", summary: "Replace a task, but for its attachment" })
    .accepts(ReplaceTask)
    .returns(200, { data: Task })
    .returns(404);
  tasks
    .patch("/{id:[0-9]+}", handlePatchTask(useCases.patchTask))
    .describe({ operationId: "patchTask", summary: "Change some fields of a task" })
    .accepts(PatchTask)
    .returns(200, { data: Task })
    .returns(404);
  tasks
    .delete("/{id:[0-9]+}", handleDeleteTask(useCases.deleteTask))
    .describe({ operationId: "deleteTask", summary: "Delete a task" })
    .accepts(DeleteTask)
    .returns(204)
    .returns(404);
}

function addAttachments(attachment: Router, useCases: UseCases): void {
  attachment
    .get("", handleReadAttachment(useCases.readAttachment))
    .describe({ operationId: "readAttachment", summary: "Download a task's attachment" })
    .accepts(ReadAttachment)
    .returns(200, { mediaType: "application/octet-stream" });
  attachment
    .put("", handleReplaceAttachment(useCases.replaceAttachment))
    .describe({ operationId: "replaceAttachment", summary: "Set a task's attachment" })
    .accepts(ReplaceAttachment)
    .returns(200, { data: Task });
  attachment
    .delete("", handleDeleteAttachment(useCases.deleteAttachment))
    .describe({ operationId: "deleteAttachment", summary: "Remove a task's attachment" })
    .accepts(DeleteAttachment)
    .returns(204);
}

function addPage(page: Router, useCases: UseCases, token: string): void {
  const sessions = pageSessions(token);
  page.use(csrf(), sessions).onError(showProblem);
  page.get("/sign-in", handleShowSignIn());
  page.post("/sign-in", handleSignIn(sessions, token)).use(rateLimit({ limit: 30, window: 60_000 }));
  page.post("/sign-out", handleSignOut(sessions));

  // The page shows the API's data, so it asks for the same token, once.
  const signedIn = page.pathPrefix("/").subrouter();
  signedIn.use(requireSession(sessions));
  signedIn.get("/", handleShowTasks(useCases));
  signedIn.post("/", handleAddTask(useCases));
  signedIn.get("/tasks/{id:[0-9]+}/attachment", handleReadAttachment(useCases.readAttachment));
}
