import { join } from "node:path";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { FormData } from "undici";
import { expect, onTestFinished, test } from "vitest";
import { findBrowser, launchBrowser, noBrowser } from "../testing/browser.ts";
import { startService, token } from "../testing/service.ts";

const executable = findBrowser();
if (executable === undefined) {
  if (process.env.REQUIRE_BROWSER === "1") throw new Error(`REQUIRE_BROWSER is 1, but ${noBrowser}.`);
  process.stderr.write(`\nSKIPPED: the reference page was not tested in a browser, because ${noBrowser}.\n`);
}

const operationsOf = ({ paths }) =>
  Object.entries(paths).flatMap(([path, item]) => Object.keys(item).map((method) => `${method.toUpperCase()} ${path}`));

test("the document is valid, and every operation answers as it says", async () => {
  const { url, api } = await startService();
  const document = await (await fetch(`${url}/openapi.json`)).json();
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });

  const ajv = addFormats(new Ajv2020({ strict: false }));
  const faultsOf = (schema, value) =>
    ajv.validate({ ...schema, components: document.components }, value) ? [] : ajv.errors;
  const upload = new FormData();
  upload.append("attachment", new Blob(["a plan"]), "plan.txt");
  const task = {
    project_id: 2,
    title: "Paint",
    due: "2031-05-04",
    labels: ["chore"],
    checklist: [{ text: "Buy paint" }],
  };
  const called = new Set<string>();
  for (const [status, method, path, body, headers] of [
    [201, "POST", "/projects", { name: "House" }],
    [200, "GET", "/projects"],
    [200, "GET", "/projects/2"],
    [200, "PUT", "/projects/2", { name: "Home" }],
    [201, "POST", "/tasks", task],
    [400, "POST", "/tasks", { title: "", labels: ["other"] }],
    [415, "POST", "/tasks", "text"],
    [200, "PUT", "/tasks/1/attachment", upload],
    [200, "GET", "/tasks/1/attachment"],
    [200, "GET", "/tasks"],
    [401, "GET", "/tasks", undefined, { authorization: "" }],
    [200, "GET", "/tasks/1"],
    [200, "PUT", "/tasks/1", task],
    [200, "PATCH", "/tasks/1", { due: null }],
    [409, "DELETE", "/projects/2"],
    [204, "DELETE", "/tasks/1/attachment"],
    [204, "DELETE", "/tasks/1"],
    [404, "GET", "/tasks/1"],
    [204, "DELETE", "/projects/2"],
  ]) {
    const template = `/api/v1${path.replace(/\d+/, "{id}")}`;
    const { requestBody, responses } = document.paths[template][method.toLowerCase()];
    called.add(`${method} ${template}`);
    if (body?.constructor === Object) {
      expect(faultsOf(requestBody.content["application/json"].schema, body).length > 0).toBe(status === 400);
    }
    const answer = await api(method, path, body, headers);
    const mediaType = answer.headers.get("content-type")?.split(";")[0];
    const { content = {} } = responses[status];
    expect([method, path, answer.status, mediaType]).toEqual([method, path, status, Object.keys(content)[0]]);
    if (answer.body !== undefined) expect(faultsOf(content[mediaType].schema, answer.body)).toEqual([]);
  }
  expect([...called].sort()).toEqual(operationsOf(document).sort());
});

test("Swagger UI's own demonstration page is not served", async () => {
  const { url } = await startService();
  expect((await fetch(`${url}/docs/assets/index.html`)).status).toBe(404);
});

test.skipIf(executable === undefined)(
  "the page lists every operation and runs one, with no outside request",
  { timeout: 90_000 },
  async () => {
    const service = await startService();
    const [, address] = await service.printed(/API reference at (\S+)\n/);
    const browser = await launchBrowser(executable as string);
    onTestFinished(() => browser.close());
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 } });
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    // The page's policy stops an outside request before it is made, and says so here.
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.on("request", (request) => request.url().startsWith(`${service.url}/`) || complaints.push(request.url()));

    await page.goto(address);
    await page.locator(".opblock").first().waitFor();
    const shown = await page
      .locator(".opblock-summary")
      .evaluateAll((rows) =>
        rows.map(
          (row) =>
            `${row.querySelector(".opblock-summary-method").textContent} ${row.querySelector("[data-path]").dataset.path}`,
        ),
      );
    expect(shown.sort()).toEqual(operationsOf(await (await fetch(`${service.url}/openapi.json`)).json()).sort());

    await page.getByRole("button", { name: "Authorize", exact: true }).click();
    await page.locator(".modal-ux input").fill(token);
    await page.locator(".modal-ux button.authorize").click();
    await page.locator(".modal-ux .btn-done").click();
    await page.getByText("List projects").click();
    await page.getByRole("button", { name: "Try it out" }).click();
    await page.getByRole("button", { name: "Execute" }).click();
    expect(await page.locator(".live-responses-table").innerText()).toMatch(/200.*"name": "Inbox"/s);

    const folder = process.env.SCREENSHOT_FOLDER;
    if (folder) await page.screenshot({ path: join(folder, "tasks-reference.png"), fullPage: true });
    expect(complaints).toEqual([]);
  },
);
