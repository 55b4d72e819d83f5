import type { Incoming } from "../request/incoming.ts";

const deepestCause = 5;

/** Writes control characters and line separators as escapes, so that `text` cannot split a line or steer a terminal. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (character) => {
    if (character === "\n") return "\\n";
    return character === "\r" ? "\\r" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** Logs an error that the client is not told about. The query is left out, since it may hold secrets. */
export function logFailure(error: unknown, incoming: Pick<Incoming, "method" | "target">): void {
  const request = oneLine(`${incoming.method} ${incoming.target.split("?", 1)[0]}`);
  console.error(`${request} failed: ${describe(error, 0)}`);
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
