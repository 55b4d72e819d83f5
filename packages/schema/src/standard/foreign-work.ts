import { isRecord, type JsonSchema } from "../types/type.ts";
import { literalsOf, type Outline, propertiesOf, requiredOf, schemaAt } from "./outline.ts";

// Zod, Valibot and ArkType make every issue, however many there are, and each takes some 700 bytes. A megabyte of `{}`
// is millions of them. So their work is estimated from the JSON Schema, in the steps of `limits.work`.

/** An issue that is sure to be made. One that may be counts half. */
const ISSUE = 100;

/** The most room that V8 gives an object for numbered keys. A library that copies `{"1023":1}` takes 12 KB for it. */
const MOST_ROOM = 5000;

/** What one more step in its path adds to an issue. */
export function pathWorkOf(step: string | number): number {
  return typeof step === "number" ? 4 : 4 + step.length / 8;
}

/**
 * The steps that one value will take, without those inside it. The library comes to it `tries` times, and `path` is the
 * work of an issue's path.
 */
export function workOf(value: unknown, { branches }: Outline, path: number, tries: number): number {
  if (branches.length === 0) return 0;
  const isObject = isRecord(value);
  let issues = 0;
  for (const branch of branches) {
    const faults = faultsOf(value, branch, isObject);
    if (faults === 0) {
      issues = doubtsOf(branch) / 2;
      break;
    }
    issues += faults;
  }
  const again = (tries - 1) * (isObject || Array.isArray(value) ? ISSUE : ISSUE / 10);
  const room = isObject && branches.some((branch) => schemaAt(branch, "0") !== undefined) ? roomFor(value) : 0;
  return branches.length + again + room + issues * (ISSUE + path);
}

function roomFor(record: object): number {
  let room = 0;
  let count = 0;
  // Numbered keys come first, in their order.
  for (const key in record) {
    const index = key.charCodeAt(0) <= 57 ? Number(key) : Number.NaN;
    if (!(index < room * 1.5 + 1100)) break;
    room = Math.min(index, MOST_ROOM);
    count++;
  }
  return Math.max(0, room - count);
}

/** How many checks of a branch cannot be tried here. */
function doubtsOf({ unjudged = 0, undescribed, pattern, format, multipleOf, allOf, not }: JsonSchema): number {
  const others = Array.isArray(allOf) ? allOf.length : 0;
  return (
    Number(unjudged) + others + Number(Boolean(pattern ?? format)) + Number(Boolean(undescribed ?? multipleOf ?? not))
  );
}

function faultsOf(value: unknown, branch: JsonSchema, isObject: boolean): number {
  const literals = literalsOf(branch);
  // Its message lists them all.
  if (literals?.includes(value) === false) return 1 + literals.length / 20;
  if (!hasType(value, branch.type ?? branch.nativeType, isObject)) return 1;
  if (isObject) return keyFaultsOf(value as JsonSchema, branch);
  const bounds = branch as Record<string, number>;
  if (typeof value === "number") {
    const low = value < (bounds.minimum as number) || value <= (bounds.exclusiveMinimum as number);
    return Number(low || value > (bounds.maximum as number) || value >= (bounds.exclusiveMaximum as number));
  }
  if (typeof value !== "string" && !Array.isArray(value)) return 0;
  const short = value.length < (bounds.minLength ?? bounds.minItems ?? 0);
  return short || value.length > (bounds.maxLength ?? bounds.maxItems ?? Infinity) ? 1 + doubtsOf(branch) : 0;
}

function keyFaultsOf(record: JsonSchema, branch: JsonSchema): number {
  let faults = 0;
  for (const key of requiredOf(branch)) if (record[key] === undefined) faults++;
  if (branch.additionalProperties !== false) return faults;
  for (const key in record) if (!Object.hasOwn(propertiesOf(branch), key)) faults++;
  return faults;
}

function hasType(value: unknown, type: unknown, isObject: boolean): boolean {
  if (type === undefined || value instanceof Blob) return true;
  if (type === "object") return isObject;
  if (type === "integer") return Number.isInteger(value);
  if (type === "array") return Array.isArray(value);
  return type === "null" ? value === null : type === "date" ? value instanceof Date : typeof value === type;
}

/** How many choices of a union will look at `step` of `holder`. In a union that contains itself, these multiply. */
export function triesAt(
  holder: object,
  { branches, tagged }: Outline,
  step: string | number,
  findsTags: boolean,
): number {
  const isPassedOver = (branch: JsonSchema): boolean =>
    Object.entries(propertiesOf(branch)).some(([key, schema]) => {
      return isRecord(schema) && literalsOf(schema)?.includes((holder as JsonSchema)[key]) === false;
    });
  const trying = branches.filter((branch) => !tagged.has(branch) && schemaAt(branch, step) !== undefined);
  return Math.max(
    1,
    findsTags && trying.length > 1 ? trying.filter((branch) => !isPassedOver(branch)).length : trying.length,
  );
}
