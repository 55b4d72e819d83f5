import { logFailure } from "../replying/log.ts";
import type { Incoming } from "../request/incoming.ts";

/** The end of one exchange, and who waits for it. An adapter makes one only when somebody does. */
export class Ending {
  readonly #incoming: Incoming;
  #controller: AbortController | undefined;
  #cleanups: (() => void)[] = [];
  #outcome: "replied" | "left" | undefined;

  constructor(incoming: Incoming) {
    this.#incoming = incoming;
  }

  get reached(): boolean {
    return this.#outcome !== undefined;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#outcome === "left") this.#controller.abort();
    return this.#controller.signal;
  }

  after(cleanup: () => void): void {
    if (this.reached) this.#run(cleanup);
    else this.#cleanups.push(cleanup);
  }

  /** Only the first call counts. */
  reach(outcome: "replied" | "left"): void {
    if (this.reached) return;
    this.#outcome = outcome;
    if (outcome === "left") this.#controller?.abort();
    for (const cleanup of this.#cleanups.splice(0)) this.#run(cleanup);
  }

  #run(cleanup: () => void): void {
    try {
      cleanup();
    } catch (error) {
      logFailure(error, this.#incoming);
    }
  }
}
