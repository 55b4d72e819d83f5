import { endOfString, parseSurveyed, survey } from "../forms/json.ts";
import { setEntry } from "../run/records.ts";
import { exactNumber } from "../scalars/numbers.ts";

export const QUOTE = 34;

/** In V8, a slice of more than twelve characters keeps alive the text that it is from. This is the most that one keeps. */
const WINDOW = 2048;
/** Past this length, the engine finds the end of a string sooner than a loop does. */
const SHORT_STRING = 256;

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

/**
 * A place in JSON text, and the ways to read on from it that need no knowledge of a DTO. Each gives `undefined`, or
 * throws a `SyntaxError`, for what is not JSON.
 */
export class Cursor {
  readonly text: string;
  /** The text's code units. The 0 after them ends every loop, since JSON has no place for one. */
  readonly units: Uint16Array;
  at = 0;
  /** How many keys have come that no field has. */
  strangers = 0;
  readonly #verbatim: boolean;
  /** A copy of the text from `#offset`, to cut values from. */
  #window: string;
  #offset = 0;

  constructor(text: string, units: Uint16Array, verbatim: boolean) {
    this.text = text;
    this.units = units;
    this.#verbatim = verbatim;
    this.#window = text.length > WINDOW ? "" : text;
  }

  #cut(start: number, end: number): string {
    if (end - start <= 12) return this.text.slice(start, end);
    if (end - this.#offset > this.#window.length) {
      // Joining is what makes the copy.
      this.#window = ` ${this.text.slice(start, Math.max(end, start + WINDOW))}`;
      this.#offset = start - 1;
    }
    return this.#window.slice(start - this.#offset, end - this.#offset);
  }

  /** Moves past white space, and gives the character there. */
  peek(): number {
    const { units } = this;
    let { at } = this;
    let code = units[at] as number;
    while (code === 32 || code === 10 || code === 13 || code === 9) code = units[++at] as number;
    this.at = at;
    return code;
  }

  /** Reads any value of at most `depth` levels. What follows it is for the caller to check. */
  value(depth: number): unknown {
    const first = this.peek();
    if (first === QUOTE) return this.string();
    if (first === 116) return this.#word("true", true);
    if (first === 102) return this.#word("false", false);
    if (first === 110) return this.#word("null", null);
    return first === 123 || first === 91 ? this.#nested(depth) : this.number();
  }

  /** Reads the string whose quote is here. */
  string(): string {
    const { text, units, at: start } = this;
    for (let at = start + 1; at < start + SHORT_STRING; at++) {
      const code = units[at] as number;
      if (code === QUOTE) {
        this.at = at + 1;
        return this.#cut(start + 1, at);
      }
      if (code < 32 || code === 92) break;
    }
    this.at = endOfString(text, start);
    return JSON.parse(text.slice(start, this.at));
  }

  /** Reads a number as `exactNumber` gives it. */
  number(): unknown {
    const { units, at: start } = this;
    let digits = 0;
    let point = -1;
    let scale = 1;
    let at = start;
    let code: number;
    for (; ; at++) {
      code = units[at] as number;
      if (code >= 48 && code <= 57) {
        digits = digits * 10 + code - 48;
        if (point !== -1) scale *= 10;
      } else if (code === 46 && point === -1) point = at;
      else break;
    }
    const whole = (point === -1 ? at : point) - start;
    const isPlain = whole === 1 || (whole > 1 && units[start] !== 48);
    if (!isPlain || at - start > 15 || (code | 32) === 101) return this.#anyNumber();
    if (point !== -1 && (scale === 1 || this.#verbatim)) return this.#anyNumber();
    this.at = at;
    // Both are held exactly, so their quotient is the nearest number.
    return point === -1 ? digits : digits / scale;
  }

  #anyNumber(): unknown {
    const { text, at: start } = this;
    NUMBER.lastIndex = start;
    if (!NUMBER.test(text)) return undefined;
    this.at = NUMBER.lastIndex;
    return exactNumber(this.#cut(start, this.at), this.#verbatim);
  }

  #word(word: string, value: unknown): unknown {
    const { units, at } = this;
    for (let same = 1; same < word.length; same++) if (units[at + same] !== word.charCodeAt(same)) return undefined;
    this.at = at + word.length;
    return value;
  }

  #nested(depth: number): unknown {
    const { text, at: start } = this;
    const extent = survey(text, start, depth, this.#verbatim);
    if (extent === undefined) return undefined;
    this.at = extent.end;
    return parseSurveyed(text.slice(start, extent.end), extent, this.#verbatim);
  }

  /** Reads the key whose quote is here, and its value, into `data`. Gives up where such keys are many. */
  entry(data: Record<string, unknown>, depth: number): boolean {
    // They cost more here than in the engine's parser, and each may give `data` a new shape.
    if (++this.strangers > 4 + this.at / 128) return false;
    const key = this.string();
    if (this.peek() !== 58) return false;
    this.at++;
    const value = this.value(depth);
    setEntry(data, key, value);
    return value !== undefined;
  }
}
