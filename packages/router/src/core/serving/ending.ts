import { logFailure } from "../replying/log.ts";
import type { Incoming } from "../request/incoming.ts";

/** The end of one exchange, and who waits for it. Node's adapter makes one only when somebody does. */
export class Ending {
  readonly #incoming: Incoming;
  #controller: AbortController | undefined;
  #cleanups: (() => void)[] | undefined;
  #reached = false;

  constructor(incoming: Incoming) {
    this.#incoming = incoming;
  }

  get reached(): boolean {
    return this.#reached;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    return this.#controller.signal;
  }

  /** Fires the signal. */
  abort(): void {
    this.#controller ??= new AbortController();
    this.#controller.abort();
  }

  after(cleanup: () => void): void {
    if (this.reached) this.#run(cleanup);
    else if (this.#cleanups === undefined) this.#cleanups = [cleanup];
    else this.#cleanups.push(cleanup);
  }

  /** Only the first call counts. */
  reach(outcome: "replied" | "left"): void {
    if (this.reached) return;
    this.#reached = true;
    if (outcome === "left") this.abort();
    if (this.#cleanups !== undefined) for (const cleanup of this.#cleanups.splice(0)) this.#run(cleanup);
  }

  #run(cleanup: () => void): void {
    try {
      cleanup();
    } catch (error) {
      logFailure(error, this.#incoming);
    }
  }
}
