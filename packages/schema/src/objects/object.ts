import { DOT, type Form, type FormTarget, type Held, OPEN, type Slot, segments } from "../forms/form.ts";
import type { Run } from "../run/run.ts";
import { describeSpec } from "../types/describe.ts";
import { parseWhole } from "../types/json-text.ts";
import type { Definition } from "../types/spec.ts";
import {
  type Describer,
  isRecord,
  type JsonSchema,
  join,
  type Pairs,
  type Presence,
  propertyOf,
  type Type,
  unwritable,
} from "../types/type.ts";
import { Assembler, type Blueprint, type Overrides } from "./assembler.ts";
import { type Member, Members } from "./members.ts";

export interface ObjectOptions extends Blueprint {
  readonly name?: string | undefined;
  /** Unset, it is as the enclosing DTO says. */
  readonly unknown?: "ignore" | "reject" | undefined;
  /** Puts a form's unknown keys beside the fields, for another library's schema to judge. */
  readonly keep?: ((fields: object, unknown: Notes["unknown"], run: Run) => object) | undefined;
  /** Unset, it is as the enclosing DTO says. */
  readonly nulls?: "absent" | "reject" | undefined;
}

/** What a form sent for an object besides its fields. It sits after their slots, and is made only when needed. */
class Notes {
  /** `below` says that the key went on past a field. */
  readonly unknown: [key: string, value: Held, below: boolean][] = [];
  markedEmpty = false;
  /** The value that was sent for the object itself. */
  whole: Held | undefined = undefined;
}

/** A DTO, or a nested shape. Its slot is an array with a slot for each field. */
export class ObjectType implements Type, FormTarget {
  readonly kind = "object";
  readonly nests = true;
  readonly takesJson = true;
  readonly shape: Readonly<Record<string, Definition>>;
  readonly options: ObjectOptions;
  readonly #size: number;
  #members: Members | undefined;
  #assembler: Assembler | undefined;

  constructor(shape: Readonly<Record<string, Definition>>, options: ObjectOptions) {
    this.shape = shape;
    this.options = options;
    this.#size = Object.keys(shape).length;
  }

  get members(): Members {
    this.#members ??= new Members(this.shape);
    return this.#members;
  }

  get parts(): readonly Definition[] {
    return Object.values(this.shape);
  }

  protected get assembler(): Assembler {
    this.#assembler ??= new Assembler(this.members.list, this.options);
    return this.#assembler;
  }

  /** An object type of the same class, with other fields. */
  reshape(shape: Readonly<Record<string, Definition>>, options: ObjectOptions): ObjectType {
    return new (this.constructor as typeof ObjectType)(shape, options);
  }

  protected parseFields(input: Record<string, unknown>, run: Run, overrides: Overrides | undefined): object {
    return this.assembler.parse(input, run, overrides);
  }

  protected decodeFields(slot: Slot[], run: Run, overrides: Overrides | undefined): object {
    return this.assembler.decode(slot, run, overrides);
  }

  #nullIsAbsent(outer: { readonly nullIsAbsent?: boolean }): boolean {
    const { nulls } = this.options;
    return nulls === undefined ? outer.nullIsAbsent === true : nulls === "absent";
  }

  #rejects(run: Run): boolean {
    const { unknown } = this.options;
    return unknown === undefined ? run.rejectsUnknown : unknown === "reject";
  }

  parse(input: unknown, run: Run): unknown {
    return this.parseWith(input, run, undefined);
  }

  parseWith(input: unknown, run: Run, overrides: Overrides | undefined): unknown {
    if (!isRecord(input)) return run.wrongType("object");
    const { rejectsUnknown, nullIsAbsent } = run;
    run.rejectsUnknown = this.#rejects(run);
    run.nullIsAbsent = this.#nullIsAbsent(run);
    const value = this.parseFields(input, run, overrides);
    if (run.rejectsUnknown && !run.readsValue)
      for (const key of Object.keys(input)) this.#reportUnknown(key, input, run);
    run.rejectsUnknown = rejectsUnknown;
    run.nullIsAbsent = nullIsAbsent;
    return value;
  }

  #reportUnknown(key: string, input: Record<string, unknown>, run: Run): void {
    if (this.members.byName.has(key) || input[key] === undefined) return;
    const near = this.members.byLowerCase.get(key.toLowerCase());
    // A key that is an absent field in another letter case has been reported as that.
    if (near === undefined || input[near.name] !== undefined) run.fail({ rule: "unknown" }, key);
  }

  createSlot(): Slot[] {
    return new Array(this.#size + 1);
  }

  collect(held: Slot, at: number, form: Form): Slot {
    const slot = (held as Slot[] | undefined) ?? this.createSlot();
    if (at === form.end) form.reached?.add(this.kind);
    if (at === form.end) this.#notes(slot).whole ||= form.value || undefined;
    else if (form.isEmptyMark(at)) this.#notes(slot).markedEmpty = true;
    else this.place(slot, form.text.charCodeAt(at) === DOT ? at + 1 : at, form);
    return slot;
  }

  place(slot: Slot[], start: number, form: Form): void {
    const { text, end } = form;
    const { members } = this;
    const bracketed = start < end && text.charCodeAt(start) === OPEN;
    const from = bracketed ? start + 1 : start;
    let member = members.at(text, from, end, bracketed);
    if (member === undefined) {
      member = members.inOtherCaseAt(text, from, end, bracketed);
      if (member !== undefined && !form.late) {
        form.defer();
        return;
      }
    }
    if (member !== undefined) {
      const { position, name, spec } = member;
      if (form.late && !spec.type.nests && form.isTaken(slot, position, slot[position])) return;
      slot[position] = spec.type.collect(
        slot[position],
        from + name.length + (bracketed ? 1 : 0),
        form,
        spec.modifiers,
      );
      if (!form.stray) return;
      form.stray = false;
    } else if (this.options.keep) form.reached?.add("anything");
    this.#notes(slot).unknown.push([text.slice(start, end), form.value, member !== undefined]);
  }

  #notes(slot: Slot[]): Notes {
    slot[this.#size] ??= new Notes();
    return slot[this.#size] as Notes;
  }

  presence(held: Slot, run: Run): Presence {
    const slot = held as Slot[];
    const notes = slot[this.#size] as Notes | undefined;
    if (notes !== undefined) {
      const heeded = this.#rejects(run) || this.options.keep;
      if (notes.markedEmpty || notes.whole || (heeded && notes.unknown.length > 0)) return "sent";
    }
    return this.#fieldsPresence(slot, run);
  }

  #fieldsPresence(slot: Slot[], run: Run): Presence {
    let cleared = false;
    let unfilled = false;
    for (const { spec, position } of this.members.list) {
      const presence = spec.presence(slot[position], run);
      if (presence === "sent") return "sent";
      cleared ||= presence === "cleared";
      unfilled ||= presence === "blank" && spec.required && spec.type.unsent === undefined;
    }
    // In a row that was left blank, `[]=` is one more blank input.
    return cleared && !unfilled ? "cleared" : "blank";
  }

  jsonIn(held: Slot, run: Run): unknown {
    const whole = ((held as Slot[])[this.#size] as Notes | undefined)?.whole;
    return whole && parseWhole(whole, this.#fieldsPresence(held as Slot[], run) === "sent", this, run);
  }

  hasStrays(slot: Slot): boolean {
    return ((slot as Slot[])[this.#size] as Notes | undefined)?.unknown.some(([, value]) => value !== "") === true;
  }

  decode(slot: Slot, run: Run): unknown {
    return this.decodeWith(slot as Slot[], run, undefined);
  }

  decodeWith(slot: Slot[], run: Run, overrides: Overrides | undefined): unknown {
    const notes = slot[this.#size] as Notes | undefined;
    const mark = run.count;
    const { rejectsUnknown, nullIsAbsent } = run;
    const rejects = this.#rejects(run);
    run.rejectsUnknown = rejects;
    run.nullIsAbsent = this.#nullIsAbsent(run);
    const value = this.decodeFields(slot, run, overrides);
    run.rejectsUnknown = rejectsUnknown;
    run.nullIsAbsent = nullIsAbsent;
    if (notes === undefined) return value;
    if (this.options.keep) return this.options.keep(value, notes.unknown, run);
    if (!rejects) return value;
    // A key below a field may have been reported as that field's issue.
    const keys = notes.unknown.filter(([, , below]) => !below || run.count === mark);
    for (const key of new Set(keys.map(([key]) => segments(key).join(".")))) run.fail({ rule: "unknown" }, key);
    return value;
  }

  /** Its fields then speak for themselves: each is false, empty, defaulted or reported as required. */
  unsent(run: Run): unknown {
    return this.decode(this.createSlot(), run);
  }

  inside(key: string): Member | undefined {
    return this.members.list.find((member) => member.key === key);
  }

  encode(value: unknown, path: string, pairs: Pairs): void {
    if (!isRecord(value)) throw unwritable(path, "an object");
    for (const member of this.members.list)
      member.spec.encode(propertyOf(value, member.key), join(path, member.name), pairs, false);
  }

  serialize(value: unknown, path: string): Record<string, unknown> {
    if (!isRecord(value)) throw unwritable(path, "an object");
    const data: Record<string, unknown> = {};
    for (const member of this.members.list) {
      const written = member.spec.serialize(propertyOf(value, member.key), join(path, member.name));
      if (written !== undefined) data[member.name] = written;
    }
    return data;
  }

  describe(describer: Describer): JsonSchema {
    const write = (): JsonSchema => this.describeMembers(this.members.list, describer);
    // Taking `null` from the enclosing DTO, it is another schema than it is alone.
    const inherits = describer.view === "input" && describer.nullIsAbsent && this.options.nulls === undefined;
    return describer.reference(inherits ? this.members : this, this.options.name, write);
  }

  /** The schema of an object that has only some of these fields. */
  describeMembers(members: readonly Member[], describer: Describer): JsonSchema {
    const { view } = describer;
    const nameOf = (member: Member): string => (view === "output" ? member.key : member.name);
    const required = members.filter(({ spec }) => (view === "input" ? spec.required : !spec.modifiers.optional));
    const { nullIsAbsent } = describer;
    describer.nullIsAbsent = this.#nullIsAbsent(describer);
    const properties = members.map((member) => [nameOf(member), describeSpec(member.spec, describer)]);
    describer.nullIsAbsent = nullIsAbsent;
    return {
      type: "object",
      properties: Object.fromEntries(properties),
      ...(required.length > 0 && { required: required.map(nameOf) }),
      ...(this.options.unknown === "reject" && { additionalProperties: false }),
    };
  }
}
