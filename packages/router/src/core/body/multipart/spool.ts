import type { rmSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { logFailure } from "../../replying/log.ts";
import { Problem } from "../../replying/problem.ts";
import type { Incoming } from "../../request/incoming.ts";

/** Folders not yet removed, so that a process which exits right after its last reply leaves none behind. */
let leftovers: Set<string> | undefined;

function removeOnExit(folder: string, remove: typeof rmSync): void {
  if (leftovers === undefined) {
    const folders = new Set<string>();
    leftovers = folders;
    process.once("exit", () => {
      for (const path of folders) remove(path, { recursive: true, force: true });
    });
  }
  leftovers.add(folder);
}

/** One request's temporary files, in a folder that only this user can read. Clients have no say in their names. */
export class Spool {
  /** Workers have no disk, so files stay in memory there. */
  static readonly available: boolean =
    (globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent !== "Cloudflare-Workers";

  #folder: string | undefined;
  #file: { readonly path: string; readonly handle: FileHandle } | undefined;
  #count = 0;
  #released = false;
  /** Steps run in turn, and removal waits for them, since they could otherwise make a file after it. */
  #step: Promise<unknown> = Promise.resolve();

  constructor(incoming: Incoming) {
    incoming.afterReply(() => {
      this.#released = true;
      const remove = (): Promise<void> => this.#remove();
      this.#step.then(remove, remove).catch((error) => logFailure(error, incoming));
    });
  }

  /** Adds to the present file, starting one if there is none. */
  write(chunk: Uint8Array): Promise<void> {
    return this.#run(async () => {
      this.#file ??= await this.#create();
      await this.#file.handle.appendFile(chunk);
    });
  }

  /** Ends the present file, and gives a `Blob` that reads it from disk. */
  finish(): Promise<Blob> {
    return this.#run(async () => {
      const { path, handle } = this.#file ?? (await this.#create());
      this.#file = undefined;
      await handle.close();
      return (await import("node:fs")).openAsBlob(path) as Promise<Blob>;
    });
  }

  #run<T>(step: () => Promise<T>): Promise<T> {
    const running = this.#step.then(() => {
      if (this.#released) throw new Problem(400, { detail: "The request ended before its upload did." });
      return step();
    });
    this.#step = running;
    return running;
  }

  async #create(): Promise<{ path: string; handle: FileHandle }> {
    const [fs, { tmpdir }] = await Promise.all([import("node:fs"), import("node:os")]);
    this.#folder ??= await fs.promises.mkdtemp(`${tmpdir()}/silverback-upload-`);
    removeOnExit(this.#folder, fs.rmSync);
    const path = `${this.#folder}/${this.#count++}`;
    return { path, handle: await fs.promises.open(path, "wx", 0o600) };
  }

  async #remove(): Promise<void> {
    if (this.#folder === undefined) return;
    await this.#file?.handle.close();
    await (await import("node:fs")).promises.rm(this.#folder, { recursive: true, force: true });
    leftovers?.delete(this.#folder);
  }
}
