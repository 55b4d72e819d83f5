import { encode } from "@msgpack/msgpack";
import { expect } from "vitest";

/** Uses each subpath's routes, and reports every answer that is wrong. */
export async function expectSubpaths(url: string): Promise<void> {
  const get = (path: string) => fetch(url + path);

  const bodies = {
    "application/json": '{"title":"Añadir"}',
    "application/xml": "<note><title>Añadir</title></note>",
    "application/yaml": "title: Añadir",
    "application/msgpack": encode({ title: "Añadir" }),
  };
  for (const [type, body] of Object.entries(bodies)) {
    const response = await fetch(`${url}/notes`, { method: "POST", body, headers: { "content-type": type } });
    expect.soft(await response.json(), type).toEqual({ data: { title: "Añadir", at: "1970-01-01T00:00:00.000Z" } });
  }

  const form = await fetch(`${url}/form`, { method: "POST", body: new URLSearchParams({ title: "<" }) });
  expect.soft(await form.text(), "a form").toMatch(/value="&lt;".*aria-invalid="true".*at least 3/);

  expect.soft(await (await get("/tenant")).text(), "a stream's async context").toBe("ada ada ");
  expect
    .soft(await (await get("/openapi.json")).json(), "OpenAPI")
    .toHaveProperty(["paths", "/subpaths/notes", "post"]);
  expect.soft(await (await get("/client")).json(), "the client").toEqual({ data: ["Called", 1970] });
}
