import { refusePromise } from "../values/promises.ts";

function fold(name: string): string {
  return name.replace(/[_-]/g, "").toLowerCase();
}

/** Finds the property that a Go field name means: `PasswordConfirm` is `passwordConfirm` or `password_confirm`. */
export function findSibling(keys: readonly string[], name: string): string | undefined {
  if (keys.includes(name)) return name;
  const lowerCase = name.toLowerCase();
  const folded = fold(name);
  return keys.find((key) => key.toLowerCase() === lowerCase) ?? keys.find((key) => fold(key) === folded);
}

// Kept for each class, since every absent optional field leads here.
const getters = new WeakMap<object, readonly string[]>();

/** The names of the getters that an object has from its classes. */
function gettersOf(holder: object): readonly string[] {
  const prototype: object | null = Object.getPrototypeOf(holder);
  if (prototype === null || prototype === Object.prototype || Array.isArray(holder)) return [];
  let names = getters.get(prototype);
  if (names === undefined) {
    const descriptors = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    names = [...descriptors.filter(([, { get }]) => get !== undefined).map(([name]) => name), ...gettersOf(prototype)];
    getters.set(prototype, names);
  }
  return names;
}

function keyIn(holder: object, name: string): string | undefined {
  if (holder instanceof Map) return holder.has(name) ? name : undefined;
  if (Object.hasOwn(holder, name)) return name;
  return findSibling(Object.keys(holder), name) ?? findSibling(gettersOf(holder), name);
}

/** In a parent, stands for a field whose value is not known. A tag that reads it passes; the tags beside it still run. */
export const unknownValue: unique symbol = Symbol("unknown value");

/** Under this key a parent may have a function that turns a path of properties into the names that clients know. */
export const publicNames: unique symbol = Symbol("public names");

/** Under this key a parent may have a function that says whether digits at a path of properties are a decimal. */
export const decimalAt: unique symbol = Symbol();

/** Stands for the parent while `dive` goes through a collection, and keeps what the tags have found out about it. */
export class DivingParent {
  readonly parent: object | undefined;
  found: Map<unknown, unknown> | undefined;

  constructor(parent: object | undefined) {
    this.parent = parent;
  }
}

/** Asks about the parent once for a whole `dive`. To measure a large sibling again for each item would be quadratic. */
export function oncePerDive<T>(find: (parent: object | undefined) => T): (parent: object | undefined) => T {
  return (parent) => {
    if (!(parent instanceof DivingParent)) return find(parent);
    parent.found ??= new Map();
    if (!parent.found.has(find)) parent.found.set(find, find(parent.parent));
    return parent.found.get(find) as T;
  };
}

/** A field that a tag refers to. Call its methods within `oncePerDive`. */
export interface Sibling {
  /** As written, but with `Items[0]` as `Items.0`. */
  readonly path: string;
  read(parent: object | undefined): unknown;
  /** What the object calls it, for messages. */
  nameIn(parent: object | undefined): string;
  /** Whether it is declared as a decimal, which its text does not show. */
  isDecimalIn(parent: object | undefined): boolean;
}

/** Makes a reader for a Go field name or path, such as `Inner.Name`. */
export function sibling(written: string): Sibling {
  const path = written.replace(/\[([^\]]*)\]/g, ".$1");
  const steps = path.split(".");
  const owner = `The field ${written}, which a tag reads,`;
  const walk = (parent: object | undefined, names?: string[]): unknown => {
    if (parent === undefined) {
      throw new TypeError(
        `A tag reads the field ${written}, but has no object to find it in. Use new Issues({ siblings: input }).`,
      );
    }
    let value: unknown = parent;
    for (const step of steps) {
      if (value === unknownValue) break;
      const holder = (typeof value === "object" && value !== null ? value : {}) as Record<string, unknown>;
      const key = keyIn(holder, step);
      names?.push(key ?? step);
      if (key === undefined) value = undefined;
      else value = holder instanceof Map ? holder.get(key) : holder[key];
      refusePromise(value, owner);
    }
    return value;
  };
  return {
    path,
    read: (parent) => walk(parent),
    nameIn(parent) {
      const names: string[] = [];
      walk(parent, names);
      const rename = (parent as { [publicNames]?: (path: string[]) => string[] })[publicNames];
      return (rename?.(names) ?? names).join(".");
    },
    isDecimalIn(parent) {
      const names: string[] = [];
      walk(parent, names);
      return (parent as { [decimalAt]?: (path: string[]) => boolean })[decimalAt]?.(names) ?? false;
    },
  };
}
