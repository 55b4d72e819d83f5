import { type Context, contextKey, type Middleware, Router, reply } from "@silverback/router";
import { csrf } from "@silverback/router/middleware";
import { serialize } from "@silverback/schema";
import type { Accounts } from "./accounts.ts";
import { Credentials, Profile } from "./credentials.ts";
import { homePage, loginPage } from "./pages.ts";
import type { Sessions } from "./sessions.ts";

const hours = 60 * 60;
const profileKey = contextKey<Profile>("profile");

/** Over HTTPS, the prefix makes the cookie `Secure`, and keeps a sibling subdomain from planting its own. */
const cookieName = (ctx: Context): string => (ctx.scheme === "https" ? "__Host-session" : "session");

/** Every route of the service. */
export function createRouter(accounts: Accounts, sessions: Sessions): Router {
  const router = new Router({ limits: { body: 16 * 1024 } });
  router.use(csrf());

  router.get("/login", () => loginPage());

  router.post("/login", async (ctx) => {
    const form = await ctx.tryBind(Credentials, { accept: ["form"] });
    if (!form.ok) {
      const typed = form.values.username;
      const mistakes = form.issues.map(({ field, message }) => `The ${field} ${message}.`);
      return loginPage(typeof typed === "string" ? typed : "", mistakes, 400);
    }
    const { username, password, remember } = form.value;
    if (!(await accounts.verify(username, password))) {
      return loginPage(username, ["The username or the password is wrong."], 403);
    }
    // A new id at each login: one that was known before it must be worth nothing after.
    sessions.close(ctx.cookie(cookieName(ctx)));
    const seconds = remember ? 30 * 24 * hours : 12 * hours;
    const id = sessions.open(username, seconds);
    return reply
      .redirect(localPath(ctx.query.get("next")))
      .cookie(cookieName(ctx), id, remember ? { maxAge: seconds } : {});
  });

  router.post("/logout", (ctx) => {
    sessions.close(ctx.cookie(cookieName(ctx)));
    return reply.redirect("/login").cookie(cookieName(ctx), "", { maxAge: 0 });
  });

  const signedIn = router.pathPrefix("/").subrouter();
  signedIn.use(requireSession(sessions));
  signedIn.get("/", (ctx) => homePage(ctx.get(profileKey) as Profile));
  signedIn.get("/me", (ctx) => reply.ok(serialize(Profile, ctx.get(profileKey) as Profile)));
  return router;
}

function requireSession(sessions: Sessions): Middleware {
  return async (ctx, next) => {
    const profile = sessions.find(ctx.cookie(cookieName(ctx)));
    if (profile === undefined) return reply.redirect(`/login?${new URLSearchParams({ next: ctx.path })}`);
    ctx.set(profileKey, profile);
    return (await next()).header("cache-control", "no-store");
  };
}

/** Anyone can write a link with `next`, and browsers read `//host` and `/\host` as another site. */
function localPath(wanted: string | null): string {
  return wanted !== null && /^(?:\/[\w-]+)+$/.test(wanted) ? wanted : "/";
}
