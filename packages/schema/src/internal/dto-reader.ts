import { ObjectType } from "../objects/object.ts";
import type { ReadLimits } from "../run/limits.ts";
import { keepsDigits } from "../types/json-text.ts";
import type { Type } from "../types/type.ts";
import { requireField } from "./checks.ts";
import type { OtherSources, Reader, ReaderOptions, Source } from "./reader.ts";
import { RootReader } from "./root.ts";

/** Reads a DTO, or a list of one. */
export class DtoReader extends RootReader implements Reader {
  readonly readsAll: boolean;
  readonly takesAnyName = false;
  readonly verbatim: boolean;

  constructor(type: Type) {
    super(type);
    this.readsAll = !(type instanceof ObjectType) || type.options.unknown === "reject";
    this.verbatim = keepsDigits(type);
  }

  checkOptions({ checks }: ReaderOptions): void {
    if (checks !== undefined) for (const key of checks.keys()) requireField(this.info, key);
  }

  read(main: Source, others: OtherSources, limits: ReadLimits, options?: ReaderOptions): unknown {
    const run = this.start(limits, options);
    return this.finish(this.convert(main, others, run), main, others, run, options);
  }
}
