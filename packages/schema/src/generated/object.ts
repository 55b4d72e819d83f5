import type { Shortcut, Slot } from "../forms/form.ts";
import { decodeMember, type Overrides } from "../objects/assembler.ts";
import type { Run } from "../run/run.ts";
import { type MemberReader, type Reader, readerFor } from "./reader.ts";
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
  #parse: Reader<Data> | null | undefined;
  #decode: Reader<Slot[]> | null | undefined;

  get shortcut(): Shortcut | undefined {
    if (this.#shortcut === undefined) this.#shortcut = shortcutFor(this.members.list) ?? null;
    return this.#shortcut ?? undefined;
  }

  protected override parseFields(input: Data, run: Run, overrides: Overrides | undefined): object {
    if (overrides !== undefined || run.readsValue || run.rowIndexes) return super.parseFields(input, run, overrides);
    if (this.#parse === undefined) this.#parse = this.#reader("typed", this.assembler.parseMember);
    return this.#parse === null ? super.parseFields(input, run, overrides) : this.#parse(input, run);
  }

  protected override decodeFields(slot: Slot[], run: Run, overrides: Overrides | undefined): object {
    if (overrides !== undefined || run.rowIndexes) return super.decodeFields(slot, run, overrides);
    if (this.#decode === undefined) this.#decode = this.#reader("text", decodeMember);
    return this.#decode === null ? super.decodeFields(slot, run, overrides) : this.#decode(slot, run);
  }

  #reader<Input>(source: "typed" | "text", readMember: MemberReader<Input>): Reader<Input> | null {
    if (!this.assembler.isPlain) return null;
    return readerFor(source, this.members.list, this.options.construct, readMember) ?? null;
  }
}
