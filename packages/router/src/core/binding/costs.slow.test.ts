import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const script = fileURLToPath(new URL("testing/costly.mjs", import.meta.url));

it.each([
  ["dto", "ordinary rows", 204],
  ["dto", "numbered keys", 204],
  ["dto", "undeclared numbered keys", 204],
  ["zod", "ordinary rows", 204],
  ["zod", "digits", 204],
  ["zod", "numbered keys", 413],
  ["zod", "just few enough numbered keys", 204],
  ["dto", "a numbered field", 204],
  ["zod", "a numbered field", 413],
  ["zod", "empty rows", 413],
  ["zod", "just few enough empty rows", 400],
  ["zod", "just few enough bad addresses", 400],
  ["zod", "many refused by a function", 413],
  ["zod", "just few enough refused by a function", 400],
  ["valibot", "ordinary rows", 204],
  ["valibot", "numbered keys", 413],
  ["valibot", "nested lists", 400],
  ["valibot", "one wide object", 400],
  ["arktype", "ordinary rows", 204],
  ["arktype", "undeclared numbered keys beside a transform", 204],
  ["arktype", "numbers out of bounds", 413],
  ["arktype", "a long key above many faults", 413],
])("%s answers a megabyte of %s with %i, in a 256 MB heap", async (library, title, expected) => {
  const { stdout } = await promisify(execFile)(process.execPath, ["--max-old-space-size=256", script, library, title]);
  const { status, seconds, megabytes } = JSON.parse(stdout);
  expect(status).toBe(expected);
  expect(megabytes).toBeLessThan(400);
  // Wide enough for a slow machine; what is quadratic takes minutes.
  expect(seconds).toBeLessThan(8);
});
