import { type Node, Sequence } from "./nodes.ts";
import { SCALAR_TAGS } from "./scalars.ts";
import type { Tokens } from "./tokens.ts";

const STANDARD = "tag:yaml.org,2002:";

/** What an anchor names. It is empty until its node is complete. */
interface Anchor {
  node?: Node;
}

/** The anchor and the tag before a node. */
export interface Properties {
  readonly offset: number;
  anchor?: Anchor;
  /** The name after `!!`, or `!` for the tag that only says "do not guess". */
  tag?: string;
}

/** A document's directives, anchors and tags. */
export class Names {
  readonly #tokens: Tokens;
  readonly #verbatim: boolean;
  readonly #anchors = new Map<string, Anchor>();
  readonly #prefixes = new Map([["!!", STANDARD]]);

  constructor(tokens: Tokens, verbatim: boolean) {
    this.#tokens = tokens;
    this.#verbatim = verbatim;
  }

  /** Reads the directives, and tells if there were any. One that YAML has yet to define is ignored, as it asks. */
  readDirectives(): boolean {
    const tokens = this.#tokens;
    const any = tokens.is("directive-line");
    for (let versions = 0; tokens.is("directive-line"); tokens.next()) {
      const [name, ...words] = tokens.source.trim().split(/[ \t]+/);
      if (name === "%YAML" && (++versions > 1 || !/^1\.\d+$/.test(words.join(" ")))) {
        throw tokens.fault("the directive @ must be the only %YAML, and name a version 1.x");
      }
      if (name !== "%TAG") continue;
      if (words.length !== 2) throw tokens.fault("the directive @ needs a handle and a prefix");
      this.#prefixes.set(...(words as [string, string]));
    }
    return any;
  }

  /** Reads the properties that follow on the present line, if there are any. */
  readProperties(): Properties | undefined {
    const tokens = this.#tokens;
    let found: Properties | undefined;
    while ((tokens.is("anchor") || tokens.is("tag")) && !(found && tokens.startsLine)) {
      const { offset, source } = tokens;
      if (source === "&") throw tokens.fault("the anchor @ has no name");
      const one: Properties = tokens.is("tag") ? { offset, tag: this.#tag(source) } : { offset, anchor: {} };
      if (one.anchor !== undefined) this.#anchors.set(source.slice(1), one.anchor);
      found = this.join(found, one);
      tokens.next();
      const endsEntry =
        tokens.is("comma") || tokens.is("flow-seq-end") || tokens.is("flow-map-end") || tokens.is("end");
      if (!tokens.afterSpace && !endsEntry) throw tokens.fault("the anchor or tag @ needs a space after it");
    }
    return found;
  }

  join(first: Properties | undefined, second: Properties | undefined): Properties | undefined {
    if (first === undefined || second === undefined) return first ?? second;
    if ((first.anchor && second.anchor) || (first.tag && second.tag)) {
      throw this.#tokens.fault("the value @ has two anchors or two tags", second.offset);
    }
    return { ...first, ...second };
  }

  /** Gives `node` its tag's type, and its anchor. */
  apply(properties: Properties | undefined, node: Node): Node {
    if (properties === undefined) return node;
    const { tag, anchor, offset } = properties;
    if (node.alias) throw this.#tokens.fault("the alias @ cannot have an anchor or a tag", offset);
    const tagged = tag === undefined ? node : withTag(node, tag, this.#verbatim);
    if (tagged === undefined) {
      const fault = tag === "timestamp" ? "a real date or time, such as 2025-02-28T09:30:00Z" : `a !!${tag}`;
      throw this.#tokens.fault(`the value @ is not ${fault}`, offset);
    }
    // Only what an alias needs is kept, not the collection's builder.
    if (anchor !== undefined) {
      anchor.node = { value: tagged.value, size: tagged.size, height: tagged.height, text: tagged.text, alias: true };
    }
    return tagged;
  }

  readAlias(): Node {
    const node = this.#anchors.get(this.#tokens.source.slice(1))?.node;
    if (node === undefined) throw this.#tokens.fault("the alias @ has no complete anchor before it");
    this.#tokens.next();
    return node;
  }

  #tag(source: string): string {
    if (source === "!") return source;
    const end = source.lastIndexOf("!") + 1;
    const prefix = this.#prefixes.get(source.slice(0, end)) ?? "!";
    const whole = /^!<(.*)>$/.exec(source)?.[1] ?? prefix + source.slice(end);
    const name = whole.startsWith(STANDARD) ? whole.slice(STANDARD.length) : "";
    if (name === "map" || name === "seq" || SCALAR_TAGS.has(name)) return name;
    throw this.#tokens.fault("the tag @ is not supported");
  }
}

function withTag(node: Node, tag: string, verbatim: boolean): Node | undefined {
  const { text, size } = node;
  if (text === undefined) return tag === "!" || tag === (node instanceof Sequence ? "seq" : "map") ? node : undefined;
  const value = tag === "!" ? text : SCALAR_TAGS.get(tag)?.(text, verbatim);
  return value === undefined ? undefined : { value, size, height: 0, text, plain: tag === "merge" };
}
