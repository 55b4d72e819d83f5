import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";
import { attempt, tool } from "../commands.ts";
import { project } from "./project.ts";

const folder = project("scoped");
afterAll(() => rmSync(folder, { recursive: true, force: true }));
for (const name of ["@types", "vitest", "zod"]) {
  symlinkSync(join(repository, "node_modules", name), join(folder, "node_modules", name));
}

/** The endpoints' type tests, written against the built declarations. */
const typeTests = readFileSync(join(repository, "packages/router/src/endpoint/endpoint.test-d.ts"), "utf8")
  .replace('"../client/index.ts"', '"@silverback/router/client"')
  .replace('"../index.ts"', '"@silverback/router"')
  .replace('"./index.ts"', '"@silverback/router/endpoint"');

const mistakes = `
import { Router, reply } from "@silverback/router";
import { Client } from "@silverback/router/client";
import { endpoint } from "@silverback/router/endpoint";
import { dto, field } from "@silverback/schema";
class Task extends dto({ id: field.int(), title: field.string(), dueAt: field.datetime() }) {}
const save = endpoint("PUT", "/{id}", { accepts: Task, returns: { 200: { data: Task }, 404: {} } });
endpoint("GET", "/{slug}", { accepts: Task, returns: { 204: {} } });
new Router().implement(save, ({ id, title }, ctx) => ctx.respond(200, { data: { id, title } }));
new Router().implement(save, (task, ctx) => ctx.respond(200, { data: { ...task, title: 1 } }));
new Router().implement(save, (task, ctx) => ctx.respond(201, { data: task }));
new Router().implement(save, (task) => reply.ok(task));
new Client("/").call(save, { id: 1, title: "a" });
new Client("/").call(save, { id: 1, titel: "a", dueAt: new Date() });
`;

describe.each([
  ["5.9", tool("typescript-5/bin/tsc")],
  ["7", join(repository, "node_modules/typescript/bin/tsc")],
])("TypeScript %s", (_, compiler) => {
  function compile(text: string, options: object = {}): string {
    writeFileSync(join(folder, "main.ts"), text);
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      skipLibCheck: true,
      noEmit: true,
      types: ["node"],
      ...options,
    };
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["main.ts"] }));
    return attempt(folder, process.execPath, compiler, "--pretty", "false").output;
  }

  test("takes the right uses of endpoints, and refuses the wrong ones", () => expect(compile(typeTests)).toBe(""));

  test("says in few words what is wrong, and where", () => {
    const errors = compile(mistakes)
      .trim()
      .split(/\n(?=main)/);
    const causes = [
      "field named slug",
      "'dueAt'",
      "'number' is not",
      "'200 | 404'",
      "EndpointReply",
      "'dueAt'",
      "'titel'",
    ];
    expect(errors).toEqual(causes.map((cause) => expect.stringContaining(cause)));
    expect(errors.filter((error) => error.length > 400)).toEqual([]);
  });

  test("lets a browser's project, without Node's types, declare and export endpoints and calls", () => {
    const shared = `${readFileSync(join(folder, "api.ts"), "utf8")}
      import { Client } from "@silverback/router/client";
      export const read = () => new Client("/").call(report, { name: "a", lines: 1 });`;
    const options = { types: [], lib: ["es2022", "dom"], noEmit: false, declaration: true, outDir: "out" };
    expect(compile(shared, options)).toBe("");
  });
});
