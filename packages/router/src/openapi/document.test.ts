import { dto, field } from "@silverback/schema";
import { describe, expect, it } from "vitest";
import { yaml } from "../formats/yaml.ts";
import { Router } from "../index.ts";
import { openapi } from "./index.ts";
import { documentOf, handler, ref } from "./testing/documents.ts";

const token = { type: "http", scheme: "bearer" };
const outline = ({ paths }) =>
  Object.entries(paths).flatMap(([path, item]) => Object.keys(item).map((method) => `${method} ${path}`));

describe("which routes are listed", () => {
  it("leaves out what is hidden, never answers, or is an undocumented prefix", async () => {
    const router = new Router();
    router.get("/secret", handler).describe({ hidden: true });
    router.get("/secret", handler);
    router.get("/elsewhere", handler).buildOnly();
    router.path("/unfinished");
    const inner = router.pathPrefix("/inner").describe({ hidden: true }).subrouter();
    inner.get("/a", handler);
    inner.get("/b", handler).describe({ hidden: false });
    router.pathPrefix("/assets").handler(handler);
    router.pathPrefix("/files").methods("GET").handler(handler).describe({ summary: "Files" });
    router.get("/café {n}", handler);
    expect(outline(await documentOf(router))).toEqual(["get /inner/b", "get /files", "get /caf%C3%A9%20{n}"]);
  });

  it("gives a route without methods those that earlier routes leave", async () => {
    const router = new Router();
    router.get("/a", handler).name("read");
    router.handle("/a", handler).name("rest");
    router.handle("/b", handler).methods("PURGE", "HEAD").name("b");
    const { paths } = await documentOf(router);
    const ids = Object.values(paths["/a"]).map(({ operationId }) => operationId);
    expect(ids).toEqual(["read", "rest_post", "rest_put", "rest_patch", "rest_delete"]);
    expect(paths["/b"]["x-additional-operations"].PURGE.operationId).toBe("b_purge");
    expect(paths["/b"].head.responses.default).toEqual({ description: "Any other failure" });
  });

  it("lists a router at each mount, with the formats in force there", async () => {
    const notes = new Router();
    notes
      .post("/{id}", handler)
      .name("note")
      .accepts(dto({ text: field.string() }));
    const outer = new Router({ formats: [yaml()] });
    outer.mount("", notes);
    const router = new Router();
    router.mount("/v1", notes);
    router.mount("/v2/{org}", outer);
    const { paths } = await documentOf(router);
    const [first, second] = [paths["/v1/{id}"].post, paths["/v2/{org}/{id}"].post];
    expect([first.operationId, second.operationId]).toEqual(["note", "note_2"]);
    const builtIn = ["application/x-www-form-urlencoded", "multipart/form-data"];
    expect(Object.keys(first.requestBody.content)).toEqual(["application/json", ...builtIn]);
    expect(Object.keys(second.requestBody.content)).toEqual(["application/json", "application/yaml", ...builtIn]);
  });

  it("joins paths that differ only in their variables' names", async () => {
    const router = new Router();
    router.get("/users/{id}", handler);
    router.delete("/users/{user}", handler).accepts(dto({ user: field.int() }));
    const document = await documentOf(router);
    expect(outline(document)).toEqual(["get /users/{id}", "delete /users/{id}"]);
    expect(document.paths["/users/{id}"].delete.parameters).toEqual([
      { name: "id", in: "path", required: true, schema: { type: "integer" } },
    ]);
  });

  it("merges two routes with one path and method into what either allows", async () => {
    class Old extends dto({ a: field.string() }) {}
    class New extends dto({ b: field.string(), dry: field.int().from("query") }) {}
    const router = new Router();
    router
      .post("/x/{id:[0-9]+}", handler)
      .headers({ "x-api": "2" })
      .host("new.example.com")
      .accepts(New)
      .returns(200, { body: New, headers: { ETag: "Its version." } })
      .describe({ description: "New.", tags: ["b"], security: [{ token: [] }] });
    router
      .post("/x/{id:[a-z]+}", handler)
      .accepts(Old)
      .returns(200, Old)
      .returns(204)
      .describe({ description: "Old.", tags: ["a"] });
    const { post } = (await documentOf(router, { securitySchemes: { token } })).paths["/x/{id}"];
    expect(post).toMatchObject({
      description: "New.\n\nOld.",
      tags: ["b", "a"],
      security: [{ token: [] }, {}],
      servers: [{ url: "//new.example.com" }, { url: "/" }],
      parameters: [
        { name: "id", required: true, schema: { anyOf: [{ pattern: "^[0-9]+$" }, { pattern: "^[a-z]+$" }] } },
        { name: "x-api", required: false },
        { name: "dry", required: false },
      ],
    });
    expect(post.requestBody.content["application/json"].schema).toEqual({ anyOf: [ref("NewBody"), ref("Old")] });
    expect(post.responses[200].content["application/json"].schema).toEqual({ anyOf: [ref("New"), ref("Old")] });
    expect(Object.keys(post.responses)).toEqual(["200", "204", "400", "413", "415", "default"]);
    expect(post.responses[400].content["application/problem+json"].schema).toEqual(ref("Problem"));
  });
});

it("passes on the options, and what a subrouter says of its routes", async () => {
  const router = new Router();
  const api = router
    .pathPrefix("/api")
    .describe({ tags: ["API"], security: [{ token: [] }], summary: "Not inherited", deprecated: true })
    .accepts(dto({ tenant: field.string().from("header") }))
    .returns(401)
    .subrouter();
  api
    .get("/a", handler)
    .describe({ tags: ["A"] })
    .describe({ description: "More", operationId: "a" });
  api.get("/open", handler).describe({ security: [], deprecated: false });
  const options = { servers: [{ url: "/" }], tags: [{ name: "A" }], security: [{ token: [] }] };
  const document = await documentOf(router, { ...options, securitySchemes: { token }, license: { name: "MIT" } });
  expect(document).toMatchObject({ ...options, openapi: "3.1.0", components: { securitySchemes: { token } } });
  expect(document.info).toEqual({ title: "Tests", version: "1", license: { name: "MIT" } });
  const { responses, ...operation } = document.paths["/api/a"].get;
  expect(operation).toEqual({
    operationId: "a",
    description: "More",
    tags: ["API", "A"],
    deprecated: true,
    security: [{ token: [] }],
    parameters: [{ name: "tenant", in: "header", required: true, schema: { type: "string" } }],
  });
  expect(Object.keys(responses)).toEqual(["400", "401", "2XX", "default"]);
  expect(document.paths["/api/open"].get.security).toEqual([]);
  expect(document.paths["/api/open"].get).not.toHaveProperty("deprecated");
});

it("only documents", async () => {
  const router = new Router();
  const Strict = dto({ n: field.int() });
  router.post("/a", handler).accepts(Strict).returns(200, Strict).describe({ hidden: true });
  expect((await router.fetch(new Request("http://localhost/a", { method: "POST", body: "?" }))).status).toBe(204);
});

describe("mistakes", () => {
  const Note = dto({ text: field.string() });

  it.each([
    [(route) => route.accepts(Note.shape), /accepts\(\) of "\/a" needs a DTO class.*wrap it in dto/],
    [(route) => route.accepts({ "~standard": { vendor: "other" } }), /other schema that offers no JSON Schema/],
    [(route) => route.accepts(Note, { accept: "json" }), /a list of formats/],
    [(route) => route.returns(Note), /status in returns\(\) of "\/a" must be a whole number/],
    [(route) => route.returns(200, undefined), /needs a DTO class but got undefined/],
    [(route) => route.returns(200, new Note()), /not an instance/],
    [(route) => route.returns(200, [Note, Note]), /\[Dto\], with one/],
    [(route) => route.returns(200, { text: field.string() }), /no option "text"/],
    [(route) => route.returns(200, { meta: "page" }), /data of returns/],
    [(route) => route.returns(200, { data: Note, meta: "pages" }), /"page", "cursor" or a DTO/],
    [(route) => route.returns(200, { data: Note, body: Note }), /both body and data/],
    [(route) => route.returns(204, Note), /a 204 has none/],
    [(route) => route.returns(200, { mediaType: "csv" }), /such as "text\/csv"/],
    [(route) => route.returns(200, { headers: { ETag: {} } }), /for each header/],
    [(route) => route.returns(200).returns(200, Note), /already says what it returns with 200/],
    [(route) => route.describe("Reads"), /as an object/],
    [(route) => route.describe({ tags: "a" }), /a list such as \["Tasks"\] as tags/],
    [(route) => route.describe({ security: ["token"] }), /\[\{ token: \[\] \}\] as security/],
  ])("throw where they are written: %s", (write, message) => {
    expect(() => write(new Router().post("/a", handler))).toThrow(message);
  });

  it.each([
    [{ version: 1 }, /a title and a version as text/],
    [{ server: [] }, /no option "server"/],
    [{ servers: ["/"] }, /servers such as/],
    [{ tags: ["a"] }, /tags such as/],
    [{ securitySchemes: { token: "bearer" } }, /securitySchemes such as/],
    [{ security: [{ key: [] }] }, /"key" is not defined/],
  ])("in the options throw: %j", (options, message) => {
    expect(() => openapi(new Router(), { title: "a", version: "1", ...options })).toThrow(message);
  });

  it.each([
    [(route) => route.describe({ security: [{ key: [] }] }), /POST \/a: The security scheme "key"/],
    [(route) => route.accepts(Note, { accept: ["yaml"] }), /POST \/a: accept names "yaml"/],
    [(route) => route.accepts(dto({ file: field.file() }), { accept: ["json"] }), /A file needs multipart/],
  ])("that only the whole shows name their route: %s", (write, message) => {
    const router = new Router();
    write(router.post("/a", handler));
    expect(() => openapi(router, { title: "a", version: "1" })).toThrow(message);
  });

  it("include no router", () => expect(() => openapi({ title: "a" })).toThrow(/takes a Router/));
});
