import { type Issue, ValidationError } from "@silverback/validate";
import { createIssue, type Failure, moveIssue } from "@silverback/validate/internal";
import { LimitError, type ReadLimits } from "./limits.ts";

/** A failure on its way up. Each level that it passes puts its own name in front, so sound input builds no paths. */
interface Finding {
  cause: Failure | Issue;
  path: string;
  /** The position of its field in the object that it last passed. */
  position: number;
}

/** What came of reading one choice. */
export interface Trial {
  readonly value: unknown;
  readonly count: number;
  readonly findings: readonly Finding[];
}

/** Keys come from the client and can be as long as the body; a hundred issues must not repeat one in full. */
const LONGEST_NAME = 200;

/** The state of reading one input. A reader has failed if `count` grew while it ran; what it returns is then void. */
export class Run {
  readonly limits: ReadLimits;
  /** False to convert only, leaving out rules and `validate` methods. */
  validates: boolean;
  /** True if the input is already a value: its fields go by their properties, and custom types are decoded. */
  readsValue = false;
  /** True if JSON text in a form is only parsed, for another library's schema to judge. */
  passesJson = false;
  /** True while a choice of `either` is tried. */
  isTrial = false;
  count = 0;
  /** How many `lazy` fields enclose the present one. */
  depth = 0;
  /** Whether the nearest DTO that says anything of unknown keys rejects them. */
  rejectsUnknown = false;
  /** Whether the nearest DTO that says anything of `null` takes it for absence. */
  nullIsAbsent = false;
  /** In a trial: how each `either` has fared with each object, so that choices within choices are not tried again. */
  verdicts: Map<object, Map<unknown, Trial>> | undefined = undefined;
  /** The keys of each wide object in the input, by their lower case. */
  spellings: Map<object, Map<string, string[]>> | undefined = undefined;
  /**
   * Present if the valid parts of a faulty input are wanted, for checks that wait. An object then keeps what was read of
   * its faulty fields, and this holds the index under which a form sent each row.
   */
  rowIndexes: Map<unknown, number> | undefined = undefined;
  #work = 0;
  readonly #stopsAtFirst: boolean;
  #findings: Finding[] | undefined;

  constructor(limits: ReadLimits, validates: boolean, stopsAtFirst: boolean) {
    this.limits = limits;
    this.#stopsAtFirst = stopsAtFirst;
    this.validates = validates;
  }

  fail(cause: Failure | Issue, path = "", position = Infinity): undefined {
    if (this.#stopsAtFirst) this.validates = false;
    if (this.count++ >= (this.#stopsAtFirst ? 1 : this.limits.errors)) return;
    this.#findings ??= [];
    this.#findings.push({ cause, path: shorten(path), position });
  }

  /** Reports that a value is not of the type called `name`; `variant` gives a closer reason. */
  wrongType(name: string, variant: string = name): undefined {
    return this.fail({ rule: "type", param: name, variant });
  }

  /** Counts work that the size of the input does not bound. */
  spend(work: number): void {
    this.#work += work;
    if (this.#work > (this.limits.work ?? Infinity)) throw new LimitError("work", this.limits);
  }

  /** Reads as this run would, but keeps the issues apart. */
  attempt(read: (trial: Run) => unknown): Trial {
    const run = new Run(this.limits, this.validates, false);
    run.readsValue = this.readsValue;
    run.depth = this.depth;
    run.rejectsUnknown = this.rejectsUnknown;
    run.nullIsAbsent = this.nullIsAbsent;
    run.verdicts = this.verdicts;
    run.isTrial = true;
    run.#work = this.#work;
    const value = read(run);
    this.#work = run.#work;
    return { value, count: run.count, findings: run.#findings ?? [] };
  }

  /** Takes a trial's outcome for its own. */
  adopt({ value, count, findings }: Trial): unknown {
    for (const { cause, path } of findings) this.fail(cause, path);
    this.count += count - findings.length;
    return value;
  }

  /** The path of the first issue, if there is one. */
  get firstPath(): string | undefined {
    return this.#findings?.[0]?.path;
  }

  /** Gives what failed when `count` was `mark` another wording. */
  reword(mark: number, variant: string): void {
    const finding = this.#findings?.[mark];
    if (finding !== undefined) finding.cause = { rule: finding.cause.rule, param: finding.cause.param, variant };
  }

  /** Puts everything that failed since `count` was `mark` under `name`. */
  nest(mark: number, name: string | number, position = 0): void {
    const findings = this.#findings ?? [];
    const prefix = shorten(String(name));
    for (let at = mark; at < findings.length; at++) {
      const finding = findings[at] as Finding;
      finding.path = finding.path === "" ? prefix : `${prefix}.${finding.path}`;
      finding.position = position;
    }
  }

  /** Restores field order among the findings since `mark`, after checks that had to wait for the whole object. */
  sort(mark: number): void {
    const findings = this.#findings ?? [];
    const later = findings.splice(mark).sort((one, other) => one.position - other.position || 0);
    for (const finding of later) findings.push(finding);
  }

  /** `sourceOf` tells where the top-level field at a position was read from. */
  error(subject: string | undefined, sourceOf?: (position: number) => Issue["in"]): ValidationError {
    const issues = (this.#findings ?? []).map(({ cause, path, position }) =>
      "field" in cause ? moveIssue(cause, path, sourceOf?.(position)) : createIssue(path, cause, sourceOf?.(position)),
    );
    return new ValidationError(issues, { subject, omitted: this.#stopsAtFirst ? 0 : this.count - issues.length });
  }
}

function shorten(name: string): string {
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME).toWellFormed()}…` : name;
}
