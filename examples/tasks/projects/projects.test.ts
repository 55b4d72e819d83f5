import { expect, test } from "vitest";
import { faults, startService } from "../testing/service.ts";

test("a project is created, read, listed, replaced and deleted", async () => {
  const { api } = await startService();
  const created = await api("POST", "/projects", { name: "Garden", description: "Out of doors" });
  expect([created.status, created.headers.get("location")]).toEqual([201, "/api/v1/projects/2"]);
  expect((await api("GET", "/projects/2")).body.data).toEqual({ id: 2, name: "Garden", description: "Out of doors" });
  expect((await api("GET", "/projects?page=2&page_size=1")).body).toEqual({
    data: [created.body.data],
    meta: { page: 2, page_size: 1, total_pages: 2, total_items: 2 },
  });

  const replaced = { id: 2, name: "Yard", description: "" };
  expect((await api("PUT", "/projects/2", { name: "Yard" })).body.data).toEqual(replaced);
  expect((await api("GET", "/projects?search=YAR")).body.data).toEqual([replaced]);

  expect((await api("DELETE", "/projects/2")).status).toBe(204);
  for (const method of ["GET", "PUT", "DELETE"]) {
    const { body } = await api(method, "/projects/2", method === "PUT" ? { name: "Back" } : undefined);
    expect(body).toMatchObject({ status: 404, detail: "There is no project 2." });
  }
});

test("a name belongs to one project", async () => {
  const { api } = await startService();
  expect(faults(await api("POST", "/projects", { name: " Inbox " }))).toEqual(["name:freeName"]);
  expect((await api("POST", "/projects", { name: "Inbox\0two" })).status).toBe(201);
  expect((await api("GET", "/projects/2")).body.data.name).toBe("Inbox\0two");
  expect(faults(await api("PUT", "/projects/2", { name: "Inbox" }))).toEqual(["name:freeName"]);
  expect((await api("PUT", "/projects/1", { name: "Inbox", description: "Kept its name" })).status).toBe(200);
});

test("a project with tasks is not deleted", async () => {
  const { api } = await startService();
  await api("POST", "/tasks", { project_id: 1, title: "Stay" });
  expect((await api("DELETE", "/projects/1")).body).toMatchObject({
    status: 409,
    detail: "Project 1 still has tasks. Move or delete them first.",
  });
  await api("DELETE", "/tasks/1");
  expect((await api("DELETE", "/projects/1")).status).toBe(204);
});
