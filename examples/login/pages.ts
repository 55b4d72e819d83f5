import { type Html, html, type Reply, reply } from "@silverback/router";
import type { Profile } from "./credentials.ts";

/** The pages have no script, style or image, and post only to this service. */
export const contentSecurityPolicy = "default-src 'none'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

function page(title: string, body: Html, status = 200): Reply {
  const markup = html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<h1>${title}</h1>
${body}
</html>
`;
  return reply.html(markup, { status, headers: { "cache-control": "no-store" } });
}

/** The form. After a mistake it keeps the name, and never the password. Having no action, it keeps `?next=` too. */
export function loginPage(username = "", notices: readonly string[] = [], status = 200): Reply {
  const form = html`${notices.map((notice) => html`<p role="alert">${notice}</p>`)}
<form method="post">
  <p><label>Username <input name="username" value="${username}" autocomplete="username" required></label></p>
  <p><label>Password <input name="password" type="password" autocomplete="current-password" required></label></p>
  <p><label><input name="remember" type="checkbox"> Remember me for 30 days</label></p>
  <button>Sign in</button>
</form>`;
  return page("Sign in", form, status);
}

/** What a user sees once signed in. */
export function homePage({ username }: Profile): Reply {
  return page(`Hello, ${username}`, html`<form method="post" action="/logout"><button>Sign out</button></form>`);
}
