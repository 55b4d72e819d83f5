import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { dto, field } from "@silverback/schema";
import { afterAll, describe, expect, it } from "vitest";
import { reply } from "../../../index.ts";
import { serving } from "../../binding/testing/echo.ts";

const Upload = dto({ title: field.string(), doc: field.file(), none: field.file().optional() });
const digest = (bytes) => createHash("sha1").update(new Uint8Array(bytes)).digest("hex");

const title = "Zoë\n--";
const name = 'naïve "1"; 写真.bin';
// Large enough for the disk, and full of what could begin a boundary.
const content = Buffer.alloc(3e6, "\r\n-----\xff\r", "latin1");
const folder = mkdtempSync(join(tmpdir(), "senders-"));
writeFileSync(join(folder, name), content);
afterAll(() => rmSync(folder, { recursive: true }));

const senders = {
  async curl(url) {
    const file = `doc=@"${name.replaceAll('"', '\\"')}"`;
    const options = ["--silent", "--noproxy", "*", "--form-string", `title=${title}`, "--form", file, url];
    return JSON.parse((await promisify(execFile)("curl", options, { cwd: folder })).stdout);
  },
  async fetch(url) {
    const body = new FormData();
    body.set("title", title);
    body.set("doc", new File([content], name));
    body.set("none", new File([], ""));
    return (await fetch(url, { method: "POST", body })).json();
  },
};

describe("uploads from real clients", () => {
  it.each(Object.entries(senders))("reads what %s sends", async (_, send) => {
    const { port } = await serving(async (ctx) => {
      const { doc, ...rest } = await ctx.bind(Upload);
      return reply.json({ ...rest, name: doc.name, digest: digest(await doc.arrayBuffer()) });
    });
    expect(await send(`http://127.0.0.1:${port}/`)).toEqual({ title, name, digest: digest(content) });
  });
});
