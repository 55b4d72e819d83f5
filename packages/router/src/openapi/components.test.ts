import { dto, field, serialize } from "@silverback/schema";
import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { cursorMeta, pageMeta, Router, reply, serve } from "../index.ts";
import { compile, documentOf, handler, ref } from "./testing/documents.ts";

const names = ({ components }) => Object.keys(components.schemas).filter((name) => name !== "Problem");
const jsonOf = ({ content }) => content["application/json"].schema;

describe("names", () => {
  it("are shared by equal schemas, even those that contain themselves", async () => {
    class Tree extends dto({ kids: field.list(field.lazy(() => field.object(Tree))) }) {}
    class Task extends dto({ tree: field.object(Tree) }) {}
    const router = new Router();
    router.post("/", handler).accepts(Task).returns(200, Task);
    const document = await documentOf(router);
    expect(names(document)).toEqual(["Task", "Tree"]);
    expect(jsonOf(document.paths["/"].post.requestBody)).toEqual(ref("Task"));
  });

  it("tell apart a response, an input and a body, also where only an inner schema differs", async () => {
    class Step extends dto({ done: field.boolean().default(false) }) {}
    class Task extends dto({ id: field.int(), step: field.object(Step) }) {}
    const router = new Router();
    router.put("/{id}", handler).accepts(Task);
    router.post("/", handler).accepts(Task).returns(200, Task);
    const document = await documentOf(router);
    expect(names(document)).toEqual(["Step", "StepInput", "Task", "TaskBody", "TaskInput"]);
    expect(document.components.schemas.TaskBody.properties).toEqual({ step: ref("StepInput") });
    expect(document.components.schemas.Task.properties.step).toEqual(ref("Step"));
  });

  it("go to the only schema that a DTO needs, and are numbered only for namesakes", async () => {
    const router = new Router();
    const nest = field.list(field.lazy(() => nest));
    router.put("/{id}", handler).accepts(dto({ id: field.int(), a: field.int() }, { name: "Update task" }));
    router
      .get("/", handler)
      .accepts(dto({ a: field.int() }, { name: "OnlyParameters" }))
      .returns(200, dto({ nest }));
    for (const [index, name] of ["Note", "Note", "Note2"].entries()) {
      router.get(`/notes/${index}`, handler).returns(200, dto({ [`f${index}`]: field.int() }, { name }));
    }
    expect(names(await documentOf(router))).toEqual(["Note", "Note2", "Note3", "Recursive", "Update_task"]);
  });
});

describe("a body", () => {
  const bodyOf = async (...accepted) => {
    const router = new Router();
    const route = router.post("/", handler);
    for (const given of accepted) route.accepts(...[given].flat());
    const document = await documentOf(router);
    return { ...document.paths["/"].post.requestBody, document };
  };

  it.each([field.file(), field.list(field.file()), field.object({ inner: field.file() }), field.file().nullable()])(
    "that needs a file is multipart alone %#",
    async (one) => expect(Object.keys((await bodyOf(dto({ one }))).content)).toEqual(["multipart/form-data"]),
  );

  it("has its optional file only in multipart", async () => {
    class Post extends dto({
      tags: field.list(field.string()).split(",").optional(),
      photo: field.file().optional(),
    }) {}
    const { content, required, document } = await bodyOf(Post);
    const encoding = { tags: { style: "form", explode: false } };
    expect(Object.entries(content)).toEqual([
      ["application/json", { schema: ref("Post") }],
      ["application/x-www-form-urlencoded", { schema: ref("Post"), encoding }],
      ["multipart/form-data", { schema: ref("PostMultipart"), encoding }],
    ]);
    expect([required, Object.keys(document.components.schemas.Post.properties)]).toEqual([false, ["tags"]]);
  });

  it("has no null default, which tools would send as text", async () => {
    const note = field.string().nullable().default(null);
    const inner = field.object(dto({ note }, { name: "Inner" }));
    const { document } = await bodyOf(
      dto({ note, inner, q: note.from("query"), size: field.int().default(1) }, { name: "A" }),
    );
    expect(JSON.stringify(document).match(/"default":\w+/g)).toEqual(['"default":1']);
  });

  it("that is bound twice has both schemas, in the formats that both take", async () => {
    class One extends dto({ a: field.int() }) {}
    class Two extends dto({ b: field.int() }) {}
    const { content } = await bodyOf([One, { accept: ["json", "form"] }], [Two, { accept: ["json", "multipart"] }]);
    expect(content).toEqual({ "application/json": { schema: { allOf: [ref("One"), ref("Two")] } } });
  });
});

describe("another library's schema", () => {
  it.each([
    ["Zod", z.object({ id: z.int(), title: z.string().min(2), when: z.date().optional() })],
    ["Valibot", toStandardJsonSchema(v.object({ id: v.number(), title: v.pipe(v.string(), v.minLength(2)) }))],
    ["ArkType", type({ id: "number", title: "string >= 2", "when?": "Date" })],
  ])("is split between path, query and body: %s", async (_, schema) => {
    const router = new Router();
    router.handle("/{id}", handler).methods("GET", "PUT").accepts(schema);
    const document = await documentOf(router);
    const { get, put } = document.paths["/{id}"];
    expect(get.parameters[1]).toEqual({
      name: "title",
      in: "query",
      required: true,
      schema: { type: "string", minLength: 2 },
    });
    expect(put.parameters).toMatchObject([
      { name: "id", in: "path", schema: { type: expect.stringMatching(/integer|number/) } },
    ]);
    expect([{ title: "ab" }, { title: "a" }, {}].map(compile(document, jsonOf(put.requestBody)))).toEqual([
      true,
      false,
      false,
    ]);
  });

  it("keeps its names, cycles, unions and files", async () => {
    const Tag = z.object({ text: z.string() }).meta({ id: "Tag" });
    const Node = z.object({ tag: Tag, kids: z.array(z.lazy(() => Node)) }).meta({ id: "Node" });
    const Shape = z.union([z.object({ id: z.int(), r: z.number() }), z.object({ id: z.int(), w: z.number() })]);
    const router = new Router();
    router.post("/node", handler).accepts(Node);
    router.post("/shape/{id}", handler).accepts(Shape);
    router.post("/list", handler).accepts(z.array(Tag));
    router.post("/file", handler).accepts(z.object({ file: z.file() }));
    const document = await documentOf(router);
    const judge = (path, values) =>
      values.map((value) => compile(document, jsonOf(document.paths[path].post.requestBody))(value));
    expect(names(document)).toEqual(["Node", "Tag"]);
    const leaf = { tag: { text: "a" }, kids: [] };
    expect(
      judge("/node", [
        { ...leaf, kids: [leaf] },
        { ...leaf, kids: [{ kids: [] }] },
      ]),
    ).toEqual([true, false]);
    expect(judge("/shape/{id}", [{ r: 1 }, { w: 1 }, {}])).toEqual([true, true, false]);
    expect(judge("/list", [[{ text: "a" }], [{}]])).toEqual([true, false]);
    expect(Object.keys(document.paths["/file"].post.requestBody.content)).toEqual(["multipart/form-data"]);
  });
});

it("describes each kind of reply as it is really sent, and as no other is", async () => {
  class Task extends dto({ id: field.bigint(), at: field.datetime().name("created_at") }) {}
  const task = serialize(Task, { id: 2n ** 70n, at: new Date(0) });
  const kinds = [
    [200, Task, () => reply.json(task)],
    [200, [Task], () => reply.json([task])],
    [201, { data: Task }, () => reply.created(task)],
    [200, { data: [Task], meta: "page" }, () => reply.ok([task], pageMeta(1, 5, 1))],
    [200, { data: [Task], meta: "cursor" }, () => reply.ok([task], cursorMeta("a"))],
    [200, { data: [Task], meta: dto({ took: field.int() }) }, () => reply.ok([task], { took: 1 })],
    [400, { description: "Bad." }, (ctx) => ctx.bind(Task)],
  ];
  const router = new Router();
  for (const [index, [status, response, answer]] of kinds.entries())
    router.get(`/${index}`, answer).returns(status, response);
  router
    .get("/other", handler)
    .returns(204)
    .returns(303, { headers: { Location: "Next." } })
    .returns(200, { mediaType: "text/csv" });
  const server = await serve(router, { port: 0 });
  onTestFinished(() => server.close());
  const document = await documentOf(router);
  const answers = await Promise.all(kinds.map((_, index) => fetch(`${server.url}/${index}`)));
  const bodies = await Promise.all(answers.map((answer) => answer.json()));
  for (const [index, { status, headers }] of answers.entries()) {
    const { schema } =
      document.paths[`/${index}`].get.responses[status].content[headers.get("content-type").split(";")[0]];
    const fits = compile(document, schema);
    expect(bodies.filter((body) => fits(body))).toEqual([bodies[index]]);
  }
  const { default: _, ...others } = document.paths["/other"].get.responses;
  expect(others).toEqual({
    200: { description: "OK", content: { "text/csv": {} } },
    204: { description: "No Content" },
    303: { description: "See Other", headers: { Location: { description: "Next.", schema: { type: "string" } } } },
  });
});
