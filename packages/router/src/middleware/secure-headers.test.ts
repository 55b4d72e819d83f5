import { expect, test } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { Router, reply } from "../index.ts";
import { secureHeaders } from "./index.ts";

async function headersAt(url, options) {
  const router = new Router().use(secureHeaders(options));
  router.get("/own", () => reply.noContent().header("x-frame-options", "DENY"));
  return Object.fromEntries((await ask(router, `GET ${url}`)).headers);
}

test("every reply gets the headers, and its own win", async () => {
  expect(await headersAt("/own")).toEqual({
    "content-security-policy": "base-uri 'self'; frame-ancestors 'self'; object-src 'none'",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
    "referrer-policy": "strict-origin-when-cross-origin",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
  });
  expect((await headersAt("https://app.test/none"))["strict-transport-security"]).toBe("max-age=31536000");
});

test("each can be changed or left out", async () => {
  const headers = await headersAt("/none", { permissionsPolicy: "camera=()", xFrameOptions: false });
  expect([headers["permissions-policy"], headers["x-frame-options"]]).toEqual(["camera=()", undefined]);
});

test.each([
  [{ contentSecurityPolicy: { defaultSrc: ["'self'"] } }, "as text"],
  [{ contentSecurityPolicy: "default-src 'self';\nimg-src *" }, "U+000A"],
  [{ hsts: false }, "strictTransportSecurity"],
])("throws at start for %j", (options, message) => expect(() => secureHeaders(options)).toThrow(message));
