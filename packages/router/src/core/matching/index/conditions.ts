import { discard, isStream, isThenable } from "../../../arguments/unawaited.ts";
import { type Criteria, type Subject, templateOf } from "../criteria.ts";
import { compileParts, type Part, variablesOf } from "../templates/parts.ts";
import { type ParamValues, setParam } from "./params.ts";

/** Tests what the tree does not, and adds any variables that it finds to `params`. */
export type Condition = (subject: Subject, params: ParamValues) => boolean;

/** Compiles every criterion but the path and the method. Gives `undefined` if there is none. */
export function compileCondition(criteria: Criteria): Condition | undefined {
  const { schemes, hosts, headers, queries, matchers } = criteria;
  const conditions: Condition[] = [
    ...(schemes ? [({ scheme }: Subject) => schemes.includes(scheme)] : []),
    ...hosts.map(({ parts, hasPort }) => capturing(parts, ({ host }) => (hasPort ? host : withoutPort(host)))),
    ...headers.map(([name, expected]) => headerCondition(name, expected)),
    ...queries.map(({ key, parts }) =>
      parts.length === 0 ? ({ query }: Subject) => query.has(key) : capturing(parts, ({ query }) => query.get(key)),
    ),
    ...matchers.map((matcher) => customCondition(matcher, criteria)),
  ];
  if (conditions.length <= 1) return conditions[0];
  return (subject, params) => conditions.every((condition) => condition(subject, params));
}

/** A host less its port. */
export function withoutPort(host: string): string {
  const colon = host.indexOf(":", host.indexOf("]") + 1);
  return colon === -1 ? host : host.slice(0, colon);
}

function capturing(parts: readonly Part[], read: (subject: Subject) => string | null): Condition {
  const variables = variablesOf(parts);
  if (variables.length === 0) return (subject) => read(subject) === parts[0];
  const capture = compileParts(parts);
  return (subject, params) => {
    const text = read(subject);
    const values = text === null ? undefined : capture(text);
    if (values === undefined) return false;
    for (const [index, { name }] of variables.entries()) setParam(params, name, values[index] as string);
    return true;
  };
}

function headerCondition(name: string, expected: string | RegExp): Condition {
  return (subject) => {
    const value = subject.header(name);
    if (value === undefined) return false;
    // Unlike `test`, `search` keeps no state in a RegExp with the `g` flag.
    return typeof expected === "string" ? expected === "" || expected === value : value.search(expected) !== -1;
  };
}

function customCondition(matcher: (subject: never) => unknown, criteria: Criteria): Condition {
  return (subject, params) => {
    subject.params = params;
    const verdict = matcher(subject as never);
    if (!isThenable(verdict) && !isStream(verdict)) return Boolean(verdict);
    // A promise is truthy, so it would let every request in.
    discard(verdict);
    throw new TypeError(
      `A matcher of "${templateOf(criteria)}" returned a ${isThenable(verdict) ? "promise" : "stream"}. ` +
        "Return true or false; wait for things in middleware.",
    );
  };
}
