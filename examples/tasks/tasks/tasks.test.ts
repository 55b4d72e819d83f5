import { FormData } from "undici";
import { expect, test } from "vitest";
import { faults, type Service, startService } from "../testing/service.ts";

const full = {
  project_id: 1,
  title: "Paint the café",
  notes: "Two coats",
  status: "in_progress",
  urgent: true,
  due: "2031-05-04",
  labels: ["chore", "design"],
  checklist: [
    { text: "Sand", done: true },
    { text: "Prime", done: false },
  ],
};

async function titles({ api }: Service, query: string): Promise<string[]> {
  return (await api("GET", `/tasks?${query}`)).body.data.map(({ title }: { title: string }) => title);
}

test("a task is created, read, replaced and deleted", async () => {
  const { api } = await startService();
  const created = await api("POST", "/tasks", full);
  expect([created.status, created.headers.get("location")]).toEqual([201, "/api/v1/tasks/1"]);
  expect(created.body.data).toMatchObject({ ...full, id: 1, attachment: null });
  expect((await api("GET", "/tasks/1")).body).toEqual(created.body);

  const sentBack = await api("PUT", "/tasks/1", { ...created.body.data, id: 9, title: "Repaint" });
  expect(sentBack.body.data).toMatchObject({ ...full, id: 1, title: "Repaint" });
  const bare = (await api("PUT", "/tasks/1", { project_id: 1, title: "Bare" })).body.data;
  expect(bare).toMatchObject({ notes: "", status: "pending", urgent: false, due: null, labels: [], checklist: [] });
  expect(bare.created_at).toBe(created.body.data.created_at);
  expect(Date.parse(bare.updated_at)).toBeGreaterThan(Date.parse(bare.created_at));

  expect((await api("DELETE", "/tasks/1")).status).toBe(204);
  for (const method of ["GET", "PUT", "PATCH", "DELETE"]) {
    const { body } = await api(method, "/tasks/1", method.startsWith("P") ? full : undefined);
    expect(body).toMatchObject({ status: 404, detail: "There is no task 1." });
  }
  expect((await api("POST", "/tasks", full)).body.data.id).toBe(2);
});

test("a form, multipart, YAML and XML give the same task as JSON", async () => {
  const { api } = await startService();
  const form = new URLSearchParams(
    "project_id=1&title=Paint+the+café&notes=Two+coats&status=in_progress&urgent=on&due=2031-05-04" +
      "&labels=chore&labels=design&checklist[0][text]=Sand&checklist[0][done]=on&checklist[1][text]=Prime",
  );
  const multipart = new FormData();
  for (const [name, value] of form) multipart.append(name, value);
  const yaml = `
    project_id: 1
    title: Paint the café
    notes: Two coats
    status: in_progress
    urgent: true
    due: 2031-05-04
    labels: [chore, design]
    checklist:
      - { text: Sand, done: true }
      - text: Prime`;
  const xml = `<task project_id="1" status="in_progress" urgent="true">
    <title>Paint the café</title><notes>Two coats</notes><due>2031-05-04</due>
    <labels>chore</labels><labels>design</labels>
    <checklist text="Sand" done="true"/><checklist><text>Prime</text></checklist>
  </task>`;
  for (const answer of [
    await api("POST", "/tasks", form),
    await api("POST", "/tasks", multipart),
    await api("POST", "/tasks", yaml, { "content-type": "application/yaml" }),
    await api("POST", "/tasks", xml, { "content-type": "application/xml" }),
  ]) {
    expect(answer.body).toMatchObject({ data: full });
  }
});

test("PATCH changes only what is sent", async () => {
  const { api } = await startService();
  await api("POST", "/tasks", full);
  const patched = async (changes: object): Promise<unknown> => (await api("PATCH", "/tasks/1", changes)).body.data;
  expect(await patched({})).toMatchObject(full);
  expect(await patched(new URLSearchParams("status=completed"))).toMatchObject({ ...full, status: "completed" });
  const cleared = { due: null, labels: [], urgent: false, notes: "", status: "pending" };
  expect(await patched(cleared)).toMatchObject({ ...full, ...cleared });
  const refused = await api("PATCH", "/tasks/1", { title: "", notes: null, stauts: "completed" });
  expect(faults(refused)).toEqual(["title:min", "notes:type", "stauts:unknown"]);
});

test("every mistake comes back at once, in the client's language", async () => {
  const { api } = await startService();
  const bad = { title: "x".repeat(201), status: "done", due: "2031-02-30", checklist: [{ done: true }] };
  expect(faults(await api("POST", "/tasks", bad))).toEqual([
    "project_id:required",
    "title:max",
    "status:enum",
    "due:type",
    "checklist.0.text:required",
  ]);
  const { body } = await api("POST", "/tasks", { project_id: 1 }, { "accept-language": "es-MX" });
  expect(body.errors[0].message).toBe("title es obligatorio");
});

test("a use case's refusal is the same 400", async () => {
  const { api } = await startService();
  await api("POST", "/tasks", full);
  const lost = { project_id: 99, title: "Lost" };
  expect(faults(await api("PUT", "/tasks/1", lost))).toEqual(["project_id:knownProject"]);
  expect(faults(await api("PATCH", "/tasks/1", lost))).toEqual(["project_id:knownProject"]);
  const { body } = await api("POST", "/tasks", lost, { "accept-language": "es" });
  expect(body.errors[0].message).toBe("project_id debe ser el id de un proyecto existente");
});

test("a body that cannot be read, and a wrong method or path, each get their own status", async () => {
  const { api } = await startService();
  expect((await api("POST", "/tasks", "{", { "content-type": "application/json" })).status).toBe(400);
  expect((await api("POST", "/tasks", "a,b", { "content-type": "text/csv" })).status).toBe(415);
  expect((await api("POST", "/tasks", { notes: "x".repeat(1_100_000) })).status).toBe(413);
  expect((await api("DELETE", "/tasks")).headers.get("allow")).toMatch(/GET.*POST/);
  expect((await api("GET", "/tasks/first")).body.status).toBe(404);
});

test("a list is filtered, ordered and paged", async () => {
  const service = await startService();
  await service.api("POST", "/projects", { name: "Other" });
  await service.api("POST", "/tasks", { ...full, title: "A" });
  await service.api("POST", "/tasks", { project_id: 2, title: "B", due: "2031-01-01", labels: ["bug"] });
  await service.api("POST", "/tasks", { project_id: 2, title: "C", status: "completed" });
  for (const [query, expected] of Object.entries({
    "": "ABC",
    "project_id=2": "BC",
    "status=pending,completed": "BC",
    "status=in_progress&status=completed": "AC",
    "label=design": "A",
    "urgent=false": "BC",
    "due_before=2031-05-04": "B",
    "search=COATS": "A",
    "project_id=2&status=completed": "C",
    "order=newest&page_size=2": "CB",
    "page=2&page_size=2": "C",
    "page=1000000&page_size=100": "",
  })) {
    expect((await titles(service, query)).join(""), query).toBe(expected);
  }
  const { meta } = (await service.api("GET", "/tasks?project_id=2&page_size=1")).body;
  expect(meta).toEqual({ page: 1, page_size: 1, total_pages: 2, total_items: 2 });
  expect(faults(await service.api("GET", "/tasks?state=pending"))).toEqual(["state:unknown"]);
});

test("text survives whole, and is searched for as text", async () => {
  const service = await startService();
  const texts = [
    "before\0after",
    "100% sure",
    "snake_case",
    "back\\slash",
    "'); DROP TABLE tasks; --",
    "ÁRBOL 🦍 שלום",
  ];
  for (const text of texts) {
    const sent = { title: text, notes: ` ${text}\r\n`, checklist: [{ text }] };
    const { id } = (await service.api("POST", "/tasks", { project_id: 1, ...sent })).body.data;
    await service.api("PATCH", `/tasks/${id}`, { urgent: true });
    expect((await service.api("GET", `/tasks/${id}`)).body.data).toMatchObject(sent);
  }
  for (const [index, search] of ["\0after", "%", "_", "\\", "'", "árbol"].entries()) {
    expect(await titles(service, `search=${encodeURIComponent(search)}`), search).toEqual([texts[index]]);
  }
});

test("huge numbers get a 4xx that names them", async () => {
  const { api } = await startService();
  const huge = "9".repeat(30);
  expect(faults(await api("GET", `/tasks/${huge}`))).toEqual(["id:type"]);
  expect(faults(await api("DELETE", `/projects/${huge}`))).toEqual(["id:type"]);
  expect((await api("GET", `/tasks/${Number.MAX_SAFE_INTEGER}`)).status).toBe(404);
  expect(faults(await api("GET", `/tasks?page=${huge}&project_id=${huge}`))).toEqual(["page:type", "project_id:type"]);
  const past = await api("GET", `/projects?page=${Number.MAX_SAFE_INTEGER}&page_size=0`);
  expect(faults(past)).toEqual(["page:between", "page_size:between"]);
});
