import { dto, type Field, field } from "@silverback/schema";
import { between, email, max, min } from "@silverback/validate";
import { PLANS } from "../work.ts";

const text = (most: number): Field<string> => field.string().check(min(1), max(most));

export class Order extends dto({
  name: text(100),
  email: field.string().check(email()),
  age: field.int().check(between(0, 130)),
  newsletter: field.boolean(),
  plan: field.enum(PLANS),
  address: field.object({ street: text(100), city: text(50), zip: text(10) }),
  items: field.list(field.object({ sku: text(20), quantity: field.int().check(between(1, 999)) })),
}) {}
