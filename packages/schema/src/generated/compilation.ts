let forbidden = false;

/** Collects the values that a generated function uses, and then makes it. */
export class Compilation {
  readonly #constants = new Map<string, unknown>();

  /** The name by which the code can refer to `value`. */
  constant(value: unknown, name = `constant${this.#constants.size}`): string {
    this.#constants.set(name, value);
    return name;
  }

  /** Gives `undefined` where the runtime forbids code generation; every caller has a slower way. */
  finish<Compiled>(source: string): Compiled | undefined {
    if (forbidden) return undefined;
    try {
      return new Function(...this.#constants.keys(), `"use strict"; return ${source}`)(...this.#constants.values());
    } catch (error) {
      if (error instanceof SyntaxError) throw error;
      forbidden = true;
      return undefined;
    }
  }
}
