import { expectTypeOf } from "vitest";
import {
  type Context,
  contextKey,
  type Handler,
  type Middleware,
  type Params,
  type Route,
  Router,
  reply,
} from "../../index.ts";

const done = reply.noContent();
type Has<Name extends string> = { readonly [Key in Name]: string };

// Templates in mux's syntax.
expectTypeOf<Params<"/a/{id}/{name}.{ext:gz|json}">>().toEqualTypeOf<Has<"id" | "name" | "ext">>();
expectTypeOf<Params<"/{year:[0-9]{4}}/{code:a{1}(?:b{2}){3}}/{slug}">>().toEqualTypeOf<Has<"year" | "code" | "slug">>();
expectTypeOf<Params<"/v1/{name}:cancel">>().toEqualTypeOf<Has<"name">>();
expectTypeOf<Params<"/{path:a/*b}/{id}">>().toEqualTypeOf<Has<"path" | "id">>();
expectTypeOf<keyof Params<"/v1/things:batchGet">>().toBeNever();
expectTypeOf<Params<"/files/*/{id}">>().toEqualTypeOf<Has<"id">>();

// Templates in Express syntax.
expectTypeOf<Params<"/:from-:to/*rest">>().toEqualTypeOf<Has<"from" | "to" | "rest">>();
expectTypeOf<Params<'/:"user-id"/\\:literal'>>().toEqualTypeOf<Has<"user-id">>();
expectTypeOf<Params<"/u{/:id{.:ext}}/:tab">>().toEqualTypeOf<{
  readonly tab: string;
  readonly id?: string;
  readonly ext?: string;
}>();

// Variables add up through hosts, prefixes and queries.
const router = new Router();
const org = router.host("{tenant}.example.com:{port}").pathPrefix("/orgs/:org").subrouter();
const paged = org.queries({ page: "{page:[0-9]+}", debug: "" }).subrouter();
paged.get("/items/{id}", (ctx) => {
  expectTypeOf(ctx.params).toEqualTypeOf<Has<"tenant" | "port" | "org" | "page" | "id">>();
  // @ts-expect-error a misspelled variable
  ctx.params.ID;
  return done;
});
org.use((ctx, next) => (ctx.params.org === ctx.params.tenant ? next() : done));
router
  .path("/{a}")
  .methods("GET")
  .name("a")
  .queries({ b: "{b}" })
  .handler((ctx) => reply.text(ctx.params.a + ctx.params.b));
// @ts-expect-error the template has no variables
router.get("/plain", (ctx) => reply.text(ctx.params.id));

// A template that is not known until run time may have any variable.
declare const unknownTemplate: string;
org.get(unknownTemplate, (ctx) => {
  expectTypeOf(ctx.params.org).toEqualTypeOf<string>();
  expectTypeOf(ctx.params.other).toEqualTypeOf<string | undefined>();
  return done;
});

// Handlers and middleware from other files.
const anywhere: Handler = (ctx) => reply.text(ctx.params.id ?? "");
const needsId = (ctx: Context<{ id: string }>) => reply.text(ctx.params.id);
const byTemplate: Handler<Params<"/users/{id}">> = async (ctx) => new Response(ctx.params.id);
const guard: Middleware = (_ctx, next) => next();
declare function log(ctx: Context): void;
router.use(guard).get("/", anywhere);
org.use(guard).get("/a{/:id}", anywhere).use(guard);
org.get("/{id}", needsId);
org.get("/{id}", byTemplate);
org.get("/a{/:id}", (ctx) => {
  log(ctx);
  return done;
});
// @ts-expect-error the route has no id
org.get("/{name}", needsId);
// @ts-expect-error the route may have no id
org.get("/a{/:id}", needsId);
// @ts-expect-error a handler must return a reply
router.get("/", () => ({ id: 1 }));
// @ts-expect-error middleware must return a reply
router.use(async (_ctx, next) => void (await next()));
router.onError((error) => console.error(error));

// A plain Router or Route takes any other, but not the other way round.
expectTypeOf(paged).toExtend<Router>();
expectTypeOf(paged).toExtend<Router<{ org: string }>>();
expectTypeOf(org.get("/{id}", needsId)).toExtend<Route>();
expectTypeOf(router).not.toExtend<Router<{ org: string }>>();
router.mount("/orgs/{org}", new Router<{ org: string }>());

// A key carries the type of its value.
declare const ctx: Context;
const count = contextKey<number>("count");
expectTypeOf(ctx.get(count)).toEqualTypeOf<number | undefined>();
// @ts-expect-error the wrong type of value
ctx.set(count, "1");

new Router().mount("/{org}", new Router<{ org: string }>());
// @ts-expect-error: the prefix does not bring the variable
new Router().mount("/{orgg}", new Router<{ org: string }>());
