import type { Catalogue } from "./catalogue.ts";

/** What a check found, before it has a field name or words. */
export interface Failure {
  readonly rule: string;
  readonly param?: unknown;
  /** Chooses among a rule's wordings: `min` reads differently for text, numbers and lists. */
  readonly variant?: string;
  /** The user's own words, which win over the catalogue. */
  readonly message?: string;
  /** Where inside the value the failure is, as `dive` reports it: `0` or `0.key`. */
  readonly path?: string;
  /** Why each choice of `anyOf` or `a|b` failed, so that the message can name them all in any language. */
  readonly alternatives?: readonly Failure[];
  /** Where its English is, unless that is among the core messages. So only a bundle that has the rule has its words. */
  readonly english?: Catalogue;
}
