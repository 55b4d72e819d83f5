import type { Shortcut, Slot } from "../forms/form.ts";
import type { Overrides } from "../objects/assembler.ts";
import type { ObjectType } from "../objects/object.ts";
import type { Run } from "../run/run.ts";
import { type Input, type Reader, ReaderWriter } from "./reader.ts";
import { shortcutFor } from "./shortcut.ts";
import { WritingObjectType } from "./writing-object.ts";

type Data = Record<string, unknown>;

/**
 * An object type that writes code for its usual input on first use. It gives the same results as `ObjectType`, to which
 * it leaves all else, and everything where the runtime forbids code generation.
 */
export class CompiledObjectType extends WritingObjectType {
  // Each is `undefined` until it is first needed, and `null` if there is none.
  #shortcut: Shortcut | null | undefined;
  readonly #readers: (Reader | null | undefined)[] = [undefined, undefined, undefined, undefined];

  get shortcut(): Shortcut | undefined {
    if (this.#shortcut === undefined) this.#shortcut = shortcutFor(this.members.list) ?? null;
    return this.#shortcut ?? undefined;
  }

  protected override parseFields(input: Data, run: Run, overrides: Overrides | undefined): object {
    const read = run.readsValue || run.rowIndexes ? undefined : this.#reader("typed", overrides !== undefined);
    return read === undefined ? super.parseFields(input, run, overrides) : read(input, run, overrides);
  }

  protected override decodeFields(slot: Slot[], run: Run, overrides: Overrides | undefined): object {
    const read = run.rowIndexes ? undefined : this.#reader("text", overrides !== undefined);
    return read === undefined ? super.decodeFields(slot, run, overrides) : read(slot, run, overrides);
  }

  #reader(input: Input, divided: boolean): Reader | undefined {
    const kind = (input === "typed" ? 0 : 2) + (divided ? 1 : 0);
    if (this.#readers[kind] === undefined) this.#readers[kind] = this.#write(input, divided) ?? null;
    return this.#readers[kind] ?? undefined;
  }

  #write(input: Input, divided: boolean): Reader | undefined {
    if (this.assembler.isNumbered) return undefined;
    // A subclass may read in its own way.
    const nested = (type: ObjectType): Reader | undefined =>
      type.constructor === CompiledObjectType ? (type as CompiledObjectType).#reader(input, false) : undefined;
    return new ReaderWriter(input, nested).object(this, this.assembler, divided);
  }
}
