import { setEntry } from "../run/records.ts";
import type { Spec } from "../types/spec.ts";
import { isRecord, propertyOf } from "../types/type.ts";

/** Thrown out of a check when it reads a field that has no sound value. */
const UNSOUND = new Error("A check read a field that has no valid value");

/** A property that ends the check which reads it, so that it never sees what its types rule out. */
export const TRAP: PropertyDescriptor = {
  enumerable: true,
  get() {
    throw UNSOUND;
  },
  set() {},
};

/** Runs a check as far as it gets without reading a `TRAP`. */
export function untilTrapped<Result>(check: () => Result): Result | undefined {
  try {
    return check();
  } catch (error) {
    if (error !== UNSOUND) throw error;
    return undefined;
  }
}

/** The value of a field of a deep patch, with `gap` in place of each field that it left out. */
export function withGaps({ type, modifiers }: Spec, value: unknown, gap: PropertyDescriptor): unknown {
  if (!modifiers.deep || !type.inside || !isRecord(value)) return value;
  const view = new (Object.getPrototypeOf(value).constructor)();
  for (const key of Object.keys("shape" in type ? (type.shape as object) : value)) {
    const inner = propertyOf(value, key);
    if (inner === undefined) Object.defineProperty(view, key, gap);
    else setEntry(view, key, withGaps(type.inside(key)?.spec as Spec, inner, gap));
  }
  return view;
}
