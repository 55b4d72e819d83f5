import { exactNumber, InexactNumber, isRecord } from "@silverback/schema/internal";
import type * as Yaml from "yaml";
import type { Format, FormatInput } from "../core/binding/format.ts";
import { type Limits, pastLimit } from "../core/body/limits.ts";
import { Problem } from "../core/replying/problem.ts";
import { loadPeer } from "./peer.ts";

/**
 * YAML 1.2 bodies, read as typed data. Needs the package `yaml`; in a bundle, pass that module as `parser`.
 *
 * @example new Router({ formats: [yaml()] })
 */
export function yaml(options: { readonly parser?: object } = {}): Format {
  const library = (options.parser ?? loadPeer("yaml", "yaml")) as typeof Yaml;
  return {
    name: "yaml",
    mediaTypes: ["application/yaml", "application/x-yaml", "text/yaml", "text/x-yaml", "+yaml"],
    read: (input) => ({ data: read(library, input) }),
  };
}

function refusal(fault: string): Problem {
  return new Problem(400, { detail: `The body is not valid YAML: ${fault}.` });
}

function read(library: typeof Yaml, { text, limits }: FormatInput): unknown {
  // YAML allows a lone CR as a line end, but the library does not.
  const source = text().replace(/\r(?!\n)/g, "\n");
  const at = (offset: number): string => `line ${source.slice(0, offset).split("\n").length}`;
  // The library's own check of keys takes quadratic time, so `Expansion` makes it.
  const composer = new library.Composer({ schema: "core", uniqueKeys: false, merge: false });
  // Left alone, it would make an Error for each of a million faults before giving up.
  let first: Problem | undefined;
  Object.assign(composer, {
    onError(place: number | number[] | { offset: number }, code: string): never {
      const offset = typeof place === "number" ? place : Array.isArray(place) ? place[0] : place.offset;
      // It catches what is thrown, and reports that in turn.
      first ??= refusal(`${code.toLowerCase().replaceAll("_", " ")} at ${at(offset ?? 0)}`);
      throw first;
    },
  });
  const parser = new library.Parser();
  function* tokens(): Generator<Yaml.CST.Token> {
    for (const lexeme of new library.Lexer().lex(source)) {
      for (const token of parser.next(lexeme)) {
        if (token.type === "error") throw refusal(`unexpected text at ${at(token.offset)}`);
        yield token;
      }
      // The stack also holds the document and the present scalar.
      if (parser.stack.length > limits.depth + 2) throw pastLimit("depth", limits);
    }
    yield* parser.end();
  }
  const [document, another] = composer.compose(tokens());
  if (document === undefined) throw refusal("it is empty");
  if (another !== undefined) throw refusal("it holds more than one document");
  const [fault] = document.errors;
  if (fault !== undefined) throw refusal(`unexpected text at ${at(fault.pos[0])}`);
  return new Expansion(library, limits, source.length, at).read(document.contents, 0).value;
}

interface Expanded {
  readonly value: unknown;
  /** Nodes and characters, with aliases written out. */
  readonly size: number;
  readonly height: number;
}

/** Turns nodes into data, keeping what aliases stand for within the limits that written-out text has. */
class Expansion {
  readonly #library: typeof Yaml;
  readonly #limits: Limits;
  readonly #most: number;
  readonly #at: (offset: number) => string;
  readonly #anchors = new Map<string, Expanded>();

  constructor(library: typeof Yaml, limits: Limits, length: number, at: (offset: number) => string) {
    this.#library = library;
    this.#limits = limits;
    this.#most = 2 * length + Math.min(limits.body, 100 * length);
    this.#at = at;
  }

  read(node: Yaml.ParsedNode | null, depth: number): Expanded {
    if (node === null) return { value: null, size: 1, height: 0 };
    const { isAlias, isScalar } = this.#library;
    const result = isAlias(node)
      ? this.#anchors.get(node.source)
      : isScalar(node)
        ? scalar(node)
        : this.#collection(node, depth);
    if (result === undefined) throw refusal(`the alias at ${this.#at(node.range[0])} has no complete anchor before it`);
    if (depth + result.height > this.#limits.depth) throw pastLimit("depth", this.#limits);
    if (node.anchor !== undefined) this.#anchors.set(node.anchor, result);
    return result;
  }

  #collection(node: Yaml.YAMLMap.Parsed | Yaml.YAMLSeq.Parsed, depth: number): Expanded {
    if (node.tag !== undefined && !/:(?:map|seq)$/.test(node.tag))
      throw refusal(`the tag at ${this.#at(node.range[0])} is not supported`);
    let size = 1;
    let height = 0;
    const child = (inner: Yaml.ParsedNode | null): unknown => {
      const expanded = this.read(inner, depth + 1);
      size += expanded.size;
      height = Math.max(height, expanded.height);
      if (size <= this.#most) return expanded.value;
      throw new Problem(400, {
        detail: "The aliases in the YAML body stand for too much (limits.body, or 100 times the body).",
        extensions: { limit: "body" },
      });
    };
    const value = this.#library.isSeq(node) ? node.items.map(child) : this.#mapping(node, child);
    return { value, size, height: height + 1 };
  }

  #mapping(node: Yaml.YAMLMap.Parsed, child: (inner: Yaml.ParsedNode | null) => unknown): object {
    const own = new Map<string, unknown>();
    const merged = new Map<string, unknown>();
    for (const { key, value } of node.items) {
      const place = (): string => this.#at(key.range[0]);
      if (!this.#library.isScalar(key)) throw refusal(`the key at ${place()} is not plain text`);
      child(key);
      // A key is taken as it is written: 007 stays 007.
      if (own.has(key.source)) throw refusal(`the key at ${place()} is repeated`);
      if (key.source !== "<<" || key.type !== "PLAIN") {
        own.set(key.source, child(value));
        continue;
      }
      for (const base of [child(value)].flat()) {
        if (!isRecord(base)) throw refusal(`the merge at ${place()} needs a mapping`);
        for (const [name, inner] of Object.entries(base)) if (!merged.has(name)) merged.set(name, inner);
      }
    }
    return Object.fromEntries([...merged, ...own]);
  }
}

function scalar({ value, source }: Yaml.Scalar.Parsed): Expanded {
  return { value: typeof value === "number" ? exact(value, source) : value, size: 1 + source.length, height: 0 };
}

function exact(value: number, source: string): unknown {
  if (/^0[xo]/.test(source)) return source.length > 500 ? new InexactNumber() : exactNumber(String(BigInt(source)));
  return /\d/.test(source) ? exactNumber(source) : value;
}
