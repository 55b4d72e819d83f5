import {
  Form,
  type Member,
  type ObjectType,
  type Overrides,
  type Run,
  type Slot,
  type Source,
} from "@silverback/schema/internal";
import type { Limits } from "../body/limits.ts";
import type { MatchedRoute } from "../matching/describing/route-info.ts";
import { logFailure } from "../replying/log.ts";
import { headerText } from "../request/header-text.ts";
import type { Incoming } from "../request/incoming.ts";
import { type Content, queryContent } from "./content.ts";

/** What binding needs of a `Context`. */
export interface BindContext {
  readonly params: Readonly<Record<string, string | undefined>>;
  readonly route: MatchedRoute | undefined;
  cookie(name: string): string | undefined;
}

/** The route variable that a field is read from, among `variables`: by its wire name, or else by its property's. */
export function variableOf({ name, key }: Member, variables: object): string | undefined {
  return Object.hasOwn(variables, name) ? name : Object.hasOwn(variables, key) ? key : undefined;
}

/** The one place that a field is read from. `main` is where fields are that nothing else claims. */
export function sourceOf(member: Member, variables: object, main: Source): Source {
  return member.spec.modifiers.source ?? (variableOf(member, variables) === undefined ? main : "path");
}

/** Whether a request without a body has its fields in the query. */
export function bindsQuery(method: string): boolean {
  return method === "GET" || method === "HEAD" || method === "DELETE";
}

/** Whether every field is in the main source, as is usual; found without looking at each. */
export function isUndivided(type: ObjectType, variables: object): boolean {
  for (const _ in variables) return false;
  return !type.members.namesSources;
}

/** Readers for the fields that are not in the main source, if there are any. */
export function overridesFor(
  type: ObjectType,
  main: Source,
  context: BindContext,
  incoming: Incoming,
  limits: Limits,
): Overrides | undefined {
  const { params } = context;
  if (isUndivided(type, params)) return undefined;
  let overrides: ((run: Run) => unknown)[] | undefined;
  let query: Slot[] | undefined;
  for (const member of type.members.list) {
    const { name, position, spec } = member;
    const source = sourceOf(member, params, main);
    if (source === main) continue;
    overrides ??= [];
    if (source === "body") {
      overrides[position] = (run) => spec.parse(undefined, run);
      continue;
    }
    let slots: Slot[] | undefined;
    if (source === "query") {
      query ??= slotsOf(queryContent(incoming.target), type, limits);
      slots = query;
    } else {
      const text = singleValue(member, source, context, incoming);
      const form = new Form(type, { ...limits, keys: 1 });
      if (text !== undefined) form.add(name, text);
      slots = form.finish();
    }
    const slot = slots[position];
    overrides[position] = (run) => spec.decode(slot, run);
  }
  return overrides;
}

function singleValue(member: Member, source: Source, context: BindContext, incoming: Incoming): string | undefined {
  if (source === "header") return headerText(incoming.header(member.name.toLowerCase()));
  if (source === "cookie") return context.cookie(member.name);
  const variable = variableOf(member, context.params);
  if (variable !== undefined) return context.params[variable];
  const { template, variables } = context.route?.info() ?? {};
  if (member.spec.required && variables?.every(({ name }) => name !== member.name && name !== member.key)) {
    // The client is told that the field is required, which no request could mend.
    logFailure(new Error(`"${member.name}" is read from the path, but "${template}" has no such variable.`), incoming);
  }
  return undefined;
}

export function slotsOf(content: Content, type: ObjectType, limits: Limits): Slot[] {
  const form = new Form(type, limits);
  content.pour?.(form);
  return form.finish();
}
