import { endpoint } from "@silverback/router/endpoint";
import { dto, field } from "@silverback/schema";
import { min } from "@silverback/validate";

class Order extends dto({
  id: field.bigint(),
  title: field.string().check(min(2)),
  price: field.decimal({ scale: 2 }),
  at: field.datetime().name("placed_at"),
  note: field.string().from("header"),
}) {}

export const saveOrder = endpoint("PUT", "/orders/{id:[0-9]+}", {
  accepts: Order.extend({ rows: field.list(field.object({ scan: field.file() })) }),
  returns: { 200: { data: Order.extend({ scans: field.list(field.string()) }) }, 400: {} },
});

export const report = endpoint("GET", "/reports/:name", {
  accepts: dto({ name: field.string(), lines: field.int() }),
  returns: { 200: { mediaType: "text/csv" }, 304: {} },
});
