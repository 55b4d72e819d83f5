import { compileLayout } from "../formats/layout.ts";
import { escapePattern, postcodeRule, textKinds, textRule } from "../rules/text.ts";
import { requireParameter, splitWords, type TagFactory, type TagTable } from "./parameter.ts";

type Search = (text: string, sought: string) => boolean;

function searching(wanted: boolean, search: Search, patternFor?: (escaped: string) => string): TagFactory {
  return (parameter, name) => {
    const param = requireParameter(parameter, name, "abc");
    const jsonSchema = patternFor && { pattern: patternFor(escapePattern(param)) };
    return textRule(name, (text) => search(text, param) === wanted, { param, jsonSchema, kinds: textKinds });
  };
}

const includes: Search = (text, sought) => text.includes(sought);
const includesAny: Search = (text, sought) => [...sought].some((character) => text.includes(character));
const starts: Search = (text, sought) => text.startsWith(sought);
const ends: Search = (text, sought) => text.endsWith(sought);

function foldCase(text: string): string {
  // Lower-casing gives sigma another form at the end of a word.
  return text.toLowerCase().replaceAll("ς", "σ");
}

const equalsInAnyCase: Search = (text, sought) => foldCase(text) === foldCase(sought);

function oneCharacter(wanted: boolean): TagFactory {
  return (parameter, name) => {
    if ([...requireParameter(parameter, name, "@")].length > 1) {
      throw new TypeError(`${name} takes one character. For several, use ${wanted ? "containsany" : "excludesall"}.`);
    }
    return searching(wanted, includes)(parameter, name);
  };
}

function listedInAnyCase(wanted: boolean): TagFactory {
  return (parameter, name) => {
    const param = splitWords(parameter, name, "red green");
    const folded = new Set(param.map(foldCase));
    return textRule(name, (text) => folded.has(foldCase(text)) === wanted, { param });
  };
}

const datetime: TagFactory = (parameter, name) => {
  const param = requireParameter(parameter, name, "2006-01-02");
  const test = compileLayout(param);
  if (test === undefined) {
    throw new TypeError(
      `"${param}" is not a Go layout. Write how 2 January 2006 at 15:04:05 would look, as in ${name}=2006-01-02.`,
    );
  }
  return textRule(name, test, { param, kinds: textKinds });
};

/** The tags for text that take a parameter. Those without one are the formats. */
export function textTags(): TagTable {
  return {
    contains: searching(true, includes, (escaped) => escaped),
    containsany: searching(true, includesAny),
    containsrune: oneCharacter(true),
    excludes: searching(false, includes),
    excludesall: searching(false, includesAny),
    excludesrune: oneCharacter(false),
    startswith: searching(true, starts, (escaped) => `^${escaped}`),
    endswith: searching(true, ends, (escaped) => `${escaped}$`),
    startsnotwith: searching(false, starts),
    endsnotwith: searching(false, ends),
    eq_ignore_case: searching(true, equalsInAnyCase),
    ne_ignore_case: searching(false, equalsInAnyCase),
    oneofci: listedInAnyCase(true),
    noneofci: listedInAnyCase(false),
    datetime,
    postcode_iso3166_alpha2: (parameter, name) => postcodeRule(name, requireParameter(parameter, name, "US")),
  };
}
