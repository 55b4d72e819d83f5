import { email, max, min, rule } from "@silverback/validate";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectTypeOf } from "vitest";
import { type Dto, decode, dto, encode, type Field, field, type Infer, type InferInput, parse } from "../index.ts";

const Everything = dto({
  text: field.string().check(min(1), email()).trim(),
  count: field.int().default(1),
  big: field.bigint().nullable(),
  day: field.date().optional(),
  at: field.datetime().nullable().optional(),
  state: field.enum(["open", "done"]),
  tags: field.list(field.string()).check(max(3)).split(","),
  scores: field.map(field.number()),
  home: field.object({ city: field.string(), verified: field.boolean().default(false) }),
  pay: field.union("by", { card: { number: field.string() }, cash: dto({}) }),
  file: field.file(),
  link: field.custom({ decode: (text) => new URL(text), encode: (url) => url.href }),
});

expectTypeOf<Infer<typeof Everything>>().toEqualTypeOf<{
  text: string;
  count: number;
  big: bigint | null;
  day?: string;
  at?: Date | null;
  state: "open" | "done";
  tags: string[];
  scores: Record<string, number>;
  home: { city: string; verified: boolean };
  pay: { by: "card"; number: string } | { by: "cash" };
  file: File;
  link: URL;
}>();

class User extends dto({ name: field.string(), age: field.int().default(0) }) {
  greet(): string {
    return this.name;
  }
}

expectTypeOf(decode(User, "")).toEqualTypeOf<User>();
expectTypeOf<Infer<typeof User>>().toEqualTypeOf<User>();
expectTypeOf<InferInput<typeof User>>().toEqualTypeOf<{ name: string; age?: number | undefined }>();
expectTypeOf(parse(User.partial(), {})).toEqualTypeOf<{ name?: string; age?: number }>();
expectTypeOf(parse(User.pick("name"), {})).toEqualTypeOf<{ name: string }>();
expectTypeOf(parse(User.omit("name"), {})).toEqualTypeOf<{ age: number }>();
expectTypeOf(parse(User.extend({ age: field.string() }), {}).age).toEqualTypeOf<string>();
expectTypeOf(parse(User.extend({}), {}).greet()).toEqualTypeOf<string>();
expectTypeOf(parse(dto({ owner: field.object(User) }), {}).owner).toEqualTypeOf<User>();

class Admin extends User.extend({ level: field.int() }) {}
expectTypeOf(parse(Admin, {}).level).toEqualTypeOf<number>();

interface Node {
  children: Node[];
}
const Tree = dto({ children: field.list(field.lazy((): Field<Node> => field.object(Tree))) });
expectTypeOf(parse(Tree, {})).toEqualTypeOf<{ children: Node[] }>();

User satisfies Dto<User>;
User satisfies StandardSchemaV1<unknown, { name: string; age: number }>;
User satisfies StandardJSONSchemaV1;

encode(Everything.pick("home", "count"), { home: { city: "c" } });
field.int().check(rule("even", (n) => n % 2 === 0));

// @ts-expect-error: a rule for text
field.int().check(email());
// @ts-expect-error: not one of the values
field.enum(["a"]).default("b");
// @ts-expect-error: only lists split
field.string().split(",");
// @ts-expect-error: only text keeps a blank
field.int().keepBlank();
// @ts-expect-error: no such field
User.pick("email");
// @ts-expect-error: name is required
encode(User, {});
