import { Router } from "@silverback/router";
import { xml } from "@silverback/router/formats/xml";
import { yaml } from "@silverback/router/formats/yaml";
import { compress, csrf, logger, rateLimit, requestId, secureHeaders } from "@silverback/router/middleware";
import { pageSessions, requireSession } from "./access/session.ts";
import { requireToken } from "./access/token.ts";
import { download } from "./attachments/download.ts";
import { implementAttachments, implementProjects, implementTasks } from "./handlers.ts";
import { messages } from "./messages.ts";
import { Id } from "./model/id.ts";
import { handleAddTask } from "./page/add-task.ts";
import { handleDeleteTask, handleSaveTask, handleShowTask } from "./page/edit-task.ts";
import { handleLiveList } from "./page/live-list.ts";
import { showProblem } from "./page/problem-view.ts";
import { handleShowTasks } from "./page/show-tasks.ts";
import { handleShowSignIn, handleSignIn, handleSignOut } from "./page/sign-in.ts";
import { addReference } from "./reference/reference.ts";
import type { UseCases } from "./use-cases.ts";

/** Every route of the service. */
export function createRouter(useCases: UseCases, token: string): Router {
  const router = new Router({ formats: [yaml(), xml()], messages, methodOverride: true });
  router.use(requestId(), logger());

  const api = router.pathPrefix("/api/v1").subrouter();
  api.use(requireToken(token));
  const section = (prefix: string, tag: string): Router =>
    api
      .pathPrefix(prefix)
      .describe({ tags: [tag] })
      .subrouter();
  implementProjects(section("/projects", "Projects"), useCases);
  implementTasks(section("/tasks", "Tasks"), useCases);
  implementAttachments(section("/tasks/{id:[0-9]+}/attachment", "Attachments"), useCases);

  addPage(router.pathPrefix("/").describe({ hidden: true }).subrouter(), useCases, token);
  addReference(router);
  return router;
}

function addPage(page: Router, useCases: UseCases, token: string): void {
  const sessions = pageSessions(token);
  page.use(secureHeaders(), compress(), csrf(), sessions).onError(showProblem);
  page.get("/sign-in", handleShowSignIn());
  page.post("/sign-in", handleSignIn(sessions, token)).use(rateLimit({ limit: 30, window: 60_000 }));
  page.post("/sign-out", handleSignOut(sessions));

  // The page shows the API's data, so it asks for the same token, once.
  const signedIn = page.pathPrefix("/").subrouter();
  signedIn.use(requireSession(sessions, token));
  signedIn.get("/", handleShowTasks(useCases));
  signedIn.post("/", handleAddTask(useCases));
  signedIn.get("/live", handleLiveList(useCases));
  signedIn.get("/tasks/{id:[0-9]+}", handleShowTask(useCases));
  signedIn.put("/tasks/{id:[0-9]+}", handleSaveTask(useCases));
  signedIn.delete("/tasks/{id:[0-9]+}", handleDeleteTask(useCases));
  signedIn.get("/tasks/{id:[0-9]+}/attachment", async (ctx) =>
    download(await useCases.readAttachment(await ctx.bind(Id))),
  );
}
