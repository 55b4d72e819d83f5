import { expect, test } from "vitest";
import { Router } from "../../../index.ts";

const route = (template: string) => new Router().path(template);

test("a mux variable is escaped as Go escapes a path", () => {
  expect(route("/{v}").url({ v: "$&+,:;=@~ !'()*?#%/" })).toBe("/$&+,:;=@~%20%21%27%28%29%2A%3F%23%25%2F");
});

test("numbers, bigints and booleans are written out, and other variables are ignored", () => {
  expect(route("/{a}/{b}/{c}").url({ a: 0, b: 2n ** 64n, c: false, d: "x" })).toBe("/0/18446744073709551616/false");
});

test("the host, the first scheme and the query are included", () => {
  const full = route("/p")
    .host("{sub}.example.com:8443")
    .schemes("https", "http")
    .queries({ q: "{q}", debug: "", v: "2" });
  expect(full.url({ sub: "Acme", q: "a b&c/*" })).toBe("https://acme.example.com:8443/p?q=a+b%26c%2F%2A&debug=&v=2");
  expect(new Router().host("example.com").url()).toBe("http://example.com/");
  expect(route("/p").schemes("https").url()).toBe("/p");
});

test("a spanning variable cannot lead off this origin or up the path", () => {
  expect(route("/{rest:.*}").url({ rest: "/other.example" })).toBe("/%2Fother.example");
  expect(route("/f/*rest").url({ rest: "a/../../b" })).toBe("/f/a%2F..%2F..%2Fb");
  expect(route("/{v}").url({ v: "\\other.example" })).toBe("/%5Cother.example");
});

test("a template that is unclean on purpose is built as it is", () => {
  expect(route("/a//{v}").url({ v: "b" })).toBe("/a//b");
});

test.each<[string, Record<string, unknown>, string]>([
  ["/{id}", {}, '"id" is missing'],
  ["/{id}", { id: null }, '"id" is missing'],
  ["/x{id}", { id: "" }, '"id" must not be empty'],
  ["/{id}/x", { id: "" }, '"id" must not be empty'],
  ["/{id}", { id: ".." }, '"id" would make an empty, "." or ".." segment'],
  ["/{id}", { id: {} }, '"id" must be text or a finite number'],
  ["/{id}", { id: Number.NaN }, '"id" must be text or a finite number'],
  ["/{id}", { id: "\uD800" }, '"id" must be text or a finite number'],
  ["/{id:[0-9]+}", { id: "7x" }, '"id" must match [0-9]+'],
  ["/{a}-{b}", { a: "x", b: "y-z" }, '"a", "b" would be read back differently'],
  ["/x{/:a}{/:b}", { b: "1" }, 'would be read as giving "a"'],
])("%s refuses %o", (template, params, reason) => {
  expect(() => route(template).url(params as never)).toThrow(`Cannot build a URL for "${template}"`);
  expect(() => route(template).url(params as never)).toThrow(reason);
});

test("host and query variables are checked", () => {
  const hosted = new Router().host("{sub}.example.com").queries({ page: "{page:[0-9]+}" });
  expect(() => hosted.url({ sub: "other/", page: 1 })).toThrow('"sub" is part of the host');
  expect(() => hosted.url({ sub: "a.b", page: 1 })).toThrow('"sub" must match [^.]+');
  expect(() => hosted.url({ sub: "a", page: "x" })).toThrow('"page" must match [0-9]+');
});
