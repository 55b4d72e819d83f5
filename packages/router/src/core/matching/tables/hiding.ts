import { type Criteria, isPrefix, pathForms } from "../criteria.ts";
import { type Capture, compileParts, expressionOf, type Part, segmentsOf, variablesOf } from "../templates/parts.ts";

interface Segment {
  readonly expression: string;
  /** Its text, if it has no variables. */
  readonly literal: string | undefined;
  readonly spans: boolean;
  readonly canBeEmpty: boolean;
  readonly capture: Capture;
}

/** The requests that a route takes. */
export interface Reach {
  readonly criteria: Criteria;
  /** It leaves alone the requests that meet any of these. */
  readonly exceptions?: readonly Reach[];
}

interface Shape {
  readonly criteria: Criteria;
  readonly forms: readonly (readonly Segment[])[];
  readonly exceptions: readonly Shape[];
}

const ANY_SEGMENT = "([^/]+)";
const ANY_REST = "(.*)";
const ANY_NONEMPTY_REST = ["(.+)", "([\\w\\W]+)"];

/**
 * For each route, the indexes of the earlier routes that between them take all of its requests; none if it can be
 * reached. Patterns are compared only where that is certain, so a hidden route may be missed but none is made up.
 */
export function findHidden(routes: readonly Reach[]): number[][] {
  const shapes = routes.map(toShape);
  return shapes.map((later, position) => {
    const hiders: number[] = [];
    let left = later.criteria.methods;
    for (let index = 0; index < position && !later.criteria.buildOnly; index++) {
      const earlier = shapes[index] as Shape;
      const taken = earlier.criteria.methods;
      if (taken !== undefined && !left?.some((method) => taken.includes(method))) continue;
      if (!covers(earlier, later) || !earlier.exceptions.every((exception) => staysOutOf(later, exception))) continue;
      hiders.push(index);
      left = left?.filter((method) => taken?.includes(method) === false);
      if (taken === undefined || left?.length === 0) return hiders;
    }
    return [];
  });
}

function toShape({ criteria, exceptions = [] }: Reach): Shape {
  return {
    criteria,
    forms: pathForms(criteria).map((form) => segmentsOf(form).map(toSegment)),
    exceptions: exceptions.map(toShape),
  };
}

function toSegment(parts: readonly Part[]): Segment {
  const variables = variablesOf(parts);
  const capture = compileParts(parts);
  return {
    expression: expressionOf(parts),
    literal: variables.length === 0 ? parts.join("") : undefined,
    spans: variables.some(({ pattern }) => pattern.spans || pattern.looksAround),
    canBeEmpty: capture("") !== undefined,
    capture,
  };
}

/** Whether the route is certain to take no request that meets `exception`. */
function staysOutOf(route: Shape, exception: Shape): boolean {
  if (route.exceptions.some((own) => covers(own, exception) && own.criteria.methods === undefined)) return true;
  return route.forms.every((form) => exception.forms.every((other) => diverge(form, other)));
}

function diverge(one: readonly Segment[], other: readonly Segment[]): boolean {
  for (const [index, own] of one.entries()) {
    const rival = other[index];
    if (rival === undefined || own.spans || rival.spans) return false;
    // An empty segment may be the end of a prefix, which goes on with any text.
    if (own.literal && rival.literal !== "" && rival.capture(own.literal) === undefined) return true;
  }
  return false;
}

function covers(earlier: Shape, later: Shape): boolean {
  const coversForm = (form: readonly Segment[]) =>
    earlier.forms.some((own) => coversPath(own, isPrefix(earlier.criteria), form, isPrefix(later.criteria)));
  return !earlier.criteria.buildOnly && later.forms.every(coversForm) && asksNoMore(earlier.criteria, later.criteria);
}

function coversPath(
  wide: readonly Segment[],
  wideIsPrefix: boolean,
  narrow: readonly Segment[],
  narrowIsPrefix: boolean,
) {
  for (const [index, own] of wide.entries()) {
    const other = narrow[index];
    if (other === undefined) return false;
    if (index === wide.length - 1) {
      if (own.expression === ANY_REST || (wideIsPrefix && own.literal === "")) return true;
      if (ANY_NONEMPTY_REST.includes(own.expression) && !other.canBeEmpty) return true;
    }
    // A prefix that ends in a slash goes on with any text, not with an empty segment.
    if (narrowIsPrefix && index === narrow.length - 1 && other.literal === "") return false;
    if (!coversSegment(own, other)) return false;
  }
  return wideIsPrefix || (!narrowIsPrefix && wide.length === narrow.length);
}

function coversSegment(wide: Segment, narrow: Segment): boolean {
  if (wide.expression === narrow.expression) return true;
  if (wide.literal !== undefined) return false;
  if (narrow.literal !== undefined) return wide.capture(narrow.literal) !== undefined;
  return wide.expression === ANY_SEGMENT && !narrow.spans && !narrow.canBeEmpty;
}

function asksNoMore(wide: Criteria, narrow: Criteria): boolean {
  const coversParts = (own: readonly Part[], other: readonly Part[]) =>
    expressionOf(own) === expressionOf(other) ||
    (other.length === 1 && typeof other[0] === "string" && compileParts(own)(other[0]) !== undefined);
  return (
    (wide.schemes === undefined || narrow.schemes?.every((scheme) => wide.schemes?.includes(scheme)) === true) &&
    wide.hosts.every((own) =>
      narrow.hosts.some((other) => own.hasPort === other.hasPort && coversParts(own.parts, other.parts)),
    ) &&
    wide.headers.every(([name, own]) =>
      narrow.headers.some(([otherName, other]) => name === otherName && (own === "" || String(own) === String(other))),
    ) &&
    wide.queries.every(({ key, parts }) =>
      narrow.queries.some((other) => key === other.key && (parts.length === 0 || coversParts(parts, other.parts))),
    ) &&
    wide.matchers.every((matcher) => narrow.matchers.includes(matcher))
  );
}
