import { gzipSync } from "node:zlib";
import { dto, field } from "@silverback/schema";
import { expect, test } from "vitest";
import { z } from "zod";
import { Router, reply } from "../../index.ts";
import { csrf, logger } from "../../middleware/index.ts";
import { marks, served } from "../dispatching/testing/served.ts";

const form = { "content-type": "application/x-www-form-urlencoded" };
const header = { "x-http-method-override": "PATCH" };
const methodOf = (ctx) => reply.text(ctx.method);

test.each([
  ["POST /?_method=delete", {}, undefined, "DELETE"],
  ["POST /", form, "a=1&_method=PUT\n", "PUT"],
  ["POST /", form, "%5Fmethod=PUT&_method=DELETE&_method=", "DELETE"],
  ["POST /", header, undefined, "PATCH"],
  ["POST /", { ...form, ...header }, "a=1", "PATCH"],
  ["POST /", { ...form, ...header }, "_method=PUT", "PUT"],
  ["POST /?_method=DELETE", form, "_method=PUT", "DELETE"],
  ["POST /?_method=GET", {}, undefined, "POST"],
  ["POST /?x_method=PUT&a=_method=PUT", {}, undefined, "POST"],
  ["POST /", { "content-type": "text/plain" }, "_method=PUT", "POST"],
  ["GET /?_method=DELETE", header, undefined, "GET"],
  ["PUT /?_method=DELETE", {}, undefined, "PUT"],
])("%s with %j and %j is a %s", async (line, headers, body, method) => {
  for (const methodOverride of [true, false]) {
    const router = new Router({ methodOverride });
    router.handle("/", methodOf);
    expect((await (await served(router))(line, headers, body)).text).toBe(methodOverride ? method : line.split(" ")[0]);
  }
});

test.each([
  dto({ title: field.string() }, { unknown: "reject" }),
  z.strictObject({ title: z.string() }),
  z.looseObject({ title: z.string() }),
])("bind reads the form after it, less _method, with schema %#", async (schema) => {
  const router = new Router({ methodOverride: true });
  router.handle("/", async (ctx) => reply.json(await ctx.bind(schema))).methods("PUT", "DELETE");
  const send = await served(router);
  expect((await send("POST /", form, "_method=PUT&title=a")).json).toEqual({ title: "a" });
  expect((await send("POST /", form, "title=a&_method=DELETE")).json).toEqual({ title: "a" });
  expect((await send("POST /?_method=DELETE&title=a")).json).toEqual({ title: "a" });
  const gzip = { ...form, "content-encoding": "gzip" };
  expect((await send("POST /", gzip, gzipSync("_method=PUT&title=a"))).json).toEqual({ title: "a" });
});

test("a DTO may declare _method, and the raw body keeps it", async () => {
  const router = new Router({ methodOverride: true });
  router.put("/", async (ctx) => reply.json([await ctx.bind(dto({ _method: field.string() })), await ctx.text()]));
  expect((await (await served(router))("POST /", form, "_method=put")).json).toEqual([
    { _method: "put" },
    "_method=put",
  ]);
});

test("csrf, the log and the 405 go by the method that was asked for", async () => {
  const logged: string[] = [];
  const router = new Router({ methodOverride: true });
  router.use(logger({ info: ({ method, status }) => logged.push(`${method} ${status}`) }), csrf());
  router.delete("/", methodOf);
  const send = await served(router);
  await send("POST /", { ...form, "sec-fetch-site": "cross-site" }, "_method=DELETE");
  await send("POST /", { ...form, "sec-fetch-site": "same-origin" }, "_method=DELETE");
  await send("POST /", form, "_method=PUT");
  expect(logged).toEqual(["DELETE 403", "DELETE 200", "PUT 405"]);
});

test("a form too large to search is refused, unless it can only be a POST", async () => {
  const router = new Router({ methodOverride: true, limits: { body: 16 } }).use(marks("root"));
  const roomy = new Router({ limits: { body: 64 } });
  router.mount("/", roomy);
  roomy.post("/only", async (ctx) => reply.text(await ctx.text()));
  roomy.handle("/either", methodOf).methods("POST", "DELETE");
  const send = await served(router);
  const body = "padding=0123456789&_method=DELETE";
  expect((await send("POST /only", form, body)).text).toBe(body);
  expect(await send("POST /either", form, body)).toMatchObject({ status: 413, headers: { "x-trail": "root" } });
  expect((await send("POST /either?_method=DELETE", form, body)).text).toBe("DELETE");
});
