import type { Dto, Infer } from "@silverback/schema";

/** Free-form JSON is told by its having both text and lists, and is one control. */
type IsSingle<T> = [string, never[]] extends [T, T] ? true : false;

/** Each path below `T` with its value. `Depth` ends a DTO that contains itself. */
type Below<T, Prefix extends string, Depth extends unknown[]> = T extends Date | Blob
  ? never
  : T extends readonly (infer Item)[]
    ? At<Item, `${Prefix}${number}`, Depth>
    : T extends object
      ? { [Key in keyof T & string]-?: At<T[Key], `${Prefix}${Key}`, Depth> }[keyof T & string]
      : never;

type At<T, Path extends string, Depth extends unknown[]> = [T] extends [(...parameters: never[]) => unknown]
  ? never
  :
      | [path: Path, value: NonNullable<T>]
      | (Depth["length"] extends 6
          ? [path: `${Path}.${string}`, value: never]
          : IsSingle<T> extends true
            ? never
            : Below<T, `${Path}.`, [...Depth, unknown]>);

type PathOf<Entry, Value> = Entry extends [infer Path extends string, infer Held]
  ? [Held] extends [Value]
    ? Path
    : never
  : never;

/**
 * The properties of a DTO, dotted where they nest: `"title"`, `"address.city"`, `"rows.0.qty"`. With `Value`, only those
 * that hold such a value.
 */
export type FieldPath<D extends Dto, Value = unknown> = PathOf<Below<Infer<D>, "", []>, Value>;

/** A path with `*` for each position in a list. */
export type AnyRow<Path extends string> = Path extends `${infer Head}.${infer Rest}`
  ? `${AnyRow<Head>}.${AnyRow<Rest>}`
  : `${number}` extends Path
    ? "*"
    : Path;

/** The paths of the rows of the list or map at `Path`. */
export type RowPath<D extends Dto, Path extends string> =
  Path extends FieldPath<D, readonly unknown[]> ? `${Path}.${number}` : `${Path}.${string}`;
