import { AsyncLocalStorage } from "node:async_hooks";
import * as msgpackParser from "@msgpack/msgpack";
import { html, Router, reply } from "@silverback/router";
import { Client } from "@silverback/router/client";
import { endpoint } from "@silverback/router/endpoint";
import { msgpack } from "@silverback/router/formats/msgpack";
import { xml } from "@silverback/router/formats/xml";
import { yaml } from "@silverback/router/formats/yaml";
import { formState } from "@silverback/router/forms";
import { cors, csrf, timeout } from "@silverback/router/middleware";
import { openapi } from "@silverback/router/openapi";
import { dto, field } from "@silverback/schema";
import { min } from "@silverback/validate";
import * as saxes from "saxes";
import * as yamlParser from "yaml";

class Note extends dto({ title: field.string().check(min(3)) }) {}

const addNote = endpoint("POST", "/notes", {
  accepts: Note,
  returns: { 201: { data: dto({ title: field.string(), at: field.datetime() }) } },
});

const formats = [xml({ parser: saxes }), yaml({ parser: yamlParser }), msgpack({ parser: msgpackParser })];
const tenant = new AsyncLocalStorage<string>();

/** Endpoints, formats, forms, OpenAPI and the client. */
export const subpaths = new Router({ formats });

subpaths.use(cors(), csrf(), timeout(60_000), (_, next) => tenant.run("ada", next));

subpaths.implement(addNote, ({ title }, ctx) => ctx.respond(201, { data: { title, at: new Date(0) } }));

subpaths.post("/form", async (ctx) => {
  const form = formState(Note, await ctx.tryBind(Note));
  return reply.html(html`<input ${form.input("title")}>${form.errors("title")}`);
});

subpaths.get("/tenant", () => reply.stream(tenants()));

subpaths.get("/openapi.json", () => reply.json(openapi(subpaths, { title: "Notes", version: "1" })));

subpaths.get("/client", async () => {
  const { body } = await new Client(subpaths).call(addNote, { title: "Called" });
  return reply.ok([body.data.title, body.data.at.getUTCFullYear()]);
});

async function* tenants(): AsyncGenerator<string> {
  for (const _ of [1, 2]) yield `${tenant.getStore()} `;
}
