import { Client } from "@silverback/router/client";
import { createTask, readAttachment } from "../../examples/tasks/api/index.ts";

interface Element {
  value: string;
  files: File[];
  textContent: string;
  onsubmit(event: { preventDefault(): void }): void;
}
declare const document: { querySelector(selector: string): Element };

const find = (selector: string) => document.querySelector(selector);

async function submit(): Promise<string> {
  const client = new Client("/", { headers: { authorization: `Bearer ${find("#token").value}` } });
  const task = { projectId: 1, title: find("#title").value, attachment: find("#file").files[0] };
  const result = await client.call(createTask, task);
  if (result.status === 400) return (result.body.errors ?? []).map(({ message }) => message).join("; ");
  const { id, createdAt, attachment } = result.body.data;
  const content = await new Response((await client.download(readAttachment, { id })).body).text();
  return `Created in ${createdAt.getUTCFullYear()}, with ${attachment?.name}: ${content}`;
}

find("form").onsubmit = async (event) => {
  event.preventDefault();
  find("output").textContent = await submit().catch(String);
};
