import { expect, test, vi } from "vitest";
import { type Route, Router, reply } from "../../../index.ts";

const handler = () => reply.noContent();
const numbers = Array.from({ length: 300 }, (_, number) => number);

test.each<[string, (route: Route, number: number) => Route, (number: number) => [string, Record<string, string>?]]>([
  ["a query", (route, n) => route.queries({ action: `a${n}` }), (n) => [`/x?action=a${n}&action=a0`]],
  ["a header", (route, n) => route.headers({ action: `a${n}` }), (n) => ["/x", { action: `a${n}` }]],
  ["the end of a host", (route, n) => route.host(`{tenant}.s${n}.test`), (n) => [`http://A.S${n}.test:81/x`]],
  ["a port", (route, n) => route.host(`{tenant}.test:${n}`), (n) => [`http://a.test:${n}/x`]],
])("routes that differ only by %s are not tried in turn", (_, narrow, request) => {
  const router = new Router();
  const tried = vi.spyOn(RegExp.prototype, Symbol.search);
  for (const number of numbers) narrow(router.get("/x", handler).headers({ any: /1/ }), number).name(`${number}`);
  router.get("/x", handler).name("last");
  const nameFor = (number: number) => {
    const [url, headers] = request(number);
    return router.match("GET", url, { ...headers, any: "1" })?.route.info().name;
  };

  expect(numbers.map(nameFor)).toEqual(numbers.map(String));
  tried.mockClear();
  expect(nameFor(300)).toBe("last");
  expect(tried.mock.calls.length).toBeLessThan(30);
  tried.mockRestore();
});

test("a crowd keeps its place in the order, and its 405", async () => {
  const router = new Router();
  for (const number of numbers) {
    if (number === 100) router.post("/{any}", handler).queries({ early: "" }).name("early");
    router
      .post("/x", handler)
      .queries({ action: `${number}` })
      .name(`${number}`);
  }
  const nameFor = (url: string) => router.match("POST", url)?.route.info().name;
  expect([nameFor("/x?action=99&early"), nameFor("/x?action=100&early")]).toEqual(["99", "early"]);
  expect((await router.fetch(new Request("http://localhost/x?action=200"))).status).toBe(405);
});
