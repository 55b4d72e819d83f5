import type { Form, Slot } from "../forms/form.ts";
import { LimitError } from "../run/limits.ts";
import type { Run } from "../run/run.ts";
import { ListType } from "../types/list.ts";
import type { Definition, Spec } from "../types/spec.ts";
import type { Presence } from "../types/type.ts";

class TupleSlot extends Map<number, Slot> {
  /** The position of the next value that has no index. */
  next = 0;
  badIndex = false;
}

const INDEX = /^(?:\.(\d+)|\[(\d*)\])(?=$|[.[])/;

/** A list of another library's whose first items each have a type of their own. A blank among those keeps its place. */
export class TupleType extends ListType {
  readonly #first: readonly Definition[];

  constructor(first: readonly Definition[], rest: Definition) {
    super(rest);
    this.#first = first;
  }

  override get nests(): boolean {
    return true;
  }

  #specAt(index: number): Spec {
    return this.#first[index]?.spec ?? this.item;
  }

  override collect(held: Slot, at: number, form: Form): Slot {
    const slot = (held as TupleSlot | undefined) ?? new TupleSlot();
    if (at === form.end) form.reached?.add(this.kind);
    const found = at === form.end ? [""] : INDEX.exec(form.text.slice(at, form.end));
    if (found === null) {
      slot.badIndex ||= !form.isEmptyMark(at);
      return slot;
    }
    const digits = found[1] || found[2];
    const index = digits ? Number(digits) : slot.next++;
    if (index > form.limits.index) throw new LimitError("index", form.limits);
    const { type, modifiers } = this.#specAt(index);
    return slot.set(index, type.collect(slot.get(index), at + (found[0] as string).length, form, modifiers));
  }

  override presence(held: Slot, run: Run): Presence {
    const slot = held as TupleSlot;
    return slot.badIndex || [...slot].some(([index, item]) => this.#specAt(index).isSent(item, run)) ? "sent" : "blank";
  }

  override jsonIn(): undefined {}

  override decode(held: Slot, run: Run): unknown[] | undefined {
    const slot = held as TupleSlot;
    if (slot.badIndex) return run.wrongType("list", "index");
    const size = this.#first.length;
    const further = [...slot.keys()].filter((index) => index >= size).sort((one, other) => one - other);
    const values: unknown[] = [];
    for (const index of [...this.#first.keys(), ...further]) {
      const mark = run.count;
      const value = this.#specAt(index).decode(slot.get(index), run);
      if (run.count !== mark) run.nest(mark, index);
      if (index < size || value !== undefined) values.push(value);
    }
    return values.slice(0, values.findLastIndex((value) => value !== undefined) + 1);
  }
}
