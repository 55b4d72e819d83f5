import fc from "fast-check";
import { type Route, Router, reply } from "../../../index.ts";

/** A segment of a template, and a RegExp that is written apart from the router's own compiler. `§` is `%2F`. */
type Segment = readonly [template: string, expression: string];

/** A route, or a subrouter if it has `routes`. Each `@` in its templates becomes a fresh variable name. */
export interface Specification {
  readonly segments: readonly Segment[];
  readonly isPrefix: boolean;
  readonly methods: readonly string[] | undefined;
  readonly host: Segment | undefined;
  readonly header: string | undefined;
  readonly query: Segment | undefined;
  readonly routes?: readonly Specification[];
}

export interface Probe {
  readonly method: string;
  readonly path: string;
  readonly host: string;
  readonly header: string | undefined;
  readonly query: string | undefined;
}

const LITERALS = ["a", "ab", "abc", "b", "7", "a.b", "é"];
const COMMON: Segment[] = [
  ...LITERALS.map((text): Segment => [text, text.replace(".", "\\.")]),
  ["{@}", "([^/]+)"],
  ["{@}", "([^/]+)"],
  ["{@:[0-9]+}", "([0-9]+)"],
  ["{@:[a-z]{1,2}}", "([a-z]{1,2})"],
  ["a{@}", "a([^/]+)"],
];
const RARE: Segment[] = [
  ["", ""],
  ["{@:[0-9]*}", "([0-9]*)"],
  ["{@:a|ab|7}", "(a|ab|7)"],
  ["{@:(a)(b)?}", "(ab?)"],
  ["{@:(?i)AB?}", "([aA][bB]?)"],
  ["{@:\\pL+}", "(\\p{L}+)"],
  ["{@}.{@}", "([^/]+)\\.([^/]+)"],
  ["{@:.*}", "(.*)"],
  ["{@:.+?}", "(.+?)"],
  ["{@:.{3}}", "(.{3})"],
  ["{@:[^b]+}", "([^b]+)"],
  ["a{@:[a-z/]*}", "a([a-z/§]*)"],
  ["a{@:\\b.*}", "a(\\b.*)"],
];
const HOSTS: Segment[] = [
  ["a.test", "a\\.test"],
  ["b.test", "b\\.test"],
  ["{@}.test", "([^.]+)\\.test"],
];
const QUERIES: Segment[] = [
  ["", ".*"],
  ["1", "1"],
  ["{@:[0-9]+}", "([0-9]+)"],
];
const METHODS = ["GET", "POST", "PURGE", "LINK"];

const seldom = <Value>(...values: Value[]) =>
  fc.oneof({ weight: 7, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: fc.constantFrom(...values) });

const segment = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...COMMON) },
  { weight: 1, arbitrary: fc.constantFrom(...RARE) },
);

const route: fc.Arbitrary<Specification> = fc.record({
  segments: fc.array(segment, { minLength: 1, maxLength: 3 }),
  isPrefix: seldom(true).map(Boolean),
  methods: fc.option(fc.subarray(METHODS, { minLength: 1 }), { nil: undefined, freq: 3 }),
  host: seldom(...HOSTS),
  header: seldom("", "1"),
  query: seldom(...QUERIES),
});

const groupOf = (inner: fc.Arbitrary<Specification>): fc.Arbitrary<Specification> =>
  fc
    .tuple(route, fc.array(inner, { maxLength: 4 }))
    .map(([outer, routes]) => ({ ...outer, segments: outer.segments.slice(0, 1), isPrefix: true, routes }));

/** Random tables, with subrouters two deep. */
export const tables = fc.array(fc.oneof(route, route, route, groupOf(fc.oneof(route, route, groupOf(route)))), {
  maxLength: 25,
  size: "max",
});

/** Random requests with clean paths, made of the words that the tables use. */
export const probes: fc.Arbitrary<Probe> = fc.record({
  method: fc.constantFrom(...METHODS),
  path: fc
    .tuple(
      fc.array(
        fc.constantFrom(...LITERALS, ...LITERALS, "42", "AB", "%61", "%C3%A9", "a%2Fb", "a%20b", "a.b.c", ".a"),
        {
          maxLength: 4,
        },
      ),
      seldom(""),
    )
    .map(([words, last]) => `/${[...words, ...(last === undefined ? [] : [last])].join("/")}`),
  host: fc.constantFrom("a.test", "b.test:8080", "other.example"),
  header: fc.constantFrom(undefined, "1", "2"),
  query: fc.constantFrom(undefined, "", "1", "x"),
});

/** Registers a table. A subrouter is filled only after its later siblings are in, which must not affect the order. */
export function routerFor(table: readonly Specification[], router: Router = new Router(), parent = "r"): Router {
  const added = table.map((specification, index) => {
    const { segments, isPrefix, methods, host, header, query } = specification;
    const id = `${parent}_${index}`;
    const path = named(segments.map(([template]) => `/${template}`).join(""), `${id}p`);
    const added: Route = isPrefix ? router.pathPrefix(path) : router.path(path);
    if (methods) added.methods(...methods);
    if (host) added.host(named(host[0], `${id}h`));
    if (header !== undefined) added.headers({ "x-version": header });
    if (query) added.queries({ q: named(query[0], `${id}q`) });
    return added.name(id);
  });
  for (const [index, { routes }] of table.entries()) {
    if (routes) routerFor(routes, added[index]?.subrouter(), `${parent}_${index}`);
    else added[index]?.handler(() => reply.noContent());
  }
  return router;
}

function named(template: string, stem: string): string {
  let count = 0;
  return template.replaceAll("@", () => `${stem}${count++}`);
}

/** The answer by the book: try each route in turn, with one RegExp for its whole path. */
export function scan(
  table: readonly Specification[],
  probe: Probe,
  outer = { id: "r", expression: "", names: [] as string[], params: {} },
): { name: string; params: Record<string, string> } | undefined {
  for (const [index, { segments, isPrefix, methods, host, header, query, routes }] of table.entries()) {
    const id = `${outer.id}_${index}`;
    if (methods?.includes(probe.method) === false) continue;
    if (header !== undefined && (header === "" ? probe.header === undefined : probe.header !== header)) continue;
    const fromHost = host ? capture(host[1], probe.host.split(":")[0], [`${id}h0`]) : {};
    const fromQuery = query ? capture(query[1], probe.query, [`${id}q0`]) : {};
    if (fromHost === undefined || fromQuery === undefined) continue;

    const params = { ...outer.params, ...fromHost, ...fromQuery };
    const expression = outer.expression.replace(/\/+$/, "") + segments.map(([, source]) => `/${source}`).join("");
    const holes = segments.flatMap(([template]) => template.match(/@/g) ?? []);
    const names = [...outer.names, ...holes.map((_, count) => `${id}p${count}`)];
    if (routes) {
      const found = scan(routes, probe, { id, expression, names, params });
      if (found) return found;
      continue;
    }
    const rest = isPrefix ? (expression.endsWith("/") ? ".*" : "(?:/.*)?") : "";
    const fromPath = capture(expression + rest, decodeURIComponent(probe.path.replaceAll("%2F", "§")), names);
    if (fromPath) return { name: id, params: { ...params, ...fromPath } };
  }
  return undefined;
}

function capture(expression: string, text: string | undefined, names: readonly string[]) {
  const values = text === undefined ? undefined : new RegExp(`^${expression}$`, "u").exec(text)?.slice(1);
  return values && Object.fromEntries(values.map((value, index) => [names[index], value.replaceAll("§", "/")]));
}
