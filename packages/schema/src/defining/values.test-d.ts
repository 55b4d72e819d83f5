import { min, positive } from "@silverback/validate";
import { expectTypeOf } from "vitest";
import { dto, type Field, field, type Infer, type InferInput, type JsonValue } from "../index.ts";

const Values = dto(
  {
    meta: field.json(),
    price: field.decimal({ scale: 2 }).check(min(1), positive()),
    owner: field.either(field.int(), field.enum(["me"]).nullable()).optional(),
    to: field.either(field.string(), field.list(field.object({ n: field.int().default(1) }))),
  },
  { nulls: "absent" },
);

expectTypeOf<Infer<typeof Values>>().toEqualTypeOf<{
  meta: JsonValue;
  price: string;
  owner?: number | "me" | null;
  to: string | { n: number }[];
}>();
expectTypeOf<InferInput<typeof Values>["to"]>().toEqualTypeOf<string | readonly { n?: number | undefined }[]>();

// @ts-expect-error One choice is no choice.
field.either(field.int());
// @ts-expect-error It is the whole that is optional.
field.either(field.int().optional(), field.string());
// @ts-expect-error No such way with null.
dto({}, { nulls: "ignore" });

interface Tree {
  name: string;
  born: Date;
  children: Tree[];
}
declare const tree: Field<Tree>;

const Range = dto({ from: field.int(), to: field.int().default(9) });
const point = field.custom({
  decode: (text) => ({ x: Number(text) }),
  encode: ({ x }) => `${x}`,
  serialize: ({ x }) => x,
});
const Patch = dto({
  mail: field.object({ from: field.string(), at: field.datetime(), point, range: field.object(Range).nullable() }),
  ranges: field.list(field.object(Range)),
  named: field.map(field.object(Range)),
  pay: field.union("by", { card: { number: field.string() } }),
  meta: field.json(),
  tree: field.lazy(() => tree),
}).partial({ deep: true });

expectTypeOf<Infer<typeof Patch>>().toEqualTypeOf<{
  mail?: { from?: string; at?: Date; point?: { x: number }; range?: { from?: number; to?: number } | null };
  ranges?: { from: number; to: number }[];
  named?: Record<string, { from?: number; to?: number }>;
  pay?: { by: "card"; number: string };
  meta?: JsonValue;
  tree?: { name?: string; born?: Date; children?: Tree[] };
}>();

export const input: InferInput<typeof Patch> = { mail: { range: { to: undefined } }, ranges: [{ from: 1 }] };
// @ts-expect-error A list's rows stay whole.
export const broken: InferInput<typeof Patch> = { ranges: [{ to: 1 }] };

declare const deep: boolean;
expectTypeOf<Infer<ReturnType<typeof Range.partial>>>().toEqualTypeOf<{ from?: number; to?: number }>();
// @ts-expect-error The result would have no one type.
Range.partial({ deep });
