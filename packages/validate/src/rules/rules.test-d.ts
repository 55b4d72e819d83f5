import { expectTypeOf } from "vitest";
import {
  after,
  anyOf,
  before,
  email,
  empty,
  equal,
  format,
  Issues,
  max,
  min,
  notEmpty,
  oneOf,
  positive,
  type Rule,
  rule,
  startsWith,
  tags,
  unique,
} from "../index.ts";

declare function field<T>(): { check(...rules: Rule<T>[]): void };

field<number>().check(min(1), positive(), oneOf([1, 2]), equal(3), format("port"), tags("gt=0"), anyOf(max(0), min(9)));
field<string>().check(min(1), email(), oneOf(["a"]), before(new Date()), anyOf(empty(), email(), max(3), "is wrong"));
field<"a" | "b">().check(oneOf(["a"]), equal("b"), notEmpty());
field<Date>().check(
  after(() => new Date()),
  equal(new Date()),
);
field<boolean>().check(equal(true));
field<bigint>().check(min(1n), max(5), oneOf([1n]));
field<Record<string, number>>().check(max(3), notEmpty(), unique());
field<{ sku: string }[]>().check(
  min(1),
  unique(),
  unique((line) => line.sku),
);

field<number>().check(
  rule("even", (n) => {
    expectTypeOf(n).toEqualTypeOf<number>();
    return n % 2 === 0;
  }),
);

// @ts-expect-error: not text
field<number>().check(email());
// @ts-expect-error: not text
field<number>().check(format("isbn13"));
// @ts-expect-error: not text
field<number>().check(oneOf(["a"]));
// @ts-expect-error: one of the choices is for text
field<number>().check(anyOf(min(1), email()));
// @ts-expect-error: a number is never empty
field<number>().check(notEmpty());
// @ts-expect-error: not a number
field<boolean>().check(positive());
// @ts-expect-error: not a list
field<string>().check(unique());
// @ts-expect-error: a date has no size
field<Date>().check(min(1));
// @ts-expect-error: the rule was not called
field<string>().check(email);
// @ts-expect-error: no such format
format("isbn14");
// @ts-expect-error: rules are synchronous
rule("free", async () => true);

declare const nickname: string | null | undefined;
declare const anything: unknown;

new Issues()
  .check(
    "nickname",
    nickname,
    notEmpty(),
    max(10),
    rule("short", (text) => text.length < 9),
  )
  .check("literal", "a", oneOf(["b"]))
  .check("anything", anything, tags("required"));
// @ts-expect-error: not text
new Issues().check("age", 5, email());

tags("even,prefix=a", {
  custom: { even: rule("even", (n: number) => n % 2 === 0), prefix: (text) => startsWith(text) },
});
