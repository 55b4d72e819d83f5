import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { type Route, Router, reply } from "../index.ts";
import { cors } from "../middleware/index.ts";
import { staticFiles } from "./index.ts";

const root = mkdtempSync(join(tmpdir(), "behind-routes-"));
writeFileSync(join(root, "index.html"), "home");
afterAll(() => rmSync(root, { recursive: true }));

describe.each<[string, (router: Router) => Route]>([
  ["a prefix", (router) => router.pathPrefix("/")],
  ["a prefix for GET", (router) => router.pathPrefix("/").methods("GET")],
  ["a variable that spans segments", (router) => router.path("/{file:.*}")],
])("a folder at %s behind an API", (_, start) => {
  const router = new Router();
  const api = router.pathPrefix("/api").subrouter().use(cors());
  api.post("/tasks", () => reply.noContent());
  api.methodNotAllowed((ctx) => reply.text(`refused ${ctx.route}`, { status: 405 }));
  router.post("/", () => reply.noContent());
  router.post("/login", () => reply.noContent());
  start(router).handler(staticFiles(root, { fallback: "index.html" }));
  const send = (method: string, path: string, headers = {}) =>
    router.fetch(new Request(`http://localhost${path}`, { method, headers }));

  test.each(["GET", "PUT"])("leaves %s to the API's 405", async (method) => {
    const response = await send(method, "/api/tasks");
    expect([response.status, response.headers.get("allow")]).toEqual([405, "OPTIONS, POST"]);
    expect(await response.text()).toBe("refused undefined");
  });

  test("leaves a preflight to the API's cors", async () => {
    const headers = { origin: "https://app.test", "access-control-request-method": "POST" };
    const response = await send("OPTIONS", "/api/tasks", headers);
    expect([response.status, response.headers.get("access-control-allow-methods")]).toEqual([204, "OPTIONS, POST"]);
  });

  test("serves a page that shares its path with a POST", async () => {
    expect(await (await send("GET", "/")).text()).toBe("home");
    expect(await (await send("GET", "/login", { accept: "text/html" })).text()).toBe("home");
  });

  test("does not match what it gives way for", () => {
    expect(router.match("PUT", "/api/tasks")).toBeUndefined();
  });
});
