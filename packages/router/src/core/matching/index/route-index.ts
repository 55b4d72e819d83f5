import { type Criteria, isPrefix, pathForms, type Subject } from "../criteria.ts";
import { type Part, variablesOf } from "../templates/parts.ts";
import { type RequestPath, readPath, restoreSlashes } from "../templates/path.ts";
import { type Condition, compileCondition, withoutPort } from "./conditions.ts";
import { KeyedTrees } from "./keyed-trees.ts";
import { ANY_METHOD, methodBit, methodBits, OTHER_METHOD } from "./method-bits.ts";
import { type ParamsBuilder, type ParamValues, paramsBuilder, setParam } from "./params.ts";
import { descend } from "./tree-descent.ts";
import { NO_RANK, TreeNode } from "./tree-node.ts";
import { TreeSearch } from "./tree-search.ts";

/** A value in the index, with the criteria that lead to it. */
export interface Indexed<Value> {
  readonly value: Value;
  readonly criteria: Criteria;
  readonly condition: Condition | undefined;
  /** The first rank of whatever was added next. */
  readonly nextRank: number;
}

/** A match. The lower its rank, the earlier it was added. */
export interface Found<Value> {
  readonly rank: number;
  readonly entry: Indexed<Value>;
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

/** Finds the first value added whose criteria a request meets. */
export class RouteIndex<Value> {
  readonly #root = new TreeNode<Indexed<Value>>(0);
  /** A tree for each literal host, so that many hosts with the same paths are not tried in turn. */
  #rootsByHost: Map<string, TreeNode<Indexed<Value>>> | undefined;
  #lowestHostRank = NO_RANK;
  readonly #keyed = new KeyedTrees<Indexed<Value>>();
  readonly #builders = new Map<string, ParamsBuilder>();
  #nextRank = 0;
  /** While this is false, `find` needs no subject. */
  hasConditions = false;

  constructor(entries: readonly (readonly [Criteria, Value])[] = []) {
    for (const [criteria, value] of entries) this.add(criteria, value);
  }

  add(criteria: Criteria, value: Value): void {
    const forms = pathForms(criteria);
    const condition = compileCondition(criteria);
    const entry = { value, criteria, condition, nextRank: this.#nextRank + forms.length };
    const root = this.#keyed.rootFor(criteria, this.#nextRank) ?? this.#rootFor(criteria);
    for (const form of forms) {
      const buildParams = this.#builderFor(variablesOf(form).map(({ name }) => name));
      const isPlain = condition === undefined && hasPlainLiterals(form);
      const methods = methodBits(criteria.methods);
      root.add(form, isPrefix(criteria), {
        entry,
        rank: this.#nextRank++,
        methods,
        buildParams,
        isPlain,
        next: undefined,
      });
    }
    this.hasConditions ||= condition !== undefined;
  }

  /** The first match for a raw target, if one pass over it can tell. `undefined` leaves the question to `find`. */
  findQuickly(method: string, target: string) {
    const bit = methodBit(method);
    return bit === OTHER_METHOD ? undefined : descend(this.#root, bit, target, this.#lowestHostRank);
  }

  /** The first match from `fromRank` on. Without a `method`, any will do. Conditions run in order, and only as needed. */
  find(method: string | undefined, path: RequestPath, subject: Subject | undefined, fromRank = 0) {
    const hostRoot = this.#rootsByHost?.get(withoutPort((subject as Subject).host));
    const keyedRoots = this.#keyed.isEmpty ? undefined : this.#keyed.rootsOf(subject as Subject);
    const bits = method === undefined ? ANY_METHOD : methodBit(method);
    for (;;) {
      const search = new TreeSearch<Indexed<Value>>(path.text, bits, fromRank);
      search.visit(this.#root, 0, 0);
      if (hostRoot !== undefined) search.visit(hostRoot, 0, 0);
      if (keyedRoots !== undefined) for (const root of keyedRoots) search.visit(root, 0, 0);
      if (search.entry === undefined) return undefined;

      const found = search as Found<Value>;
      const { entry, params } = found;
      fromRank = entry.nextRank;
      if (bits === OTHER_METHOD && entry.criteria.methods?.includes(method as string) === false) continue;
      if (path.hasEncodedSlash) restoreSlashesIn(params);
      try {
        if (entry.condition === undefined || entry.condition(subject as Subject, params)) return found;
      } catch (error) {
        throw new MatcherFailure(entry.value, error);
      }
    }
  }

  #rootFor({ hosts }: Criteria): TreeNode<Indexed<Value>> {
    const literal = hosts.find(({ parts }) => variablesOf(parts).length === 0);
    if (literal === undefined) return this.#root;
    const name = withoutPort(literal.text.toLowerCase());
    this.#rootsByHost ??= new Map();
    const root = this.#rootsByHost.get(name) ?? new TreeNode(this.#nextRank);
    this.#lowestHostRank = Math.min(this.#lowestHostRank, this.#nextRank);
    this.#rootsByHost.set(name, root);
    return root;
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

function restoreSlashesIn(params: ParamValues): void {
  for (const [name, value] of Object.entries(params)) setParam(params, name, restoreSlashes(value));
}
