import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { Router, reply, serve } from "@silverback/router";
import { expect, onTestFinished, test } from "vitest";
import { chromium } from "../chromium.ts";

const names = ["report 1.csv", "Résumé (1).pdf", "Отчёт 2025.csv", "報告書😀.txt", "تقرير.txt", "50%25; a,b's.txt"];

async function start(): Promise<string> {
  const router = new Router();
  router.get("/", () => reply.html(names.map((_, index) => `<a id="a${index}" href="/${index}">save</a>`).join(" ")));
  router.get("/{index}", (ctx) => reply.download("é", names[Number(ctx.params.index)] ?? "none"));
  const server = await serve(router, { host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.port}`;
}

test("Chromium saves a download under its name, in any script", async () => {
  const url = await start();
  // Chromium gives a file a name that the locale can write.
  process.env.LC_ALL = "C.UTF-8";
  const browser = await chromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(url);
  for (const [index, name] of names.entries()) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.click(`#a${index}`)]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([name, "é"]);
  }
});

test("curl -OJ saves it under the name's ASCII form", async () => {
  const url = await start();
  const folder = mkdtempSync(join(tmpdir(), "silverback-download-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await promisify(execFile)("curl", ["-sS", "--noproxy", "*", "-OJ", `${url}/[0-2]`], { cwd: folder });
  expect(readdirSync(folder).sort()).toEqual(["Resume (1).pdf", "_____ 2025.csv", "report 1.csv"]);
});
