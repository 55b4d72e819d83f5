import { type Context, contextKey, Router, reply } from "@silverback/router";
import { csrf, rateLimit, secureHeaders } from "@silverback/router/middleware";
import { session } from "@silverback/router/session";
import { field, serialize } from "@silverback/schema";
import type { Accounts } from "./accounts.ts";
import { Credentials, Profile } from "./credentials.ts";
import { contentSecurityPolicy, homePage, loginPage } from "./pages.ts";
import { SignOuts } from "./sign-outs.ts";

const hours = 60 * 60;
const remembered = { maxAge: 30 * 24 * hours, persistent: true };
const profileKey = contextKey<Profile>("profile");
const Login = Profile.extend({ id: field.string() });

/** Every route of the service. `key` seals the session cookie. */
export function createRouter(accounts: Accounts, key: string): Router {
  const sessions = session(Login, { keys: [key], maxAge: 12 * hours, persistent: false });
  const signOuts = new SignOuts();
  const router = new Router({ limits: { body: 16 * 1024 } });
  router.use(secureHeaders({ contentSecurityPolicy, xFrameOptions: "DENY" }), csrf(), sessions);

  function signOut(ctx: Context): void {
    const current = sessions.of(ctx);
    if (current.value !== undefined) signOuts.add(current.value.id, remembered.maxAge);
    current.clear();
  }

  router.get("/login", (ctx) => loginPage({}, sessions.of(ctx).takeFlashes()));

  router
    .post("/login", async (ctx) => {
      const form = await ctx.tryBind(Credentials, { accept: ["form"] });
      if (!form.ok) return loginPage(form, [], 400);
      const { username, password, remember } = form.value;
      if (!(await accounts.verify(username, password))) {
        return loginPage({ values: form.values }, ["The username or the password is wrong."], 403);
      }
      signOut(ctx);
      sessions.of(ctx).set({ id: crypto.randomUUID(), username, signedInAt: new Date() }, remember ? remembered : {});
      return reply.redirect(localPath(ctx.query.get("next")));
    })
    .use(rateLimit({ limit: 30, window: 60_000 }));

  router.post("/logout", (ctx) => {
    signOut(ctx);
    sessions.of(ctx).flash("You are signed out.");
    return reply.redirect("/login");
  });

  const signedIn = router.pathPrefix("/").subrouter();
  signedIn.use(async (ctx, next) => {
    const login = sessions.of(ctx).value;
    if (login === undefined || signOuts.has(login.id)) {
      return reply.redirect(`/login?${new URLSearchParams({ next: ctx.path })}`);
    }
    ctx.set(profileKey, login);
    return (await next()).header("cache-control", "no-store");
  });
  signedIn.get("/", (ctx) => homePage(ctx.require(profileKey)));
  signedIn.get("/me", (ctx) => reply.ok(serialize(Profile, ctx.require(profileKey))));
  return router;
}

/** Anyone can write a link with `next`, and browsers read `//host` and `/\host` as another site. */
function localPath(wanted: string | null): string {
  return wanted !== null && /^(?:\/[\w-]+)+$/.test(wanted) ? wanted : "/";
}
