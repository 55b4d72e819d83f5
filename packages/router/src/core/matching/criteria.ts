import { type Part, variablesOf } from "./templates/parts.ts";
import { type HostTemplate, joinPaths, type PathTemplate, type QueryTemplate } from "./templates/template.ts";

/** What matchers other than the path and the method read from a request. A `Context` is one. */
export interface Subject {
  readonly host: string;
  readonly scheme: string;
  readonly query: URLSearchParams;
  header(name: string): string | undefined;
  /** Set before a custom matcher runs, so that it sees the variables of the route in question. */
  params: object;
}

/** Everything that a route asks of a request. What is absent or empty asks nothing. */
export interface Criteria {
  readonly path: PathTemplate | undefined;
  readonly methods: readonly string[] | undefined;
  readonly schemes: readonly string[] | undefined;
  /** Outermost first. All must match, and the last builds URLs. */
  readonly hosts: readonly HostTemplate[];
  readonly headers: readonly (readonly [name: string, expected: string | RegExp])[];
  readonly queries: readonly QueryTemplate[];
  readonly matchers: readonly ((subject: never) => boolean)[];
  readonly buildOnly: boolean;
}

/** The criteria that every request meets. */
export const ANY_REQUEST: Criteria = {
  path: undefined,
  methods: undefined,
  schemes: undefined,
  hosts: [],
  headers: [],
  queries: [],
  matchers: [],
  buildOnly: false,
};

/** The criteria for meeting both `outer` and `inner`. Throws if their templates do not fit together. */
export function combine(outer: Criteria, inner: Partial<Criteria>): Criteria {
  const combined: Criteria = {
    path: outer.path && inner.path ? joinPaths(outer.path, inner.path) : (outer.path ?? inner.path),
    methods: intersect(outer.methods, inner.methods),
    schemes: intersect(outer.schemes, inner.schemes),
    hosts: outer.hosts.concat(inner.hosts ?? []),
    headers: outer.headers.concat(inner.headers ?? []),
    queries: outer.queries.concat(inner.queries ?? []),
    matchers: outer.matchers.concat(inner.matchers ?? []),
    buildOnly: outer.buildOnly || inner.buildOnly === true,
  };
  checkNamesDiffer(combined);
  return combined;
}

/** The forms of the path. No path at all is the prefix `/`, and an empty one is `/`. */
export function pathForms({ path }: Criteria): readonly (readonly Part[])[] {
  return path?.forms.map((form) => (form.length === 0 ? ["/"] : form)) ?? [["/"]];
}

/** Whether the path may go on past the template. */
export function isPrefix({ path }: Criteria): boolean {
  return path?.isPrefix ?? true;
}

/** The full path template, as people read it. */
export function templateOf({ path }: Criteria): string {
  return path?.text || "/";
}

function intersect(outer: readonly string[] | undefined, inner: readonly string[] | undefined) {
  return outer && inner ? inner.filter((item) => outer.includes(item)) : (outer ?? inner);
}

function checkNamesDiffer({ path, hosts, queries }: Criteria): void {
  if (hosts.length + queries.length === 0) return;
  const owners = new Map<string, string>();
  // Nested hosts describe the same text, so they may share a name.
  const sources = [
    { text: path?.text ?? "", parts: path?.forms[0] ?? [] },
    { text: hosts.map(({ text }) => text).join(" "), parts: hosts.flatMap(({ parts }) => parts) },
    ...queries.map(({ key, text, parts }) => ({ text: `${key}=${text}`, parts })),
  ];
  for (const { text, parts } of sources) {
    for (const name of new Set(variablesOf(parts).map((variable) => variable.name))) {
      const owner = owners.get(name);
      if (owner !== undefined) {
        throw new TypeError(`The variable "${name}" is in both "${owner}" and "${text}". Rename one of them.`);
      }
      owners.set(name, text);
    }
  }
}
