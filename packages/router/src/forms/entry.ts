import { type FieldInfo, isRecord, write } from "@silverback/schema/internal";
import { fieldsIn, follow, type Holder, isContainer, type Step, variantOf, wireName } from "./fields.ts";

/** What a form holds for one field, as text: what was typed, or what would be typed to give a stored value. */
export class Entry {
  /** The text that is under the field's own name. */
  readonly texts: string[] = [];
  /** What is below it, by wire name, position or key. */
  readonly inner: Map<string, Entry> = new Map();
  /** It is a list, a map or an object that is there even if it is empty. */
  marked = false;
  /** It is a list whose items were sent with their positions. */
  indexed = false;
  /** One more than the highest position in a list. */
  end = 0;

  /** The entry below this one, made if need be. */
  open(segment: string): Entry {
    const entry = this.inner.get(segment) ?? new Entry();
    this.inner.set(segment, entry);
    return entry;
  }

  find(steps: readonly Step[]): Entry | undefined {
    return steps.reduce<Entry | undefined>((entry, { segment }) => entry?.inner.get(segment), this);
  }

  /** Whether anything but blanks is in it. */
  get isFilled(): boolean {
    return this.marked || this.texts.some(isText) || [...this.inner.values()].some((entry) => entry.isFilled);
  }
}

function isText(text: string): boolean {
  return text.trim() !== "";
}

/** Sorts what was typed by the fields that it belongs to. Keys that lead to none are left out. */
export function typedEntries(root: Holder, values: Readonly<Record<string, string | readonly string[]>>): Entry {
  const top = new Entry();
  const prefer = (steps: readonly Step[]) =>
    variantOf((steps.at(-1) as Step).field, (tag) => [values[`${wireName(steps)}.${tag.name}`]].flat()[0]);
  for (const [key, sent] of Object.entries(values)) {
    const texts = [sent].flat().filter((text) => typeof text === "string");
    const mark = key.endsWith(".") && texts[0] === "" ? follow(root, key.slice(0, -1), "name", prefer) : undefined;
    const isMark = mark !== undefined && isContainer((mark.at(-1) as Step).field);
    const steps = isMark ? mark : follow(root, key, "name", prefer);
    if (steps === undefined) continue;
    for (const [nth, text] of texts.entries()) {
      const entry = open(top, steps, nth);
      const { field } = steps.at(-1) as Step;
      if (isMark) entry.marked = true;
      else entry.texts.push(text);
      if (isMark || field.kind !== "list" || field.nests || text === "") continue;
      for (const item of field.separator === undefined ? [text] : text.split(field.separator, mostItems)) {
        entry.open(String(entry.end++)).texts.push(field.separator === undefined ? item : item.trim());
      }
    }
  }
  return top;
}

// No form draws more, and a megabyte of separators must not become a million entries.
const mostItems = 1000;

/** Where a step has no position, the nth value of a key belongs to the nth row. */
function open(top: Entry, steps: readonly Step[], nth: number): Entry {
  let entry = top;
  for (const [index, { segment }] of steps.entries()) {
    if (steps[index - 1]?.field.kind !== "list") {
      entry = entry.open(segment);
      continue;
    }
    const position = segment === "" ? nth : Number(segment);
    entry.indexed ||= segment !== "";
    entry.end = Math.max(entry.end, position + 1);
    entry = entry.open(String(position));
  }
  return entry;
}

/** Writes a stored value as text. A field that it lacks has its default. */
export function storedEntries(root: Holder, value: object): Entry {
  const top = new Entry();
  storeFields(top, fieldsIn(root), value);
  return top;
}

function storeFields(entry: Entry, fields: readonly FieldInfo[], holder: object): void {
  for (const field of fields) {
    const own = (holder as Record<string, unknown>)[field.key];
    // What every object inherits is no value, and a database has null for what is optional.
    const given =
      typeof own === "function" || (own === null && !field.nullable && field.type !== "json") ? undefined : own;
    let value = given === undefined ? field.makeDefault?.() : given;
    const hasOwnDefaults = field.required && !field.nullable && !field.recursive && field.fields !== undefined;
    if (value === undefined && hasOwnDefaults) value = {};
    if (value !== undefined) store(entry.open(field.name), field, value);
  }
}

function store(entry: Entry, field: FieldInfo, value: unknown): void {
  const { item, kind, separator } = field;
  if (kind === "file") return;
  if (value === null && field.nullable) {
    entry.texts.push("");
  } else if (item !== undefined && (kind === "list" ? Array.isArray(value) : isRecord(value))) {
    entry.marked = true;
    for (const [key, member] of Object.entries(value as object)) {
      if (member !== undefined) store(entry.open(key), item, member);
    }
    entry.end = entry.inner.size;
    if (separator !== undefined)
      entry.texts.push([...entry.inner.values()].flatMap(({ texts }) => texts).join(separator));
  } else if (kind === "object" && isRecord(value)) {
    entry.marked = true;
    storeFields(entry, field.fields ?? variantOf(field, (tag) => value[tag.key]) ?? [], value);
  } else {
    // This is also what throws for a value of the wrong type.
    const [first] = write(field, value, "control");
    const isNested = first !== undefined && first[0] !== field.name;
    entry.texts.push(isNested ? JSON.stringify(write(field, value, "json")) : String(first?.[1] ?? ""));
  }
}
