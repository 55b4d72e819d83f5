import { dismissPromise } from "@silverback/validate/internal";

/** Gives a message to refuse the value. `siblings` holds the valid fields of the object that the value is in. */
type Check<Value, Holder, Ctx> = (
  value: Value,
  ctx: Ctx,
  siblings: Partial<Holder>,
) => string | undefined | PromiseLike<string | undefined>;

/** The objects in a list stand for the list. */
type Rows<Value> = Value extends readonly (infer Row)[] ? Row : Value;

/** Whether keys go on inside it: not in a single value, a map, or a union, which is checked as a whole. */
type HasFields<Value, Whole = Value> = Value extends Date | Blob | readonly unknown[]
  ? false
  : Value extends object
    ? string extends keyof Value
      ? false
      : [Whole] extends [Value]
        ? true
        : false
    : false;

/** Every field of `Holder`, to five levels, since a DTO may contain itself. */
type Fields<Holder, Prefix extends string = "", Above extends 0[] = []> = Above["length"] extends 5
  ? never
  : {
      [Key in keyof Holder & string]: NonNullable<Holder[Key]> extends infer Value
        ? [Value] extends [(...parameters: never[]) => unknown]
          ? never
          :
              | { key: `${Prefix}${Key}`; value: Value; holder: Holder }
              | (HasFields<NonNullable<Rows<Value>>> extends true
                  ? Fields<NonNullable<Rows<Value>>, `${Prefix}${Key}.`, [0, ...Above]>
                  : never)
        : never;
    }[keyof Holder & string];

/** Checks that may wait, by the properties that lead to a field: `email`, `"user.email"`, `"items.sku"` for each row. */
export type Checks<Value, Ctx> = unknown extends Value
  ? { readonly [key: string]: Check<unknown, unknown, Ctx> | undefined }
  : {
      readonly [Field in Fields<Rows<Value>> as Field["key"]]?: Check<Field["value"], Field["holder"], Ctx> | undefined;
    };

/** The option `checks` as a reader takes it. */
export function checksFor(checks: unknown, ctx: unknown): Map<string, (value: unknown, siblings: object) => unknown> {
  if (Object.prototype.toString.call(checks) !== "[object Object]") {
    throw new TypeError('checks must be an object of functions, such as { email: async (email) => "is taken" }.');
  }
  const given = Object.entries(checks as object).filter(([, check]) => check !== undefined);
  return new Map(
    given.map(([key, check]) => {
      if (typeof check === "function") return [key, (value, siblings) => check(value, ctx, siblings)];
      dismissPromise(check);
      throw new TypeError(`The check of "${key}" must be a function of the value, which gives a message or undefined.`);
    }),
  );
}
