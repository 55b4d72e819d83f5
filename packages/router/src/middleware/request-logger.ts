import { oneLine } from "../arguments/text.ts";
import { isThenable } from "../arguments/unawaited.ts";
import { type Context, contextKey } from "../index.ts";
import { requestIdKey } from "./request-id.ts";

const levels = ["debug", "info", "warn", "error"] as const;
type Level = (typeof levels)[number];

/** Logs for one request. Each method takes a message, or fields and then a message, as pino's do. */
export type RequestLogger = {
  readonly [Name in Level]: {
    (message: string): void;
    (fields: object, message?: string): void;
  };
};

/** The log that `logger` was given. */
export const logKey = contextKey<object>("log");

/** Calls a log's method. One that throws or rejects must fail neither the request nor the process. */
export function write(log: object, level: Level, entry: readonly unknown[], failed: (error: unknown) => void): void {
  try {
    const methods = log as Record<Level, (...entry: readonly unknown[]) => unknown>;
    const result = methods[typeof methods[level] === "function" ? level : "info"](...entry);
    if (isThenable(result)) result.then(undefined, failed);
  } catch (error) {
    failed(error);
  }
}

/**
 * Writes to the log that `logger` was given, or else to the console, and adds `requestId` to every entry.
 *
 * @example requestLogger(ctx).warn({ orderId }, "The card was declined");
 */
export function requestLogger(ctx: Context<object>): RequestLogger {
  const at = (level: Level) => (first: string | object, second?: string) => {
    const given = first instanceof Error ? { err: first } : typeof first === "object" ? first : undefined;
    const message = given === undefined ? String(first) : second;
    const requestId = ctx.get(requestIdKey);
    const fields = { ...given, ...(requestId !== undefined && { requestId }) };
    const log = ctx.get(logKey);
    if (log === undefined) console[level]("%s", oneLine(message ?? ""), fields);
    else write(log, level, [fields, message], (failure) => ctx.report(failure));
  };
  return Object.fromEntries(levels.map((level) => [level, at(level)])) as unknown as RequestLogger;
}
