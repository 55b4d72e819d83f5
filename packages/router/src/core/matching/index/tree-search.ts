import type { CharacterRun } from "../templates/native-pattern.ts";
import type { ParamValues } from "./params.ts";
import { type Leaf, NO_RANK, type OpenLeaf, type TreeNode, type VariableEdge } from "./tree-node.ts";

/** The values of the variables on the way down. One list serves every search, since no user code runs during one. */
const values: string[] = [];

/**
 * A search of a decoded path for the leaves that match it. It enters a node at most once, so it is linear in the path
 * and never scans the table.
 */
export class TreeSearch<Entry> {
  /** In no order. */
  found: { readonly rank: number; readonly entry: Entry; readonly params: ParamValues }[] | undefined;
  readonly #path: string;
  readonly #methodBits: number;
  readonly #wantsAll: boolean;
  /** Unless all are wanted, nothing is of use that ranks after a leaf which is sure to take the request. */
  #limit = NO_RANK;

  constructor(path: string, methodBits: number, wantsAll: boolean) {
    this.#path = path;
    this.#methodBits = methodBits;
    this.#wantsAll = wantsAll;
  }

  /** Searches from `node`, whose text ends at `position`, with `count` variables already taken. */
  visit(node: TreeNode<Entry>, position: number, count: number): void {
    if (node.lowestRank >= this.#limit) return;
    const path = this.#path;
    if (position < path.length) {
      const child = node.childAt(path, position, path.charCodeAt(position));
      if (child !== undefined) this.visit(child, position + child.length, count);
    } else {
      for (let leaf = node.firstLeaf; leaf !== undefined && leaf.rank < this.#limit; leaf = leaf.next) {
        if ((leaf.methods & this.#methodBits) !== 0) this.#take(leaf);
      }
    }
    if (node.firstEdge !== undefined) this.#tryEdges(node.firstEdge, position, count);
    if (node.openLeaves !== undefined) this.#tryOpenLeaves(node.openLeaves, path.slice(position), count);
  }

  #tryEdges(first: VariableEdge<Entry>, start: number, count: number): void {
    const slash = this.#path.indexOf("/", start);
    const end = slash === -1 ? this.#path.length : slash;
    const text = this.#path.slice(start, end);
    for (let edge: VariableEdge<Entry> | undefined = first; edge !== undefined; edge = edge.next) {
      const { run, capture, node } = edge;
      if (node.lowestRank >= this.#limit) return;
      if (capture !== undefined) {
        const captured = capture(text);
        if (captured !== undefined) this.visit(node, end, keep(captured, count));
      } else if (run === undefined ? text !== "" : isRun(run, text)) {
        values[count] = text;
        this.visit(node, end, count + 1);
      }
    }
  }

  #tryOpenLeaves(leaves: readonly OpenLeaf<Entry>[], rest: string, count: number): void {
    for (let index = 0; index < leaves.length; index++) {
      const { leaf, capture } = leaves[index] as OpenLeaf<Entry>;
      if (leaf.rank >= this.#limit) return;
      const captured = (leaf.methods & this.#methodBits) === 0 ? undefined : capture(rest);
      if (captured === undefined) continue;
      keep(captured, count);
      this.#take(leaf);
    }
  }

  #take({ rank, entry, buildParams, isPlain }: Leaf<Entry>): void {
    const match = { rank, entry, params: buildParams(values) };
    // There is usually one, and a push would make room for many.
    if (this.found === undefined) this.found = [match];
    else this.found.push(match);
    if (isPlain && !this.#wantsAll) this.#limit = rank;
  }
}

/** Puts captured values after the first `count`, and gives the new count. */
function keep(captured: readonly string[], count: number): number {
  for (const value of captured) values[count++] = value;
  return count;
}

function isRun({ allowed, least, most }: CharacterRun, text: string): boolean {
  if (text.length < least || text.length > most) return false;
  for (let index = 0; index < text.length; index++) if (allowed[text.charCodeAt(index)] !== 1) return false;
  return true;
}
