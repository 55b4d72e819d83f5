import type { CharacterRun } from "./native-pattern.ts";
import type { ParamsBuilder } from "./params.ts";
import { type Capture, compileParts, expressionOf, mergeLiterals, type Part, segmentsOf } from "./parts.ts";

/** Where one form of a route's path ends. */
export interface Leaf<Entry> {
  readonly entry: Entry;
  /** Its place in the order of registration. The lowest rank that matches wins. */
  readonly rank: number;
  readonly methods: readonly string[] | undefined;
  readonly buildParams: ParamsBuilder;
}

/** A leaf that judges the rest of the path itself: a prefix, or a template whose variable spans segments. */
export interface OpenLeaf<Entry> {
  readonly leaf: Leaf<Entry>;
  /** Absent for a prefix that has matched by now. */
  readonly capture: Capture | undefined;
  /** True for a prefix that must end where a segment does. */
  readonly needsBoundary: boolean;
}

/** An edge that takes the rest of a segment. With neither `run` nor `capture`, it takes anything but nothing. */
export interface VariableEdge<Entry> {
  readonly expression: string;
  readonly run: CharacterRun | undefined;
  readonly capture: Capture | undefined;
  readonly node: TreeNode<Entry>;
}

/** A node of a radix tree over the literal text of templates. Leaves must be added in order of rank. */
export class TreeNode<Entry> {
  /** The literal text that leads here. */
  label: string;
  /** The lowest rank at or below this node. */
  readonly lowestRank: number;
  /** The code of the first character of each child's label. */
  readonly initials: number[] = [];
  readonly children: TreeNode<Entry>[] = [];
  edges: VariableEdge<Entry>[] | undefined = undefined;
  leaves: Leaf<Entry>[] | undefined = undefined;
  openLeaves: OpenLeaf<Entry>[] | undefined = undefined;

  constructor(label: string, lowestRank: number) {
    this.label = label;
    this.lowestRank = lowestRank;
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

      node = node.#literal(literal, leaf.rank);
      literal = "";
      if (looksAround || variables.some(({ pattern }) => pattern.spans)) {
        const rest = [...whole.slice(head), ...segments.slice(index + 1).flatMap((later) => ["/", ...later])];
        node.#open({ leaf, capture: compileParts(mergeLiterals(rest), isPrefix), needsBoundary: false });
        return;
      }
      node = node.#edge(whole.slice(head), leaf.rank);
    }

    node = node.#literal(literal, leaf.rank);
    if (isPrefix) {
      node.#open({ leaf, capture: undefined, needsBoundary: !literal.endsWith("/") });
    } else {
      node.leaves ??= [];
      node.leaves.push(leaf);
    }
  }

  #open(leaf: OpenLeaf<Entry>): void {
    this.openLeaves ??= [];
    this.openLeaves.push(leaf);
  }

  #literal(text: string, rank: number): TreeNode<Entry> {
    if (text === "") return this;
    const index = this.initials.indexOf(text.charCodeAt(0));
    let child = this.children[index];
    if (child === undefined) return this.#adopt(new TreeNode(text, rank));

    let shared = 1;
    while (shared < text.length && text[shared] === child.label[shared]) shared++;
    if (shared < child.label.length) {
      const fork = new TreeNode<Entry>(text.slice(0, shared), child.lowestRank);
      child.label = child.label.slice(shared);
      fork.#adopt(child);
      child = this.children[index] = fork;
    }
    return child.#literal(text.slice(shared), rank);
  }

  #adopt(child: TreeNode<Entry>): TreeNode<Entry> {
    this.initials.push(child.label.charCodeAt(0));
    this.children.push(child);
    return child;
  }

  #edge(parts: readonly Part[], rank: number): TreeNode<Entry> {
    const expression = expressionOf(parts);
    this.edges ??= [];
    const existing = this.edges.find((edge) => edge.expression === expression);
    if (existing !== undefined) return existing.node;

    const [only] = parts;
    const run = parts.length === 1 && typeof only === "object" ? only.pattern.run : undefined;
    const capture = run !== undefined || expression === "([^/]+)" ? undefined : compileParts(parts);
    const node = new TreeNode<Entry>("", rank);
    this.edges.push({ expression, run, capture, node });
    return node;
  }
}
