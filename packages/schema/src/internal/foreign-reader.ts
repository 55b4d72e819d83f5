import type { ReadLimits } from "../run/limits.ts";
import { setEntry } from "../run/records.ts";
import type { Run } from "../run/run.ts";
import { converterFor } from "../standard/foreign.ts";
import { type Judge, judgeOf, report } from "../standard/judging.ts";
import { nativeDocumentOf, type StandardSchema } from "../standard/libraries.ts";
import { Outline } from "../standard/outline.ts";
import { sketchOf } from "../standard/sketch.ts";
import { fit } from "../standard/typed-data.ts";
import { isRecord } from "../types/type.ts";
import type { OtherSources, Reader, ReaderOptions, Source } from "./reader.ts";
import { RootReader } from "./root.ts";
import { isText } from "./sources.ts";

/** Shapes what was sent as another library's schema expects it, and has the library judge it. */
export class ForeignReader extends RootReader implements Reader {
  readonly readsAll = true;
  readonly verbatim = false;
  readonly takesAnyName: boolean;
  readonly #outline: Outline;
  readonly #judge: Judge;
  /** ArkType finds the tag of a union by itself. */
  readonly #findsTags: boolean;

  constructor(schema: StandardSchema) {
    const document = nativeDocumentOf(schema);
    const outline = new Outline(document ?? {});
    super(converterFor(outline));
    this.takesAnyName = this.fields.length === 0;
    this.#outline = document === undefined ? new Outline(sketchOf(schema)) : outline;
    this.#judge = judgeOf(schema);
    this.#findsTags = schema["~standard"].vendor === "arktype";
  }

  checkOptions({ validate }: ReaderOptions): void {
    if (validate !== false) return;
    throw new TypeError("validate: false needs a DTO; another library's schema cannot convert without validating.");
  }

  read(main: Source, others: OtherSources, limits: ReadLimits, options?: ReaderOptions): unknown {
    const run = this.start(limits, options);
    run.passesJson = true;
    // The library numbers the rows that it is given, whatever their keys were.
    run.rowIndexes = undefined;
    const input = fit(this.#input(main, others, run), this.#outline, run, this.#findsTags);
    if (run.count > 0) return this.finish(undefined, main, others, run);
    return this.#judge(input, options?.checks !== undefined).then(({ value, issues }) => {
      if (issues !== undefined) report(issues, input, run, (name) => this.#positionOf(name));
      return this.finish(value, main, others, run, options);
    });
  }

  #positionOf(name: string): number {
    const position = this.fields.findIndex((field) => field.name === name);
    return position === -1 ? Infinity : position;
  }

  /** The main source's content, with the other sources' values in place of what it says of them. */
  #input(main: Source, others: OtherSources, run: Run): unknown {
    const input = isText(main) ? this.convert(main, others, run) : main.data === undefined ? {} : main.data;
    if (others === undefined || !isRecord(input) || (isText(main) && !this.takesAnyName)) return input;
    const placed = (this.takesAnyName ? {} : this.convert({ pairs: [] }, others, run)) as Record<string, unknown>;
    const whole = { ...input };
    for (const { name, source } of others) {
      setEntry(whole, name, this.takesAnyName ? source.pairs?.[0]?.[1] : placed[name]);
    }
    return whole;
  }
}
