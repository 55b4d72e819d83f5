import { type Html, html, type Reply, reply } from "@silverback/router";
import { type FormSource, formState } from "@silverback/router/forms";
import { Credentials, type Profile } from "./credentials.ts";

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

const labels = { username: "The username", password: "The password" };

/** The form. After a mistake it keeps what was typed, but never the password. Having no action, it keeps `?next=` too. */
export function loginPage(typed: FormSource<typeof Credentials>, notices: readonly string[], status = 200): Reply {
  const form = formState(Credentials, typed, { labels });
  const body = html`${notices.map((notice) => html`<p role="alert">${notice}</p>`)}
<form method="post">
  ${form.summary()}
  <p><label>Username <input ${form.input("username")} autocomplete="username"></label> ${form.errors("username")}</p>
  <p><label>Password <input ${form.input("password")} autocomplete="current-password"></label> ${form.errors("password")}</p>
  <p><label><input ${form.input("remember")}> Remember me for 30 days</label></p>
  <button>Sign in</button>
</form>`;
  return page("Sign in", body, status);
}

/** What a user sees once signed in. */
export function homePage({ username }: Profile): Reply {
  return page(`Hello, ${username}`, html`<form method="post" action="/logout"><button>Sign out</button></form>`);
}
