import type { Catalogue, Issue } from "@silverback/validate";
import { createIssue, sentence, translate } from "@silverback/validate/internal";
import { withHeaders } from "./headers.ts";
import { toJson } from "./json.ts";
import type { ProblemOptions } from "./problem.ts";
import { Reply } from "./reply.ts";
import { ReplyHeaders } from "./reply-headers.ts";
import { titleOf } from "./titles.ts";

const problemType = new ReplyHeaders(["content-type", "application/problem+json"]);

/** What `reply.problem` gives. It keeps its options, so that a router can word it by its own settings. */
export class ProblemReply extends Reply {
  readonly #options: ProblemOptions;
  readonly #document: string;

  constructor(
    status: number,
    options: ProblemOptions,
    headers = problemHeaders(options),
    document = problemDocument(status, options),
  ) {
    super(status, headers, document);
    this.#options = options;
    this.#document = document;
  }

  /** `undefined` once the reply has been given another body. */
  get options(): ProblemOptions | undefined {
    return this.body === this.#document ? this.#options : undefined;
  }

  override clone(): Reply {
    if (this.options === undefined) return super.clone();
    const copy = new ProblemReply(this.status, this.#options, this.headers, this.#document);
    copy.error = this.error;
    return copy;
  }
}

/** The headers that a problem is sent with. */
export function problemHeaders({ headers }: ProblemOptions): ReplyHeaders {
  return headers === undefined ? problemType : new ReplyHeaders(withHeaders(problemType.raw, headers));
}

/** Writes a problem as RFC 9457 JSON. `baseUrl` is ready to have a name put after it. */
export function problemDocument(
  status: number,
  options: ProblemOptions,
  baseUrl?: string,
  catalogue?: Catalogue,
): string {
  const { errors } = options;
  const { issues, omitted } = errors !== undefined && "issues" in errors ? errors : { issues: errors, omitted: 0 };
  return toJson({
    type: typeOf(status, options, baseUrl),
    title: options.title ?? titleOf(status),
    status,
    detail: options.detail ?? (issues && summary(issues, omitted, catalogue)),
    instance: options.instance,
    errors: issues?.map((issue) => ({
      field: issue.field,
      in: issue.in,
      rule: issue.rule,
      param: issue.param,
      message: sentence(issue, catalogue),
    })),
    omitted: omitted || undefined,
    ...options.extensions,
  });
}

function typeOf(status: number, { type, errors }: ProblemOptions, baseUrl: string | undefined): string {
  if (baseUrl === undefined) return type ?? "about:blank";
  if (type !== undefined) return /^(?:\/|[a-z][a-z\d+.-]*:)/i.test(type) ? type : baseUrl + type;
  return baseUrl + (errors === undefined ? titleOf(status).toLowerCase().replaceAll(" ", "-") : "validation-failed");
}

function summary(issues: readonly Issue[], omitted: number, catalogue: Catalogue | undefined): string {
  const listed = issues.length < 2 ? issues.length : new Set(issues.map((each) => `${each.in} ${each.field}`)).size;
  const issue = createIssue("", { rule: "$summary", param: listed + omitted });
  return (catalogue === undefined ? issue : translate(issue, catalogue)).message;
}
