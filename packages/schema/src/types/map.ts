import { DOT, type Form, type Held, OPEN, type Slot, segmentEnd } from "../forms/form.ts";
import { setEntry } from "../run/records.ts";
import type { Run } from "../run/run.ts";
import { describeSpec } from "./describe.ts";
import { parseWhole } from "./json-text.ts";
import type { Definition, Spec } from "./spec.ts";
import {
  type Describer,
  isRecord,
  type JsonSchema,
  join,
  type Pairs,
  type Presence,
  type Type,
  unwritable,
} from "./type.ts";

class MapSlot extends Map<string, Slot> {
  markedEmpty = false;
  /** The value that was sent for the map itself. */
  whole: Held | undefined = undefined;
}

export class MapType implements Type {
  readonly kind = "map";
  readonly nests = true;
  readonly takesJson = true;
  readonly #definition: Definition;

  constructor(entry: Definition) {
    this.#definition = entry;
  }

  get entry(): Spec {
    return this.#definition.spec;
  }

  get parts(): readonly Definition[] {
    return [this.#definition];
  }

  /** An entry that has no keys of its own can take the whole rest of a key, dots and all. */
  get #isFlat(): boolean {
    return this.entry.type.kind !== "list" && !this.entry.type.nests;
  }

  parse(input: unknown, run: Run): unknown {
    if (!isRecord(input)) return run.wrongType("map");
    const { entry } = this;
    const isAbsent = (key: string): boolean => input[key] === null && run.nullIsAbsent && !entry.takesNull;
    return build(Object.keys(input), run, (key) => (isAbsent(key) ? undefined : entry.parse(input[key], run)));
  }

  head(input: unknown, size: number): unknown {
    const keys = isRecord(input) ? Object.keys(input) : [];
    if (keys.length <= size) return undefined;
    return Object.fromEntries(keys.slice(0, size).map((key) => [key, (input as Record<string, unknown>)[key]]));
  }

  collect(held: Slot, at: number, form: Form): Slot {
    const slot = (held as MapSlot | undefined) ?? new MapSlot();
    const { text, end } = form;
    if (at === end) form.reached?.add(this.kind);
    if (at === end) slot.whole ||= form.value || undefined;
    else if (form.isEmptyMark(at)) slot.markedEmpty = true;
    else if (text.charCodeAt(at) === DOT) {
      const stop = this.#isFlat ? end : segmentEnd(text, at + 1, end);
      this.#place(slot, text.slice(at + 1, stop), stop, form);
    } else {
      const rest = text.slice(at, end);
      const close = rest.charCodeAt(0) === OPEN ? rest.indexOf("]") : -1;
      if (close === -1) form.stray = true;
      else this.#place(slot, rest.slice(1, close), at + close + 1, form);
    }
    return slot;
  }

  #place(slot: MapSlot, key: string, at: number, form: Form): void {
    const { type, modifiers } = this.entry;
    if (form.late && !type.nests && form.isTaken(slot, key, slot.get(key))) return;
    slot.set(key, type.collect(slot.get(key), at, form, modifiers));
  }

  presence(held: Slot, run: Run): Presence {
    const slot = held as MapSlot;
    return slot.markedEmpty || slot.whole || this.#hasEntries(slot, run) ? "sent" : "blank";
  }

  #hasEntries(slot: MapSlot, run: Run): boolean {
    for (const entry of slot.values()) if (this.entry.isSent(entry, run)) return true;
    return false;
  }

  jsonIn(held: Slot, run: Run): unknown {
    const slot = held as MapSlot;
    return slot.whole && parseWhole(slot.whole, this.#hasEntries(slot, run), this, run);
  }

  decode(held: Slot, run: Run): unknown {
    const slot = held as MapSlot;
    return build(slot.keys(), run, (key) => this.entry.decodeItem(slot.get(key), run));
  }

  unsent(): object {
    return {};
  }

  inside(name: string): { name: string; spec: Spec } {
    return { name, spec: this.entry };
  }

  encode(map: unknown, path: string, pairs: Pairs): void {
    if (!isRecord(map)) throw unwritable(path, "an object");
    for (const [key, value] of Object.entries(map)) this.entry.encode(value, this.#spell(path, key), pairs, true);
  }

  #spell(path: string, key: string): string {
    // Bare digits, or a leading minus, are safe here: only lists read them as indexes.
    if (key !== "" && (this.#isFlat || !/[.[]/.test(key))) return `${path}.${key}`;
    if (!key.includes("]")) return `${path}[${key}]`;
    throw new TypeError(`Cannot write the key ${JSON.stringify(key)} of "${path}" in a form; send JSON instead.`);
  }

  serialize(map: unknown, path: string): unknown {
    if (!isRecord(map)) throw unwritable(path, "an object");
    const data = {};
    for (const [key, value] of Object.entries(map)) {
      if (value !== undefined) setEntry(data, key, this.entry.serialize(value, join(path, key)));
    }
    return data;
  }

  describe(describer: Describer): JsonSchema {
    return { type: "object", additionalProperties: describeSpec(this.entry, describer, true) };
  }
}

function build(keys: Iterable<string>, run: Run, read: (key: string) => unknown): Record<string, unknown> {
  const map: Record<string, unknown> = {};
  for (const key of keys) {
    const mark = run.count;
    // Even as an own property, this key would change a prototype once the map was copied with Object.assign.
    const refused = key === "__proto__" ? "key" : key.isWellFormed() ? undefined : "unicode";
    const value = refused === undefined ? read(key) : run.wrongType("map", refused);
    if (run.count !== mark) run.nest(mark, key);
    else if (value !== undefined) setEntry(map, key, value);
  }
  return map;
}
