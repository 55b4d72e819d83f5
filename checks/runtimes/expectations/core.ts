import { once } from "node:events";
import { get } from "node:http";
import { gzipSync } from "node:zlib";
import { expect } from "vitest";

/** Sends the application each kind of request, and reports every answer that is wrong. */
export async function expectCore(url: string): Promise<void> {
  const post = async (path: string, body: RequestInit["body"], headers?: Record<string, string>): Promise<unknown> =>
    (await fetch(url + path, { method: "POST", body, headers })).json();
  const json = { "content-type": "application/json" };
  const task = { title: "Añadir", tags: ["a", "b"] };
  const bound = { data: { id: 7, ...task } };

  expect.soft(await post("/tasks/7", JSON.stringify(task), json), "JSON").toEqual(bound);
  expect.soft(await post("/tasks/7", new URLSearchParams("title=Añadir&tags[]=a&tags[]=b")), "form").toEqual(bound);
  const gzip = { ...json, "content-encoding": "gzip" };
  expect.soft(await post("/tasks/7", gzipSync(JSON.stringify(task)), gzip), "gzip").toEqual(bound);
  expect.soft(await post("/tasks/7", JSON.stringify({ title: "x", tags: [1] }), json), "a 400").toMatchObject({
    status: 400,
    errors: [
      { field: "title", in: "body", rule: "min" },
      { field: "tags.0", in: "body", rule: "type" },
    ],
  });

  // The larger file is past what is kept in memory.
  for (const length of [100, 3_000_000]) {
    const form = new FormData();
    form.set("title", "Notes");
    form.set("file", new File(["hello".padStart(length, "x")], "notes.txt", { type: "text/plain" }));
    expect.soft(await post("/uploads", form), `a file of ${length} bytes`).toEqual({
      data: { title: "Notes", name: "notes.txt", length, end: "hello" },
    });
  }

  expect.soft(await (await fetch(`${url}/words/aaab`)).text(), "a pattern").toBe("aaab");
  expect.soft((await fetch(`${url}/words/${"a".repeat(200)}c`)).status, "a pattern that fails").toBe(404);

  const cookies = (await fetch(`${url}/cookies`)).headers.getSetCookie();
  expect
    .soft(
      cookies.map((cookie) => cookie.split(";")[0]),
      "cookies",
    )
    .toEqual(["first=1", "second=2"]);

  expect.soft(await (await fetch(`${url}/stream`)).text(), "a stream").toBe("one\ntwo\nthree\n");

  const [response] = await once(get(`${url}/cookies`, { headers: { host: "a/core/stream?" } }), "response");
  expect.soft(response.resume().statusCode, "a Host with a path in it").toBe(400);
}
