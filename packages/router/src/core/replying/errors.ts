import { type Catalogue, ValidationError } from "@silverback/validate";
import { discard } from "../../arguments/unawaited.ts";
import type { Incoming } from "../request/incoming.ts";
import { chooseLanguage } from "./language.ts";
import { logFailure } from "./log.ts";
import { Problem, type ProblemOptions } from "./problem.ts";
import { ProblemReply, problemDocument, problemHeaders } from "./problem-document.ts";
import { Producer } from "./producer.ts";
import { Reply } from "./reply.ts";

/** The options of a router that shape its problems. */
export interface ErrorOptions {
  /** Catalogues by language tag, chosen by `Accept-Language`. The first is the default. */
  readonly messages?: Readonly<Record<string, Catalogue>> | undefined;
  /** Gives each kind of problem a `type` under this URL, such as `https://example.com/problems/not-found`. */
  readonly problemBaseUrl?: string | undefined;
}

/** `ErrorOptions`, checked and made ready. */
export interface ErrorSettings {
  readonly messages: Readonly<Record<string, Catalogue>>;
  readonly languages: readonly [string, ...string[]] | undefined;
  readonly baseUrl: string | undefined;
}

/** The requests for which a language was chosen, and whose replies therefore vary by it. */
const negotiated = new WeakSet<Incoming>();

/** Checks a router's options. Throws on a mistake in them. */
export function errorSettings({ messages, problemBaseUrl }: ErrorOptions = {}): ErrorSettings {
  return {
    messages: { ...messages },
    languages: messages === undefined ? undefined : languagesOf(messages),
    baseUrl: problemBaseUrl === undefined ? undefined : baseOf(problemBaseUrl),
  };
}

function languagesOf(messages: Readonly<Record<string, Catalogue>>): [string, ...string[]] {
  const example = "as in { en: english, es: spanish }";
  const [first, ...others] = Object.keys(messages ?? {});
  if (first === undefined) throw new TypeError(`messages needs at least one catalogue, ${example}.`);
  for (const tag of [first, ...others]) {
    if (!/^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(tag) || typeof messages[tag] !== "object" || messages[tag] === null) {
      throw new TypeError(`messages maps language tags to catalogues, ${example}, but has ${JSON.stringify(tag)}.`);
    }
  }
  return [first, ...others];
}

function baseOf(url: string): string {
  if (typeof url !== "string" || /\s/.test(url) || !(url.startsWith("/") || URL.canParse(url))) {
    throw new TypeError(
      `problemBaseUrl must be a URL such as "https://example.com/problems", but is ${JSON.stringify(url)}.`,
    );
  }
  return /[/#:=]$/.test(url) ? url : `${url}/`;
}

function languageFor({ languages }: ErrorSettings, incoming: Incoming): string | undefined {
  if (languages === undefined) return undefined;
  negotiated.add(incoming);
  return chooseLanguage(incoming.header("accept-language"), languages);
}

/** The catalogue that suits the request, if the router has any. `finishReply` then adds `Vary` to its reply. */
export function catalogueFor(settings: ErrorSettings, incoming: Incoming): Catalogue | undefined {
  const language = languageFor(settings, incoming);
  return language === undefined ? undefined : settings.messages[language];
}

/** The answer to a thrown value. Never throws. */
export function errorReply(error: unknown, settings: ErrorSettings, incoming: Incoming): Reply {
  const answer = answerFor(error, settings, incoming);
  answer.error = error;
  return answer;
}

function answerFor(error: unknown, settings: ErrorSettings, incoming: Incoming): Reply {
  try {
    if (!(error instanceof Error)) discard(error);
    if (error instanceof ValidationError) return problemReply(400, { errors: error }, settings, incoming);
    if (error instanceof Problem) {
      if (error.status >= 500 && error.cause !== undefined) logFailure(error, incoming);
      return problemReply(error.status, error, settings, incoming);
    }
    // Work that was given a signal ends this way when a timeout fires or the client leaves. Neither is a fault.
    const isAbort = error instanceof Error && error.name === "AbortError";
    if (isAbort && error.cause instanceof Problem) return answerFor(error.cause, settings, incoming);
    if (!(isAbort && incoming.signal.aborted)) logFailure(error, incoming);
  } catch (failure) {
    logFailure(failure, incoming);
  }
  return problemReply(500, {}, settings, incoming);
}

/**
 * Makes what a handler or middleware returned fit this router and this request: a `reply.problem()` gets its `type`
 * and its language, and a stream is cancelled if something else is sent in its place. `reply` itself is not changed.
 */
export function finishReply(reply: Reply, settings: ErrorSettings, incoming: Incoming): Reply {
  const { body } = reply;
  if (body instanceof Producer) body.attachTo(incoming);
  if (settings.baseUrl === undefined && settings.languages === undefined) return reply;
  const problem = reply instanceof ProblemReply ? reply.options : undefined;
  const finished = problem === undefined ? reply : problemReply(reply.status, problem, settings, incoming, reply);
  return negotiated.has(incoming) ? finished.clone().vary("Accept-Language") : finished;
}

function problemReply(
  status: number,
  problem: ProblemOptions,
  settings: ErrorSettings,
  incoming: Incoming,
  draft?: Reply,
): Reply {
  const language = problem.errors === undefined ? undefined : languageFor(settings, incoming);
  const catalogue = language === undefined ? undefined : settings.messages[language];
  const headers = draft?.headers ?? problemHeaders(problem);
  const answer = new Reply(status, headers, problemDocument(status, problem, settings.baseUrl, catalogue));
  answer.error = draft?.error;
  return language === undefined ? answer : answer.header("content-language", language).vary("Accept-Language");
}
