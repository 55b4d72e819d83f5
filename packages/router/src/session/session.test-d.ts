import { dto, field } from "@silverback/schema";
import { expectTypeOf } from "vitest";
import { Router, reply } from "../index.ts";
import { basic, bearer } from "../middleware/index.ts";
import { session } from "./index.ts";

const sessions = session(dto({ id: field.int(), since: field.datetime().optional() }), { keys: [process.env.KEY] });
const byToken = bearer({ verify: async (token) => (token === "a" ? { id: 1 } : undefined) });
const byPassword = basic({ verify: (username, password) => password === "b" && { username } });

new Router()
  .use(sessions, byToken)
  .get("/{id}", (ctx) => {
    expectTypeOf(sessions.of(ctx).value).toEqualTypeOf<{ id: number; since?: Date } | undefined>();
    expectTypeOf(ctx.require(byToken.user)).toEqualTypeOf<{ id: number }>();
    expectTypeOf(ctx.require(byPassword.user)).toEqualTypeOf<{ username: string }>();
    // @ts-expect-error: id is a number
    sessions.of(ctx).set({ id: "1" });
    return reply.noContent();
  })
  .use(byPassword);
