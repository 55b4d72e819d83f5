import { dto, field } from "@silverback/schema";
import type { JSX as React } from "react";
import { type Context, html } from "../index.ts";
import { formState } from "./index.ts";

interface Branch {
  name: string;
  branches: Branch[];
}
declare const branch: ReturnType<typeof field.custom<Branch>>;

class Order extends dto({
  title: field.string().name("order_title"),
  due: field.datetime().optional(),
  gift: field.boolean().default(false),
  tags: field.list(field.enum(["a", "b"])),
  address: field.object({ city: field.string() }).nullable(),
  rows: field.list(field.object({ qty: field.int(), parts: field.list(field.string()) })),
  prices: field.map(field.number()),
  pay: field.union("kind", { card: { number: field.string() }, cash: {} }),
  branch,
  meta: field.json(),
}) {
  total(): number {
    return 0;
  }
}

declare const ctx: Context;
formState(Order, await ctx.tryBind(Order));
formState(
  Order,
  { value: { title: "A", due: null } },
  { labels: { title: "Title", "rows.*.qty": (row) => `Quantity ${row}` } },
);
const form = formState(Order);

html`<input ${form.input("title")}> ${form.errors("address.city")} ${form.options("pay.kind")} ${form.summary()}`;
form.input("pay.number");
form.textarea("meta");
form.input("branch.branches.0.branches.1.branches.2.branches.3.name");
form.whenEmpty("gift");
form.checkboxes("tags");
for (const row of form.rows("rows")) {
  form.input(`${row}.qty`);
  for (const part of form.rows(`${row}.parts`)) form.input(part);
  // @ts-expect-error: no such field in a row
  form.input(`${row}.price`);
}
for (const entry of form.rows("prices")) form.input(entry);

export const react: [
  React.IntrinsicElements["input"],
  React.IntrinsicElements["select"],
  React.IntrinsicElements["textarea"],
] = [{ ...form.input("title") }, { ...form.select("pay.kind") }, { ...form.textarea("title") }];

// @ts-expect-error: a path names properties
form.input("order_title");
// @ts-expect-error: misspelt
form.errors("address.town");
// @ts-expect-error: a method is no field
form.input("total");
// @ts-expect-error: a date has no fields
form.input("due.getTime");
// @ts-expect-error: not a list
form.checkboxes("title");
// @ts-expect-error: not a list
form.rows("title");
// @ts-expect-error: the wrong type
formState(Order, { value: { title: 1 } });
// @ts-expect-error: a stored value goes under `value`
formState(Order, { title: "A" });
// @ts-expect-error: no such field
formState(Order, {}, { labels: { titel: "Title" } });
