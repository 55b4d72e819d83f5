import { expect, test } from "vitest";
import { type Route, Router, reply } from "../../../index.ts";

const handler = () => reply.noContent();

test("the table has a line for each route, with its matchers and what is amiss", () => {
  const router = new Router();
  const isBeta = () => true;
  router.get("/users/{id}", handler).name("user");
  router.post("/users/{id}", handler);
  router.handle("/users/new", handler).methods("GET", "POST");
  router.pathPrefix("/b").host("a.test").schemes("https").headers({ a: "1", b: "" }).queries({ q: "{q}", d: "" });
  router.path("/c").matcher(isBeta).buildOnly();
  router.methods("GET").subrouter().put("/d", handler);
  expect(
    router
      .routeTable()
      .split("\n")
      .map((line) => line.split(/ {2,}/)),
  ).toEqual([
    ["#", "METHODS", "TEMPLATE", "NAME", "MATCHERS", "NOTE"],
    ["1", "GET", "/users/{id}", "user"],
    ["2", "POST", "/users/{id}"],
    ["3", "GET,POST", "/users/new", "hidden by #1, #2"],
    ["4", "*", "/b (prefix)", "scheme https, host a.test, header a: 1, header b, query q={q}, query d", "no handler"],
    ["5", "*", "/c", "matcher isBeta", "build only"],
    ["6", "/d", "hidden: its subrouter rules it out"],
  ]);
});

test("empty columns are left out", () => {
  const router = new Router();
  router.get("/a", handler);
  expect(router.routeTable()).toBe("#  METHODS  TEMPLATE\n1  GET      /a");
});

type Add = (router: Router) => Route;
const yes = () => true;

test.each<[boolean, Add, Add]>([
  [true, (r) => r.path("/{a}"), (r) => r.path("/{b:[0-9]+}")],
  [false, (r) => r.path("/{a:[0-9]+}"), (r) => r.path("/{b}")],
  [false, (r) => r.path("/{a}"), (r) => r.path("/{b:.+}")],
  [true, (r) => r.pathPrefix("/"), (r) => r.pathPrefix("/a")],
  [true, (r) => r.pathPrefix("/a"), (r) => r.path("/a/{b}")],
  [false, (r) => r.pathPrefix("/a"), (r) => r.path("/about")],
  [false, (r) => r.path("/a"), (r) => r.pathPrefix("/a")],
  [true, (r) => r.path("/f/*rest"), (r) => r.path("/f/a/{b}")],
  [false, (r) => r.path("/a/:id"), (r) => r.path("/a{/:id}")],
  [false, (r) => r.path("/a").methods("GET"), (r) => r.path("/a")],
  [false, (r) => r.path("/a").buildOnly(), (r) => r.path("/a")],
  [true, (r) => r.host("{s}.test"), (r) => r.host("a.test")],
  [false, (r) => r.host("a.test"), (r) => r.path("/a")],
  [true, (r) => r.schemes("http", "https"), (r) => r.schemes("https")],
  [true, (r) => r.headers({ a: "" }).queries({ q: "" }), (r) => r.headers({ a: "1" }).queries({ q: "1" })],
  [true, (r) => r.matcher(yes), (r) => r.matcher(yes)],
  [false, (r) => r.matcher(() => true), (r) => r.matcher(yes)],
])("hidden is %s for %s, then %s", (isHidden, earlier, later) => {
  const router = new Router();
  earlier(router);
  later(router);
  expect(router.routeTable().includes("hidden by #1")).toBe(isHidden);
});

test.each<[boolean, Add]>([
  [false, (r) => r.path("/api/late")],
  [false, (r) => r.path("/{section}/late")],
  [false, (r) => r.pathPrefix("/api")],
  [true, (r) => r.path("/about")],
  [true, (r) => r.pathPrefix("/")],
])("after a catch-all that gives way to the notFound of /api, hidden is %s for %s", (isHidden, later) => {
  const router = new Router();
  router.pathPrefix("/api").subrouter().notFound(handler);
  router.pathPrefix("/").handler(handler);
  later(router);
  expect(router.routeTable().includes("hidden by #1")).toBe(isHidden);
});
