import { isExpressSyntax, readExpressSyntax } from "./express-syntax.ts";
import { readMuxSyntax } from "./mux-syntax.ts";
import { mergeLiterals, type Part, type Variable, variablesOf } from "./parts.ts";
import { readPattern } from "./pattern.ts";

/** A parsed path template. The same parts match a request and build a URL. */
export interface PathTemplate {
  readonly text: string;
  /** One for each combination of optional groups, fullest first. A mux template has just one. */
  readonly forms: readonly (readonly Part[])[];
  readonly isPrefix: boolean;
}

/** A parsed host template, its literals in lower case. */
export interface HostTemplate {
  readonly text: string;
  readonly parts: readonly Part[];
  /** Without a port in the template, the request's port is ignored. */
  readonly hasPort: boolean;
}

/** A parsed template for one query key. No parts means any value. */
export interface QueryTemplate {
  readonly key: string;
  readonly text: string;
  readonly parts: readonly Part[];
}

/** Parses a path in mux or Express syntax. */
export function readPathTemplate(text: string, isPrefix: boolean): PathTemplate {
  return quoting("path", text, () => {
    const forms = isExpressSyntax(text) ? readExpressSyntax(text) : [readMuxSyntax(text, "[^/]+")];
    for (const form of forms) {
      const [first = "/"] = form;
      if (typeof first !== "string" || !first.startsWith("/")) throw new Error('it must start with "/"');
      if (form.some((part) => typeof part === "string" && part.includes("?")) && !text.includes("\\?")) {
        throw new Error('a path ends before "?". Match the query with queries({ key: "{value}" })');
      }
      checkVariables(form);
    }
    return { text, forms, isPrefix };
  });
}

/** Appends a route's path to its subrouter's. */
export function joinPaths(outer: PathTemplate, inner: PathTemplate): PathTemplate {
  if (!outer.isPrefix && inner.text === "") return outer;
  const text = outer.text.replace(/\/+$/, "") + inner.text;
  return quoting("path", text, () => {
    if (!outer.isPrefix) {
      throw new Error(`"${outer.text}" is a whole path, so "${inner.text}" cannot follow it. Make it a pathPrefix()`);
    }
    const forms = outer.forms.flatMap((head) =>
      inner.forms.map((tail) => mergeLiterals([...withoutTrailingSlash(head), ...tail])),
    );
    forms.forEach(checkVariables);
    return { text, forms, isPrefix: inner.isPrefix };
  });
}

/** The parts of a path, less any slashes at its end. */
export function withoutTrailingSlash(parts: readonly Part[]): readonly Part[] {
  const last = parts.at(-1);
  return typeof last === "string" ? mergeLiterals([...parts.slice(0, -1), last.replace(/\/+$/, "")]) : parts;
}

/** Parses a host such as `{tenant}.example.com`. */
export function readHostTemplate(text: string): HostTemplate {
  return quoting("host", text, () => {
    const parts = readMuxSyntax(text, "[^.]+").map((part) =>
      typeof part === "string" ? part.toLowerCase() : ignoringCase(part),
    );
    const literals = parts.filter((part) => typeof part === "string").join("");
    if (text === "" || /[^\w.:[\]~-]/.test(literals)) {
      throw new Error(
        'write only a name in ASCII and perhaps a port, as in "{tenant}.example.com:8080". A scheme goes in schemes()',
      );
    }
    checkVariables(parts);
    return { text, parts, hasPort: literals.slice(literals.lastIndexOf("]") + 1).includes(":") };
  });
}

/** Hosts are compared in lower case, where a pattern's capitals would find nothing. */
function ignoringCase(variable: Variable): Variable {
  const { source } = variable.pattern;
  return /[A-Z]/.test(source) ? { ...variable, pattern: { ...readPattern(`(?i)${source}`), source } } : variable;
}

/** Parses the template for the value of a query key. */
export function readQueryTemplate(key: string, text: string): QueryTemplate {
  return quoting(`query (for "${key}")`, text, () => {
    const parts = readMuxSyntax(text, ".*");
    checkVariables(parts);
    return { key, text, parts };
  });
}

function checkVariables(parts: readonly Part[]): void {
  const names = variablesOf(parts).map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new Error(`the variable "${repeated}" appears twice. Rename one of them`);

  for (const [index, part] of parts.entries()) {
    if (typeof part === "string" || !part.pattern.looksAround) continue;
    const { tokens } = part.pattern;
    if (tokens.some(({ kind }) => kind === "or" || kind === "flags")) continue;
    const startsLate = typeof parts[index - 1] === "string" && ["^", "\\A"].includes(tokens[0]?.text ?? "");
    const endsEarly = typeof parts[index + 1] === "string" && ["$", "\\z"].includes(tokens.at(-1)?.text ?? "");
    if (startsLate || endsEarly) {
      throw new Error(
        `an anchor in "${part.name}" refers to the whole template, so it can never match. ` +
          "Remove it: a pattern always has to match all of its variable",
      );
    }
  }
}

function quoting<Template>(kind: string, text: string, read: () => Template): Template {
  if (typeof text !== "string") {
    throw new TypeError(
      `A ${kind} template must be a string, but got ${String(text)}. Write a pattern as {name:pattern}.`,
    );
  }
  try {
    return read();
  } catch (cause) {
    throw new TypeError(`Bad ${kind} template "${text}": ${(cause as Error).message}.`);
  }
}
