import { dto, field } from "@silverback/schema";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import type { Context } from "../../index.ts";

declare const ctx: Context;

class Task extends dto({ id: field.int() }) {
  label(): string {
    return `#${this.id}`;
  }
}

expectTypeOf(await ctx.bind(Task)).toEqualTypeOf<Task>();
expectTypeOf(await ctx.bind(z.object({ n: z.string().transform(Number) }))).toEqualTypeOf<{ n: number }>();
expectTypeOf(await ctx.bind(v.object({ n: v.number() }))).toEqualTypeOf<{ n: number }>();
expectTypeOf(await ctx.bind(type({ n: "number" }))).toEqualTypeOf<{ n: number }>();

const result = await ctx.tryBind(Task);
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<Task>();
else expectTypeOf(result.values).toEqualTypeOf<Record<string, string | string[]>>();

// @ts-expect-error: a shape is not a DTO
ctx.bind({ id: field.int() });
