import { dto, field } from "@silverback/schema";
import { expect, test } from "vitest";
import { Router, reply } from "../../index.ts";

test("one DTO follows the variables of each request, in whatever order routes are used", async () => {
  const Note = dto({ id: field.int(), ownerId: field.int().name("owner_id") });
  const router = new Router();
  for (const path of ["/none", "/id/{id}", "/key/{ownerId}", "/both/{owner_id}/{id}", "/other/{x}", "/maybe{/:id}"]) {
    router.put(path, async (ctx) => reply.json(await ctx.bind(Note)));
  }
  const expected = {
    "/id/7": { id: 7, ownerId: 2 },
    "/key/7": { id: 1, ownerId: 7 },
    "/none": { id: 1, ownerId: 2 },
    "/both/8/9": { id: 9, ownerId: 8 },
    "/other/7": { id: 1, ownerId: 2 },
    "/maybe": { id: 1, ownerId: 2 },
    "/maybe/5": { id: 5, ownerId: 2 },
  };
  const init = { method: "PUT", headers: { "content-type": "application/json" }, body: '{"id":1,"owner_id":2}' };
  for (const [path, value] of [...Object.entries(expected), ...Object.entries(expected).reverse()]) {
    const response = await router.fetch(new Request(`http://test${path}`, init));
    expect([path, await response.json()]).toEqual([path, value]);
  }
});
