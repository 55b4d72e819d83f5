import { dto, field } from "@silverback/schema";
import { expect, it } from "vitest";
import { binding, form, multipart } from "./testing/echo.ts";

const Strict = dto({ a: field.string() }, { unknown: "reject" });

it("reads the query of a DELETE whose form has only _method", async () => {
  const bind = await binding(Strict, { methodOverride: true });
  expect(await bind({ path: "/?a=1", ...form("_method=DELETE") })).toEqual({ a: "1" });
  expect(await bind({ path: "/?a=1", ...form("_method=PUT") })).toEqual(["body a:required"]);
});

it("leaves _method out of a multipart form", async () => {
  const bind = await binding(Strict, { methodOverride: true });
  const sent = multipart(['name="a"', "1"], ['name="_method"', "PUT"]);
  expect(await bind({ path: "/?_method=PUT", ...sent })).toEqual({ a: "1" });
});
