import { type Handler, html, type Reply, reply } from "@silverback/router";
import { formState } from "@silverback/router/forms";
import { dto, field } from "@silverback/schema";
import { english, type Issue, Issues, reword } from "@silverback/validate";
import type { PageSessions } from "../access/session.ts";
import { matchesSecret } from "../access/token.ts";
import { pageReply } from "./layout.ts";

export class SignIn extends dto({ token: field.string().trim() }) {}

export function handleShowSignIn(): Handler {
  return () => signInPage([], 200);
}

export function handleSignIn(sessions: PageSessions, token: string): Handler {
  return async (ctx) => {
    const result = await ctx.tryBind(SignIn, { accept: ["form"] });
    if (!result.ok) return signInPage(reword(result.issues, english), 400);
    if (!matchesSecret(result.value.token, token)) {
      return signInPage(new Issues().add("token", "is not this service's").list, 403);
    }
    sessions.of(ctx).set({ since: new Date() });
    return reply.redirect("/");
  };
}

export function handleSignOut(sessions: PageSessions): Handler {
  return (ctx) => {
    sessions.of(ctx).clear();
    return reply.redirect("/sign-in");
  };
}

function signInPage(issues: readonly Issue[], status: number): Reply {
  const form = formState(SignIn, { issues }, { labels: { token: "Token" } });
  const body = html`<main class="card single">
    <h1>Sign in to Tasks</h1>
    <form method="post" action="/sign-in">
      <div class="field">
        <label for="token">Token</label>
        <input ${form.input("token", { type: "password", describedBy: "token-hint" })} autocomplete="current-password" autofocus>
        ${form.errors("token")}
        <p class="hint" id="token-hint">The one that the service printed when it started, or its TASKS_TOKEN.</p>
      </div>
      <button class="primary">Sign in</button>
    </form>
  </main>`;
  return pageReply("Sign in to Tasks", body, status);
}
