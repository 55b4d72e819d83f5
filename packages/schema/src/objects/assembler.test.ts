import { expect, it } from "vitest";
import { dto, field, parse } from "../index.ts";
import { outcome } from "../testing/outcome.ts";

const numbered = (count, prefix, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [prefix + index, value]));

it("finds keys in another case in a wide object, without listing them for each absent field", () => {
  const Wide = dto({ ...numbered(50, "field", field.int().optional()), id: field.int(), ID: field.int().optional() });
  let listings = 0;
  const input = new Proxy(
    { ...numbered(1000, "other", 0), FIELD7: 1, ID: 1, Id: 1 },
    {
      ownKeys(target) {
        listings++;
        return Reflect.ownKeys(target);
      },
    },
  );
  expect(outcome(() => parse(Wide, input))).toEqual(["FIELD7:unknown", "id:required"]);
  expect(listings).toBe(2);
});
