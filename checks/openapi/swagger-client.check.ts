import { createRequire } from "node:module";
import { Router, reply, serve } from "@silverback/router";
import { openapi } from "@silverback/router/openapi";
import { dto, field, serialize } from "@silverback/schema";
import { describe, expect, onTestFinished, test } from "vitest";
import { all, type Row, scalars } from "./fields.ts";

const SwaggerClient = createRequire(import.meta.url)("swagger-client");

/** Calls a router's one operation as Swagger UI does, by its document alone, and gives the answer's JSON. */
async function call(router: Router, request: object): Promise<unknown> {
  const server = await serve(router, { port: 0, host: "127.0.0.1" });
  onTestFinished(() => server.close());
  const spec = openapi(router, { title: "Fields", version: "1", servers: [{ url: server.url }] });
  const client = await SwaggerClient({ spec });
  const response = await client
    .execute({ operationId: "echo", ...request })
    .catch((error: { response?: unknown }) => error.response ?? Promise.reject(error));
  return response.body;
}

function echoing(method: string, template: string, value: Row[0]): Router {
  const Sent = dto({ value }, { name: "Sent" });
  const router = new Router();
  router
    .handle(template, async (ctx) => reply.json(serialize(Sent, await ctx.bind(Sent))))
    .methods(method)
    .name("echo")
    .accepts(Sent);
  return router;
}

describe.each(Object.entries(all))("%s", (name, [one, , value]) => {
  test.each(["application/json", "application/x-www-form-urlencoded", "multipart/form-data"])("in %s", async (type) => {
    // The client itself rounds long digits in a form.
    const body = { value: name === "bigint" && type !== "application/json" ? "900" : value };
    expect(await call(echoing("POST", "/", one), { requestContentType: type, requestBody: body })).toEqual(body);
  });

  test("in a query", async () => {
    const parameters = { value: name === "json" ? JSON.stringify(value) : value };
    expect(await call(echoing("GET", "/", one), { parameters })).toEqual({ value });
  });

  if (!(name in scalars)) return;
  test.each(["path", "header", "cookie"] as const)("in a %s", async (source) => {
    const router = echoing("GET", source === "path" ? "/{value}" : "/", one.from(source));
    expect(await call(router, { parameters: { value } })).toEqual({ value });
  });
});

test("rows and a list arrive beside files", async () => {
  const [rows, , sent] = all.rows as Row;
  const Upload = dto({ rows, labels: field.list(field.string()), files: field.list(field.file()) });
  const router = new Router();
  router
    .post("/", async (ctx) => {
      const { files, ...rest } = await ctx.bind(Upload);
      return reply.json({ ...rest, files: await Promise.all(files.map((file) => file.text())) });
    })
    .name("echo")
    .accepts(Upload);
  const requestBody = { rows: sent, labels: ["a", "b"], files: [new File(["1"], "1.txt"), new File(["2"], "2.txt")] };
  expect(await call(router, { requestBody })).toEqual({ rows: sent, labels: ["a", "b"], files: ["1", "2"] });
});
