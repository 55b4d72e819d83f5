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
export function workOf(value: unknown, outline: Outline, path: number, tries: number): number {
  const choices = demandsOf(outline);
  if (choices.length === 0) return 0;
  const type = typeOf(value);
  let issues = 0;
  for (const demands of choices) {
    const faults = faultsOf(value, type, demands);
    if (faults === 0) {
      issues = demands.doubts / 2;
      break;
    }
    issues += faults;
  }
  const again = (tries - 1) * (type === "object" || type === "array" ? ISSUE : ISSUE / 10);
  const room = type === "object" && choices.some(({ copiesNumbered }) => copiesNumbered) ? roomFor(value as object) : 0;
  return choices.length + again + room + issues * (ISSUE + path);
}

/** What a branch asks of a value. JSON Schemas come in too many shapes to be read quickly for each value. */
interface Demands {
  readonly type: unknown;
  readonly literals: readonly unknown[] | undefined;
  /** Of a number, or of the length of a text or a list. */
  readonly least: number;
  readonly most: number;
  readonly excludesLeast: boolean;
  readonly excludesMost: boolean;
  readonly required: readonly string[];
  /** Its keys, if it refuses all others. */
  readonly only: JsonSchema | undefined;
  /** Whether it may copy numbered keys, declared or not. */
  readonly copiesNumbered: boolean;
  /** How many of its checks cannot be tried here. */
  readonly doubts: number;
}

const demanded = new WeakMap<Outline, readonly Demands[]>();

function demandsOf(outline: Outline): readonly Demands[] {
  let choices = demanded.get(outline);
  if (choices !== undefined) return choices;
  choices = outline.branches.map((branch) => ({
    type: branch.type ?? branch.nativeType,
    literals: literalsOf(branch),
    least: Number(branch.exclusiveMinimum ?? branch.minimum ?? branch.minLength ?? branch.minItems ?? -Infinity),
    most: Number(branch.exclusiveMaximum ?? branch.maximum ?? branch.maxLength ?? branch.maxItems ?? Infinity),
    excludesLeast: "exclusiveMinimum" in branch,
    excludesMost: "exclusiveMaximum" in branch,
    required: requiredOf(branch),
    only: branch.additionalProperties === false ? propertiesOf(branch) : undefined,
    copiesNumbered:
      schemaAt(branch, "0") !== undefined || Object.keys(propertiesOf(branch)).some((key) => /^\d+$/.test(key)),
    doubts: doubtsOf(branch),
  }));
  demanded.set(outline, choices);
  return choices;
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

function doubtsOf({ unjudged = 0, undescribed, pattern, format, multipleOf, allOf, not }: JsonSchema): number {
  const others = Array.isArray(allOf) ? allOf.length : 0;
  return (
    Number(unjudged) + others + Number(Boolean(pattern ?? format)) + Number(Boolean(undescribed ?? multipleOf ?? not))
  );
}

/** By JSON Schema's names, in which a file is a string. */
function typeOf(value: unknown): string {
  if (typeof value !== "object") return Number.isInteger(value) ? "integer" : typeof value;
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : isRecord(value) ? "object" : value instanceof Date ? "date" : "string";
}

function faultsOf(value: unknown, type: string, demands: Demands): number {
  const { literals, least, most, type: wanted = type } = demands;
  // Its message lists them all.
  if (literals?.includes(value) === false) return 1 + literals.length / 20;
  if (wanted !== type && !(wanted === "number" && type === "integer")) return 1;
  if (type === "object") return keyFaultsOf(value as JsonSchema, demands);
  const size = typeof value === "string" || Array.isArray(value) ? value.length : value;
  if (typeof size !== "number") return 0;
  const fits =
    (demands.excludesLeast ? size > least : size >= least) && (demands.excludesMost ? size < most : size <= most);
  return fits ? 0 : 1 + demands.doubts;
}

function keyFaultsOf(record: JsonSchema, { required, only }: Demands): number {
  let faults = 0;
  for (const key of required) if (record[key] === undefined) faults++;
  if (only !== undefined) for (const key in record) if (!Object.hasOwn(only, key)) faults++;
  return faults;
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
