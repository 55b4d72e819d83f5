import type { ParamValues } from "./params.ts";
import type { TreeNode } from "./tree-node.ts";

const SLASH = 0x2f;
const DOT = 0x2e;
const QUESTION_MARK = 0x3f;

/** 1 for each character that means itself in a path: ASCII, less `/`, `?`, `#` and `%`. */
const PLAIN = Uint8Array.from({ length: 128 }, (_, code) => Number(!"/?#%".includes(String.fromCharCode(code))));

/** One list serves every descent, since no user code runs during one. */
const values: string[] = [];

/**
 * The shortcut that most requests take: one pass over the raw target, straight down the tree.
 *
 * It answers only when a `TreeSearch` is certain to agree: every character was plain, so there was nothing to decode
 * or clean, and no branch that it passed by holds a lower rank than the leaf, nor is `rivalRank` lower.
 * Otherwise it gives `undefined`, which says nothing about whether there is a match.
 */
export function descend<Entry>(
  root: TreeNode<Entry>,
  methodBit: number,
  target: string,
  rivalRank: number,
): { readonly entry: Entry; readonly params: ParamValues } | undefined {
  const { length } = target;
  let node = root;
  let position = 0;
  let count = 0;
  for (;;) {
    const { firstEdge: edge, openLeaves } = node;
    if (openLeaves !== undefined) rivalRank = Math.min(rivalRank, openLeaves[0]?.leaf.rank ?? 0);
    const code = position < length ? target.charCodeAt(position) : QUESTION_MARK;
    const child = code === QUESTION_MARK ? undefined : node.childAt(target, position, code);

    if (child !== undefined || code === QUESTION_MARK) {
      if (edge !== undefined) rivalRank = Math.min(rivalRank, edge.node.lowestRank);
      if (child === undefined) break;
      node = child;
      position += child.length;
      continue;
    }

    if (edge === undefined || edge.capture !== undefined || code === DOT) return undefined;
    if (edge.next !== undefined) rivalRank = Math.min(rivalRank, edge.next.node.lowestRank);
    const { run } = edge;
    const start = position;
    for (let next = code; next !== SLASH && next !== QUESTION_MARK; ) {
      if (next > 0x7f || PLAIN[next] === 0 || (run !== undefined && run.allowed[next] === 0)) return undefined;
      next = ++position < length ? target.charCodeAt(position) : SLASH;
    }
    const taken = position - start;
    if (taken === 0 || (run !== undefined && (taken < run.least || taken > run.most))) return undefined;
    values[count++] = target.slice(start, position);
    node = edge.node;
  }

  let leaf = node.firstLeaf;
  while (leaf !== undefined && (leaf.methods & methodBit) === 0) leaf = leaf.next;
  if (leaf === undefined || !leaf.isPlain || leaf.rank > rivalRank) return undefined;
  return { entry: leaf.entry, params: leaf.buildParams(values) };
}
