import { fetch } from "undici";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Program, runExample } from "../tasks/testing/program.ts";

let program: Program;
let url: string | undefined;
let suggested = "";

beforeAll(async () => {
  program = runExample("hello");
  [, url, suggested = ""] = await program.printed(/Listening on (\S+)\. Try (\S+)\n/);
});
afterAll(() => program.stop());

test("honours PORT, and answers at the address that it suggests", async () => {
  expect(url).not.toMatch(/:8080$/);
  expect(await (await fetch(suggested)).json()).toEqual({ data: { greeting: "Hello, Hello, Ada!" } });
});

test("binds the path with a posted form", async () => {
  const response = await fetch(`${url}/hello/Jos%C3%A9`, { method: "POST", body: new URLSearchParams("times=1") });
  expect(await response.json()).toEqual({ data: { greeting: "Hello, José!" } });
});

test("names each field that is wrong", async () => {
  const response = await fetch(`${url}/hello/${"a".repeat(41)}?times=often`);
  expect(response.status).toBe(400);
  expect(await response.json()).toMatchObject({
    errors: [
      { field: "name", in: "path", rule: "max" },
      { field: "times", in: "query", rule: "type" },
    ],
  });
});
