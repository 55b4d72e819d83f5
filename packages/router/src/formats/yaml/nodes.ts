import { isRecord, setEntry } from "@silverback/schema/internal";
import { type Limits, pastLimit } from "../../core/body/limits.ts";
import { Problem } from "../../core/replying/problem.ts";
import type { Tokens } from "./tokens.ts";

/** A value, and what it would amount to with its aliases written out. */
export interface Node {
  readonly value: unknown;
  /** Nodes and characters. */
  readonly size: number;
  /** Levels of collections. */
  readonly height: number;
  /** A scalar as it was written, which is what counts for a key: 007 stays 007. */
  readonly text?: string | undefined;
  /** Whether it is a scalar without quotes or a tag. */
  readonly plain?: boolean;
  /** Whether an alias stands for it. */
  readonly alias?: boolean;
}

/** Keeps what aliases stand for within the limits that written-out text has. */
export class Bounds {
  readonly #limits: Limits;
  readonly #size: number;

  constructor(limits: Limits, length: number) {
    this.#limits = limits;
    this.#size = 2 * length + Math.min(limits.body, 100 * length);
  }

  checkDepth(depth: number): void {
    if (depth > this.#limits.depth) throw pastLimit("depth", this.#limits);
  }

  checkSize(size: number): void {
    if (size <= this.#size) return;
    throw new Problem(400, {
      detail: "The aliases in the YAML body stand for too much (limits.body, or 100 times the body).",
      extensions: { limit: "body" },
    });
  }
}

abstract class Collection implements Node {
  abstract readonly value: unknown;
  /** As much as its brackets and a comma would take. */
  size = 3;
  height = 1;
  /** Its own level, from 1. */
  readonly depth: number;
  readonly #bounds: Bounds;

  constructor(bounds: Bounds, depth: number) {
    bounds.checkDepth(depth);
    this.#bounds = bounds;
    this.depth = depth;
  }

  protected count(child: Node): void {
    this.size += child.size;
    this.height = Math.max(this.height, child.height + 1);
    this.#bounds.checkSize(this.size);
    this.#bounds.checkDepth(this.depth + child.height);
  }
}

export class Sequence extends Collection {
  value: unknown[] = [];

  add(item: Node): void {
    this.count(item);
    // A first push would make room for 17 items, in each of what may be 300,000 lists.
    if (this.value.length === 0) this.value = [item.value];
    else this.value.push(item.value);
  }
}

export class Mapping extends Collection {
  readonly value: Record<string, unknown> = {};
  /** The keys that only a merge has given, which the mapping's own may replace. */
  #merged: Set<string> | undefined;

  /** `offset` is where the key is among `tokens`. */
  add(key: Node, entry: Node, tokens: Tokens, offset: number): void {
    const { text } = key;
    if (text === undefined) throw tokens.fault("the key @ is not plain text", offset);
    this.count(key);
    this.count(entry);
    if (text === "<<" && key.plain) {
      for (const base of Array.isArray(entry.value) ? entry.value : [entry.value]) {
        if (!isRecord(base)) throw tokens.fault("the merge @ needs a mapping", offset);
        this.#merge(base);
      }
    } else if (!Object.hasOwn(this.value, text) || this.#merged?.delete(text)) setEntry(this.value, text, entry.value);
    else throw tokens.fault("the key @ is repeated", offset);
  }

  #merge(base: Record<string, unknown>): void {
    this.#merged ??= new Set();
    for (const name of Object.keys(base)) {
      if (Object.hasOwn(this.value, name)) continue;
      this.#merged.add(name);
      setEntry(this.value, name, base[name]);
    }
  }
}
