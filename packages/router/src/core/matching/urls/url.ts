import { compile } from "path-to-regexp";
import { discard, refusePromise } from "../../../arguments/unawaited.ts";
import { type Criteria, pathForms, templateOf } from "../criteria.ts";
import { type Capture, compileParts, type Part, type Variable, variablesOf } from "../templates/parts.ts";
import { ENCODED_SLASH, readPath } from "../templates/path.ts";
import type { HostTemplate } from "../templates/template.ts";

/** Values for the variables of a route. Those that the route does not have are ignored. */
export type UrlParams = Readonly<Record<string, string | number | bigint | boolean | undefined>>;

/**
 * Builds a URL that matches the criteria and gives the same variables back, or throws.
 * It is absolute if there is a host.
 */
export function buildUrl(criteria: Criteria, params: UrlParams, basePath = ""): string {
  refusePromise("url", params);
  try {
    const host = criteria.hosts.at(-1);
    const origin = host ? `${criteria.schemes?.[0] ?? "http"}://${buildHost(host, params)}` : "";
    const pairs = criteria.queries.map(({ key, parts }) => {
      const values = variablesOf(parts).map((variable) => valueFor(variable, params));
      return `${escapeQuery(key)}=${escapeQuery(fillChecked(parts, values))}`;
    });
    // Another service, at a host of its own, is not behind this one's prefix.
    const base = host && criteria.buildOnly ? origin : origin + basePath;
    return base + buildPath(pathForms(criteria), params) + (pairs.length > 0 ? `?${pairs.join("&")}` : "");
  } catch (cause) {
    discard(params);
    throw new TypeError(`Cannot build a URL for "${templateOf(criteria)}": ${(cause as Error).message}.`);
  }
}

function buildHost({ parts }: HostTemplate, params: UrlParams): string {
  const values = variablesOf(parts).map((variable) => {
    const value = valueFor(variable, params);
    if (/^[\w.~-]*$/.test(value)) return value.toLowerCase();
    throw new Error(`"${variable.name}" is part of the host, so it may have only letters, digits, dots and hyphens`);
  });
  return fillChecked(parts, values);
}

function buildPath(forms: readonly (readonly Part[])[], params: UrlParams): string {
  // As in path-to-regexp, an optional group is written if all of its variables are given.
  const fits = (form: readonly Part[]) => variablesOf(form).every(({ name }) => given(params, name) !== undefined);
  const parts = forms.find(fits) ?? (forms.at(-1) as readonly Part[]);
  const variables = variablesOf(parts);
  const values = variables.map((variable) => valueFor(variable, params));

  // A variable that spans segments keeps its slashes, unless they would make the path unclean or move a neighbour.
  let problem = "";
  for (const keepsSlashes of [true, false]) {
    const keeps = (variable: Variable) => keepsSlashes && variable.pattern.spans;
    const written = variables.map((variable, index) => escapeValue(variable, values[index] as string, keeps(variable)));
    const path = fill(parts, written, escapePath);
    const expected = variables.map((variable, index) =>
      (values[index] as string).replaceAll("/", keeps(variable) ? "/" : ENCODED_SLASH),
    );
    const read = readPath(path);
    if (read === undefined || (!read.isClean && !isUncleanTemplate(parts))) {
      problem = `${listed(variables)} would make an empty, "." or ".." segment, which clients and servers remove`;
      continue;
    }
    const earlier = forms.slice(0, forms.indexOf(parts)).find((form) => captureOf(form)(read.text) !== undefined);
    problem = mismatch(parts, read.text, expected) ?? "";
    if (problem === "" && earlier !== undefined) {
      problem = `the URL would be read as giving ${listed(variablesOf(earlier))}. Give the optional variables too`;
    }
    if (problem === "") return path;
  }
  throw new Error(problem);
}

/** Such a template is meant for a router that does not clean paths. */
function isUncleanTemplate(parts: readonly Part[]): boolean {
  const sample = parts.map((part) => (typeof part === "string" ? escapePath(part) : "x")).join("");
  return readPath(sample)?.isClean === false;
}

function given(params: UrlParams, name: string): unknown {
  const value: unknown = params[name];
  // Getters on a class count; `constructor` and the like from `Object.prototype` do not.
  return name in Object.prototype && !Object.hasOwn(params, name) ? undefined : (value ?? undefined);
}

function valueFor(variable: Variable, params: UrlParams): string {
  const { name } = variable;
  const value = given(params, name);
  if (value === undefined) throw new Error(`"${name}" is missing. Pass it as in url({ ${name}: … })`);
  const isWritable = typeof value === "number" ? Number.isFinite(value) : /string|bigint|boolean/.test(typeof value);
  if (!isWritable || !String(value).isWellFormed()) throw new Error(`"${name}" must be text or a finite number`);
  if (value === "" && compileParts([variable])("") === undefined) throw new Error(`"${name}" must not be empty`);
  return String(value);
}

function fill(parts: readonly Part[], values: readonly string[], write = (literal: string) => literal): string {
  let index = 0;
  return parts.map((part) => (typeof part === "string" ? write(part) : values[index++])).join("");
}

function fillChecked(parts: readonly Part[], values: readonly string[]): string {
  const text = fill(parts, values);
  const problem = mismatch(parts, text, values);
  if (problem !== undefined) throw new Error(problem);
  return text;
}

/** Says why matching `text` would not give `values` back. It never quotes them: they may be a client's. */
function mismatch(parts: readonly Part[], text: string, values: readonly string[]): string | undefined {
  if (values.length === 0) return undefined;
  const captured = captureOf(parts)(text);
  if (values.every((value, index) => captured?.[index] === value)) return undefined;

  const variables = variablesOf(parts);
  const unfit = variables.find((variable, index) => !compileParts([variable])(values[index] as string));
  if (unfit === undefined) {
    const moved = variables.filter((_, index) => captured?.[index] !== values[index]);
    return `${listed(moved)} would be read back differently. Give them patterns that tell them apart`;
  }
  return `"${unfit.name}" must match ${unfit.pattern.source}`;
}

const captures = new WeakMap<readonly Part[], Capture>();

function captureOf(parts: readonly Part[]): Capture {
  const capture = captures.get(parts) ?? compileParts(parts);
  captures.set(parts, capture);
  return capture;
}

function listed(variables: readonly Variable[]): string {
  return variables.map(({ name }) => `"${name}"`).join(", ");
}

const writeParameter = compile(":value");
const writeWildcard = compile("*value");

/** Each syntax is written as its origin writes it: mux as Go's `net/url` does, and Express by path-to-regexp. */
function escapeValue({ syntax }: Variable, value: string, keepsSlashes: boolean): string {
  const pieces = value.split("/");
  if (syntax === "mux") return pieces.map(escapePath).join(keepsSlashes ? "/" : "%2F");
  return keepsSlashes ? writeWildcard({ value: pieces }) : writeParameter({ value });
}

function escapePath(text: string): string {
  return text.replace(/[^\w.~$&+,/:;=@-]/gu, escapeCharacter);
}

function escapeQuery(text: string): string {
  return text.replace(/[^\w.~-]/gu, (character) => (character === " " ? "+" : escapeCharacter(character)));
}

function escapeCharacter(character: string): string {
  const escaped = encodeURIComponent(character);
  return escaped === character ? `%${character.charCodeAt(0).toString(16).toUpperCase()}` : escaped;
}
