import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { started } from "../core/serving/testing/servers.ts";
import { head, Wire } from "../core/serving/testing/wire.ts";
import { Router, type RouterOptions, reply } from "../index.ts";
import { type StaticFilesOptions, staticFiles } from "./index.ts";

const base = mkdtempSync(join(tmpdir(), "static-files-"));
const root = join(base, ".hidden-parent", "public");
const files = {
  "index.html": "home",
  "digits.txt": "0123456789",
  "empty.txt": "",
  "css/site.css": "css",
  "docs/index.html": "docs",
  "café 100%25#?.txt": "odd",
  ".env": "secret",
  ".git/config": "secret",
  "back\\slash.txt": "secret",
  "../outside.txt": "secret",
  "../public-too/index.html": "secret",
};
for (const [name, content] of Object.entries(files)) {
  mkdirSync(dirname(join(root, name)), { recursive: true });
  writeFileSync(join(root, name), content);
}
const links = {
  "alias.css": "digits.txt",
  "out.txt": "../outside.txt",
  out: "../public-too",
  "env.txt": ".env",
  "css/index.html": "../../outside.txt",
  loop: "loop",
  "../current": "public",
};
for (const [name, target] of Object.entries(links)) symlinkSync(target, join(root, name));
afterAll(() => rmSync(base, { recursive: true }));

function assets(options?: StaticFilesOptions, routerOptions?: RouterOptions): Router {
  const router = new Router(routerOptions);
  router.pathPrefix("/assets").handler(staticFiles(root, options));
  return router;
}

test.each([
  ["/css/site.css", "text/css; charset=utf-8", "css"],
  ["/", "text/html; charset=utf-8", "home"],
  ["/docs/?a=1", "text/html; charset=utf-8", "docs"],
  ["/empty.txt", "text/plain; charset=utf-8", ""],
  ["/caf%C3%A9%20100%2525%23%3F.txt", "text/plain; charset=utf-8", "odd"],
  ["/alias.css", "text/css; charset=utf-8", "0123456789"],
])("serves %s", async (path, type, content) => {
  const { url } = await started(assets());
  for (const method of ["GET", "HEAD"]) {
    const response = await fetch(`${url}/assets${path}`, { method });
    expect(await response.text()).toBe(method === "GET" ? content : "");
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": type,
      "content-length": `${content.length}`,
      "x-content-type-options": "nosniff",
    });
  }
});

describe("finds the file under", () => {
  const handler = staticFiles(pathToFileURL(join(root, "../current")));
  const mounted = new Router();
  mounted.pathPrefix("/files").handler(handler);

  test.each<[string, (router: Router) => unknown]>([
    ["/digits.txt", (router) => router.pathPrefix("/").handler(handler)],
    ["/%61/digits.txt", (router) => router.pathPrefix("/a/").handler(handler)],
    ["/caf%C3%A9/v2/digits.txt", (router) => router.pathPrefix("/{shop}/v{n:[0-9]{1,2}}").handler(handler)],
    ["/a/b/raw/digits.txt", (router) => router.pathPrefix("/{repository:.+}/raw").handler(handler)],
    ["/t/x/a/digits.txt", (router) => router.pathPrefix("/t/{tenant}").subrouter().pathPrefix("/a").handler(handler)],
    ["/a/digits.txt", (router) => router.pathPrefix("/a{/v:version}").handler(handler)],
    ["/m/files/digits.txt", (router) => router.mount("/m", mounted)],
    ["/f/digits.txt", (router) => router.get("/f/{rest:.*}", handler)],
    ["/g/digits.txt", (router) => router.get("/g{/*rest}", handler)],
    ["/digits.txt", (router) => router.get("/digits.txt", handler)],
    ["/digits.txt", (router) => router.notFound(handler)],
  ])("case %#: %s", async (path, register) => {
    const router = new Router();
    register(router);
    expect(await (await ask(router, `GET ${path}`)).text()).toBe("0123456789");
  });
});

test.each([
  "/.env",
  "/%2eenv",
  "/.git/config",
  "/../outside.txt",
  "/%2e%2e/outside.txt",
  "/..%2Foutside.txt",
  "/css%2Fsite.css",
  "/css%5Csite.css",
  "/back%5Cslash.txt",
  "/back\\slash.txt",
  "/digits.txt%00",
  "/digits.txt/",
  "/digits.txt/more",
  "//digits.txt",
  "/out.txt",
  "/out",
  "/out/",
  "/out/index.html",
  "/env.txt",
  "/css",
  "/css/",
  "/loop",
  `/${"x".repeat(300)}`,
])("never serves %s", async (path) => {
  const server = await started(assets({}, { cleanPath: false }));
  const wire = new Wire(server, head(`GET /assets${path}`, "Connection: close"));
  expect(await wire.all()).toMatch(/"title":"Not Found","status":404}$/);
});

test.each([
  ["/assets", "/assets/"],
  ["/assets/docs?a=1", "/assets/docs/?a=1"],
])("sends %s to its folder", async (path, location) => {
  const response = await ask(assets(), `GET ${path}`);
  expect([response.status, response.headers.get("location")]).toEqual([308, location]);
  expect((await ask(assets({ index: false }), `GET ${location}`)).status).toBe(404);
});

test("answers conditional requests, fetch's among them", async () => {
  const file = `${(await started(assets())).url}/assets/digits.txt`;
  const { headers } = await fetch(file, { method: "HEAD" });
  const statusWith = async (name: string, value: unknown) =>
    (await fetch(file, { headers: { [name]: `${value}` } })).status;
  expect(await statusWith("if-none-match", headers.get("etag"))).toBe(304);
  expect(await statusWith("if-modified-since", headers.get("last-modified"))).toBe(304);
  expect(await statusWith("if-none-match", '"other"')).toBe(200);
  expect(await statusWith("if-match", '"other"')).toBe(412);
});

test("sends a range only for the file's own date", async () => {
  const modified = (await ask(assets(), "HEAD /assets/digits.txt")).headers.get("last-modified") as string;
  const statusAt = async (seconds: number) => {
    const date = new Date(Date.parse(modified) + seconds * 1000).toUTCString();
    return (await ask(assets(), "GET /assets/digits.txt", { range: "bytes=2-4", "if-range": date })).status;
  };
  expect(await Promise.all([-1, 0, 1].map(statusAt))).toEqual([200, 206, 200]);
});

test.each(["redirect", "ignore"] as const)(
  "a folder on /f/{name} is reached under trailingSlash %s",
  async (policy) => {
    const router = new Router({ trailingSlash: policy });
    router.get("/f/{name}", staticFiles(root));
    const response = await fetch(`${(await started(router)).url}/f/docs`);
    expect([new URL(response.url).pathname, await response.text()]).toEqual(["/f/docs/", "docs"]);
  },
);

test("a folder's redirect keeps basePath", async () => {
  const response = await ask(assets({}, { basePath: "/shop" }), "GET /assets/docs?a=1");
  expect(response.headers.get("location")).toBe("/shop/assets/docs/?a=1");
});

type RangeCase = [headers: Record<string, string>, status: number, range: string | null, body: unknown];

test.each<RangeCase>([
  [{ range: "bytes=2-4" }, 206, "bytes 2-4/10", "234"],
  [{ range: "bytes=8-" }, 206, "bytes 8-9/10", "89"],
  [{ range: "bytes=-1" }, 206, "bytes 9-9/10", "9"],
  [{ range: "bytes=-99" }, 206, "bytes 0-9/10", "0123456789"],
  [{ range: "bytes=10-" }, 416, "bytes */10", expect.stringContaining("Range Not Satisfiable")],
  [{ range: "bytes=2-4", "if-range": '"other"' }, 200, null, "0123456789"],
  ...["junk", "bytes=junk", "bytes=", "bytes=-", "bytes=4-2", "bytes=1x-2", "bytes=0-1,4-5", "items=0-1"].map(
    (range): RangeCase => [{ range }, 200, null, "0123456789"],
  ),
])("%j gets %i", async (headers, ...expected) => {
  const response = await ask(assets(), "GET /assets/digits.txt", headers);
  expect([response.status, response.headers.get("content-range"), await response.text()]).toEqual(expected);
});

test("caches files for maxAge, but never a page that names them", async () => {
  const router = assets({ maxAge: 60, immutable: true, fallback: "index.html" });
  const cacheControl = async (path: string) => (await ask(router, `HEAD /assets${path}`)).headers.get("cache-control");
  expect(await Promise.all(["/digits.txt", "/", "/page"].map(cacheControl))).toEqual([
    "public, max-age=60, immutable",
    "public, max-age=0",
    "public, max-age=0",
  ]);
});

test.each<[string, Record<string, string>, number, unknown]>([
  ["GET /api/tasks", {}, 200, "api"],
  ["GET /css/site.css", {}, 200, "css"],
  ["GET /users/7", {}, 200, "home"],
  ["GET /users/ada.l", { accept: "text/html,*/*;q=0.8" }, 200, "home"],
  ["GET /missing.js", {}, 404, expect.any(String)],
  ["GET /api/none", { accept: "application/json" }, 404, expect.any(String)],
  ["GET /.env", { accept: "text/html" }, 404, expect.any(String)],
  ["POST /users/7", {}, 404, expect.any(String)],
  ["POST /digits.txt", {}, 405, expect.any(String)],
  ["OPTIONS /digits.txt", {}, 204, ""],
])("behind an API, with a fallback, %s %j gets %i", async (line, headers, ...expected) => {
  const router = new Router();
  router.get("/api/tasks", () => reply.text("api"));
  router.pathPrefix("/").handler(staticFiles(root, { fallback: "index.html" }));
  const response = await ask(router, line, headers);
  expect([response.status, await response.text()]).toEqual(expected);
  expect(response.headers.has("allow")).toBe([204, 405].includes(response.status));
});

test.each([
  ["", {}, "takes a folder"],
  [join(root, "none"), {}, "found no folder"],
  [root, { fallback: "none.html" }, "is not a file"],
  [root, { fallback: true }, "must name a file"],
  [root, { index: "../outside.txt" }, "must name a file"],
  [root, { maxAge: "1d" }, "in seconds"],
  [root, { immutable: true }, "needs a maxAge"],
])("refuses mistake %#", (folder, options, message) => {
  expect(() => staticFiles(folder, options as never)).toThrow(message);
});
