import { type Bounds, Mapping, type Node, Sequence } from "./nodes.ts";
import { Names, type Properties } from "./properties.ts";
import { plainValue } from "./scalars.ts";
import { refusal, type Tokens } from "./tokens.ts";

/** What stands where nothing is written. */
const EMPTY: Node = { value: null, size: 1, height: 0, text: "" };

/**
 * What a block node comes after. A `key` lets a list below it start in its own column, and an `indicator` (`-`, `?`)
 * lets a collection start on its own line. The `:` of a key with `?` does both.
 */
type After = "start" | "key" | "indicator" | "explicit";

/**
 * Reads one document straight into data. The `yaml` package would first build two trees, which take 500 bytes and more
 * for each short value.
 */
export class DocumentReader {
  readonly #tokens: Tokens;
  readonly #bounds: Bounds;
  readonly #names: Names;
  readonly #verbatim: boolean;

  constructor(tokens: Tokens, bounds: Bounds, verbatim: boolean) {
    this.#tokens = tokens;
    this.#bounds = bounds;
    this.#names = new Names(tokens, verbatim);
    this.#verbatim = verbatim;
  }

  read(): unknown {
    const tokens = this.#tokens;
    const hasDirectives = this.#names.readDirectives();
    if (tokens.is("end")) throw refusal("it is empty");
    if (!tokens.accept("doc-start") && hasDirectives) throw tokens.fault("--- must follow the directives, @");
    const { value } = this.#block(-1, "start", 0);
    if (!tokens.startsLine || tokens.indent !== -1) throw this.#unexpected();
    while (tokens.accept("doc-end"));
    if (!tokens.is("end")) throw tokens.startsLine ? refusal("it holds more than one document") : this.#unexpected();
    return value;
  }

  #unexpected(): Error {
    const tokens = this.#tokens;
    if (!tokens.startsLine) return tokens.fault("unexpected text @");
    return tokens.fault(tokens.afterTab ? "the text @ is indented with a tab" : "bad indent or unexpected text @");
  }

  /** Reads a node inside a collection that is `depth` levels deep and starts in the column `parent`. */
  #block(parent: number, after: After, depth: number): Node {
    const tokens = this.#tokens;
    const names = this.#names;
    // Properties on a line of their own belong to a mapping below them; those on its first line, to its first key.
    let above: Properties | undefined;
    for (;;) {
      const { startsLine, indent, column, offset, afterTab } = tokens;
      const isListBelowKey = tokens.is("seq-item-ind") && (after === "key" || after === "explicit");
      if (startsLine && indent <= (isListBelowKey ? parent - 1 : parent)) return names.apply(above, EMPTY);
      const isList = tokens.is("seq-item-ind");
      let key: Node | undefined;
      if (!isList && !tokens.is("explicit-key-ind")) {
        const beside = names.readProperties();
        if (beside !== undefined && tokens.startsLine) {
          above = names.join(above, beside);
          continue;
        }
        const node = tokens.is("block-scalar-header") ? text(tokens.blockScalar(parent)) : this.#content(depth);
        if (!this.#endsKey(offset)) return names.apply(names.join(above, beside), node);
        key = names.apply(beside, node);
      }
      if (afterTab) throw tokens.fault("the text @ is indented with a tab", offset);
      if (!startsLine && (after === "key" || after === "start")) {
        throw tokens.fault('a list or mapping cannot begin in the middle of the line @; quote text that holds ": "');
      }
      return names.apply(above, isList ? this.#sequence(column, depth) : this.#mapping(column, depth, key, offset));
    }
  }

  /** Whether a colon makes a key of what was read from `start`. */
  #endsKey(start: number): boolean {
    const tokens = this.#tokens;
    if (!tokens.is("map-value-ind") || (tokens.startsLine && tokens.offset > start)) return false;
    if (tokens.isOnLineOf(start)) return true;
    throw tokens.fault(
      "the key that ends @ runs over several lines; check the indents, and that a plain space follows each colon",
    );
  }

  /** Whether another entry of the collection in `column` follows. */
  #continues(column: number): boolean {
    const tokens = this.#tokens;
    if (tokens.startsLine && tokens.indent < column) return false;
    if (!tokens.startsLine || tokens.indent > column || tokens.afterTab) throw this.#unexpected();
    return true;
  }

  #sequence(column: number, depth: number): Node {
    const sequence = new Sequence(this.#bounds, depth + 1);
    while (this.#tokens.accept("seq-item-ind")) {
      sequence.add(this.#block(column, "indicator", sequence.depth));
      if (!this.#continues(column)) break;
    }
    return sequence;
  }

  /** `first` is the first key, at `start`, if that has been read. */
  #mapping(column: number, depth: number, first: Node | undefined, start: number): Node {
    const tokens = this.#tokens;
    const mapping = new Mapping(this.#bounds, depth + 1);
    for (let key = first, offset = start; ; key = undefined, offset = tokens.offset) {
      let entry = EMPTY;
      if (key === undefined && tokens.accept("explicit-key-ind")) {
        key = this.#block(column, "explicit", mapping.depth);
        const hasValue = this.#continues(column) && tokens.accept("map-value-ind");
        if (hasValue) entry = this.#block(column, "explicit", mapping.depth);
      } else {
        key ??= this.#names.apply(this.#names.readProperties(), this.#content(mapping.depth));
        if (!this.#endsKey(offset)) throw tokens.fault('a key and ": " are expected @', offset);
        tokens.next();
        entry = this.#block(column, "key", mapping.depth);
      }
      mapping.add(key, entry, tokens, offset);
      if (!this.#continues(column)) return mapping;
    }
  }

  /** Reads an alias, a scalar or a collection in brackets, if one is there. */
  #content(depth: number): Node {
    const tokens = this.#tokens;
    switch (tokens.type) {
      case "scalar":
        return plain(tokens.scalar(), this.#verbatim);
      case "single-quoted-scalar":
      case "double-quoted-scalar":
        return text(tokens.scalar());
      case "alias":
        return this.#names.readAlias();
      case "flow-seq-start":
        return this.#flow(new Sequence(this.#bounds, depth + 1), "flow-seq-end");
      case "flow-map-start":
        return this.#flow(new Mapping(this.#bounds, depth + 1), "flow-map-end");
      default:
        return EMPTY;
    }
  }

  #flow(collection: Sequence | Mapping, end: "flow-seq-end" | "flow-map-end"): Node {
    const tokens = this.#tokens;
    const start = tokens.offset;
    for (tokens.next(); !tokens.accept(end); ) {
      const { offset } = tokens;
      this.#flowEntry(collection);
      if (tokens.offset > offset && (tokens.is(end) || tokens.accept("comma"))) continue;
      throw tokens.is("end") ? tokens.fault("the bracket @ is not closed", start) : tokens.fault("unexpected text @");
    }
    return collection;
  }

  #flowEntry(collection: Sequence | Mapping): void {
    const tokens = this.#tokens;
    const { offset } = tokens;
    const isExplicit = tokens.accept("explicit-key-ind");
    const first = this.#flowNode(collection.depth);
    if (collection instanceof Sequence && !isExplicit && !this.#endsKey(offset)) {
      collection.add(first);
      return;
    }
    // A pair in a list is a mapping of its own.
    const mapping = collection instanceof Mapping ? collection : new Mapping(this.#bounds, collection.depth + 1);
    mapping.add(first, tokens.accept("map-value-ind") ? this.#flowNode(mapping.depth) : EMPTY, tokens, offset);
    if (collection instanceof Sequence) collection.add(mapping);
  }

  #flowNode(depth: number): Node {
    const names = this.#names;
    return names.apply(names.join(names.readProperties(), names.readProperties()), this.#content(depth));
  }
}

function text(value: string): Node {
  return { value, size: 1 + value.length, height: 0, text: value, plain: false };
}

function plain(written: string, verbatim: boolean): Node {
  return { value: plainValue(written, verbatim), size: 1 + written.length, height: 0, text: written, plain: true };
}
