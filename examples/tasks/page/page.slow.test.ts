import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Browser, Locator, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { findBrowser, launchBrowser, noBrowser } from "../testing/browser.ts";
import { type Service, startService, token } from "../testing/service.ts";

const executable = findBrowser();
if (executable === undefined) {
  if (process.env.REQUIRE_BROWSER === "1") throw new Error(`REQUIRE_BROWSER is 1, but ${noBrowser}.`);
  // Not through console, which a reporter may hide for a file that runs no test.
  process.stderr.write(`\nSKIPPED: the tasks page was not tested in a browser, because ${noBrowser}.\n`);
}

describe.skipIf(executable === undefined)("the page, in Chromium", { timeout: 90_000 }, () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser(executable as string);
  });
  afterAll(() => browser?.close());

  async function signedIn(options: Parameters<Browser["newPage"]>[0] = {}): Promise<Service & { page: Page }> {
    const service = await startService();
    const page = await browser.newPage({ viewport: { width: 1100, height: 800 }, ...options });
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => /Content Security/i.test(message.text()) && complaints.push(message.text()));
    onTestFinished(async () => {
      await page.close();
      expect(complaints).toEqual([]);
    });
    await page.goto(service.url);
    await control(page, "Token").fill(token);
    await press(page, "Sign in");
    return { ...service, page };
  }

  test("shows a new task live, as text, and keeps what is being typed", async () => {
    const { page, api, url, stop } = await signedIn();
    await control(page, "Title").fill("Half typed");
    for (const title of ["From the API", "<img src=x> & more"]) {
      await api("POST", "/tasks", { project_id: 1, title });
      await page.getByRole("heading", { name: title }).waitFor();
    }
    expect(await page.locator("#list-heading").innerText()).toBe("2 tasks");
    expect(await control(page, "Title").inputValue()).toBe("Half typed");
    expect((await fetch(`${url}/live?newest=0`, { redirect: "manual" })).status).toBe(303);

    // The open stream does not hold the service to its deadline of 10 seconds.
    const start = Date.now();
    await stop("SIGTERM");
    expect(Date.now() - start).toBeLessThan(9000);
  });

  test("adds a task with every kind of control, and downloads its attachment", async () => {
    const { page, api } = await signedIn();
    expect(await page.locator("section").innerText()).toContain("Nothing to do yet");
    await screenshot(page, "empty");
    await control(page, "Title").fill("Paint the café");
    await control(page, "Notes").fill("Two coats.\nLet the first dry overnight.");
    await control(page, "Due date").fill("2031-05-04");
    await control(page, "Urgent").check();
    for (const label of ["chore", "design"]) await control(page, label).check();
    await control(page, "Step 1").fill("Sand");
    await control(page, "Done: step 1").check();
    await control(page, "Step 2").fill("  ");
    await page.getByRole("button", { name: "Add a step" }).click();
    await page.keyboard.type("Prime");
    const buffer = Buffer.from("<h1>Colours</h1>");
    await control(page, "Attachment").setInputFiles({ name: "diseño.html", mimeType: "text/html", buffer });
    await press(page, "Add task");

    expect(await page.getByRole("status").innerText()).toBe("Added “Paint the café”.");
    await page.reload();
    expect((await api("GET", "/tasks")).body.data).toMatchObject([
      {
        title: "Paint the café",
        notes: "Two coats.\nLet the first dry overnight.",
        due: "2031-05-04",
        urgent: true,
        labels: ["chore", "design"],
        checklist: [
          { text: "Sand", done: true },
          { text: "Prime", done: false },
        ],
      },
    ]);
    await screenshot(page, "tasks");
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("diseño.html").click()]);
    expect(download.suggestedFilename()).toMatch(/^dise.+o\.html$|^download/);
    expect(await readFile(await download.path())).toEqual(buffer);
  });

  test("comes back as it was typed, with each message beside its field", async () => {
    const { page, api } = await signedIn({ locale: "es" });
    await api("POST", "/projects", { name: "<b>Other</b>" });
    await page.reload();
    const markup = `"><img src=x onerror=alert(1)> &amp; '`;
    const notes = "\n</textarea><script>alert(1)</script>";
    await control(page, "Project").selectOption({ label: "<b>Other</b>" });
    // The browser refuses an empty title itself.
    await control(page, "Title").fill(" ");
    await control(page, "Notes").fill(notes);
    await control(page, "Due date").fill("2031-05-04");
    await control(page, "Urgent").check();
    for (const label of ["bug", "docs"]) await control(page, label).check();
    await control(page, "Done: step 2").check();
    await page.getByRole("button", { name: "Add a step" }).click();
    await control(page, "Step 4").fill(markup);
    const buffer = Buffer.alloc(5 * 1024 * 1024 + 1);
    await control(page, "Attachment").setInputFiles({ name: "big.bin", mimeType: "text/plain", buffer });
    await press(page, "Add task");
    await screenshot(page, "mistakes");

    expect(await messageOf(page, "Title")).toBe("Title is required");
    expect(await messageOf(page, "Step 2")).toBe("Step 2 is required");
    expect(await messageOf(page, "Attachment")).toMatch(/^Attachment .*5 MiB/);
    expect(await page.locator("[aria-invalid]").count()).toBe(3);
    await page.locator("[role=alert]:focus").getByRole("link", { name: "Step 2" }).click();
    await page.keyboard.type("Second");
    await control(page, "Title").fill(markup);
    await press(page, "Add task");

    expect((await api("GET", "/tasks/1")).body.data).toMatchObject({
      project_id: 2,
      title: markup,
      notes,
      due: "2031-05-04",
      urgent: true,
      labels: ["bug", "docs"],
      checklist: [
        { text: "Second", done: true },
        { text: markup, done: false },
      ],
      attachment: null,
    });
    expect(await page.getByRole("heading", { level: 3 }).innerText()).toBe(markup);
    expect(await page.locator("main img, main script, main b").count()).toBe(0);
  });

  test("shows a use case's refusal the same way, and needs no script", async () => {
    const { page, api } = await signedIn({ javaScriptEnabled: false });
    await control(page, "Title").fill("Too late");
    await control(page, "Urgent").check();
    await control(page, "Step 1").fill("First");
    await api("DELETE", "/projects/1");
    await press(page, "Add task");
    expect(await messageOf(page, "Project")).toBe("Project must be the id of a project");
    expect(await control(page, "Title").inputValue()).toBe("Too late");
    expect(await control(page, "Urgent").isChecked()).toBe(true);
    expect(await control(page, "Step 1").inputValue()).toBe("First");
  });

  test.each([true, false])("edits and deletes a task, with javaScriptEnabled %s", async (javaScriptEnabled) => {
    const { page, api, url } = await signedIn({ javaScriptEnabled });
    await api("POST", "/projects", { name: "Other" });
    const checklist = [
      { text: "Two\nlines", done: true },
      { text: "<b>Drop</b>", done: false },
      { text: "Keep", done: true },
    ];
    const fields = { title: '🦍 "Paint"', notes: "\nOne\n", status: "in_progress", urgent: true, due: "2031-05-04" };
    const created = await api("POST", "/tasks", { ...fields, project_id: 2, labels: ["bug", "docs"], checklist });
    const { updated_at: _, ...stored } = created.body.data;
    const edit = async () => {
      await page.goto(url);
      await Promise.all([page.waitForEvent("load"), page.getByRole("link", { name: "Edit" }).click()]);
    };

    await edit();
    await screenshot(page, "edit");
    await press(page, "Save task");
    expect(await page.getByRole("status").innerText()).toBe("The task was saved.");
    expect((await api("GET", "/tasks/1")).body.data).toMatchObject(stored);

    await edit();
    await control(page, "Title").fill("x".repeat(201));
    await control(page, "Status").selectOption({ label: "Completed" });
    for (const label of ["Urgent", "bug", "docs", "Done: step 3"]) await control(page, label).uncheck();
    for (const label of ["Notes", "Due date", "Step 2"]) await control(page, label).clear();
    await control(page, "Step 4").fill("New");
    await press(page, "Save task");
    expect(await messageOf(page, "Title")).toBe("Title must be at most 200 characters long");
    await control(page, "Title").fill("Painted");
    await press(page, "Save task");
    expect((await api("GET", "/tasks/1")).body.data).toMatchObject({
      ...{ project_id: 2, title: "Painted", notes: "", status: "completed", urgent: false, due: null, labels: [] },
      checklist: [checklist[0], { text: "Keep", done: false }, { text: "New", done: false }],
    });

    await edit();
    await press(page, "Delete task");
    expect(await page.getByRole("status").innerText()).toBe("The task was deleted.");
    expect((await api("GET", "/tasks/1")).status).toBe(404);
    expect((await page.goto(`${url}/tasks/1`))?.status()).toBe(404);
  });

  test("fits a narrow window, turns pages, and signs out", async () => {
    const { page, api, url } = await signedIn({ viewport: { width: 320, height: 700 } });
    await api("POST", "/tasks", { project_id: 1, title: "W".repeat(200), labels: ["bug"], urgent: true });
    for (let count = 0; count < 20; count++) await api("POST", "/tasks", { project_id: 1, title: `Task ${count}` });
    await page.reload();
    expect(await page.getByRole("heading", { level: 3 }).first().innerText()).toBe("Task 19");
    await page.getByRole("link", { name: "Older" }).click();
    await page.getByText("Page 2 of 2").waitFor();
    await screenshot(page, "narrow");
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);

    expect((await page.goto(`${url}/?page=0`))?.status()).toBe(400);
    expect(await page.locator("main").innerText()).toContain("page must be between 1 and");
    await page.goto(url);
    await press(page, "Sign out");
    await page.goto(url);
    await control(page, "Token").fill("wrong");
    await press(page, "Sign in");
    expect(await messageOf(page, "Token")).toBe("Token is not this service's");
  });
});

function control(page: Page, label: string): Locator {
  return page.locator("form").getByLabel(label, { exact: true });
}

async function press(page: Page, name: string): Promise<void> {
  await Promise.all([page.waitForEvent("load"), page.getByRole("button", { name }).click()]);
}

/** The message that a screen reader announces with a control. */
async function messageOf(page: Page, label: string): Promise<string> {
  const ids = await control(page, label).getAttribute("aria-describedby");
  return page.locator(`[id="${ids?.split(" ").at(-1)}"]`).innerText();
}

async function screenshot(page: Page, name: string): Promise<void> {
  const folder = process.env.SCREENSHOT_FOLDER;
  if (folder) await page.screenshot({ path: join(folder, `tasks-${name}.png`), fullPage: true });
}
