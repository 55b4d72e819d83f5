import { type Criteria, isPrefix, pathForms, type Subject } from "../criteria.ts";
import { type Part, variablesOf } from "../templates/parts.ts";
import { type RequestPath, readPath, restoreSlashes } from "../templates/path.ts";
import { type Condition, compileCondition } from "./conditions.ts";
import { KeyedTrees } from "./keyed-trees.ts";
import { ANY_METHOD, methodBit, methodBits, OTHER_METHOD } from "./method-bits.ts";
import { type ParamsBuilder, type ParamValues, paramsBuilder, setParam } from "./params.ts";
import { descend } from "./tree-descent.ts";
import { TreeNode } from "./tree-node.ts";
import { TreeSearch } from "./tree-search.ts";

/** A value in the index, with the criteria that lead to it. */
export interface Entry<Value> {
  readonly value: Value;
  readonly criteria: Criteria;
  readonly condition: Condition | undefined;
}

/** A match. The lower its rank, the earlier it was added. */
export interface Found<Value> {
  readonly rank: number;
  readonly entry: Entry<Value>;
  readonly params: ParamValues;
}

/** A custom matcher threw `cause` while `value` was being tried. */
export class MatcherFailure<Value> extends Error {
  readonly value: Value;

  constructor(value: Value, cause: unknown) {
    super("A matcher threw.", { cause });
    this.value = value;
  }
}

const NONE: readonly never[] = [];

/** Finds the first value added whose criteria a request meets. */
export class RouteIndex<Value> {
  readonly #root = new TreeNode<Entry<Value>>(0);
  readonly #keyed = new KeyedTrees<Entry<Value>>();
  readonly #builders = new Map<string, ParamsBuilder>();
  #nextRank = 0;
  /** While this is false, a lookup needs no subject. */
  hasConditions = false;

  add(criteria: Criteria, value: Value): void {
    const condition = compileCondition(criteria);
    const entry = { value, criteria, condition };
    const root = this.#keyed.rootFor(criteria, this.#nextRank) ?? this.#root;
    const methods = methodBits(criteria.methods);
    for (const form of pathForms(criteria)) {
      const buildParams = this.#builderFor(variablesOf(form).map(({ name }) => name));
      const isPlain = condition === undefined && hasPlainLiterals(form);
      const leaf = { entry, rank: this.#nextRank++, methods, buildParams, isPlain, next: undefined };
      root.add(form, isPrefix(criteria), leaf);
    }
    this.hasConditions ||= condition !== undefined;
  }

  /** The first match for a raw target, if one pass over it can tell. `undefined` leaves the question to `find`. */
  findQuickly(method: string, target: string) {
    const bit = methodBit(method);
    return bit === OTHER_METHOD ? undefined : descend(this.#root, bit, target, this.#keyed.lowestHostRank);
  }

  /** The first match, of those that `suits` if that is given. Conditions run in order, and only as needed. */
  find(method: string, path: RequestPath, subject: Subject | undefined, suits?: (found: Found<Value>) => boolean) {
    const bit = methodBit(method);
    const matches = this.#search(bit, path, subject, suits !== undefined || bit === OTHER_METHOD);
    for (let index = 0; index < matches.length; index++) {
      const found = matches[index] as Found<Value>;
      if (bit === OTHER_METHOD && found.entry.criteria.methods?.includes(method) === false) continue;
      if (suits?.(found) !== false && meetsCondition(found, path, subject)) return found;
    }
    return undefined;
  }

  /** Every match under any method, in order. */
  findAll(path: RequestPath, subject: Subject | undefined): Found<Value>[] {
    return this.#search(ANY_METHOD, path, subject, true).filter((found) => meetsCondition(found, path, subject));
  }

  /** The entries whose paths and methods match, in order, each by the first of its forms that does. */
  #search(bits: number, path: RequestPath, subject: Subject | undefined, wantsAll: boolean): readonly Found<Value>[] {
    const search = new TreeSearch<Entry<Value>>(path.text, bits, wantsAll);
    search.visit(this.#root, 0, 0);
    if (this.hasConditions) this.#keyed.search(search, subject as Subject);
    const { found } = search;
    if (found === undefined || found.length === 1) return found ?? NONE;
    found.sort((one, other) => one.rank - other.rank);
    return found.filter(({ entry }, index) => index === 0 || entry !== found[index - 1]?.entry);
  }

  #builderFor(names: readonly string[]): ParamsBuilder {
    const key = JSON.stringify(names);
    const builder = this.#builders.get(key) ?? paramsBuilder(names);
    this.#builders.set(key, builder);
    return builder;
  }
}

function hasPlainLiterals(form: readonly Part[]): boolean {
  const sample = form.map((part) => (typeof part === "string" ? part : "x")).join("");
  const path = readPath(sample);
  return path?.isClean === true && path.text === sample;
}

function meetsCondition({ entry, params }: Found<unknown>, path: RequestPath, subject: Subject | undefined): boolean {
  if (path.hasEncodedSlash)
    for (const [name, value] of Object.entries(params)) setParam(params, name, restoreSlashes(value));
  try {
    return entry.condition === undefined || entry.condition(subject as Subject, params);
  } catch (error) {
    throw new MatcherFailure(entry.value, error);
  }
}
