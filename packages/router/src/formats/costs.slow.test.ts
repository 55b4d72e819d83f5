import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";

// The built package, in a process with a small heap. Time is not measured, but anything quadratic would run out of it.
const service = (format, body) => `
  import { Router, reply } from "@silverback/router";
  import { ${format} } from "@silverback/router/formats/${format}";
  import { dto, field } from "@silverback/schema";

  const Rows = dto({ rows: field.list(field.object({ sku: field.string(), qty: field.int() })).default([]) });
  const router = new Router({ formats: [${format}()] });
  router.post("/", async (ctx) => reply.json((await ctx.bind(Rows)).rows.length));
  const list = (count, hex) => Buffer.from("81a176dd" + count.toString(16).padStart(8, "0") + hex.repeat(count), "hex");
  const headers = { "content-type": "application/${format}" };
  const response = await router.fetch(new Request("http://test/", { method: "POST", headers, body: ${body} }));
  const answer = await response.json();
  console.log(answer.detail ?? answer);
`;

it.each([
  ["yaml", String.raw`"rows:\n" + "  - sku: A1\n    qty: 2\n".repeat(45_000)`, "45000"],
  ["yaml", `"v: [" + "1,".repeat(500_000) + "]"`, "0"],
  ["yaml", `"v: [" + "1023: 1,".repeat(125_000) + "]"`, "0"],
  ["yaml", String.raw`"a: &a {1023}\nv: [" + "<<: *a,".repeat(140_000) + "]"`, "0"],
  ["yaml", String.raw`"v: !!omap\n" + "- k: 1\n".repeat(140_000)`, "not supported"],
  ["xml", `"<r>" + ("<rows><qty>2</qty><sku>" + "x".repeat(170) + "</sku></rows>").repeat(5000) + "</r>"`, "5000"],
  ["xml", `"<r" + Array.from({ length: 90_000 }, (_, n) => " a" + n + "=''").join("") + "/>"`, "limits.keys"],
  ["msgpack", `list(200_000, "81cd03ff01")`, "0"],
  ["msgpack", `Buffer.from("dd000f0000".repeat(32) + "00".repeat(1e6), "hex")`, "ends too early"],
])("answers a megabyte of %s within a heap of 128 MB: %s", async (format, body, answer) => {
  const options = ["--max-old-space-size=128", "--input-type=module", "--eval", service(format, body)];
  const { stdout } = await promisify(execFile)(process.execPath, options, { cwd: import.meta.dirname });
  expect(stdout.trim()).toMatch(/^\d+$/.test(answer) ? new RegExp(`^${answer}$`) : answer);
});
