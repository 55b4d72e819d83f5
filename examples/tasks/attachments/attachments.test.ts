import { randomBytes } from "node:crypto";
import { FormData } from "undici";
import { expect, test } from "vitest";
import { faults, startService } from "../testing/service.ts";

const largest = 5 * 1024 * 1024;

function upload(name: string, content: Uint8Array | string, fields: Record<string, string> = {}): FormData {
  const form = new FormData();
  for (const [key, value] of Object.entries(fields)) form.set(key, value);
  form.set("attachment", new File([content], name, { type: "text/html" }));
  return form;
}

test("an attachment is stored with its task, replaced and deleted", async () => {
  const { api } = await startService();
  const content = randomBytes(largest);
  const created = await api("POST", "/tasks", upload("big.bin", content, { project_id: "1", title: "With a file" }));
  expect(created.body.data.attachment).toEqual({ name: "big.bin", size: largest });
  await api("PUT", "/tasks/1", { project_id: 1, title: "Still with a file" });
  expect((await api("GET", "/tasks/1/attachment")).bytes.equals(content)).toBe(true);

  const replaced = await api("PUT", "/tasks/1/attachment", upload("empty.txt", ""));
  expect(replaced.body.data.attachment).toEqual({ name: "empty.txt", size: 0 });
  expect(await api("GET", "/tasks/1/attachment")).toMatchObject({ status: 200, bytes: Buffer.alloc(0) });

  expect((await api("DELETE", "/tasks/1/attachment")).status).toBe(204);
  expect((await api("DELETE", "/tasks/1/attachment")).status).toBe(404);
  expect((await api("GET", "/tasks/1/attachment")).body.detail).toBe("There is no attachment on task 1.");
  expect((await api("PUT", "/tasks/2/attachment", upload("a.txt", "a"))).body.detail).toBe("There is no task 2.");
});

test("a download is never shown as a page, and its name stays a name", async () => {
  const { api } = await startService();
  const name = "año's;\u202e(1).html";
  const created = await api("POST", "/tasks", upload(name, "<script>1</script>", { project_id: "1", title: "Page" }));
  expect(created.body.data.attachment.name).toBe(name);
  expect(Object.fromEntries((await api("GET", "/tasks/1/attachment")).headers)).toMatchObject({
    "content-type": "application/octet-stream",
    "x-content-type-options": "nosniff",
    "content-disposition": `attachment; filename="a_o_s___1_.html"; filename*=UTF-8''a%C3%B1o%27s%3B_%281%29.html`,
  });
});

test("a file that is too large, or too long in name, is refused with its task", async () => {
  const { api } = await startService();
  const fields = { project_id: "1", title: "Refused" };
  const large = await api("POST", "/tasks", upload("big.bin", Buffer.alloc(largest + 1), fields));
  expect(faults(large)).toEqual(["attachment:maxSize"]);
  expect(faults(await api("POST", "/tasks", upload("n".repeat(256), "a", fields)))).toEqual(["attachment:fileName"]);
  expect((await api("GET", "/tasks")).body.data).toEqual([]);
});
