import type { CharacterRun } from "../templates/native-pattern.ts";
import { type Capture, compileParts, expressionOf, mergeLiterals, type Part, segmentsOf } from "../templates/parts.ts";
import type { ParamsBuilder } from "./params.ts";

/** Above every rank, and still a small integer to the engine. */
export const NO_RANK = 2 ** 30 - 1;

/** Where one form of a route's path ends. */
export interface Leaf<Entry> {
  readonly entry: Entry;
  /** Its place in the order of registration. The lowest rank that matches wins. */
  readonly rank: number;
  /** A bit for each method that it takes. */
  readonly methods: number;
  readonly buildParams: ParamsBuilder;
  /** The route asks for nothing but a method and a path, whose literal text needs no escapes and no cleaning. */
  readonly isPlain: boolean;
  /** The next leaf at the same node. */
  next: Leaf<Entry> | undefined;
}

/** A leaf that judges the rest of the path itself: a prefix, or a template whose variable spans segments. */
export interface OpenLeaf<Entry> {
  readonly leaf: Leaf<Entry>;
  readonly capture: Capture;
}

/** An edge that takes the rest of a segment. With neither `run` nor `capture`, it takes anything but nothing. */
export interface VariableEdge<Entry> {
  readonly expression: string;
  readonly run: CharacterRun | undefined;
  readonly capture: Capture | undefined;
  readonly node: TreeNode<Entry>;
  /** The next edge from the same node. */
  next: VariableEdge<Entry> | undefined;
}

const NO_VALUES: string[] = [];
const anyRest: Capture = () => NO_VALUES;
const restAtSegment: Capture = (rest) => (rest === "" || rest[0] === "/" ? NO_VALUES : undefined);

const NO_LABEL: readonly number[] = [];

/**
 * A node of a radix tree over the literal text of templates. Leaves must be added in order of rank.
 * Leaves and edges are linked lists: in a large table, each array on the way is one more cache miss.
 */
export class TreeNode<Entry> {
  /** The character codes that lead here, after the one by which the parent chose this node. */
  #label = NO_LABEL;
  /** By the code of their first character, less `#lowestCode`. */
  #children: (TreeNode<Entry> | undefined)[] | undefined;
  #lowestCode = 0;
  /** How many characters lead here from the parent. */
  length = 0;
  /** The lowest rank at or below this node. */
  readonly lowestRank: number;
  firstEdge: VariableEdge<Entry> | undefined;
  firstLeaf: Leaf<Entry> | undefined;
  openLeaves: OpenLeaf<Entry>[] | undefined;
  #lastLeaf: Leaf<Entry> | undefined;

  constructor(lowestRank: number) {
    this.lowestRank = lowestRank;
  }

  /** The child whose text stands in `path` at `position`, where the character is `code`. */
  childAt(path: string, position: number, code: number): TreeNode<Entry> | undefined {
    const child = this.#childFor(code);
    if (child === undefined || child.length === 1) return child;
    if (position + child.length > path.length) return undefined;
    const label = child.#label;
    for (let index = 0; index < label.length; index++) {
      if (label[index] !== path.charCodeAt(position + 1 + index)) return undefined;
    }
    return child;
  }

  /** Adds a path below this node. */
  add(parts: readonly Part[], isPrefix: boolean, leaf: Leaf<Entry>): void {
    const segments = segmentsOf(parts);
    let node: TreeNode<Entry> = this;
    let literal = "";
    for (const [index, segment] of segments.entries()) {
      const variables = segment.filter((part) => typeof part !== "string");
      const looksAround = variables.some(({ pattern }) => pattern.looksAround);
      // An anchor or a word boundary has to see the text before it, so that text stays out of the tree.
      const head = looksAround ? 0 : typeof segment[0] === "string" ? 2 : 1;
      const whole = ["/", ...segment];
      literal += whole.slice(0, head).join("");
      if (variables.length === 0) continue;

      node = node.#literal(codesOf(literal), leaf.rank);
      literal = "";
      if (looksAround || variables.some(({ pattern }) => pattern.spans)) {
        const rest = [...whole.slice(head), ...segments.slice(index + 1).flatMap((later) => ["/", ...later])];
        node.#open(leaf, compileParts(mergeLiterals(rest), isPrefix));
        return;
      }
      node = node.#edge(whole.slice(head), leaf.rank);
    }

    node = node.#literal(codesOf(literal), leaf.rank);
    if (isPrefix) {
      node.#open(leaf, literal.endsWith("/") ? anyRest : restAtSegment);
    } else {
      append(node.#lastLeaf, leaf);
      node.#lastLeaf = leaf;
      node.firstLeaf ??= leaf;
    }
  }

  #childFor(code: number): TreeNode<Entry> | undefined {
    const children = this.#children;
    const slot = code - this.#lowestCode;
    return children !== undefined && slot >= 0 && slot < children.length ? children[slot] : undefined;
  }

  #open(leaf: Leaf<Entry>, capture: Capture): void {
    this.openLeaves ??= [];
    this.openLeaves.push({ leaf, capture });
  }

  #literal(codes: readonly number[], rank: number): TreeNode<Entry> {
    const [first, ...rest] = codes;
    if (first === undefined) return this;
    const child = this.#childFor(first);
    if (child === undefined) return this.#adopt(new TreeNode(rank), codes);

    const label = child.#label;
    const differs = label.findIndex((code, index) => code !== rest[index]);
    if (differs === -1) return child.#literal(rest.slice(label.length), rank);
    const fork = this.#adopt(new TreeNode(child.lowestRank), codes.slice(0, differs + 1));
    fork.#adopt(child, label.slice(differs));
    return fork.#literal(rest.slice(differs), rank);
  }

  #adopt(child: TreeNode<Entry>, codes: readonly number[]): TreeNode<Entry> {
    const first = codes[0] as number;
    child.#label = codes.slice(1);
    child.length = codes.length;

    const lowestCode = this.#children === undefined ? first : Math.min(first, this.#lowestCode);
    const children: (TreeNode<Entry> | undefined)[] = [];
    this.#children?.forEach((sibling, slot) => {
      children[slot + this.#lowestCode - lowestCode] = sibling;
    });
    children[first - lowestCode] = child;
    this.#children = children;
    this.#lowestCode = lowestCode;
    return child;
  }

  #edge(parts: readonly Part[], rank: number): TreeNode<Entry> {
    const expression = expressionOf(parts);
    for (let edge = this.firstEdge; edge !== undefined; edge = edge.next) {
      if (edge.expression === expression) return edge.node;
    }
    const [only] = parts;
    const run = parts.length === 1 && typeof only === "object" ? only.pattern.run : undefined;
    const capture = run !== undefined || expression === "([^/]+)" ? undefined : compileParts(parts);
    const node = new TreeNode<Entry>(rank);
    this.firstEdge = append(this.firstEdge, { expression, run, capture, node, next: undefined });
    return node;
  }
}

function codesOf(text: string): number[] {
  return text.split("").map((unit) => unit.charCodeAt(0));
}

function append<Link extends { next: Link | undefined }>(first: Link | undefined, link: Link): Link {
  if (first === undefined) return link;
  let last = first;
  while (last.next !== undefined) last = last.next;
  last.next = link;
  return first;
}
