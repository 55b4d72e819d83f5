/** The method by which `console.log` and `util.inspect` ask an object how to show it, on Node, Bun and Deno. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom");

/** Any header may carry a credential, so the list is of those that are known not to. */
const harmless =
  /^(?:accept.*|access-control-.*|content-(?!location).*|if-.*|sec-fetch-.*|allow|cache-control|connection|date|etag|expect|host|last-modified|origin|range|retry-after|transfer-encoding|upgrade|user-agent|vary|www-authenticate|x-request-id)$/;

/** Headers as a log may show them: every name, and the values that cannot be secrets. */
export function shownHeaders(headers: Iterable<readonly [string, string]>): Record<string, string> {
  return Object.fromEntries(Array.from(headers, ([name, value]) => [name, harmless.test(name) ? value : "[hidden]"]));
}

/** An object that is printed as `Name { …fields }`, less the fields that are `undefined`. */
export function shownAs(name: string, fields: Readonly<Record<string, unknown>>): object {
  const Named = Object.defineProperty(class {}, "name", { value: name });
  return Object.assign(
    new Named(),
    Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)),
  );
}
