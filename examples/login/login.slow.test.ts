import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Client } from "@silverback/router/client";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { type Program, runExample } from "../tasks/testing/program.ts";
import { Accounts } from "./accounts.ts";
import { Credentials } from "./credentials.ts";
import { createRouter } from "./routes.ts";

let server: Program;
let url: string;
let password: string;
let client: Client;

beforeAll(async () => {
  server = runExample("login");
  [, url, password] = await server.printed(/Listening on (\S+)\n.*password (\S+)\n/);
  client = new Client(url, { redirect: "manual", throwOnFailure: false });
});
afterAll(async () => expect(await server.stop()).toBe(0));

const login = (value = {}, path = "/login", headers = {}) =>
  client.post(path, Credentials, { username: "demo", password, ...value }, { format: "form", headers });
const cookieOf = ({ headers }) => ({ cookie: headers.get("set-cookie").split(";")[0] });

function runClient(LOGIN_PASSWORD: string) {
  const program = fileURLToPath(new URL("../dist/login/client.js", import.meta.url));
  return promisify(execFile)(process.execPath, [program, url], { env: { LOGIN_PASSWORD } });
}

test("the client program signs in and out, or says why it cannot", async () => {
  expect((await runClient(password)).stdout).toMatch(/^Signed in as demo at \d{4}-.*Z\nSigned out\n$/);
  await expect(runClient("other")).rejects.toMatchObject({
    code: 1,
    stderr: "The username or the password is wrong.\n",
  });
  await expect(runClient("")).rejects.toMatchObject({ stderr: expect.stringContaining("Set LOGIN_PASSWORD") });
});

test("a visitor is sent to the form, and back to the page that they wanted", async () => {
  const browser = new Client(url, { cookies: true });
  const form = await browser.get("/me");
  expect([form.url, form.body]).toEqual([`${url}/login?next=%2Fme`, expect.stringContaining('type="password"')]);
  const wanted = await browser.post(form.url, Credentials, { username: "demo", password }, { format: "form" });
  expect([wanted.url, wanted.body.data.username]).toEqual([`${url}/me`, "demo"]);
  expect((await browser.get("/")).body).toContain("Hello, demo");
  expect(await browser.post("/logout")).toMatchObject({
    url: `${url}/login`,
    body: expect.stringContaining("signed out"),
  });
  expect((await browser.get("/")).url).toBe(`${url}/login?next=%2F`);
});

test("the cookie is out of scripts' reach, and worth nothing after another login or a logout", async () => {
  const first = await login();
  expect(first.headers.get("set-cookie")).toMatch(/^session=[\w.-]+; Path=\/; HttpOnly; SameSite=Lax$/);
  const second = await login({ remember: true }, "/login", cookieOf(first));
  expect(second.headers.get("set-cookie")).toMatch(/Max-Age=(2592000|2591999);/);
  const statusWith = async (answer) => (await client.get("/me", { headers: cookieOf(answer) })).status;
  expect([await statusWith(first), await statusWith(second)]).toEqual([303, 200]);
  await client.post("/logout", { headers: cookieOf(second) });
  expect(await statusWith(second)).toBe(303);
});

test.each([
  [{ password: "not-the-password" }, 403, "The username or the password is wrong."],
  [{ username: '"><b>' }, 403, 'value="&quot;&gt;&lt;b&gt;"'],
  [{ password: "" }, 400, "The password is required"],
  [{ password: "" }, 400, 'value="demo"'],
  [{ password: "not-the-password", remember: true }, 403, " checked"],
])("%j gets the form again, without the password", async (value, status, text) => {
  const answer = await login(value);
  expect([answer.status, answer.body, answer.headers.get("set-cookie")]).toEqual([
    status,
    expect.stringContaining(text),
    null,
  ]);
  expect(answer.body).not.toContain(value.password || password);
});

test.each(["//example.test", "/\\example.test", "https://example.test"])("next=%s leads home", async (next) => {
  expect((await login({}, `/login?${new URLSearchParams({ next })}`)).headers.get("location")).toBe("/");
});

test("a form from another origin is refused", async () => {
  const answer = await login({}, "/login", { "sec-fetch-site": "cross-site" });
  expect([answer.status, answer.headers.get("set-cookie")]).toEqual([403, null]);
});

test("over HTTPS the cookie is secure, and its session ends after 12 hours", async () => {
  const accounts = new Accounts();
  await accounts.add("demo", "caf\u00e9");
  const local = new Client(createRouter(accounts, crypto.randomUUID()), { cookies: true, redirect: "manual" });
  const value = { username: "demo", password: "cafe\u0301" };
  const { headers } = await local.post("https://localhost/login", Credentials, value, { format: "form" });
  expect(headers.get("set-cookie")).toMatch(/^__Host-session=.*; Secure/);
  expect((await local.get("https://localhost/me")).status).toBe(200);
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 12 * 3600 * 1000);
  onTestFinished(() => clock.mockRestore());
  expect((await local.get("https://localhost/me")).status).toBe(303);
});

test("attempts are limited", async () => {
  const statuses = [];
  while (statuses.length < 31) statuses.push((await login({ password: "" })).status);
  expect([statuses[0], statuses.at(-1)]).toEqual([400, 429]);
});
