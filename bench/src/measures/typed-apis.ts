// One API, written for each framework: resources of five operations, each with its own input, handler and call.

const OPERATIONS = 5;

/** Source text by file name. Each resource is a module, as in a real service. */
export type Program = Record<string, string>;

function resources(endpoints: number): number[] {
  return Array.from({ length: endpoints / OPERATIONS }, (_, index) => index);
}

/** With `endpoint`, `implement` and `client.call`. */
export function silverbackApi(endpoints: number): Program {
  const resource = (n: number): string => `
    const fields${n} = { title${n}: field.string().check(min(1)), count: field.int(), tags: field.list(field.string()) };
    class Item${n} extends dto({ id: field.int(), ...fields${n}, at: field.datetime() }) {}
    declare const item${n}: Item${n};
    export const list${n} = endpoint("GET", "/r${n}", {
      accepts: dto({ search${n}: field.string().optional() }),
      returns: { 200: { data: [Item${n}] } },
    });
    export const create${n} = endpoint("POST", "/r${n}", { accepts: dto(fields${n}), returns: { 201: { data: Item${n} } } });
    export const read${n} = endpoint("GET", "/r${n}/{id}", {
      accepts: dto({ id: field.int() }),
      returns: { 200: { data: Item${n} }, 404: {} },
    });
    export const update${n} = endpoint("PUT", "/r${n}/{id}", {
      accepts: dto({ id: field.int(), ...fields${n} }),
      returns: { 200: { data: Item${n} }, 404: {} },
    });
    export const remove${n} = endpoint("DELETE", "/r${n}/{id}", { accepts: dto({ id: field.int() }), returns: { 204: {}, 404: {} } });
    router.implement(list${n}, (input, ctx) => ctx.respond(200, { data: input.search${n} ? [] : [item${n}] }));
    router.implement(create${n}, (input, ctx) => ctx.respond(201, { data: { ...item${n}, ...input } }));
    router.implement(read${n}, ({ id }, ctx) => (id ? ctx.respond(200, { data: item${n} }) : ctx.respond(404, { detail: "" })));
    router.implement(update${n}, (input, ctx) =>
      input.id ? ctx.respond(200, { data: { ...item${n}, ...input } }) : ctx.respond(404, { detail: "" }));
    router.implement(remove${n}, ({ id }, ctx) => (id ? ctx.respond(204) : ctx.respond(404, { detail: "" })));
    export async function use${n}() {
      const value = { title${n}: "a", count: 1, tags: ["b"] };
      (await client.call(list${n}, { search${n}: "a" })).body.data[0]?.title${n}.length;
      (await client.call(create${n}, value)).body.data.title${n}.length;
      const read = await client.call(read${n}, { id: 1 });
      if (read.status === 200) read.body.data.title${n}.length;
      const updated = await client.call(update${n}, { id: 1, ...value });
      if (updated.status === 200) updated.body.data.title${n}.length;
      return (await client.call(remove${n}, { id: 1 })).status === 204;
    }`;
  const imports = `
    import { endpoint } from "@silverback/router/endpoint";
    import { dto, field } from "@silverback/schema";
    import { min } from "@silverback/validate";
    import { client, router } from "./app.mjs";`;
  return {
    "app.mts": `
      import { Router } from "@silverback/router";
      import { Client } from "@silverback/router/client";
      export const router = new Router();
      export const client = new Client("/");`,
    ...Object.fromEntries(resources(endpoints).map((n) => [`r${n}.mts`, imports + resource(n)])),
  };
}

/** With Zod and `hc`, and an application for each resource, as Hono's manual advises for a large API. */
export function honoApi(endpoints: number): Program {
  const resource = (n: number): string => `
    const fields${n} = z.object({ title${n}: z.string().min(1), count: z.int(), tags: z.array(z.string()) });
    declare const item${n}: z.infer<typeof fields${n}> & { id: number; at: Date };
    export const r${n} = new Hono()
      .get("/", zValidator("query", z.object({ search${n}: z.string().optional() })), (c) =>
        c.json({ data: c.req.valid("query").search${n} ? [] : [item${n}] }, 200))
      .post("/", zValidator("json", fields${n}), (c) => c.json({ data: { ...item${n}, ...c.req.valid("json") } }, 201))
      .get("/:id", zValidator("param", z.object({ id: z.coerce.number() })), (c) =>
        c.req.valid("param").id ? c.json({ data: item${n} }, 200) : c.json({ detail: "" }, 404))
      .put("/:id", zValidator("param", z.object({ id: z.coerce.number() })), zValidator("json", fields${n}), (c) =>
        c.req.valid("param").id ? c.json({ data: { ...item${n}, ...c.req.valid("json") } }, 200) : c.json({ detail: "" }, 404))
      .delete("/:id", zValidator("param", z.object({ id: z.coerce.number() })), (c) =>
        c.req.valid("param").id ? c.body(null, 204) : c.json({ detail: "" }, 404));
    export async function use${n}() {
      const [json, param] = [{ title${n}: "a", count: 1, tags: ["b"] }, { id: "1" }];
      const listed = await client.r${n}.$get({ query: { search${n}: "a" } });
      if (listed.status === 200) (await listed.json()).data[0]?.title${n}.length;
      const created = await client.r${n}.$post({ json });
      if (created.status === 201) (await created.json()).data.title${n}.length;
      const read = await client.r${n}[":id"].$get({ param });
      if (read.status === 200) (await read.json()).data.title${n}.length;
      const updated = await client.r${n}[":id"].$put({ param, json });
      if (updated.status === 200) (await updated.json()).data.title${n}.length;
      return (await client.r${n}[":id"].$delete({ param })).status === 204;
    }`;
  const imports = `
    import { zValidator } from "@hono/zod-validator";
    import { Hono } from "hono";
    import { z } from "zod";
    import { client } from "./app.mjs";`;
  const all = resources(endpoints);
  return {
    "app.mts": `
      import { Hono } from "hono";
      import { hc } from "hono/client";
      ${all.map((n) => `import { r${n} } from "./r${n}.mjs";`).join("\n")}
      const app = new Hono()${all.map((n) => `.route("/r${n}", r${n})`).join("")};
      export const client = hc<typeof app>("/");`,
    ...Object.fromEntries(all.map((n) => [`r${n}.mts`, imports + resource(n)])),
  };
}
