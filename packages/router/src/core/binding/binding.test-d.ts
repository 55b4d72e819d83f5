import { dto, field } from "@silverback/schema";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";
import type { BindOptions, Context, Limits } from "../../index.ts";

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

expectTypeOf(await ctx.bind([Task])).toEqualTypeOf<Task[]>();
// @ts-expect-error: a list has one DTO
ctx.bind([Task, Task]);

class Signup extends dto({
  age: field.int().optional(),
  born: field.datetime(),
  user: field.object({ email: field.string().name("e-mail") }).nullable(),
  items: field.list(field.object({ sku: field.string(), qty: field.int() })),
  scores: field.map(field.int()),
}) {
  greet(): string {
    return "hello";
  }
}

const signup = await ctx.bind(Signup, {
  checks: {
    age: (age, context, siblings) => {
      expectTypeOf(age).toEqualTypeOf<number>();
      expectTypeOf(context).toEqualTypeOf<Context>();
      expectTypeOf(siblings.born).toEqualTypeOf<Date | undefined>();
      return undefined;
    },
    "user.email": async (email) => (email.endsWith("x") ? "is taken" : undefined),
    items: (items) => items[0]?.sku,
    "items.qty": async (qty, _, row) => (qty > 5 ? row.sku : undefined),
  },
});
expectTypeOf(signup).toEqualTypeOf<Signup>();

ctx.tryBind([Task], { checks: { id: (id) => id.toFixed() } });
ctx.bind(z.object({ n: z.string().transform(Number) }), { checks: { n: (n) => n.toFixed() } });
ctx.bind(Signup, { checks: { age: async () => {} } });
// @ts-expect-error: no such field
ctx.bind(Signup, { checks: { agee: () => undefined } });
// @ts-expect-error: keys are properties, not wire names
ctx.bind(Signup, { checks: { "user.e-mail": () => undefined } });
// @ts-expect-error: a method is no field
ctx.bind(Signup, { checks: { greet: () => undefined } });
// @ts-expect-error: a map is checked as a whole
ctx.bind(Signup, { checks: { "scores.go": () => undefined } });
// @ts-expect-error: a check gives a message, not a verdict
ctx.bind(Signup, { checks: { age: async (age) => age > 17 } });

interface Tree {
  name: string;
  children: Tree[];
}
declare const Tree: z.ZodType<Tree>;
ctx.bind(Tree, { checks: { "children.children.name": (name) => name } });

declare const anyOptions: BindOptions;
declare const ownOptions: BindOptions<Signup, Context>;
ctx.bind(Signup, anyOptions);
ctx.bind(Signup, ownOptions);

// A whole set of limits need not name `work`.
({ body: 1, file: 1, files: 1, fileCount: 1, keys: 1, index: 1, depth: 1, errors: 1 }) satisfies Limits;
