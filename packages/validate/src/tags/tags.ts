import type { Kind } from "../contract.ts";
import { english } from "../messages/english/index.ts";
import type { Failure } from "../messages/failure.ts";
import { assertMessage, assertOptions, type Checker, type Definition, defineRule, type Rule } from "../rules/rule.ts";
import { quote } from "../values/kind.ts";
import { type CustomTags, parseTags } from "./parse.ts";
import { keywords } from "./table.ts";

interface TagsOptions {
  /** Replaces the message of whichever tag fails. */
  readonly message?: string;
  /** Tags of your own, which win over those built in: `{ even, prefix: (text) => startsWith(text), id: "len=8" }`. */
  readonly custom?: CustomTags;
}

function read(label: string, source: string, custom: CustomTags): Definition {
  try {
    const definition = amended(parseTags(source, custom), { english });
    const checkers: Partial<Record<Kind, Checker>> = {};
    const build = (kind: Kind, holdsDecimals?: boolean): Checker => {
      if (holdsDecimals) return definition.build(kind, holdsDecimals);
      checkers[kind] ??= definition.build(kind);
      return checkers[kind];
    };
    return { ...definition, label, build };
  } catch (cause) {
    throw new TypeError(`${label}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
}

// A validate() method calls tags() with the same text for every request, and reading it costs far more than checking.
const remembered = new Map<string, Definition>();
const mostRemembered = 1000;

function recall(label: string, source: string): Definition {
  let definition = remembered.get(source);
  if (definition === undefined) {
    definition = read(label, source, {});
    if (remembered.size < mostRemembered) remembered.set(source, definition);
  }
  return definition;
}

/** Adds to every failure of a definition. */
function amended(definition: Definition, addition: Partial<Failure>): Definition {
  const { absent } = definition;
  const amend = (failures: readonly Failure[] | undefined) => failures?.map((failure) => ({ ...failure, ...addition }));
  const build = (kind: Kind, holdsDecimals?: boolean): Checker => {
    const checker = definition.build(kind, holdsDecimals);
    return { ...checker, check: (value, parent) => amend(checker.check(value, parent)) };
  };
  return { ...definition, build, absent: absent && ((parent) => amend(absent(parent))) };
}

/**
 * A rule in go-playground/validator's tag language. A mistake in it throws here, not when input arrives.
 *
 * @example
 * tags("required,max=10,dive,email|e164");
 */
export function tags(source: string, options?: string | TagsOptions): Rule<unknown> {
  if (typeof source !== "string")
    throw new TypeError(`tags() needs text such as "required,min=1", but got ${quote(source)}.`);
  const label = `tags(${quote(source)})`;
  assertOptions(label, options, ["message", "custom"]);
  const { message, custom = {} }: TagsOptions = typeof options === "string" ? { message: options } : (options ?? {});
  assertMessage(label, message);
  const unusable = Object.keys(custom).find((name) => keywords.includes(name) || !/^[^\s,|=]+$/.test(name));
  if (unusable !== undefined) {
    throw new TypeError(
      `${label}: a custom tag cannot be called "${unusable}". Choose one word that is not ${keywords.join(", ")}.`,
    );
  }
  const definition = Object.keys(custom).length === 0 ? recall(label, source) : read(label, source, custom);
  return defineRule(message === undefined ? definition : amended(definition, { message }));
}
