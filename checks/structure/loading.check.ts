import { expect, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";
import { attempt } from "../commands.ts";

const service = (template: string): string => `
  import { Session } from "node:inspector";
  import { Router, reply, serve } from "silverback";
  import { dto, field } from "silverback/schema";
  import { min } from "silverback/validate";

  class Note extends dto({ text: field.string().check(min(1)) }) {}
  const router = new Router();
  router.post(${JSON.stringify(template)}, async (ctx) => reply.json(await ctx.bind(Note)));
  const server = await serve(router, { port: 0, host: "127.0.0.1" });
  const body = new URLSearchParams({ text: "hello" });
  const response = await fetch("http://127.0.0.1:" + server.port + "/notes/12", { method: "POST", body });
  console.log(await response.text());
  await server.close();

  const session = new Session();
  session.connect();
  session.on("Debugger.scriptParsed", ({ params }) => params.url.startsWith("file:") && console.log(params.url));
  session.post("Debugger.enable");
`;

/** The service's answer, and then each file that it loaded. */
function loadedBy(template: string): string {
  const { output } = attempt(repository, process.execPath, "--input-type=module", "--eval", service(template));
  expect(output).toContain('{"text":"hello"}');
  return output.replaceAll(repository, "/");
}

test("a service loads no part and no library that it does not use", () => {
  const loaded = loadedBy("/notes/{id:[0-9]+}");
  expect(loaded).toContain("router/index.js");
  expect(loaded).not.toMatch(/websocket|session|tracing|uploads|openapi|client|middleware/);
  expect(new Set(loaded.match(/(?<=node_modules\/)[^./][^/]*/g))).toEqual(new Set(["path-to-regexp"]));
});

test("a pattern that could backtrack loads re2js", () => {
  expect(loadedBy("/notes/{id:(?:[0-9]+)+}")).toContain("node_modules/re2js/");
});
