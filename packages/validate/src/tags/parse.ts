import { anyOf } from "../rules/any-of.ts";
import { type Definition, defineRule, definitionOf, type Rule } from "../rules/rule.ts";
import { nearest } from "../rules/suggestion.ts";
import { refusePromise } from "../values/promises.ts";
import { chain, dive, type Step } from "./chain.ts";
import { refuseParameter } from "./parameter.ts";
import { builtInTags, keywords, leftOut } from "./table.ts";

/** Tags of the user's own: a rule, a function from the tag's parameter to a rule, or other tags to stand for. */
export type CustomTags = Readonly<Record<string, Rule<never> | ((parameter: string) => Rule<never>) | string>>;

interface Scope {
  readonly custom: CustomTags;
  /** The aliases being expanded, to catch one that leads back to itself. */
  readonly within: readonly string[];
}

interface Token {
  readonly text: string;
  readonly scope: Scope;
}

/** Splits at commas, and puts an alias's tags in its place so that an `omitempty` or `dive` in it carries on. */
function tokenize(source: string, scope: Scope): Token[] {
  return source.split(",").flatMap((text) => {
    const alias = Object.hasOwn(scope.custom, text) ? scope.custom[text] : undefined;
    if (typeof alias !== "string") return [{ text, scope }];
    if (scope.within.includes(text)) throw new TypeError(`the alias ${text} refers to itself.`);
    return tokenize(alias, { custom: scope.custom, within: [...scope.within, text] });
  });
}

function unknownTag(name: string, custom: CustomTags): TypeError {
  if (name.trim() === "")
    return new TypeError("a tag is empty. Remove the extra , or |. In a parameter, write them as 0x2C and 0x7C.");
  if (keywords.includes(name)) return new TypeError(`${name} must stand alone between commas, without | or =.`);
  if (Object.hasOwn(leftOut, name)) return new TypeError(`${name} is not supported: ${leftOut[name]}.`);
  const suggestion = nearest(name, [...Object.keys(custom), ...builtInTags().keys(), ...keywords]);
  return new TypeError(`unknown tag "${name}". Did you mean "${suggestion}"?`);
}

function readTag(text: string, scope: Scope): Rule<never> {
  const equals = text.indexOf("=");
  const name = equals === -1 ? text : text.slice(0, equals);
  const parameter =
    equals === -1
      ? undefined
      : text
          .slice(equals + 1)
          .replaceAll("0x2C", ",")
          .replaceAll("0x7C", "|");
  if (Object.hasOwn(scope.custom, name)) {
    const own = scope.custom[name];
    if (typeof own === "function") return refusePromise(own(parameter ?? ""), `the custom tag ${name}`);
    refuseParameter(parameter, name);
    return typeof own === "string" ? defineRule(readChain(name, tokenize(name, scope))) : (own as Rule<never>);
  }
  const factory = builtInTags().get(name);
  if (factory === undefined) throw unknownTag(name, scope.custom);
  return factory(parameter, name);
}

function readDive(tokens: readonly Token[]): Definition {
  if (tokens[0]?.text !== "keys") return dive(readChain("what follows dive", tokens));
  const end = tokens.findIndex(({ text }) => text === "endkeys");
  if (end === -1) throw new TypeError("keys has no endkeys. Write dive,keys,…,endkeys.");
  return dive(
    readChain("what follows endkeys", tokens.slice(end + 1)),
    readChain("what follows keys", tokens.slice(1, end)),
  );
}

function readChain(label: string, tokens: readonly Token[]): Definition {
  const steps: Step[] = [];
  for (const [index, { text, scope }] of tokens.entries()) {
    if (text === "dive") return chain(label, [...steps, readDive(tokens.slice(index + 1))]);
    if (text === "keys" || text === "endkeys")
      throw new TypeError(`${text} is out of place. Write dive,keys,…,endkeys.`);
    if (text === "omitempty" || text === "omitzero" || text === "omitnil") {
      steps.push(text);
      continue;
    }
    const choices = text.split("|").map((choice) => readTag(choice, scope));
    const rule = choices.length === 1 ? choices[0] : anyOf(...(choices as [Rule<never>, Rule<never>]));
    steps.push({ ...definitionOf(rule), label: text });
  }
  return chain(label, steps);
}

/** Reads go-playground/validator's tag language. Errors say what is wrong, but not in which text. */
export function parseTags(source: string, custom: CustomTags): Definition {
  return readChain("it", source === "" || source === "-" ? [] : tokenize(source, { custom, within: [] }));
}
