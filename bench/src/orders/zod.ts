import { z } from "zod";
import { PLANS } from "../work.ts";

const text = (most: number): z.ZodString => z.string().min(1).max(most);

function orderOf(
  number: z.ZodNumber | z.ZodCoercedNumber,
  boolean: z.ZodType<boolean>,
): z.ZodType<{ name: string; items: unknown[] }> {
  return z.object({
    name: text(100),
    email: z.email(),
    age: number.int().min(0).max(130),
    newsletter: boolean,
    plan: z.enum(PLANS),
    address: z.object({ street: text(100), city: text(50), zip: text(10) }),
    items: z.array(z.object({ sku: text(20), quantity: number.int().min(1).max(999) })),
  });
}

export const jsonOrder = orderOf(z.number(), z.boolean());
export const formOrder = orderOf(z.coerce.number(), z.stringbool());
