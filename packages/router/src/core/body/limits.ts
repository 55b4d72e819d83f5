import { Problem } from "../replying/problem.ts";

/** How much a request may send. Each is enforced while reading; `Infinity` lifts one. */
export interface Limits {
  /** Bytes of body, files aside, after decompression. Default 1 MiB; past it, 413. */
  readonly body: number;
  /** Bytes in one file. Default 32 MiB; past it, 413. */
  readonly file: number;
  /** Bytes in all files together. Default 128 MiB; past it, 413. */
  readonly files: number;
  /** Number of files. Default 100; past it, 413. */
  readonly fileCount: number;
  /** Number of keys in a form or a query. Default 10,000; past it, 413. */
  readonly keys: number;
  /** The highest list index in a form key. Default 10,000; past it, 400. */
  readonly index: number;
  /** Levels of nesting. Default 32; past it, 400. */
  readonly depth: number;
  /**
   * Work that costs the client no bytes, such as filling in defaults, or another library's issues. Default 10,000,000, or ten for each byte of a
   * `body` that is raised; past it, 413.
   */
  readonly work?: number;
  /** Errors listed in one answer. Default 100; the rest are counted. */
  readonly errors: number;
}

const MiB = 1024 * 1024;

/** Readers recurse once a level, so nesting cannot be unbounded. */
const DEEPEST = 500;

export const defaultLimits: Required<Limits> = {
  body: MiB,
  file: 32 * MiB,
  files: 128 * MiB,
  fileCount: 100,
  keys: 10_000,
  index: 10_000,
  depth: 32,
  work: 10_000_000,
  errors: 100,
};

/** `base` with `changes` applied; throws for a name or a number that makes no sense. */
export function changeLimits(base: Limits, changes: Partial<Limits> | undefined): Limits {
  if (changes === undefined) return base;
  const limits: Record<keyof Limits, number> = { ...defaultLimits, ...base };
  for (const [name, value] of Object.entries(changes) as [keyof Limits, number | undefined][]) {
    if (!Object.hasOwn(base, name)) {
      throw new TypeError(`There is no limit "${name}". The limits are ${Object.keys(base).join(", ")}.`);
    }
    if (value === undefined) continue;
    const least = name === "errors" || name === "depth" ? 1 : 0;
    if (!(Number.isInteger(value) || value === Infinity) || value < least) {
      throw new TypeError(`limits.${name} is ${JSON.stringify(value)}; give a whole number, at least ${least}.`);
    }
    limits[name] = name === "depth" ? Math.min(value, DEEPEST) : value;
  }
  if (changes.work === undefined && limits.body > base.body) limits.work = Math.max(limits.work, 10 * limits.body);
  return limits;
}

const excesses: Record<Exclude<keyof Limits, "errors">, [status: number, detail: (limit: number) => string]> = {
  body: [413, (limit) => `The body is larger than ${limit} bytes`],
  file: [413, (limit) => `A file is larger than ${limit} bytes`],
  files: [413, (limit) => `The files together are larger than ${limit} bytes`],
  fileCount: [413, (limit) => `There are more than ${limit} files`],
  keys: [413, (limit) => `The form has more than ${limit} keys`],
  index: [400, (limit) => `A list index is above ${limit}`],
  depth: [400, (limit) => `The nesting is deeper than ${limit} levels`],
  work: [413, (limit) => `Too many fields are left out or wrong: reading the body takes more than ${limit} steps`],
};

/** The answer to a request that went past a limit; it names the limit. */
export function pastLimit(name: keyof typeof excesses, limits: Limits): Problem {
  const [status, detail] = excesses[name];
  return new Problem(status, {
    detail: `${detail(limits[name] ?? defaultLimits[name])} (limits.${name}).`,
    extensions: { limit: name },
  });
}
