import { join } from "node:path";
import { build } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { repository } from "../../scripts/entry-points.mjs";
import { chromium } from "../chromium.ts";

test.each([
  { policy: "script-src 'unsafe-inline' 'unsafe-eval'", generatesCode: true },
  { policy: "script-src 'unsafe-inline'", generatesCode: false },
])("schema and validate run in Chromium under $policy", async ({ policy, generatesCode }) => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, "page.ts")],
    bundle: true,
    minify: true,
    platform: "browser",
    write: false,
    // The built packages as the examples have them installed, rather than the sources that tsconfig's paths name.
    tsconfigRaw: {},
    nodePaths: [join(repository, "examples/node_modules")],
  });
  const browser = await chromium();
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  const printed = new Promise<string>((resolve, reject) => {
    page.on("console", (message) => message.type() === "log" && resolve(message.text())).on("pageerror", reject);
  });
  const body = `<!doctype html><meta charset="utf-8"><script>${outputFiles[0]?.text}</script>`;
  const headers = { "content-type": "text/html", "content-security-policy": policy };
  await page.route("**/*", (route) => route.fulfill({ body, headers }));
  await page.goto("http://localhost/");

  expect(JSON.parse(await printed)).toEqual({
    signup: { email: "ada@example.com", age: 36 },
    photo: "ada.png",
    encoded: "email=ada%40example.com&age=36",
    failed: ["email", "min"],
    tagged: ["uuid"],
    generatesCode,
  });
});
