/** How a key stands in its window, in the words of `rate-limiter-flexible`. */
export interface Count {
  readonly consumedPoints: number;
  readonly msBeforeNext: number;
}

interface Counter {
  requests: number;
  readonly ends: number;
}

/**
 * Counts requests by key, in a window that opens with the key's first. The counters are in two generations, so that
 * old ones are dropped all at once, with no timer and no search.
 */
export class Counters {
  readonly #window: number;
  readonly #generationSize: number;
  #current = new Map<string, Counter>();
  #previous = new Map<string, Counter>();
  #turnsAt = 0;

  constructor(window: number, maxKeys: number) {
    this.#window = window;
    this.#generationSize = Math.floor(maxKeys / 2);
  }

  /** Counts one more request. */
  add(key: string): Count {
    const now = performance.now();
    let counter = this.#current.get(key);
    if (counter === undefined || counter.ends <= now) {
      counter = this.#previous.get(key);
      if (counter === undefined || counter.ends <= now) counter = { requests: 0, ends: now + this.#window };
      if (now >= this.#turnsAt || this.#current.size >= this.#generationSize) this.#turn(now);
      // A key that was cut from a header would keep all of that header alive.
      this.#current.set(JSON.parse(JSON.stringify(key)), counter);
    }
    return { consumedPoints: ++counter.requests, msBeforeNext: Math.min(counter.ends - now, this.#window) };
  }

  #turn(now: number): void {
    this.#previous = this.#current;
    this.#current = new Map();
    this.#turnsAt = now + this.#window;
  }
}
