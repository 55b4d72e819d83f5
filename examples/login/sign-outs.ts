/** The sessions that have been signed out. A sealed cookie cannot be taken back, so a copy of it is refused here. */
export class SignOuts {
  readonly #forgetAt = new Map<string, number>();

  /** Remembers `id` for `seconds`, by when its cookie must have expired. */
  add(id: string, seconds: number): void {
    const now = Date.now();
    for (const [other, time] of this.#forgetAt) if (time <= now) this.#forgetAt.delete(other);
    this.#forgetAt.set(id, now + seconds * 1000);
  }

  has(id: string): boolean {
    return this.#forgetAt.has(id);
  }
}
