import { pageMeta, type Router } from "@silverback/router";
import * as api from "./api/index.ts";
import { download } from "./attachments/download.ts";
import type { UseCases } from "./use-cases.ts";

export function implementProjects(router: Router, run: UseCases): void {
  router.implement(api.listProjects, async (input, ctx) => {
    const { items, total } = await run.listProjects(input);
    return ctx.respond(200, { data: items, meta: pageMeta(input.page, input.pageSize, total) });
  });
  router.implement(api.createProject, async (input, ctx) => {
    const data = await run.createProject(input);
    return ctx.respond(201, { data }).header("location", router.url("project", { id: data.id }));
  });
  router
    .implement(api.readProject, async (input, ctx) => ctx.respond(200, { data: await run.readProject(input) }))
    .name("project");
  router.implement(api.replaceProject, async (input, ctx) =>
    ctx.respond(200, { data: await run.replaceProject(input) }),
  );
  router.implement(api.deleteProject, (input, ctx) => run.deleteProject(input).then(() => ctx.respond(204)));
}

export function implementTasks(router: Router, run: UseCases): void {
  router.implement(api.listTasks, async (input, ctx) => {
    const { items, total } = await run.listTasks(input);
    return ctx.respond(200, { data: items, meta: pageMeta(input.page, input.pageSize, total) });
  });
  router.implement(api.createTask, async (input, ctx) => {
    const data = await run.createTask(input);
    return ctx.respond(201, { data }).header("location", router.url("task", { id: data.id }));
  });
  router
    .implement(api.readTask, async (input, ctx) => ctx.respond(200, { data: await run.readTask(input) }))
    .name("task");
  router.implement(api.replaceTask, async (input, ctx) => ctx.respond(200, { data: await run.replaceTask(input) }));
  router.implement(api.patchTask, async (input, ctx) => ctx.respond(200, { data: await run.patchTask(input) }));
  router.implement(api.deleteTask, (input, ctx) => run.deleteTask(input).then(() => ctx.respond(204)));
}

export function implementAttachments(router: Router, run: UseCases): void {
  router.implement(api.readAttachment, async (input, ctx) =>
    ctx.respond(200, download(await run.readAttachment(input))),
  );
  router.implement(api.replaceAttachment, async (input, ctx) =>
    ctx.respond(200, { data: await run.replaceAttachment(input) }),
  );
  router.implement(api.deleteAttachment, (input, ctx) => run.deleteAttachment(input).then(() => ctx.respond(204)));
}
