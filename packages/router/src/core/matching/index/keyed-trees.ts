import { type Criteria, isPrefix, pathForms, type Subject } from "../criteria.ts";
import { expressionOf } from "../templates/parts.ts";
import { withoutPort } from "./conditions.ts";
import { NO_RANK, TreeNode } from "./tree-node.ts";
import type { TreeSearch } from "./tree-search.ts";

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
  readonly places: string;
  readonly keyOf: Literal["read"];
  readonly roots: Map<unknown, TreeNode<Entry>>;
}

/**
 * Trees that are found by the literal text of a host, a header or a query. Each literal host has one. So do routes that
 * crowd one path, as in `?action=…` or `{tenant}.<domain>`, but for the first few, which stop any quick descent.
 */
export class KeyedTrees<Entry> {
  readonly #crowds = new Map<string, number>();
  readonly #families: Family<Entry>[] = [];
  /** A quick descent knows no host, so it must find a route that ranks before this. */
  lowestHostRank = NO_RANK;

  /** The tree for a route, or `undefined` if it belongs in the main one. */
  rootFor(criteria: Criteria, rank: number): TreeNode<Entry> | undefined {
    const all = literalsOf(criteria);
    const host = all.find(({ place }) => place.startsWith("whole host"));
    if (host !== undefined) this.lowestHostRank = Math.min(this.lowestHostRank, rank);
    const literals = all.length > 0 && this.#joinCrowd(criteria, host) > MOST_IN_TURN ? all : host && [host];
    if (literals === undefined) return undefined;
    const places = JSON.stringify(literals.map(({ place }) => place));
    const keyOf = literals
      .map(({ read }) => read)
      .reduce((start, next) => (subject) => `${start(subject)}${next(subject)}`);
    const family = this.#families.find((each) => each.places === places) ?? { places, keyOf, roots: new Map() };
    if (family.roots.size === 0) this.#families.push(family);
    const key = literals.map(({ text }) => text).join("");
    const root = family.roots.get(key) ?? new TreeNode<Entry>(rank);
    family.roots.set(key, root);
    return root;
  }

  /** Searches the trees whose literals the request has. Keys may run together: each route's conditions are still tested. */
  search(search: TreeSearch<Entry>, subject: Subject): void {
    for (const { keyOf, roots } of this.#families) {
      const root = roots.get(keyOf(subject));
      if (root !== undefined) search.visit(root, 0, 0);
    }
  }

  /** Gives the size of the route's crowd. */
  #joinCrowd(criteria: Criteria, host: Literal | undefined): number {
    const paths = pathForms(criteria).map((form) => expressionOf(form));
    const crowd = JSON.stringify([paths, isPrefix(criteria), criteria.methods, host?.text]);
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
    const from = parts.length === 1 ? 0 : -text.length;
    const whole = ({ host }: Subject) => (hasPort ? host : withoutPort(host));
    const read = from === 0 ? whole : (subject: Subject) => whole(subject).slice(from);
    literals.push({ place: `${from === 0 ? "whole host" : `host ${from}`} ${hasPort}`, text, read });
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
