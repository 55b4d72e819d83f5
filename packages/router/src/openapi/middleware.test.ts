import { Validator } from "@seriousme/openapi-schema-validator";
import { expect, test } from "vitest";
import { Router, reply } from "../index.ts";
import { basic, bearer, documented, rateLimit } from "../middleware/index.ts";
import { openapi } from "./index.ts";

const info = { title: "Shop", version: "1" };
const ok = () => reply.noContent();
const verify = () => true;
const pass = (_ctx, next) => next();

function summaries({ paths }) {
  const summary = ({ security, responses }) => [security, Object.keys(responses).filter((status) => status >= 400)];
  return Object.fromEntries(Object.entries(paths).map(([path, item]) => [path, summary(item.get)]));
}

test("a guard that is stated once gives the scheme, the security and the 401", async () => {
  const router = new Router();
  router.get("/open", ok);
  router.get("/own", ok).use(basic({ verify }), rateLimit({ limit: 1, window: 1000 }));
  const api = router.pathPrefix("/api").subrouter();
  api.use(bearer({ verify, name: "token", description: "From /login.", except: (route) => route.meta("public") }));
  api.get("/me", ok);
  api.get("/health", ok).meta("public", true);
  api
    .get("/said", ok)
    .describe({ security: [{ token: ["admin"] }] })
    .returns(401, { description: "Who?" });
  const document = openapi(router, info);

  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(document.components.securitySchemes).toEqual({
    basic: { type: "http", scheme: "basic" },
    token: { type: "http", scheme: "bearer", description: "From /login." },
  });
  expect(summaries(document)).toEqual({
    "/open": [undefined, []],
    "/own": [[{ basic: [] }], ["401", "429"]],
    "/api/me": [[{ token: [] }], ["401"]],
    "/api/health": [undefined, []],
    "/api/said": [[{ token: ["admin"] }], ["401"]],
  });
  expect(document.paths["/api/me"].get.responses[401].headers).toHaveProperty("WWW-Authenticate");
  expect(document.paths["/api/said"].get.responses[401].description).toBe("Who?");
});

test("anyone's middleware can do the same, and guards add up", () => {
  const key = { type: "apiKey", in: "header", name: "x-key" };
  const router = new Router().use(
    documented(pass, { securitySchemes: { key }, security: [{ key: [] }, { bearer: ["read"] }] }),
    bearer({ verify }),
  );
  router.get("/", ok).use(documented(pass, (route) => ({ returns: { 403: { description: route.template } } })));
  const jwt = { type: "http", scheme: "bearer", bearerFormat: "JWT" };
  const document = openapi(router, { ...info, securitySchemes: { bearer: jwt }, security: [{ key: [] }] });
  expect(summaries(document)["/"]).toEqual([
    [{ key: [], bearer: [] }, { bearer: ["read"] }],
    ["401", "403"],
  ]);
  expect(document.components.securitySchemes).toEqual({ key, bearer: jwt });
  expect(pass).not.toHaveProperty("describe");
});

test.each([
  [[bearer({ verify }), bearer({ verify, description: "Other." })], "another name"],
  [[documented(pass, { security: [{ key: [] }] })], '"key" is not defined'],
  [[documented(pass, { security: "key" })], "a list such as"],
  [[documented(pass, { securitySchemes: { key: "header" } })], "needs securitySchemes"],
  [[documented(pass, { returns: { 401: { text: "No." } } })], "no option"],
  [[documented(pass, () => Promise.reject(new Error("late")))], "promise"],
])("a mistaken description throws: %#", (middleware, message) => {
  const router = new Router().use(...middleware);
  router.get("/", ok);
  expect(() => openapi(router, info)).toThrow(message);
});
