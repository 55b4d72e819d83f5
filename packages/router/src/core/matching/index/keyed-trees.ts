import { type Criteria, isPrefix, pathForms, type Subject } from "../criteria.ts";
import { expressionOf } from "../templates/parts.ts";
import { withoutPort } from "./conditions.ts";
import { TreeNode } from "./tree-node.ts";

/** So many routes of one path and method are tried in turn. Keys would cost every lookup more than they save. */
const MOST_IN_TURN = 8;

/** Text that a request must have in one place. */
interface Literal {
  readonly place: string;
  readonly text: string;
  readonly read: (subject: Subject) => string | null | undefined;
}

/** The trees of the routes that have literals in the same places. */
interface Family<Entry> {
  readonly literals: readonly Literal[];
  readonly roots: Map<string, TreeNode<Entry>>;
}

/**
 * Trees for routes that crowd one path, as in `?action=…` or `{tenant}.<domain>`, found by the literal text of their
 * hosts, headers and queries. The first of a crowd stay in the main tree, where they stop any quick descent.
 */
export class KeyedTrees<Entry> {
  readonly #crowds = new Map<string, number>();
  readonly #families = new Map<string, Family<Entry>>();

  get isEmpty(): boolean {
    return this.#families.size === 0;
  }

  /** The tree for a route, or `undefined` if it belongs in the main one. */
  rootFor(criteria: Criteria, rank: number): TreeNode<Entry> | undefined {
    const literals = literalsOf(criteria);
    if (literals.length === 0 || this.#joinCrowd(criteria) <= MOST_IN_TURN) return undefined;
    const places = JSON.stringify(literals.map(({ place }) => place));
    const family = this.#families.get(places) ?? { literals, roots: new Map() };
    this.#families.set(places, family);
    const key = JSON.stringify(literals.map(({ text }) => text));
    const root = family.roots.get(key) ?? new TreeNode<Entry>(rank);
    family.roots.set(key, root);
    return root;
  }

  /** The trees whose literals the request has. */
  rootsOf(subject: Subject): TreeNode<Entry>[] {
    return [...this.#families.values()].flatMap(
      ({ literals, roots }) => roots.get(JSON.stringify(literals.map(({ read }) => read(subject)))) ?? [],
    );
  }

  /** Gives the size of the route's crowd. */
  #joinCrowd(criteria: Criteria): number {
    const literalHost = criteria.hosts.find(({ parts }) => parts.every((part) => typeof part === "string"));
    const paths = pathForms(criteria).map((form) => expressionOf(form));
    const crowd = JSON.stringify([paths, isPrefix(criteria), criteria.methods, literalHost?.text]);
    const size = (this.#crowds.get(crowd) ?? 0) + 1;
    this.#crowds.set(crowd, size);
    return size;
  }
}

function literalsOf({ hosts, headers, queries }: Criteria): Literal[] {
  const literals: Literal[] = [];
  for (const { parts, hasPort } of hosts) {
    const text = parts.at(-1);
    if (typeof text !== "string") continue;
    const read = ({ host }: Subject) => (hasPort ? host : withoutPort(host)).slice(-text.length);
    literals.push({ place: `host ${text.length} ${hasPort}`, text, read });
  }
  for (const [name, text] of headers) {
    if (typeof text !== "string" || text === "") continue;
    literals.push({ place: `header ${name}`, text, read: (subject) => subject.header(name) });
  }
  for (const { key, parts } of queries) {
    const [text] = parts;
    if (typeof text !== "string" || parts.length > 1) continue;
    literals.push({ place: `query ${key}`, text, read: ({ query }) => query.get(key) });
  }
  return literals;
}
