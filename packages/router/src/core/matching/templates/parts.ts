import type { RE2JS } from "re2js";
import { MOST_WAYS } from "./native-pattern.ts";
import type { Pattern } from "./pattern.ts";
import { quote } from "./pattern-tokens.ts";
import loadRe2 from "./re2.cjs";

/** A named hole in a template. */
export interface Variable {
  readonly name: string;
  readonly pattern: Pattern;
  /** False if the template left the pattern to its default. */
  readonly hasOwnPattern: boolean;
  readonly syntax: "mux" | "express";
}

/** Literal text, or a variable. */
export type Part = string | Variable;

/** Gives the values of the variables in order, or `undefined` if the text does not match. */
export type Capture = (text: string) => string[] | undefined;

/** The variables among `parts`. */
export function variablesOf(parts: readonly Part[]): Variable[] {
  return parts.filter((part) => typeof part !== "string");
}

/** Joins neighbouring literals and drops empty ones. */
export function mergeLiterals(parts: readonly Part[]): Part[] {
  const merged: Part[] = [];
  for (const part of parts) {
    if (typeof part === "string" && typeof merged.at(-1) === "string") merged[merged.length - 1] += part;
    else if (part !== "") merged.push(part);
  }
  return merged;
}

/** Splits a path's parts at its literal slashes. What comes before the first slash is left out. */
export function segmentsOf(parts: readonly Part[]): Part[][] {
  const segments: Part[][] = [];
  for (const part of parts) {
    const pieces = typeof part === "string" ? part.split("/") : [part];
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) segments.push([]);
      if (piece !== "") segments.at(-1)?.push(piece);
    }
  }
  return segments;
}

/** The parts as one RE2 expression. Equal for parts that match alike, whatever their variables are called. */
export function expressionOf(parts: readonly Part[], dialect: "re2" | "native" = "re2"): string {
  return parts.map((part) => (typeof part === "string" ? quote(part) : `(${part.pattern[dialect]})`)).join("");
}

/**
 * Compiles parts to a matcher that runs in linear time. It matches the whole text or, as a `prefix`,
 * whole segments at its start.
 */
export function compileParts(parts: readonly Part[], prefix = false): Capture {
  const variables = variablesOf(parts);
  const last = parts.at(-1);
  const endsInSlash = typeof last === "string" && last.endsWith("/");
  const ending = prefix ? (endsInSlash ? "" : "(?:/|$)") : "$";

  if (variables.reduce((ways, { pattern }) => ways * pattern.ways, 1) <= MOST_WAYS) {
    const native = new RegExp(`^${expressionOf(parts, "native")}${ending}`, "u");
    return (text) => native.exec(text)?.slice(1);
  }

  let linear: RE2JS | undefined;
  return (text) => {
    linear ??= loadRe2().compile(`^${expressionOf(parts)}${ending}`);
    const matcher = linear.matcher(text);
    return matcher.lookingAt() ? variables.map((_, index) => matcher.group(index + 1) ?? "") : undefined;
  };
}
