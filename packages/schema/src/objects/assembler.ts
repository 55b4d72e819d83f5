import type { Slot } from "../forms/form.ts";
import { keepSparse } from "../run/records.ts";
import type { Run } from "../run/run.ts";
import { propertyOf } from "../types/type.ts";
import { type CrossChecks, crossChecksOf, type Heritage, NO_HERITAGE } from "./cross-checks.ts";
import type { Member } from "./members.ts";

/** How to make an object's value. */
export interface Blueprint {
  /** A DTO's class; a nested shape has none and gives a plain object. */
  readonly construct?: (new () => object) | undefined;
  readonly heritage?: Heritage | undefined;
}

/** Fields that are read from elsewhere than the rest: by position, a function that reads one, or nothing. */
export type Overrides = readonly (((run: Run) => unknown) | undefined)[];

type Data = Record<string, unknown>;

/** A wider object is indexed once, since listing its keys again for each absent field could take seconds. */
const MOST_KEYS_SCANNED = 64;

/** Reads each field of an object, and puts the values together. */
export class Assembler {
  readonly #members: readonly Member[];
  readonly #construct: (new () => object) | undefined;
  readonly #crossChecks: CrossChecks | undefined;
  /** A property is called by a number, for which the engine would make room in every value. */
  readonly isNumbered: boolean;

  constructor(members: readonly Member[], blueprint: Blueprint) {
    this.#members = members;
    this.#construct = blueprint.construct;
    this.isNumbered = members.some(({ key }) => /^\d\d+$/.test(key));
    this.#crossChecks = crossChecksOf(members, blueprint.construct, blueprint.heritage ?? NO_HERITAGE);
  }

  /** Whether the fields can be read one by one, with no check of the whole. */
  get isPlain(): boolean {
    return this.#crossChecks === undefined;
  }

  parse(input: Data, run: Run, overrides: Overrides | undefined): object {
    return this.#assemble(input, run, overrides, run.readsValue ? checkMember : this.parseMember);
  }

  decode(slot: Slot[], run: Run, overrides: Overrides | undefined): object {
    return this.#assemble(slot, run, overrides, decodeMember);
  }

  #assemble<Input>(
    input: Input,
    run: Run,
    overrides: Overrides | undefined,
    read: (member: Member, input: Input, run: Run) => unknown,
  ): object {
    const result = (this.#construct === undefined ? {} : new this.#construct()) as Data;
    if (this.isNumbered) keepSparse(result);
    const start = run.count;
    let failed: Set<string> | undefined;
    let remains: Data | undefined;
    for (const member of this.#members) {
      const mark = run.count;
      const override = overrides?.[member.position];
      const value = override === undefined ? read(member, input, run) : override(run);
      if (run.count === mark) {
        if (value !== undefined) result[member.key] = value;
        continue;
      }
      if (override !== undefined) run.nest(mark, member.name, member.position);
      failed ??= new Set();
      failed.add(member.key);
      if (run.rowIndexes !== undefined) remains = { ...remains, [member.key]: value };
    }
    this.crossCheck(result, failed, start, run);
    return remains === undefined ? result : Object.assign(keepSparse({}), result, remains);
  }

  /** Checks the whole of an object, whose fields were read since the run's count was `start`. */
  crossCheck(result: Data, failed: ReadonlySet<string> | undefined, start: number, run: Run): void {
    const mark = run.count;
    if (run.validates) this.#crossChecks?.(result, failed, run);
    if (run.count !== mark) run.sort(start);
  }

  readonly parseMember = (member: Member, input: Data, run: Run): unknown => {
    const { name, position, spec } = member;
    const sent = propertyOf(input, name);
    const misspelled = sent === undefined ? this.#inOtherCase(name, input, run) : undefined;
    if (misspelled !== undefined) {
      if (spec.required) return run.fail({ rule: "required", variant: "case", param: misspelled }, name, position);
      return run.fail({ rule: "unknown", variant: "case", param: name }, misspelled, position);
    }
    return parseAs(member, sent, run);
  };

  #inOtherCase(name: string, input: Data, run: Run): string | undefined {
    const spellings = run.spellings?.get(input);
    if (spellings !== undefined) {
      return spellings.get(name.toLowerCase())?.find((key) => key.length === name.length && !this.#declares(key));
    }
    let seen = 0;
    for (const key in input) {
      if (++seen > MOST_KEYS_SCANNED) {
        run.spellings ??= new Map();
        run.spellings.set(input, spellingsOf(input));
        return this.#inOtherCase(name, input, run);
      }
      if (key.length === name.length && key.toLowerCase() === name.toLowerCase() && !this.#declares(key)) return key;
    }
    return undefined;
  }

  #declares(key: string): boolean {
    return this.#members.some((member) => member.name === key);
  }
}

function spellingsOf(input: Data): Map<string, string[]> {
  const spellings = new Map<string, string[]>();
  for (const key in input) {
    const lower = key.toLowerCase();
    const earlier = spellings.get(lower);
    if (earlier === undefined) spellings.set(lower, [key]);
    else earlier.push(key);
  }
  return spellings;
}

function checkMember(member: Member, value: Data, run: Run): unknown {
  return parseAs(member, propertyOf(value, member.key), run);
}

function parseAs({ name, position, spec }: Member, sent: unknown, run: Run): unknown {
  const mark = run.count;
  const value = spec.parse(sent, run);
  if (run.count !== mark) run.nest(mark, name, position);
  return value;
}

export function decodeMember({ name, position, spec }: Member, slot: Slot[], run: Run): unknown {
  const mark = run.count;
  const value = spec.decode(slot[position], run);
  if (run.count !== mark) run.nest(mark, name, position);
  return value;
}
