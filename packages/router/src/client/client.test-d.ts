import { type Dto, dto, field, type InferInput } from "@silverback/schema";
import { expectTypeOf } from "vitest";
import type { CursorMeta, PageMeta } from "../index.ts";
import { Client } from "./index.ts";

class Task extends dto({ id: field.int(), data: field.string(), size: field.int().default(1) }) {}
const client = new Client("http://localhost");
const value = { id: 1, data: "a" };

expectTypeOf((await client.get("/")).body).toEqualTypeOf<unknown>();
expectTypeOf((await client.get("/", { returns: Task })).body).toEqualTypeOf<Task>();
expectTypeOf((await client.post("/", Task, value)).body).toEqualTypeOf<unknown>();
expectTypeOf((await client.post("/", Task, value, { returns: [Task] })).body).toEqualTypeOf<Task[]>();
expectTypeOf(
  (await client.request("PUT", { route: "a" }, Task, value, { returns: { data: Task } })).body,
).toEqualTypeOf<{ data: Task }>();
expectTypeOf((await client.get("/", { returns: { data: [Task], meta: "page" } })).body).toEqualTypeOf<{
  data: Task[];
  meta: PageMeta;
}>();
expectTypeOf(
  (await client.get("/", { returns: { data: Task, meta: "cursor" } })).body.meta,
).toEqualTypeOf<CursorMeta>();
expectTypeOf((await client.get("/", { returns: { data: Task, meta: Task } })).body.meta).toEqualTypeOf<Task>();

client.post("/", [Task], [value]);
export const wrapped = <Input extends Dto>(input: Input, given: InferInput<Input>) => client.post("/", input, given);

// @ts-expect-error It takes a list.
client.post("/", [Task], value);
// @ts-expect-error A field is missing.
client.post("/", Task, { id: 1 });
// @ts-expect-error A field has the wrong type.
client.post("/", Task, { id: "1", data: "a" });
// @ts-expect-error There is no such field.
client.post("/", Task, { id: 1, data: "a", other: 1 });
// @ts-expect-error A DTO needs its value.
client.post("/", Task);
// @ts-expect-error There is no such format.
client.post("/", Task, value, { format: "xml" });
