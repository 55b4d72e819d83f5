import type { Kind } from "@silverback/validate/internal";
import { type Dto, isDto, notDto, typeOf } from "../defining/dto.ts";
import type { ReadLimits } from "../run/limits.ts";
import { Run } from "../run/run.ts";
import { converterFor } from "../standard/foreign.ts";
import { judge } from "../standard/judging.ts";
import { isStandardSchema, type StandardSchema } from "../standard/libraries.ts";
import { screen } from "../standard/typed-data.ts";
import { keepsDigits } from "../types/json-text.ts";
import { ListType } from "../types/list.ts";
import { Definition } from "../types/spec.ts";
import { isRecord } from "../types/type.ts";
import type { FieldInfo } from "./describe.ts";
import type { OtherSources, Reader, ReaderOptions, Source } from "./reader.ts";
import { ListRoot, ObjectRoot, type Root } from "./roots.ts";
import { isText, sentValues } from "./sources.ts";

const readers = new WeakMap<object, Reader>();
/** By the item's DTO, since `[Dto]` is usually written anew for each call. */
const listReaders = new WeakMap<object, Reader>();

/** The reader of a DTO, of `[Dto]` or of another library's schema. `caller` names, for an error, who was given it. */
export function readerOf(schema: Dto | readonly [Dto] | StandardSchema, caller: string): Reader {
  if (Array.isArray(schema)) return listReaderOf(schema, caller);
  let reader = readers.get(schema);
  if (reader !== undefined) return reader;
  if (isDto(schema)) {
    const type = typeOf(schema, caller);
    reader = new DtoReader(new ObjectRoot(type), type.options.unknown === "reject");
  } else if (isStandardSchema(schema)) reader = new ForeignReader(schema);
  else throw notDto(schema, caller);
  readers.set(schema, reader);
  return reader;
}

function listReaderOf(list: readonly Dto[], caller: string): Reader {
  const item = list[0] as Dto;
  if (list.length !== 1) throw new TypeError(`${caller} takes a list as [Dto], with one DTO.`);
  let reader = listReaders.get(item);
  if (reader !== undefined) return reader;
  if (!isDto(item) && isStandardSchema(item)) {
    throw new TypeError(
      `${caller} takes [Dto] for a DTO. For another library, pass its own list, such as z.array(Item).`,
    );
  }
  const type = typeOf(item, caller);
  const placed = type.members.list.find(({ spec }) => (spec.modifiers.source ?? "body") !== "body");
  if (placed !== undefined) {
    throw new TypeError(
      `${caller} got a list whose "${placed.name}" is from("${placed.spec.modifiers.source}"), but a row is all in ` +
        "the body. Give that field a DTO of its own, and bind both.",
    );
  }
  reader = new DtoReader(new ListRoot(new ListType(new Definition(type))), true);
  listReaders.set(item, reader);
  return reader;
}

/** What the two readers have in common: the fields of their root. */
class RootReader {
  readonly fields: readonly FieldInfo[];
  readonly namesSources: boolean;
  readonly sent: Reader["sent"] = sentValues;
  protected readonly root: Root;

  constructor(root: Root) {
    this.root = root;
    this.fields = root.fields;
    this.namesSources = root.fields.some(({ source }) => source !== undefined);
  }

  expects(key: string, limits: ReadLimits): ReadonlySet<Kind | "anything"> {
    return this.root.expects(key, limits);
  }

  scan(text: string, depth: number): unknown {
    return this.root.scan(text, depth);
  }
}

class DtoReader extends RootReader implements Reader {
  readonly readsAll: boolean;
  readonly takesAnyName = false;
  readonly verbatim: boolean;

  constructor(root: Root, readsAll: boolean) {
    super(root);
    this.readsAll = readsAll;
    this.verbatim = keepsDigits(root.type);
  }

  checkOptions(): void {}

  read(main: Source, others: OtherSources, limits: ReadLimits, options?: ReaderOptions): unknown {
    const run = new Run(limits, options?.validate !== false, options?.stopAtFirst === true);
    const value = this.root.read(main, others, run);
    return run.count === 0 ? value : this.root.error(main, others, run);
  }
}

/** Shapes what was sent as another library's schema expects it, and has the library judge it. */
class ForeignReader extends RootReader implements Reader {
  readonly readsAll = true;
  readonly verbatim = false;
  readonly takesAnyName: boolean;
  readonly #schema: StandardSchema;

  constructor(schema: StandardSchema) {
    super(new ObjectRoot(converterFor(schema)));
    this.takesAnyName = this.fields.length === 0;
    this.#schema = schema;
  }

  checkOptions({ validate }: ReaderOptions): void {
    if (validate !== false) return;
    throw new TypeError("validate: false needs a DTO; another library's schema cannot convert without validating.");
  }

  async read(main: Source, others: OtherSources, limits: ReadLimits, options?: ReaderOptions): Promise<unknown> {
    const run = new Run(limits, true, options?.stopAtFirst === true);
    run.passesJson = true;
    const input = this.#input(main, others, run);
    const positionOf = (name: string): number => this.fields.findIndex((field) => field.name === name);
    const value = run.count === 0 ? await judge(this.#schema, input, run, positionOf) : undefined;
    return run.count === 0 ? value : this.root.error(main, others, run);
  }

  /** The main source's content, with the other sources' values in place of what it says of them. */
  #input(main: Source, others: OtherSources, run: Run): unknown {
    let input: unknown = main.data === undefined ? {} : main.data;
    if (isText(main)) input = this.root.read(main, others, run);
    else screen(input, run);
    if (others === undefined || !isRecord(input)) return input;
    const placed = (this.takesAnyName ? {} : this.root.read({ pairs: [] }, others, run)) as Record<string, unknown>;
    const values = [...others].map(([name, { pairs }]) => [name, this.takesAnyName ? pairs?.[0]?.[1] : placed[name]]);
    return { ...input, ...Object.fromEntries(values) };
  }
}
