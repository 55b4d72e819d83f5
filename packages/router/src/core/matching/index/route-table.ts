import { type Criteria, isPrefix, pathForms, type Subject } from "../criteria.ts";
import { expressionOf } from "../templates/parts.ts";
import { type RequestPath, toggleTrailingSlash } from "../templates/path.ts";
import { withoutTrailingSlash } from "../templates/template.ts";
import { type Entry, type Found, RouteIndex } from "./route-index.ts";

/** What to do with a path that differs from a route's only by a slash at its end. */
export type TrailingSlash = "strict" | "redirect" | "ignore";

/** Chooses among routes by the rules of HTTP: HEAD falls back to GET, and a trailing slash may be forgiven. */
export class RouteTable<Value extends { settings: { trailingSlash: TrailingSlash } }> extends RouteIndex<Value> {
  #forgivesSlash = false;

  override add(criteria: Criteria, value: Value): void {
    super.add(criteria, value);
    this.#forgivesSlash ||= value.settings.trailingSlash !== "strict";
  }

  /** What `select` would give, if one pass over the raw target can tell. Otherwise `undefined`. */
  selectQuickly(method: string, target: string) {
    return this.#forgivesSlash || method === "HEAD" ? undefined : this.findQuickly(method, target);
  }

  /** The route that takes the request. With `redirects`, it says to send the client to the other spelling. */
  select(method: string, path: RequestPath, subject: Subject | undefined) {
    const found = this.#select(method, path, subject);
    // HEAD goes where GET would, unless an earlier route takes it or some route is meant for HEAD and not for GET.
    const isLikeGet = method === "HEAD" && found?.entry.criteria.methods?.includes("GET") !== false;
    return isLikeGet ? this.#select("GET", path, subject) : found;
  }

  /** Every route that would take the request under some method, in order. */
  candidates(path: RequestPath, subject: Subject | undefined): Found<Value>[] {
    const toggled = this.#toggled(path);
    const all = this.findAll(path, subject);
    if (toggled) all.push(...this.findAll(toggled, subject).filter(forgives));
    return all.filter(({ entry }) => entry.criteria.methods?.length).sort((one, other) => one.rank - other.rank);
  }

  #select(method: string, path: RequestPath, subject?: Subject): (Found<Value> & { redirects?: boolean }) | undefined {
    const exact = this.find(method, path, subject);
    const toggled = this.#toggled(path);
    const other = toggled && this.find(method, toggled, subject, forgives);
    if (other === undefined) return exact;
    if (exact && (exact.entry === other.entry || exact.rank < other.rank || areTwins(exact.entry, other.entry))) {
      return exact;
    }
    return { ...other, redirects: other.entry.value.settings.trailingSlash === "redirect" };
  }

  #toggled(path: RequestPath): RequestPath | undefined {
    return this.#forgivesSlash && path.text !== "/" ? { ...path, text: toggleTrailingSlash(path.text) } : undefined;
  }
}

function forgives({ entry }: Found<{ settings: { trailingSlash: TrailingSlash } }>): boolean {
  return entry.value.settings.trailingSlash !== "strict" && !isPrefix(entry.criteria);
}

/** `/items` and `/items/` both registered: each keeps its own requests, whichever came first. */
function areTwins(one: Entry<unknown>, other: Entry<unknown>): boolean {
  const shapes = ({ criteria }: Entry<unknown>) =>
    pathForms(criteria).map((form) => expressionOf(withoutTrailingSlash(form)));
  return !isPrefix(one.criteria) && shapes(one).some((shape) => shapes(other).includes(shape));
}
