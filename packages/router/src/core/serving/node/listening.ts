import { once } from "node:events";
import { chmod, lstat, rm } from "node:fs/promises";
import { connect, type Server } from "node:net";
import type { ServeSettings } from "./options.ts";

/** Starts `server` listening on its port or its Unix socket. Rejects with a plain reason, and Node's `code`. */
export async function startListening(server: Server, settings: ServeSettings): Promise<void> {
  const { port, host, path, mode } = settings;
  try {
    if (path !== undefined && (await isStale(path))) await rm(path, { force: true });
    await once(server.listen(path === undefined ? { port, host } : { path }), "listening");
    if (path !== undefined && mode !== undefined) await chmod(path, mode);
  } catch (error) {
    server.close();
    const cause = error as NodeJS.ErrnoException;
    const reason = (path === undefined ? portReasons(host, port) : pathReasons)[cause.code ?? ""] ?? cause.message;
    const message = `Cannot listen on ${path ?? `${host}:${port}`}: ${reason}.`;
    throw Object.assign(new Error(message, { cause }), { code: cause.code });
  }
}

/** Whether `path` is a socket that nothing listens on, as a process that was killed leaves behind. */
async function isStale(path: string): Promise<boolean> {
  const found = await lstat(path).catch(() => undefined);
  if (!found?.isSocket()) return false;
  const probe = connect(path);
  try {
    await once(probe, "connect");
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ECONNREFUSED";
  } finally {
    probe.destroy();
  }
}

function portReasons(host: string, port: number): Record<string, string> {
  const noSuchHost = `${host} is not an address of this machine. Use "127.0.0.1", or "0.0.0.0" for every address`;
  return {
    EADDRINUSE: `port ${port} is already in use. Stop the program that has it, or choose another port`,
    EACCES: `this user may not open port ${port}. Choose one above 1023`,
    EADDRNOTAVAIL: noSuchHost,
    ENOTFOUND: noSuchHost,
  };
}

const noFolder = "its folder does not exist, or this user may not write there";
const pathReasons: Record<string, string> = {
  EADDRINUSE: "another program listens there, or it is a file that is no socket. Stop that, or choose another path",
  EACCES: noFolder,
  ENOENT: noFolder,
};
