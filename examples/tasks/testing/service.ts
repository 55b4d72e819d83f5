import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type FormData, fetch, type Headers } from "undici";
import { onTestFinished } from "vitest";
import { type Program, runExample } from "./program.ts";

export const token = "a-token-for-the-tests";

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly bytes: Buffer;
  // biome-ignore lint/suspicious/noExplicitAny: each test asserts the shape that it expects.
  readonly body: any;
}

export interface Service extends Program {
  readonly url: string;
  /** Calls the API with the token. A plain object is sent as JSON. */
  api(method: string, path: string, body?: object | string, headers?: Record<string, string>): Promise<Answer>;
}

/** A folder that is removed after the running test. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "silverback-tasks-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Launches the built service in `folder`, which gets its database, until the end of the running test. */
export function launchService(environment: Record<string, string> = {}, folder = temporaryFolder()): Program {
  const program = runExample("tasks", { TASKS_TOKEN: token, ...environment }, folder);
  onTestFinished(async () => void (await program.stop("SIGKILL")));
  return program;
}

/** Launches the service, and waits until it listens. */
export async function startService(environment?: Record<string, string>, folder?: string): Promise<Service> {
  const program = launchService(environment, folder);
  const [, url = ""] = await program.printed(/Listening on (\S+)\n/);
  const api: Service["api"] = async (method, path, body, headers) => {
    const isJson = body?.constructor === Object;
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      body: isJson ? JSON.stringify(body) : (body as FormData | string | undefined),
      headers: { authorization: `Bearer ${token}`, ...(isJson && { "content-type": "application/json" }), ...headers },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const data = response.headers.get("content-type")?.includes("json") ? JSON.parse(bytes.toString()) : undefined;
    return { status: response.status, headers: response.headers, bytes, body: data };
  };
  return { ...program, url, api };
}

/** A 400's errors as `field:rule`. */
export function faults({ status, body }: Answer): string[] {
  if (status !== 400) throw new Error(`Expected a 400, but got ${status}: ${JSON.stringify(body)}`);
  return body.errors.map(({ field, rule }: { field: string; rule: string }) => `${field}:${rule}`);
}
