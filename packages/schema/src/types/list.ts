import { CLOSE, DOT, type Form, type Held, OPEN, type Pair, type Slot } from "../forms/form.ts";
import { Rows } from "../forms/rows.ts";
import { LimitError } from "../run/limits.ts";
import type { Run } from "../run/run.ts";
import { describeSpec } from "./describe.ts";
import { looksLikeJson, parseText } from "./json-text.ts";
import type { Definition, Spec } from "./spec.ts";
import {
  type Describer,
  type JsonSchema,
  join,
  type Pairs,
  type Presence,
  type TextOptions,
  type Type,
  unwritable,
} from "./type.ts";

/** Only a list that contains itself is nested further than this. */
const DEEPEST_LIST = 100;

interface Nesting {
  readonly levels: number;
  readonly leaf: Type;
}

/** What a form has sent for a list. */
export class ListSlot {
  /** Items whose indexes came as 0, 1, 2 and so on. */
  readonly ordered: Slot[] = [];
  /** Items with any other index. A map, so that a high index costs no more than a low one. */
  scattered: Map<number, Slot> | undefined = undefined;
  /** Items without an index. */
  appended: Slot[] | undefined = undefined;
  /** Rows without an index, until they are added to `appended`, and the form that they came in. */
  rows: readonly [Rows, Form] | undefined = undefined;
  /** JSON text under the list's own key. */
  texts: string[] | undefined = undefined;
  /** All that came is one blank, under the list's own key. */
  loneBlank = false;
  markedEmpty = false;
  /** `[]=` came. */
  cleared = false;
  /** The variant of the `type` issue that its keys amount to. */
  fault: "index" | "rows" | undefined = undefined;
}

export class ListType implements Type {
  readonly kind = "list";
  readonly #definition: Definition;
  #item: Spec | undefined;
  #found: Nesting | undefined;

  constructor(item: Definition) {
    this.#definition = item;
  }

  get item(): Spec {
    this.#item ??= this.#definition.spec;
    return this.#item;
  }

  get nests(): boolean {
    return this.item.type.kind === "list" || this.item.type.nests;
  }

  get parts(): readonly Definition[] {
    return [this.#definition];
  }

  get takesJson(): boolean {
    const { levels, leaf } = this.#nesting;
    return levels < DEEPEST_LIST && leaf.takesJson === true;
  }

  /** How many lists enclose its innermost items, and their type. */
  get #nesting(): Nesting {
    if (this.#found !== undefined) return this.#found;
    let leaf = this.item.type;
    let levels = 1;
    for (; levels < DEEPEST_LIST && leaf instanceof ListType; levels++) leaf = leaf.item.type;
    this.#found = { levels, leaf };
    return this.#found;
  }

  /** A list of lists may come as JSON too, though text that only begins with a bracket stays text. */
  #isJson(value: Held): value is string {
    const { levels, leaf } = this.#nesting;
    // Choices may include text, and come one to a key too, so only what begins as a JSON array is taken for one.
    if (leaf.name === "either" && leaf.nests && !this.takesJson) {
      return typeof value === "string" && /^\s*\[\s*(?:["[\]{\d-]|true|false|null)/.test(value);
    }
    if (this.takesJson || levels === 1) return this.takesJson && looksLikeJson(value);
    return typeof value === "string" && (leaf.kind === "string" ? /^\s*\[\s*["[\]]/ : /^\s*\[/).test(value);
  }

  parse(input: unknown, run: Run): unknown[] | undefined {
    if (!Array.isArray(input)) return run.wrongType("list");
    const { item } = this;
    // A list that is pushed to keeps room for sixteen more, which is much for many short ones.
    const values = [...input];
    for (let index = 0; index < input.length; index++) {
      const mark = run.count;
      values[index] = item.parse(input[index], run);
      if (run.count !== mark) run.nest(mark, index);
    }
    return values;
  }

  head(input: unknown, size: number): unknown[] | undefined {
    return Array.isArray(input) && input.length > size ? input.slice(0, size) : undefined;
  }

  collect(held: Slot, at: number, form: Form, options: TextOptions): Slot {
    const slot = (held as ListSlot | undefined) ?? new ListSlot();
    const { text, end } = form;
    slot.loneBlank = held === undefined && at === end && form.value === "";
    if (at === end) {
      form.reached?.add(this.kind);
      if (!this.#isJson(form.value)) return this.#append(slot, at, form, options, false);
      slot.texts ??= [];
      slot.texts.push(form.value);
      return slot;
    }
    const lead = text.charCodeAt(at);
    let stop = at + 1;
    let index = 0;
    for (; stop < end; stop++) {
      const digit = text.charCodeAt(stop) - 48;
      if (digit < 0 || digit > 9) break;
      index = index * 10 + digit;
    }
    const next = stop < end ? text.charCodeAt(stop) : -1;
    const closed = lead === OPEN ? next === CLOSE : lead === DOT && (next === -1 || next === DOT || next === OPEN);
    const rest = lead === OPEN ? stop + 1 : stop;
    if (closed && stop > at + 1) this.#place(slot, index, rest, form);
    else if (closed && lead === OPEN) this.#append(slot, rest, form, options, true);
    else if (form.isEmptyMark(at)) slot.markedEmpty = true;
    else if (this.nests && !/^-\d/.test(text.slice(at + 1, at + 3))) this.#append(slot, at, form, options, false);
    else slot.fault = "index";
    return slot;
  }

  #place(slot: ListSlot, index: number, at: number, form: Form): void {
    if (index > form.limits.index || index > Number.MAX_SAFE_INTEGER) throw new LimitError("index", form.limits);
    const { type, modifiers } = this.item;
    const { ordered } = slot;
    if (index < ordered.length) ordered[index] = type.collect(ordered[index], at, form, modifiers);
    else if (index === ordered.length && !slot.scattered) ordered.push(type.collect(undefined, at, form, modifiers));
    else {
      slot.scattered ??= new Map();
      slot.scattered.set(index, type.collect(slot.scattered.get(index), at, form, modifiers));
    }
  }

  /** `bracketed` says that `[]` stood for the index. */
  #append(slot: ListSlot, at: number, form: Form, { separator }: TextOptions, bracketed: boolean): ListSlot {
    const { type, modifiers } = this.item;
    const { value } = form;
    form.appends = true;
    slot.cleared ||= bracketed && at === form.end && value === "";
    // Where items are lists at every level, a value without an index would sink for ever.
    if (this.#nesting.levels === DEEPEST_LIST) {
      if (value !== "") slot.fault = "index";
      return slot;
    }
    slot.appended ??= [];
    const { appended } = slot;
    if (at < form.end && form.reached === undefined) {
      slot.rows ??= [new Rows(), form];
      slot.rows[0].add(form.pairFrom(at), bracketed, form.late);
    } else if (separator === undefined || typeof value !== "string") {
      appended.push(type.collect(undefined, at, form, modifiers));
    } else {
      for (let start = 0, end = 0; end !== -1; start = end + separator.length) {
        if (start > 0) form.countItem();
        end = value.indexOf(separator, start);
        form.value = value.slice(start, end === -1 ? undefined : end).trim();
        appended.push(type.collect(undefined, at, form, modifiers));
      }
    }
    return slot;
  }

  /** Makes items of the rows without indexes, now that the form is complete. */
  #fileRows(slot: ListSlot, [rows, sent]: readonly [Rows, Form], run: Run): void {
    // The limit on keys bounds only the outermost rows.
    if (sent.whole !== undefined) run.spend(rows.work);
    const { type, modifiers } = this.item;
    const collect = (held: Slot, form: Form): Slot => type.collect(held, 0, form, modifiers);
    const repeats = (pair: Pair): boolean | undefined =>
      sent.refile([[pair[0], "", false]], (held, form) => {
        form.reached = new Set();
        form.late = true;
        collect(held, form);
        return form.reached.size === 0 ? undefined : form.appends;
      }) as boolean | undefined;
    const split = rows.split(repeats);
    slot.rows = undefined;
    if (split === undefined) slot.fault ??= "rows";
    else for (const pairs of split) slot.appended?.push(sent.refile(pairs, collect));
  }

  presence(held: Slot, run: Run, { nullable }: TextOptions): Presence {
    const slot = held as ListSlot;
    if (slot.rows !== undefined) this.#fileRows(slot, slot.rows, run);
    if (slot.loneBlank && nullable) return "blank";
    if (slot.markedEmpty || slot.fault || slot.texts || this.#hasItems(slot, run)) return "sent";
    return slot.cleared ? "cleared" : "blank";
  }

  #hasItems({ ordered, scattered, appended }: ListSlot, run: Run): boolean {
    const { item } = this;
    for (const slot of ordered) if (item.isSent(slot, run) || (slot && item.type.hasStrays?.(slot))) return true;
    for (const slot of appended ?? []) if (item.isSent(slot, run)) return true;
    for (const slot of scattered?.values() ?? [])
      if (item.isSent(slot, run) || (slot && item.type.hasStrays?.(slot))) return true;
    return false;
  }

  jsonIn(held: Slot, run: Run): unknown {
    const slot = held as ListSlot;
    if (slot.texts === undefined) return undefined;
    if (slot.fault || this.#hasItems(slot, run)) return run.wrongType("list", "mixed");
    const { texts } = slot;
    // Swagger's client sends a list's items one to a key, or joined by commas without the brackets.
    const isItems = (text: string): boolean => {
      const start = /^[\s[]*/.exec(text)?.[0] ?? "";
      const levels = start.split("[").length - 1;
      const isEmpty = /^[\]n]/.test(text.slice(start.length));
      return levels < this.#nesting.levels && (!isEmpty || (texts.length > 1 && this.#nesting.levels > 1));
    };
    const lists = texts.map((text) => parseText(isItems(text) ? `[${text}]` : text, this, run));
    if (lists.includes(undefined)) return undefined;
    return lists.length === 1 ? lists[0] : lists.flat();
  }

  decode(held: Slot, run: Run): unknown[] | undefined {
    const { ordered, scattered, appended, cleared, fault } = held as ListSlot;
    if (fault) return run.wrongType("list", fault);
    // Alone, `[]=` is no item even where a blank is one.
    if (cleared && appended?.length === 1 && ordered.length === 0 && !scattered) return [];
    const values: unknown[] = [];
    let index = 0;
    for (; index < ordered.length; index++) this.#take(values, ordered[index], index, run, true);
    if (scattered !== undefined) {
      for (const sent of [...scattered.keys()].sort((one, other) => one - other)) {
        this.#take(values, scattered.get(sent), sent, run, true);
        index = sent + 1;
      }
    }
    if (appended !== undefined) for (const slot of appended) this.#take(values, slot, index++, run, false);
    return values;
  }

  #take(values: unknown[], slot: Slot, index: number, run: Run, numbered: boolean): void {
    const mark = run.count;
    const value = this.item.decodeItem(slot, run, numbered);
    if (run.count !== mark) run.nest(mark, index);
    else if (value === undefined) return;
    run.rowIndexes?.set(value, index);
    values.push(value);
  }

  unsent(): unknown[] {
    return [];
  }

  inside(name: string): { name: string; spec: Spec } {
    return { name, spec: this.item };
  }

  encode(values: unknown, key: string, pairs: Pairs, { separator }: TextOptions): void {
    if (!Array.isArray(values)) throw unwritable(key, "a list");
    const { item, nests } = this;
    const items: Pairs = [];
    for (const [index, value] of values.entries()) item.encode(value, `${key}.${index}`, items, true);
    const texts = items.map(([, value]) => value);
    // Indexes are left off where the list reads back the same without them.
    const plain = !nests && !texts.includes("");
    if (plain && separator !== undefined && survivesJoining(texts, separator)) pairs.push([key, texts.join(separator)]);
    else for (const pair of items) pairs.push(plain && separator === undefined ? [key, pair[1]] : pair);
  }

  serialize(values: unknown, path: string): unknown[] {
    if (!Array.isArray(values)) throw unwritable(path, "a list");
    return values.map((value, index) => this.item.serialize(value, join(path, index)));
  }

  describe(describer: Describer): JsonSchema {
    return { type: "array", items: describeSpec(this.item, describer) };
  }
}

function survivesJoining(texts: readonly unknown[], separator: string): boolean {
  const parts = texts.join(separator).split(separator);
  return parts.length === texts.length && parts.every((part, index) => part.trim() === texts[index]);
}
