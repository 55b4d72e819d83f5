import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { dto, field } from "@silverback/schema";
import { expect, it, onTestFinished } from "vitest";
import { reply } from "../../index.ts";
import { serving } from "./testing/echo.ts";

const Upload = dto({ meta: field.object({ id: field.bigint(), title: field.string() }), doc: field.file().optional() });
const text = '{"id": 9007199254740993, "title": "Ünï"}\n';

it.each([
  [["-F", `meta=${text};type=application/json`, "-F", "doc=@meta.json"], text],
  [["-F", "meta=@meta.json;type=application/json", "-F", "doc=@meta.json;type=application/json"], text],
  [["-F", "meta=@meta.json"], undefined],
  [["-F", "meta=<meta.json"], undefined],
  [["--data-urlencode", "meta@meta.json"], undefined],
])("reads the JSON of curl %j", async (options, doc) => {
  const cwd = await mkdtemp(join(tmpdir(), "curl-"));
  onTestFinished(() => rm(cwd, { recursive: true }));
  await writeFile(join(cwd, "meta.json"), text);
  const { port } = await serving(async (ctx) => {
    const { meta, doc } = await ctx.bind(Upload);
    return reply.json({ meta, doc: await doc?.text() });
  });
  const { stdout } = await promisify(execFile)("curl", ["--noproxy", "*", ...options, `http://127.0.0.1:${port}/`], {
    cwd,
  });
  expect(JSON.parse(stdout)).toEqual({ meta: { id: "9007199254740993", title: "Ünï" }, doc });
});
