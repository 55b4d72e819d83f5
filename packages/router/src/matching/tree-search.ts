import type { CharacterRun } from "./native-pattern.ts";
import type { ParamValues } from "./params.ts";
import type { Leaf, OpenLeaf, TreeNode, VariableEdge } from "./tree-node.ts";

const SLASH = 0x2f;

/** Above every rank, and still a small integer to the engine. */
const NO_RANK = 2 ** 30 - 1;

/** Values of the variables on the way down. One list serves every search, since no user code runs during one. */
const values: string[] = [];

/**
 * A search for the leaf of lowest rank that matches. It enters a node at most once, and only if something
 * below could beat what it has found, so it is linear in the path and never scans the table.
 */
export class TreeSearch<Entry> {
  readonly #path: string;
  readonly #method: string | undefined;
  readonly #fromRank: number;
  rank = NO_RANK;
  entry: Entry | undefined = undefined;
  params: ParamValues | undefined = undefined;

  /** Without a `method`, any will do. Leaves ranked below `fromRank` are passed over. */
  constructor(path: string, method: string | undefined, fromRank: number) {
    this.#path = path;
    this.#method = method;
    this.#fromRank = fromRank;
  }

  /** Searches below `node`, whose label ends at `position`, with `count` variables already taken. */
  visit(node: TreeNode<Entry>, position: number, count: number): void {
    const path = this.#path;
    for (;;) {
      if (node.openLeaves !== undefined) this.#tryOpenLeaves(node.openLeaves, position, count);
      if (position === path.length && node.leaves !== undefined) this.#tryLeaves(node.leaves);

      const child = position < path.length ? childAt(node, path, position) : undefined;
      if (node.edges !== undefined) this.#tryEdges(node.edges, position, count);
      if (child === undefined || child.lowestRank >= this.rank) return;
      node = child;
      position += child.label.length;
    }
  }

  #tryLeaves(leaves: readonly Leaf<Entry>[]): void {
    for (let index = 0; index < leaves.length; index++) {
      const leaf = leaves[index] as Leaf<Entry>;
      if (this.#wants(leaf)) {
        this.#take(leaf);
        return;
      }
    }
  }

  #tryOpenLeaves(leaves: readonly OpenLeaf<Entry>[], position: number, count: number): void {
    const path = this.#path;
    for (const { leaf, capture, needsBoundary } of leaves) {
      if (!this.#wants(leaf)) continue;
      if (needsBoundary && position < path.length && path.charCodeAt(position) !== SLASH) continue;
      if (capture !== undefined && keep(capture(path.slice(position)), count) === -1) continue;
      this.#take(leaf);
      return;
    }
  }

  #tryEdges(edges: readonly VariableEdge<Entry>[], start: number, count: number): void {
    const path = this.#path;
    let end = start;
    while (end < path.length && path.charCodeAt(end) !== SLASH) end++;
    for (let index = 0; index < edges.length; index++) {
      const { run, capture, node } = edges[index] as VariableEdge<Entry>;
      if (node.lowestRank >= this.rank) return;
      if (capture !== undefined) {
        const total = keep(capture(path.slice(start, end)), count);
        if (total !== -1) this.visit(node, end, total);
      } else if (run === undefined ? end > start : isRun(run, path, start, end)) {
        values[count] = path.slice(start, end);
        this.visit(node, end, count + 1);
      }
    }
  }

  #wants({ rank, methods }: Leaf<Entry>): boolean {
    if (rank < this.#fromRank || rank >= this.rank) return false;
    if (methods === undefined || this.#method === undefined) return true;
    for (let index = 0; index < methods.length; index++) if (methods[index] === this.#method) return true;
    return false;
  }

  #take(leaf: Leaf<Entry>): void {
    this.rank = leaf.rank;
    this.entry = leaf.entry;
    this.params = leaf.buildParams(values);
  }
}

function childAt<Entry>(node: TreeNode<Entry>, path: string, position: number): TreeNode<Entry> | undefined {
  const { initials } = node;
  const code = path.charCodeAt(position);
  for (let index = 0; index < initials.length; index++) {
    if (initials[index] !== code) continue;
    const child = node.children[index] as TreeNode<Entry>;
    const { label } = child;
    if (position + label.length > path.length) return undefined;
    for (let offset = 1; offset < label.length; offset++) {
      if (label.charCodeAt(offset) !== path.charCodeAt(position + offset)) return undefined;
    }
    return child;
  }
  return undefined;
}

function isRun({ allowed, least, most }: CharacterRun, path: string, start: number, end: number): boolean {
  if (end - start < least || end - start > most) return false;
  for (let index = start; index < end; index++) if (allowed[path.charCodeAt(index)] !== 1) return false;
  return true;
}

/** Puts captured values after the first `count`. Gives the new count, or -1 if there was no match. */
function keep(captured: readonly string[] | undefined, count: number): number {
  if (captured === undefined) return -1;
  for (const value of captured) values[count++] = value;
  return count;
}
