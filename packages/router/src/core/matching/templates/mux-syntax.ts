import { mergeLiterals, type Part, type Variable } from "./parts.ts";
import { type Pattern, readPattern } from "./pattern.ts";

/** Reads `{name}` and `{name:pattern}`. Throws an error that says what to mend, for the caller to quote the template. */
export function readMuxSyntax(text: string, defaultPattern: string): Part[] {
  const parts: Part[] = [];
  let depth = 0;
  let start = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    if (character === "\\" && depth > 0) {
      index++;
    } else if (character === "{" && depth++ === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    } else if (character === "}" && --depth <= 0) {
      if (depth < 0) throw new Error('a "}" closes nothing. Write a variable as {name} or {name:pattern}');
      parts.push(readVariable(text.slice(start, index), defaultPattern));
      start = index + 1;
    }
  }
  if (depth > 0) throw new Error('a "{" is never closed. Write a variable as {name} or {name:pattern}');
  return mergeLiterals([...parts, text.slice(start)]);
}

function readVariable(body: string, defaultPattern: string): Variable {
  const colon = body.indexOf(":");
  const name = colon === -1 ? body : body.slice(0, colon);
  const source = colon === -1 ? defaultPattern : body.slice(colon + 1);
  if (name === "") throw new Error(`{${body}} has no name. Write {name} or {name:pattern}`);
  if (/[\s/{}?*]/.test(name)) {
    throw new Error(
      `"${name}" cannot name a variable. Leave out spaces and / { } ? *; a pattern goes after a colon, as in {rest:.*}`,
    );
  }
  if (source === "") throw new Error(`{${body}} has an empty pattern. Write one after the colon, or write {${name}}`);
  return { name, pattern: patternOf(name, source), hasOwnPattern: colon !== -1, syntax: "mux" };
}

function patternOf(name: string, source: string): Pattern {
  try {
    return readPattern(source);
  } catch (cause) {
    const reason = (cause as Error).message.replace("error parsing regexp: ", "");
    throw new Error(
      `the pattern of "${name}" is not valid (${reason}). Use Go's RE2 syntax, which has no lookaround or backreferences`,
    );
  }
}
