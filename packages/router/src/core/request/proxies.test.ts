import { expect, test } from "vitest";
import { Router, type RouterOptions, reply } from "../../index.ts";
import { says, served } from "../dispatching/testing/served.ts";
import { plainAddress } from "./address.ts";
import { proxyTrust } from "./proxies.ts";

async function seen(trustProxy: RouterOptions["trustProxy"], headers: Record<string, string>) {
  const router = new Router({ trustProxy });
  router.get("/", (ctx) => reply.text(`${ctx.ip} ${ctx.scheme}://${ctx.host}`));
  return (await (await served(router))("GET /", { host: "inner", ...headers })).text;
}

const forwarded = { "x-forwarded-for": "203.0.113.9", "x-forwarded-proto": "https", "x-forwarded-host": "Outer.test" };

test.each([undefined, false, "10.0.0.0/8"] as const)(
  "with trustProxy %s, forwarded headers do not count",
  async (trust) => {
    expect(await seen(trust, forwarded)).toBe("127.0.0.1 http://inner");
  },
);

test.each<[Record<string, string>, string]>([
  [forwarded, "203.0.113.9 https://outer.test"],
  [{}, "127.0.0.1 http://inner"],
  [{ "x-forwarded-for": "192.0.2.1, 203.0.113.9:4711, 10.0.0.2" }, "203.0.113.9 http://inner"],
  [{ "x-forwarded-for": "10.0.0.3, 10.0.0.2" }, "10.0.0.3 http://inner"],
  [{ "x-forwarded-for": "192.0.2.1, junk, 10.0.0.2" }, "10.0.0.2 http://inner"],
  [{ "x-forwarded-for": "203.0.113.9", "x-forwarded-proto": "https, http" }, "203.0.113.9 http://inner"],
  [{ "x-forwarded-for": "203.0.113.9, 10.0.0.2", "x-forwarded-proto": "https, http" }, "203.0.113.9 https://inner"],
  [{ "x-forwarded-proto": "javascript", "x-forwarded-host": "a/b" }, "127.0.0.1 http://inner"],
  [{ forwarded: 'for="open, For="[2001:db8::1]:80";proto=https;host=outer.test' }, "2001:db8::1 https://outer.test"],
  [{ forwarded: "for=192.0.2.1;proto=https", "x-forwarded-for": "203.0.113.9" }, "203.0.113.9 http://inner"],
])("behind trusted proxies, %o", async (headers, expected) => {
  expect(await seen(["127.0.0.1", "10.0.0.0/8"], headers)).toBe(expected);
});

test("matchers see the forwarded scheme and host", async () => {
  const router = new Router({ trustProxy: "127.0.0.0/8" });
  router.get("/", says("ok")).schemes("https").host("outer.test");
  const send = await served(router);
  expect([(await send("GET /", forwarded)).status, (await send("GET /")).status]).toEqual([200, 404]);
});

test.each([
  ["172.16.0.0/12", "172.31.255.255", true],
  ["172.16.0.0/12", "172.32.0.0", false],
  ["10.0.0.1", "::ffff:10.0.0.1", true],
  ["0.0.0.0/0", "::1", false],
  ["::1", "0:0:0:0:0:0:0:1", true],
  ["fe80::/10", "FE80::1%eth0", true],
  ["fd00::/8", "fe00::", false],
  ["10.0.0.0/8", "010.0.0.1", false],
])("%s has %s: %s", (range, address, expected) => {
  expect(proxyTrust(range)?.(address)).toBe(expected);
});

test("an IPv4 address from a dual-stack socket is written plainly", () => {
  expect(["::ffff:192.0.2.1", "::ffff:1"].map(plainAddress)).toEqual(["192.0.2.1", "::ffff:1"]);
});
