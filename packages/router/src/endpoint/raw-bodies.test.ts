import { expect, it } from "vitest";
import { reply } from "../index.ts";
import { websocket } from "../websocket/index.ts";
import { answering, logged } from "./testing/answering.ts";

const csv = { mediaType: "text/csv" };

it.each([
  [reply.download("é", "a.csv"), "text/csv; charset=utf-8"],
  [reply.download(Uint8Array.of(0xe9), "a.csv"), "text/csv"],
  [reply.download("é", "a.csv", { headers: { "content-type": "text/csv; header=absent" } }), "text/csv; header=absent"],
])("a download has the declared type, unless it names its own %#", async (download, type) => {
  const { status, headers } = await answering(201, csv, download);
  expect([status, headers.get("content-type"), headers.has("content-disposition")]).toEqual([201, type, true]);
});

it.each([
  [reply.problem(404), "whose status is 404"],
  [reply.redirect("/"), "whose status is 303"],
  [websocket({}), "whose status is 101"],
  [{ rows: [] }, "must be text, a Uint8Array"],
  [undefined, "must be text, a Uint8Array"],
])("what is not the declared body is not passed off as it %#", async (body, message) => {
  const log = logged();
  expect((await answering(200, csv, body)).status).toBe(500);
  expect(log()).toContain(message);
});
