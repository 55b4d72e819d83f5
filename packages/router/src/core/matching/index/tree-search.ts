import type { CharacterRun } from "../templates/native-pattern.ts";
import type { ParamValues } from "./params.ts";
import { type Leaf, NO_RANK, type OpenLeaf, type TreeNode, type VariableEdge } from "./tree-node.ts";

/**
 * A search of a decoded path for the leaf of lowest rank that matches. It enters a node at most once, and only if
 * something below could beat what it has found, so it is linear in the path and never scans the table.
 */
export class TreeSearch<Entry> {
  readonly #path: string;
  readonly #methodBits: number;
  readonly #fromRank: number;
  /** The values of the variables on the way down. */
  readonly #values: string[] = [];
  rank = NO_RANK;
  entry: Entry | undefined;
  params: ParamValues | undefined;

  /** Leaves ranked below `fromRank` are passed over. */
  constructor(path: string, methodBits: number, fromRank: number) {
    this.#path = path;
    this.#methodBits = methodBits;
    this.#fromRank = fromRank;
  }

  /** Searches from `node`, whose text ends at `position`, with `count` variables already taken. */
  visit(node: TreeNode<Entry>, position: number, count: number): void {
    if (node.lowestRank >= this.rank) return;
    const path = this.#path;
    if (position < path.length) {
      const child = node.childAt(path, position, path.charCodeAt(position));
      if (child !== undefined) this.visit(child, position + child.length, count);
    } else {
      let leaf = node.leafFrom(this.#fromRank);
      while (leaf !== undefined && leaf.rank < this.rank && !this.#wants(leaf)) leaf = leaf.next;
      if (leaf !== undefined && leaf.rank < this.rank) this.#take(leaf);
    }
    if (node.firstEdge !== undefined) this.#tryEdges(node.firstEdge, position, count);
    if (node.openLeaves !== undefined) this.#tryOpenLeaves(node, position, count);
  }

  #tryEdges(first: VariableEdge<Entry>, start: number, count: number): void {
    const slash = this.#path.indexOf("/", start);
    const end = slash === -1 ? this.#path.length : slash;
    const text = this.#path.slice(start, end);
    for (let edge: VariableEdge<Entry> | undefined = first; edge !== undefined; edge = edge.next) {
      const { run, capture, node } = edge;
      if (node.lowestRank >= this.rank) return;
      if (capture !== undefined) {
        const captured = capture(text);
        if (captured !== undefined) this.visit(node, end, this.#keep(captured, count));
      } else if (run === undefined ? text !== "" : isRun(run, text)) {
        this.#values[count] = text;
        this.visit(node, end, count + 1);
      }
    }
  }

  #tryOpenLeaves(node: TreeNode<Entry>, position: number, count: number): void {
    const leaves = node.openLeaves as OpenLeaf<Entry>[];
    const rest = this.#path.slice(position);
    for (let index = node.openIndexFrom(this.#fromRank); index < leaves.length; index++) {
      const { leaf, capture, needsBoundary } = leaves[index] as OpenLeaf<Entry>;
      if (leaf.rank >= this.rank) return;
      if (!this.#wants(leaf) || (needsBoundary && rest !== "" && rest[0] !== "/")) continue;
      const captured = capture === undefined ? [] : capture(rest);
      if (captured === undefined) continue;
      this.#keep(captured, count);
      this.#take(leaf);
      return;
    }
  }

  /** Puts captured values after the first `count`, and gives the new count. */
  #keep(captured: readonly string[], count: number): number {
    for (const value of captured) this.#values[count++] = value;
    return count;
  }

  #wants({ rank, methods }: Leaf<Entry>): boolean {
    return rank >= this.#fromRank && rank < this.rank && (methods & this.#methodBits) !== 0;
  }

  #take(leaf: Leaf<Entry>): void {
    this.rank = leaf.rank;
    this.entry = leaf.entry;
    this.params = leaf.buildParams(this.#values);
  }
}

function isRun({ allowed, least, most }: CharacterRun, text: string): boolean {
  if (text.length < least || text.length > most) return false;
  for (let index = 0; index < text.length; index++) if (allowed[text.charCodeAt(index)] !== 1) return false;
  return true;
}
