import { type Criteria, isPrefix, pathForms, type Subject } from "../criteria.ts";
import { expressionOf } from "../templates/parts.ts";
import { type RequestPath, toggleTrailingSlash } from "../templates/path.ts";
import { withoutTrailingSlash } from "../templates/template.ts";
import { type Found, type Indexed, RouteIndex } from "./route-index.ts";

/** What to do with a path that differs from a route's only by a slash at its end. */
export type TrailingSlash = "strict" | "redirect" | "ignore";

/** The route for a request. */
export interface Selection<Value> extends Found<Value> {
  /** The route wants the path with its trailing slash toggled, and says to redirect there. */
  readonly redirects?: boolean;
}

/** Chooses among routes by the rules of HTTP: HEAD falls back to GET, and a trailing slash may be forgiven. */
export class RouteTable<Value> {
  readonly #index = new RouteIndex<Value>();
  readonly #trailingSlashOf: (value: Value) => TrailingSlash;
  #forgivesSlash = false;

  constructor(trailingSlashOf: (value: Value) => TrailingSlash) {
    this.#trailingSlashOf = trailingSlashOf;
  }

  /** While this is false, no lookup needs a subject. */
  get hasConditions(): boolean {
    return this.#index.hasConditions;
  }

  add(criteria: Criteria, value: Value): void {
    this.#index.add(criteria, value);
    this.#forgivesSlash ||= this.#trailingSlashOf(value) !== "strict";
  }

  /** What `select` would give, if one pass over the raw target can tell. Otherwise `undefined`. */
  selectQuickly(method: string, target: string) {
    return this.#forgivesSlash || method === "HEAD" ? undefined : this.#index.findQuickly(method, target);
  }

  /** The route that takes the request. */
  select(method: string, path: RequestPath, subject: Subject | undefined): Selection<Value> | undefined {
    if (method === "HEAD") return this.#selectForHead(path, subject);
    return this.#select(method, path, subject);
  }

  /** Every route that would take the request under some method, in order. */
  candidates(path: RequestPath, subject: Subject | undefined): Found<Value>[] {
    const all: Found<Value>[] = [];
    for (const isToggled of this.#forgivesSlash ? [false, true] : [false]) {
      for (let fromRank = 0; ; ) {
        const found = isToggled
          ? this.#findToggled(undefined, path, subject, fromRank)
          : this.#index.find(undefined, path, subject, fromRank);
        if (found === undefined) break;
        if (found.entry.criteria.methods?.length) all.push(found);
        fromRank = found.entry.nextRank;
      }
    }
    return all.sort((one, other) => one.rank - other.rank);
  }

  /** HEAD goes where GET would, unless an earlier route takes it or some route is meant for HEAD and not for GET. */
  #selectForHead(path: RequestPath, subject: Subject | undefined): Selection<Value> | undefined {
    const head = this.#select("HEAD", path, subject);
    if (head?.entry.criteria.methods?.includes("GET") === false) return head;
    return this.#select("GET", path, subject);
  }

  #select(method: string, path: RequestPath, subject: Subject | undefined): Selection<Value> | undefined {
    const exact = this.#index.find(method, path, subject);
    if (!this.#forgivesSlash) return exact;
    const toggled = this.#findToggled(method, path, subject, 0);
    if (toggled === undefined) return exact;
    if (exact !== undefined && (exact.rank < toggled.entry.nextRank || areTwins(exact.entry, toggled.entry))) {
      return exact;
    }
    const { rank, entry, params } = toggled;
    return { rank, entry, params, redirects: this.#trailingSlashOf(entry.value) === "redirect" };
  }

  #findToggled(method: string | undefined, path: RequestPath, subject: Subject | undefined, fromRank: number) {
    if (path.text === "/") return undefined;
    const toggled = { ...path, text: toggleTrailingSlash(path.text) };
    for (;;) {
      const found = this.#index.find(method, toggled, subject, fromRank);
      if (found === undefined) return undefined;
      if (this.#trailingSlashOf(found.entry.value) !== "strict" && !isPrefix(found.entry.criteria)) return found;
      fromRank = found.entry.nextRank;
    }
  }
}

/** `/items` and `/items/` both registered: each keeps its own requests, whichever came first. */
function areTwins(one: Indexed<unknown>, other: Indexed<unknown>): boolean {
  const shapes = ({ criteria }: Indexed<unknown>) =>
    pathForms(criteria).map((form) => expressionOf(withoutTrailingSlash(form)));
  return !isPrefix(one.criteria) && shapes(one).some((shape) => shapes(other).includes(shape));
}
