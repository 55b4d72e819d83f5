import { oneLine } from "../../arguments/text.ts";
import type { Incoming } from "../request/incoming.ts";

const deepestCause = 5;

type Request = Pick<Incoming, "method" | "target">;

/** Hears of a request's failures. It returns `true` if it has logged one, and the console is then left out. */
type ReportListener = (error: unknown) => unknown;

const listenersByRequest = new WeakMap<Request, readonly ReportListener[]>();

/** Has `listener` called with each error that is logged for this request from now on. */
export function listenForFailures(incoming: Request, listener: ReportListener): void {
  listenersByRequest.set(incoming, [...(listenersByRequest.get(incoming) ?? []), listener]);
}

/** Logs an error that the client is not told about. Never throws. */
export function logFailure(error: unknown, incoming: Request): void {
  let isLogged = false;
  for (const listener of listenersByRequest.get(incoming) ?? []) {
    new Promise((resolve) => {
      const result = listener(error);
      if (result === true) isLogged = true;
      resolve(result);
    }).catch((failure) => print(failure, incoming));
  }
  if (!isLogged) print(error, incoming);
}

/** The query is left out, since it may hold secrets. */
function print(error: unknown, { method, target }: Request): void {
  console.error(`${oneLine(`${method} ${target.split("?", 1)[0]}`)} failed: ${describe(error, 0)}`);
}

function describe(error: unknown, depth: number): string {
  try {
    if (!(error instanceof Error)) return oneLine(typeof error === "object" ? JSON.stringify(error) : String(error));
    const code = "code" in error ? ` [${error.code}]` : "";
    const lines = [oneLine(`${error.name}${code}: ${error.message}`), ...framesOf(error)];
    const causes = [...(error instanceof AggregateError ? error.errors.slice(0, deepestCause) : []), error.cause];
    for (const cause of causes) {
      if (cause !== undefined && depth < deepestCause) lines.push(`  caused by ${describe(cause, depth + 1)}`);
    }
    return lines.join("\n");
  } catch {
    return "a value that cannot be printed";
  }
}

function framesOf({ stack = "", message }: Error): string[] {
  // The stack repeats the message, whose lines could pass for frames.
  const start = stack.indexOf(`: ${message}`);
  const lines = (start < 0 ? stack : stack.slice(start + 2 + message.length)).split("\n");
  return lines.filter((line) => line.startsWith("    at ")).map(oneLine);
}
