import { Router, reply } from "@silverback/router";
import { fetch, type Response } from "undici";
import { expect, onTestFinished, test, vi } from "vitest";
import { handleSignIn, handleSignOut } from "../page/sign-in.ts";
import { startService, token } from "../testing/service.ts";
import { pageSessions, requireSession } from "./session.ts";

function post(url: string, form: string, headers: Record<string, string> = {}): Promise<Response> {
  return fetch(url, { method: "POST", body: new URLSearchParams(form), headers, redirect: "manual" });
}

const cookieOf = (header: string | null | undefined): string => header?.split(";")[0] ?? "";

test("the API needs the token", async () => {
  const { api } = await startService();
  const refusal = async (method: string, authorization: string) => {
    const { status, headers, body } = await api(method, "/tasks", { project_id: 1, title: "No" }, { authorization });
    return [status, headers.get("www-authenticate"), body.detail];
  };
  const missing = [401, "Bearer", 'Send the token in the header "Authorization: Bearer <token>".'];
  const wrong = [401, 'Bearer error="invalid_token"', "The token is not this service's."];
  for (const given of ["", token, "Bearer ", `Basic ${token}`]) expect(await refusal("POST", given)).toEqual(missing);
  for (const given of ["Bearer wrong", `Bearer ${token}x`]) expect(await refusal("POST", given)).toEqual(wrong);
  expect(await refusal("OPTIONS", "")).toEqual(missing);
  expect((await api("GET", "/tasks", undefined, { authorization: `bearer ${token}` })).body.data).toEqual([]);
});

test("the page gives and takes nothing without a session", async () => {
  const { url, api } = await startService();
  for (const cookie of ["", `tasks_session=${Date.now() + 60_000}.made-up`, "tasks_session=%"]) {
    for (const answer of [
      await fetch(`${url}/`, { headers: { cookie }, redirect: "manual" }),
      await fetch(`${url}/tasks/1/attachment`, { headers: { cookie }, redirect: "manual" }),
      await post(`${url}/`, "project_id=1&title=No", { cookie }),
    ]) {
      expect([answer.status, answer.headers.get("location")]).toEqual([303, "/sign-in"]);
    }
  }
  const refused = await post(`${url}/sign-in`, "token=wrong");
  expect([refused.status, refused.headers.get("set-cookie")]).toEqual([403, null]);
  expect((await api("GET", "/tasks")).body.data).toEqual([]);
});

test("a session serves the page's own requests, and not the API or another origin", async () => {
  const { url, api } = await startService();
  const header = (await post(`${url}/sign-in`, `token=${token}`)).headers.get("set-cookie");
  expect(header).toContain("HttpOnly");
  expect(header).not.toContain(token);
  const cookie = cookieOf(header);
  const form = "project_id=1&title=Mine";
  expect((await api("GET", "/tasks", undefined, { authorization: "", cookie })).status).toBe(401);
  expect((await post(`${url}/`, form, { cookie, origin: "https://other.example" })).status).toBe(403);
  expect((await post(`${url}/`, form, { cookie, "sec-fetch-site": "same-site" })).status).toBe(403);
  expect((await post(`${url}/`, form, { cookie, origin: url })).headers.get("location")).toBe("/?added=1");
});

test("a session ends after 12 hours, or with its token", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-12-01T00:00:00Z") });
  onTestFinished(() => void vi.useRealTimers());
  const signingIn = pageSessions(token);
  const entrance = new Router().use(signingIn);
  entrance.post("/", handleSignIn(signingIn, token));
  const form = new Request("http://localhost/", { method: "POST", body: new URLSearchParams({ token }) });
  const cookie = cookieOf((await entrance.fetch(form)).headers.get("set-cookie"));
  const statusWith = async (secret: string): Promise<number> => {
    const sessions = pageSessions(secret);
    const router = new Router().use(sessions, requireSession(sessions, secret));
    router.get("/", () => reply.noContent());
    return (await router.fetch(new Request("http://localhost/", { headers: { cookie } }))).status;
  };
  vi.advanceTimersByTime(12 * 60 * 60 * 1000 - 1);
  expect([await statusWith(token), await statusWith("another token")]).toEqual([204, 303]);
  vi.advanceTimersByTime(1);
  expect(await statusWith(token)).toBe(303);
});

test("a cookie of the first format opens until it expires, and signing out removes it", async () => {
  const cookie = "tasks_session=1797869687488.TadHfrWj7SB-Rae-QBjmS5P_TV0pPh050kVzs3QKxBg";
  vi.useFakeTimers({ toFake: ["Date"], now: 1797869687488 - 1 });
  onTestFinished(() => void vi.useRealTimers());
  const ask = (method: string, secret = "0123456789abcdef0123") => {
    const sessions = pageSessions(secret);
    const router = new Router().use(sessions, requireSession(sessions, secret));
    router.get("/", () => reply.noContent());
    router.post("/", handleSignOut(sessions));
    return router.fetch(new Request("http://localhost/", { method, headers: { cookie } }));
  };
  const opened = await ask("GET");
  expect([opened.status, opened.headers.get("set-cookie")]).toEqual([204, null]);
  expect((await ask("GET", "another token")).status).toBe(303);
  expect((await ask("POST")).headers.get("set-cookie")).toMatch(/^tasks_session=; Max-Age=0/);
  vi.advanceTimersByTime(1);
  expect((await ask("GET")).status).toBe(303);
});

test("attempts to sign in are limited, and the page says for how long", async () => {
  const { url } = await startService();
  const answers = await Promise.all(Array.from({ length: 31 }, () => post(`${url}/sign-in`, "token=wrong")));
  const refused = answers.filter(({ status }) => status !== 403);
  expect(
    refused.map(({ status, headers }) => [status, headers.get("content-type"), headers.has("retry-after")]),
  ).toEqual([[429, "text/html; charset=utf-8", true]]);
});
