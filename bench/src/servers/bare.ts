import type { ServerResponse } from "node:http";
import { receipt } from "../work.ts";
import { listen } from "./listen.ts";

/** The baseline: no route table and no checks. JSON is parsed; of a form, only the name is cut out and the rows counted. */
export function start(): Promise<number> {
  return listen((request, response) => {
    if (request.method === "GET") {
      const [, , , id, , note] = (request.url ?? "").split("/");
      send(response, { id, note });
      return;
    }
    const chunks: Buffer[] = [];
    request.on("data", (chunk: Buffer) => chunks.push(chunk));
    request.on("end", () => {
      const body = (chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks)).toString();
      send(response, body.startsWith("{") ? receipt(JSON.parse(body)) : skim(body));
    });
  });
}

function skim(form: string): object {
  const name = form.slice("name=".length, form.indexOf("&")).replaceAll("+", " ");
  return { name, items: form.split(".sku=").length - 1 };
}

function send(response: ServerResponse, value: object): void {
  const body = JSON.stringify(value);
  response.writeHead(200, { "content-type": "application/json", "content-length": Buffer.byteLength(body) }).end(body);
}
