import { html, Problem, type Reply, reply } from "@silverback/router";
import { ValidationError } from "@silverback/validate";
import { pageReply } from "./layout.ts";

/** Shows a browser's mistake as a page. Any other error is passed on, to be logged and answered with a 500. */
export function showProblem(error: unknown): Reply {
  if (error instanceof Problem) {
    const page = problemPage(error.status, error.title, [error.detail ?? ""]);
    // Its headers still hold, such as the Retry-After of a 429.
    for (const [name, value] of reply.problem(error.status, { headers: error.headers }).headers) {
      if (name !== "content-type") page.header(name, value);
    }
    return page;
  }
  if (!(error instanceof ValidationError)) throw error;
  const details = error.issues.map(({ field, message }) => `${field} ${message}`);
  return problemPage(400, "Bad Request", details);
}

function problemPage(status: number, title: string, details: readonly string[]): Reply {
  const body = html`<main class="card single">
    <h1>${title}</h1>
    ${details.map((detail) => html`<p>${detail}</p>`)}
    <p><a href="/">Back to the tasks</a></p>
  </main>`;
  return pageReply(title, body, status);
}
