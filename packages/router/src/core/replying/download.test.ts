import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { Router, reply } from "../../index.ts";
import { served } from "../dispatching/testing/served.ts";

test.each([
  ["report 1.csv", 'filename="report 1.csv"'],
  ["Résumé (1).pdf", `filename="Resume (1).pdf"; filename*=UTF-8''R%C3%A9sum%C3%A9%20%281%29.pdf`],
  ["表😀.txt", `filename="__.txt"; filename*=UTF-8''%E8%A1%A8%F0%9F%98%80.txt`],
  ['a";b%41.txt', `filename="a__b_41.txt"; filename*=UTF-8''a%22%3Bb%2541.txt`],
  ["../a\\b\r\nc\u202e.txt", 'filename=".._a_b__c_.txt"'],
])("the name %j is sent safely", (name, parameters) => {
  expect(reply.download("", name).header("content-disposition")).toBe(`attachment; ${parameters}`);
});

test.each([
  ["é", "application/octet-stream", "2"],
  [new TextEncoder().encode("é").buffer, "application/octet-stream", "2"],
  [new Blob(["é"], { type: "text/csv" }), "text/csv", "2"],
  [Readable.from(["é"]), "application/octet-stream", undefined],
])("content of kind %# has its type and length", async (content, type, length) => {
  const router = new Router();
  router.get("/", () => reply.download(content, "a", { status: 201, headers: { "x-a": "1" } }));
  const { status, text, headers } = await (await served(router))("GET /");
  expect([status, text, headers["content-type"], headers["content-length"]]).toEqual([201, "é", type, length]);
});
