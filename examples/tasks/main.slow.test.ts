import { execFile } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { launchService, startService, temporaryFolder, token } from "./testing/service.ts";

test.for([
  ["generated", ""],
  ["given", token],
] as const)("the printed curl line creates a task with a %s token", async ([, TASKS_TOKEN]) => {
  const service = await startService({ TASKS_TOKEN });
  const [line] = await service.printed(/^curl .*\n/m);
  const { stdout } = await promisify(execFile)("sh", ["-c", line], { env: { PATH: process.env.PATH } });
  expect(JSON.parse(stdout).data).toMatchObject({ id: 1, project_name: "Inbox", title: "Try Silverback" });
  expect(service.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
});

test("logs each request with its id, and in production never the token", async () => {
  const service = await startService({ NODE_ENV: "production" });
  const { headers } = await service.api("GET", "/tasks/5");
  await service.printed(new RegExp(`GET /api/v1/tasks/5 404 .*${headers.get("x-request-id")}`));
  expect(service.output()).not.toContain(token);
});

test.for(["SIGTERM", "SIGKILL"] as const)("keeps its data after %s and a restart", async (signal) => {
  const TASKS_DATABASE = join(temporaryFolder(), "elsewhere.db");
  const first = await startService({ TASKS_DATABASE });
  const created = await first.api("POST", "/tasks", { project_id: 1, title: "Outlive the process" });
  await first.stop(signal);

  const second = await startService({ TASKS_DATABASE });
  expect((await second.api("GET", "/tasks")).body.data).toEqual([created.body.data]);
  expect((await second.api("GET", "/projects")).body.meta.total_items).toBe(1);
});

test.for(["SIGTERM", "SIGINT"] as const)("%s lets a running request finish, then exits with 0", async (signal) => {
  const folder = temporaryFolder();
  const service = await startService({}, folder);
  const body = "project_id=1&title=Slow";
  const socket = connect(Number(new URL(service.url).port), "127.0.0.1").setEncoding("utf8");
  socket.write(
    `POST /api/v1/tasks HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${token}\r\nExpect: 100-continue\r\n` +
      `Content-Type: application/x-www-form-urlencoded\r\nContent-Length: ${body.length}\r\n\r\n`,
  );
  expect((await once(socket, "data"))[0]).toContain("100 Continue");

  service.stop(signal);
  await service.printed(/Finishing running requests/);
  service.stop(signal);
  await expect(service.api("GET", "/tasks")).rejects.toThrow("fetch failed");
  socket.write(body);
  expect((await socket.toArray()).join("")).toMatch(/^HTTP\/1.1 201 .*"title":"Slow"/s);
  expect(await service.ended).toBe(0);
  expect(existsSync(join(folder, "tasks.db"))).toBe(true);
});

test.for([
  [{ PORT: "eighty" }, /PORT: must be a whole number/],
  [{ PORT: "70000" }, /PORT: must be between 0 and 65535/],
  [{ TASKS_TOKEN: "short" }, /TASKS_TOKEN: must be at least 16/],
  [{ TASKS_TOKEN: "it's long but has spaces" }, /TASKS_TOKEN: must have only letters/],
  [{ TASKS_TOKEN: "", NODE_ENV: "production" }, /TASKS_TOKEN: is required when NODE_ENV is production/],
  [{ TASKS_DATABASE: "no/such/folder.db" }, /Cannot open the database "no\/such\/folder.db"/],
] as const)("refuses to start with %o, and says why", async ([environment, message]) => {
  const program = launchService(environment);
  expect(await program.ended).toBe(1);
  expect(program.output()).toMatch(message);
});

test("says so when its port is taken", async () => {
  const { port } = new URL((await startService()).url);
  const second = launchService({ PORT: port });
  expect(await second.ended).toBe(1);
  expect(second.output()).toMatch(new RegExp(`${port}.*in use`));
});
