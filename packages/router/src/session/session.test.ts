import { dto, field } from "@silverback/schema";
import { min } from "@silverback/validate";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { ask } from "../core/serving/testing/asking.ts";
import { captureErrors, eventually } from "../core/serving/testing/servers.ts";
import { Router, reply } from "../index.ts";
import { session, signedCookie } from "./index.ts";

const key = "sample key for tests: 0123456789abcdef";
const newKey = "another key for tests: 0123456789abcdef";
const Visit = dto({ name: field.string().check(min(2)), pages: field.int().default(0) });

/** `use(work, cookie)` runs `work` on the session of one request, and gives what it returned. */
function site(options = {}, shape = Visit) {
  const sessions = session(shape, { keys: [key], ...options });
  return async (work, cookie = "", { url = "http://app.test/", headers = {} } = {}) => {
    let result;
    const router = new Router().use(sessions);
    router.get("/*rest", (ctx) => {
      result = work?.(sessions.of(ctx));
      return reply.text("ok", { headers });
    });
    const response = await ask(router, `GET ${url}page`, { cookie });
    const header = response.headers.get("set-cookie");
    return { result, header, cookie: header?.split(";")[0], status: response.status, headers: response.headers };
  };
}

const read = (current) => current.value;
const signIn = (current) => current.set({ name: "Ada" });

function clock(time = "2026-12-01T00:00:00Z") {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds) => vi.advanceTimersByTime(seconds * 1000);
}

describe("session", () => {
  test("is read by any process with the key, and by nobody else", async () => {
    const { cookie, header } = await site()(signIn);
    expect(header).toMatch(/^session=1\.[\w.-]+; Max-Age=\d+; Path=\/; HttpOnly; SameSite=Lax$/);
    expect(
      cookie
        .split(".")
        .map((part) => Buffer.from(part, "base64url").toString())
        .join(),
    ).not.toContain("Ada");
    const again = await site()(read, cookie);
    expect([again.result, again.header]).toEqual([{ name: "Ada", pages: 0 }, null]);
    expect(again.result).toBeInstanceOf(Visit);
    expect((await site({ keys: [newKey] })(read, cookie)).result).toBeUndefined();
    expect((await site({ name: "other" })(read, cookie.replace("session", "other"))).result).toBeUndefined();
  });

  test("opens a stored cookie of version 1", async () => {
    clock();
    const stored =
      "session=1.eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..MN7o2_W1q5F3OUKz.nNovDy-y9cg09hqjz0XBpnGaax-F5qeLNEiMmfAOWH3f8SnmOqEIjKZY04aJiwsRbHQ-RJ_pAAv07hEdBqJSmwyd9azZgevxfBY-jkUOO4a1pMWnuJF2gflQlATcWVCyJjyN8637xmuCI1z1_QJ5-oFBC6pzkf5rteUusm5NpTywbhejJdHN4aA.r2UGFBEFKeN3L037yL8N0w";
    const use = site({}, dto({ id: field.bigint().name("user_id"), since: field.datetime() }));
    const { result, header } = await use((current) => [current.value, current.takeFlashes()], stored);
    expect(result).toEqual([{ id: 9007199254740993n, since: new Date(0) }, ["¡Hola!"]]);
    expect(header).not.toContain("Max-Age");
  });

  test("is empty if any character is altered, or if it is junk", async () => {
    const use = site();
    const token = (await use(signIn)).cookie.slice("session=".length);
    const next = (character) => String.fromCharCode(character.charCodeAt(0) + 1);
    const altered = [...token].map((character, at) => token.slice(0, at) + next(character) + token.slice(at + 1));
    const junk = ["", "1.", "1.....", "1.e30..AA.AA.AA", "%", "1.é", token.slice(0, -1), `${token}=`, `${token}.`];
    for (const sent of [...altered, ...junk]) {
      const { result, status } = await use(read, `session=${encodeURIComponent(sent)}`);
      expect([result, status], sent).toEqual([undefined, 200]);
    }
  });

  test("is empty if it is of an older shape, unless the DTO has a default for what is new", async () => {
    const { cookie } = await site()(signIn);
    const strict = await site({}, Visit.extend({ role: field.string() }))(read, cookie);
    expect([strict.result, strict.status]).toEqual([undefined, 200]);
    const lenient = await site({}, Visit.extend({ role: field.string().default("guest") }))(read, cookie);
    expect(lenient.result.role).toBe("guest");
  });

  test("expires on the server, and only set() lengthens its life", async () => {
    const pass = clock();
    const use = site({ maxAge: 100 });
    const first = await use(signIn);
    pass(60);
    const changed = await use((current) => current.value.pages++, first.cookie);
    expect(changed.header).toContain("Max-Age=40;");
    const renewed = await use((current) => current.set(current.value, { maxAge: 500 }), changed.cookie);
    expect(renewed.header).toContain("Max-Age=500;");
    pass(39);
    expect((await use(read, changed.cookie)).result.pages).toBe(1);
    pass(1);
    expect((await use(read, changed.cookie)).result).toBeUndefined();
    expect((await use(read, renewed.cookie)).result.pages).toBe(1);
  });

  test("moves to the newest key when it is read", async () => {
    const pass = clock();
    const { cookie } = await site({ maxAge: 100 })(signIn);
    pass(30);
    const moved = await site({ keys: [newKey, key] })(read, cookie);
    expect([moved.result.name, moved.header]).toEqual(["Ada", expect.stringContaining("Max-Age=70;")]);
    expect((await site({ keys: [newKey] })(read, moved.cookie)).result.name).toBe("Ada");
  });

  test("gives a flash message once, by kind, with or without a value", async () => {
    const use = site();
    const first = await use((current) => [current.flash("a"), current.flash("b", "error"), current.flash("c")]);
    expect((await use(read, first.cookie)).header).toBeNull();
    const second = await use((current) => [current.takeFlashes(), current.takeFlashes()], first.cookie);
    expect(second.result).toEqual([["a", "c"], []]);
    const third = await use((current) => current.takeFlashes("error"), second.cookie);
    expect([third.result, third.header]).toEqual([["b"], expect.stringMatching(/^session=; Max-Age=0;/)]);
  });

  test("is cleared by a process that cannot open it, and sends nothing to a client without a cookie", async () => {
    const clear = (current) => current.clear();
    const { cookie } = await site({ keys: [newKey] })(signIn);
    expect((await site()(read, cookie)).header).toBeNull();
    expect((await site()(clear, cookie)).header).toMatch(/^session=; Max-Age=0/);
    expect((await site()(clear)).header).toBeNull();
  });

  test("is cleared with the attributes that it was set with", async () => {
    const use = site({ cookie: { domain: "app.test", path: "/shop" } });
    const { header } = await use((current) => current.clear(), (await use(signIn)).cookie);
    expect(header).toBe("session=; Max-Age=0; Domain=app.test; Path=/shop; HttpOnly; SameSite=Lax");
  });

  test.each([
    [{}, /^__Host-session=.*; Secure/],
    [{ name: "own" }, /^own=.*; Secure/],
    [{ cookie: { domain: "app.test" } }, /^session=.*; Secure/],
    [{ cookie: { secure: false } }, /^session=(?!.*; Secure)/],
  ])("over HTTPS with %j", async (options, header) => {
    const secure = { url: "https://app.test/" };
    const first = await site(options)(signIn, "", secure);
    expect(first.header).toMatch(header);
    expect((await site(options)(read, first.cookie, secure)).result.name).toBe("Ada");
  });

  test.each([
    [undefined, undefined, [null, null]],
    [read, undefined, ["private", "Cookie"]],
    [read, "no-store", ["no-store", "Cookie"]],
    [signIn, undefined, ["private", "Cookie"]],
    [signIn, 'public, max-age=60, s-maxage=600, no-cache="a, b"', ['private, max-age=60, no-cache="a, b"', "Cookie"]],
  ])("keeps one client's reply from shared caches: %#", async (work, control, expected) => {
    const { headers } = await site()(work, "", { headers: { "cache-control": control } });
    expect([headers.get("cache-control"), headers.get("vary")]).toEqual(expected);
  });

  test.each([
    [(current) => current.set({ name: "x" }), "does not fit its DTO"],
    [(current) => current.set({ name: 5 }), "does not fit its DTO"],
    [(current) => [signIn(current), Object.assign(current.value, { name: "" })], "does not fit its DTO"],
    [(current) => current.set({ name: "x".repeat(3000) }), "browsers keep 4096"],
    [(current) => current.set(Promise.reject(new Error("late"))), "promise"],
    [(current) => current.set({ name: Promise.reject(new Error("late")) }), "promise"],
    [(current) => current.set({ name: "Ada" }, { maxAge: 0 }), "maxAge"],
    [(current) => current.flash({}), "takes text"],
  ])("a mistake is a 500 that is named in the log, and sets no cookie: %#", async (work, message) => {
    const logged = captureErrors();
    const { status, header } = await site()(work);
    expect([status, header, logged]).toEqual([500, null, [expect.stringContaining(message)]]);
  });

  test("refuses a change that comes after the reply, and use without the middleware", async () => {
    const logged = captureErrors();
    const sessions = session(Visit, { keys: [key] });
    const router = new Router();
    router.get("/bare", (ctx) => reply.ok(sessions.of(ctx).value));
    router
      .get("/late", (ctx) => {
        ctx.afterReply(() => signIn(sessions.of(ctx)));
        return reply.noContent();
      })
      .use(sessions, sessions);
    await ask(router, "GET /bare");
    await ask(router, "GET /late");
    const expected = ["Add what session() gave", "has gone out"].map((text) => expect.stringContaining(text));
    await eventually(() => expect(logged).toEqual(expected));
  });

  test.each([
    [{ keys: ["secret"] }, "has 6 bytes, and needs 32"],
    [{ keys: [key, "secret".repeat(6)] }, "keys[1] is too weak"],
    [{ keys: [new Uint8Array(32)] }, "too weak"],
    [{ keys: [undefined] }, "unset variable"],
    [{ keys: [5] }, "neither text nor bytes"],
    [{ keys: key }, "a list of keys"],
    [{ keys: [key], maxAge: 86_400_000 }, "in seconds"],
    [{ keys: [key], name: "a b" }, "another name"],
    [{ keys: [key], cookie: { maxAge: 5 } }, 'no option "maxAge"'],
    [{ secret: key }, 'no option "secret"'],
  ])("throws at start for %j", (options, message) => {
    expect(() => session(Visit, options)).toThrow(message);
    expect(() => session(options)).toThrow("takes a DTO");
  });
});

describe("signedCookie", () => {
  const shared = reply.noContent();
  function themed(keys = [key], name = "theme") {
    const theme = signedCookie(name, { keys });
    const router = new Router();
    router.get("/", async (ctx) => reply.ok(await theme.get(ctx)));
    router.put("/{value}", (ctx) => theme.set(ctx, shared, ctx.params.value));
    router.post("/", (ctx) => theme.set(ctx, shared, 5));
    router.delete("/", (ctx) => theme.clear(ctx, shared));
    return {
      send: (line) => ask(router, line),
      get: async (cookie) => (await (await ask(router, "GET /", { cookie })).json()).data,
    };
  }

  test("gives back its text until it expires, under any of the keys and its own name", async () => {
    const pass = clock();
    const { headers } = await themed().send("PUT /a;%20ñ");
    const [cookie] = headers.get("set-cookie").split(";");
    expect([headers.get("cache-control"), shared.header("set-cookie")]).toEqual(["private", undefined]);
    expect(await themed([newKey, key]).get(cookie)).toBe("a; ñ");
    expect(await themed([newKey]).get(cookie)).toBeNull();
    expect(await themed([key], "role").get(cookie.replace("theme", "role"))).toBeNull();
    pass(86_400);
    expect(await themed().get(cookie)).toBeNull();
    expect((await themed().send("DELETE /")).headers.get("set-cookie")).toMatch(/^theme=; Max-Age=0/);
  });

  test("opens a stored cookie of version 1, and not with other claims or no signature", async () => {
    clock();
    const [head, claims] = ["eyJhbGciOiJIUzI1NiJ9", "eyJkYXRhIjoiZGFyayIsImV4cCI6MTc5NjE2OTYwMH0"];
    const signature = "8IuK8H2Iv5RSpIa72hFeitOkVrRSD-_mcZvfG7zrnTE";
    const encoded = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");
    const { get } = themed();
    expect(await get(`theme=1.${head}.${claims}.${signature}`)).toBe("dark");
    expect(await get(`theme=1.${head}.${encoded({ data: "light", exp: 1796169600 })}.${signature}`)).toBeNull();
    expect(await get(`theme=1.${encoded({ alg: "none" })}.${claims}.`)).toBeNull();
  });

  test("takes only text, and only a strong key", async () => {
    const logged = captureErrors();
    expect([(await themed().send("POST /")).status, logged]).toEqual([500, [expect.stringContaining("takes text")]]);
    expect(() => themed(["short"])).toThrow("too weak");
  });
});
