import type { Failure, Kind } from "../contract.ts";
import { quote } from "../rules/kind.ts";
import { assertMessage, assertOptions, type Checker, type Definition, defineRule, type Rule } from "../rules/rule.ts";
import { type CustomTags, parseTags } from "./parse.ts";
import { keywords } from "./table.ts";

interface TagsOptions {
  /** Replaces the message of whichever tag fails. */
  readonly message?: string;
  /** Tags of your own, which win over those built in: `{ even, prefix: (text) => startsWith(text), id: "len=8" }`. */
  readonly custom?: CustomTags;
}

function withMessage(definition: Definition, message: string): Definition {
  const { absent } = definition;
  const reword = (failures: readonly Failure[] | undefined) => failures?.map((failure) => ({ ...failure, message }));
  const build = (kind: Kind): Checker => {
    const { check, jsonSchema } = definition.build(kind);
    return { check: (value, parent) => reword(check(value, parent)), jsonSchema };
  };
  return { ...definition, build, absent: absent && ((parent) => reword(absent(parent))) };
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
  let definition: Definition;
  try {
    definition = { ...parseTags(source, custom), label };
  } catch (cause) {
    throw new TypeError(`${label}: ${cause instanceof Error ? cause.message : cause}`, { cause });
  }
  return defineRule(message === undefined ? definition : withMessage(definition, message));
}
