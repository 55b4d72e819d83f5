import { expect, test } from "vitest";
import { Router, reply } from "../index.ts";
import { serveReference } from "./index.ts";

const info = { title: "Tasks <&>", version: "1" };
const get = (router, path) => router.fetch(new Request(new URL(path, "http://a.test")));

/** What a page loads, resolved as a browser would. */
async function linksOf(router, path) {
  const page = await (await get(router, path)).text();
  const links = [...page.matchAll(/(?:href|src|data-url)="(\.[^"]*)"/g)];
  return links.map(([, link]) => new URL(link, new URL(path, "http://a.test")));
}

test("the document has routes that were added later, and none of the reference's own", async () => {
  const router = new Router();
  serveReference(router, info);
  router.get("/tasks", () => reply.noContent());
  expect(Object.keys((await (await get(router, "/openapi.json")).json()).paths)).toEqual(["/tasks"]);
  expect((await get(router, "/tasks")).status).toBe(204);
  expect(await (await get(router, "/docs")).text()).toContain("<title>Tasks &lt;&amp;&gt;</title>");
});

test.each([
  ["", "/docs", "/docs"],
  ["", "/", "/"],
  ["", "/help/api/", "/help/api/"],
  ["/v1/{tenant}", "/help/api", "/v1/acme/help/api"],
  ["/v1", "/", "/v1/"],
])("under %j, the page at %s finds its files", async (prefix, path, asked) => {
  const inner = new Router();
  serveReference(inner, { ...info, path, documentPath: "/spec/v1.json" });
  const router = prefix === "" ? inner : new Router();
  if (prefix !== "") router.mount(prefix, inner);
  const answers = await Promise.all((await linksOf(router, asked)).map((link) => get(router, link)));
  expect(
    answers.map(({ headers }) => [headers.get("content-type").split(";")[0], headers.get("cache-control")]),
  ).toEqual([
    ["text/css", "max-age=31536000, immutable"],
    ["application/json", null],
    ["text/javascript", "max-age=31536000, immutable"],
  ]);
});

test("only the page's own files are served, and only a versioned one is kept for good", async () => {
  const router = new Router();
  serveReference(router, info);
  expect((await get(router, "/docs/assets/index.html")).status).toBe(404);
  expect((await get(router, "/docs/assets/swagger-ui.css?v=0")).headers.get("cache-control")).toBe("no-cache");
});

test("a guard on the route covers the reference and nothing else", async () => {
  const router = new Router();
  serveReference(router, info).use(() => reply.problem(401));
  router.get("/tasks", () => reply.noContent());
  const paths = ["/docs", "/openapi.json", "/docs/assets/swagger-ui.css", "/tasks", "/none"];
  expect(await Promise.all(paths.map(async (path) => (await get(router, path)).status))).toEqual([
    401, 401, 401, 204, 404,
  ]);
});

test("the page may call the document's own servers, and no others", async () => {
  const router = new Router();
  router
    .host("{tenant}.shop.test")
    .path("/orders")
    .methods("GET")
    .handler(() => reply.noContent());
  serveReference(router, {
    ...info,
    servers: [{ url: "/v1" }, { url: "https://eu-{zone}.api.test:{port}/v1" }, { url: "https://a; script-src *" }],
    securitySchemes: { o: { type: "oauth2", flows: { password: { tokenUrl: "https://id.test/token", scopes: {} } } } },
  });
  const policy = (await get(router, "/docs")).headers.get("content-security-policy");
  expect(policy.split("; ").at(-1)).toBe("connect-src 'self' https://*.api.test:* *.shop.test https://id.test");
});

test.each([
  [{ ...info, path: "docs" }, 'path must be a plain path such as "/docs", not "docs"'],
  [{ ...info, documentPath: "/{name}.json" }, "documentPath must be a plain path"],
  [{ title: "Tasks" }, "a title and a version"],
  [{ ...info, pth: "/docs" }, "pth"],
])("%j throws, and adds no route", (options, message) => {
  const router = new Router();
  expect(() => serveReference(router, options)).toThrow(message);
  expect(router.routes()).toEqual([]);
});
