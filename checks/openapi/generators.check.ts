import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Router, reply } from "@silverback/router";
import { openapi } from "@silverback/router/openapi";
import { dto, field } from "@silverback/schema";
import { afterAll, expect, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";
import { attempt, run, tool } from "../commands.ts";
import { all } from "./fields.ts";

const folder = mkdtempSync(join(tmpdir(), "silverback-generators-"));
afterAll(() => rmSync(folder, { recursive: true }));

const shape = Object.fromEntries(Object.entries(all).map(([name, [one]]) => [name, one]));
const router = new Router();
router
  .post("/", () => reply.noContent())
  .accepts(dto(shape, { name: "Sent" }))
  .returns(200, dto(shape, { name: "Answer" }));
router.put("/", () => reply.noContent()).accepts(dto({ file: field.file() }, { name: "Upload" }));
writeFileSync(join(folder, "openapi.json"), JSON.stringify(openapi(router, { title: "Fields", version: "1" })));

/** A reply spells in one way what a request may spell in two. */
const answered: Readonly<Record<string, string>> = { bigint: "string", decimal: "string" };

test.each([
  {
    name: "openapi-typescript",
    command: ["openapi-typescript/bin/cli.js", "openapi.json", "--output", "schema.ts"],
    file: "string",
    head: `import type { components } from "./schema.ts";
      type Sent = components["schemas"]["Sent"];
      type Answer = components["schemas"]["Answer"];
      type Upload = components["schemas"]["Upload"];`,
  },
  {
    name: "@hey-api/openapi-ts",
    command: ["@hey-api/openapi-ts/bin/run.js", "-i", "./openapi.json", "-o", "hey", "-p", "@hey-api/typescript"],
    file: "Blob | File",
    head: 'import type { Answer, Sent, Upload } from "./hey/types.gen.ts";',
  },
])("every field keeps its type in $name", ({ command: [script, ...parameters], head, file }) => {
  run(folder, tool("node/bin/node"), tool(script as string), ...parameters);
  const same = (actual: string, expected: string): string => `true satisfies Same<${actual}, ${expected}>;`;
  const lines = [
    head,
    "type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;",
    same('Upload["file"]', file),
    ...Object.entries(all).flatMap(([name, [, type]]) => [
      same(`Sent["${name}"]`, type),
      same(`Answer["${name}"]`, answered[name] ?? type),
    ]),
  ];
  writeFileSync(join(folder, "types.ts"), lines.join("\n"));
  const options = ["--noEmit", "--strict", "--allowImportingTsExtensions", "--pretty", "types.ts"];
  expect(attempt(folder, join(repository, "node_modules/.bin/tsc"), ...options)).toEqual({ ok: true, output: "" });
});
