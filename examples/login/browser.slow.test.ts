import { serve } from "@silverback/router";
import { expect, onTestFinished, test } from "vitest";
import { findBrowser, launchBrowser } from "../tasks/testing/browser.ts";
import { Accounts } from "./accounts.ts";
import { createRouter } from "./routes.ts";

const executable = findBrowser();

test.skipIf(executable === undefined && process.env.REQUIRE_BROWSER !== "1")("a session in Chromium", async () => {
  const accounts = new Accounts();
  await accounts.add("zoë", "secret");
  const key = crypto.randomUUID();
  const [one, other] = await Promise.all([0, 0].map((port) => serve(createRouter(accounts, key), { port })));
  const browser = await launchBrowser(executable);
  onTestFinished(async () => {
    await browser.close();
    await Promise.all([one.close(), other.close()]);
  });
  const page = await browser.newPage();
  const press = (name, path) =>
    Promise.all([page.waitForURL(one.url + path), page.getByRole("button", { name }).click()]);

  await page.goto(one.url);
  await page.getByLabel("Username").fill("zoë");
  await page.getByLabel("Password").fill("secret");
  await press("Sign in", "/");
  expect(await page.context().cookies()).toMatchObject([{ name: "session", httpOnly: true, expires: -1 }]);

  // Cookies ignore the port, so the second server stands for another process behind one address.
  await page.goto(other.url);
  expect(await page.locator("h1").innerText()).toBe("Hello, zoë");

  await page.goto(one.url);
  await press("Sign out", "/login");
  expect(await page.getByRole("alert").allInnerTexts()).toEqual(["You are signed out."]);
  await page.reload();
  expect([await page.getByRole("alert").count(), await page.context().cookies()]).toEqual([0, []]);
});
