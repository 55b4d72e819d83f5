import { type Pair, segments } from "./form.ts";

/** Whether a key adds to a list inside its row, and so may come often in one; `undefined` if no field has it. */
export type Repeats = (pair: Pair) => boolean | undefined;

interface Column {
  readonly first: Pair;
  count: number;
  repeats?: boolean | undefined;
}

/** The pairs of a list whose rows have no indexes. Which row each belongs to is known only when all have come. */
export class Rows {
  readonly #cells: (readonly [Pair, Column])[] = [];
  readonly #columns = new Map<string, Column>();
  /** Every key is spelled `rows[][a]`. */
  #bracketed = true;
  /** Each key's values have come one after another. */
  #byColumn = true;

  /** What filing them counts against `limits.work`. */
  get work(): number {
    return this.#cells.reduce((sum, [[key]]) => sum + 200 + 8 * key.length, 0);
  }

  /** Takes a pair by its key inside the row. `late` says that it matched only in another letter case. */
  add(pair: Pair, bracketed: boolean, late: boolean): void {
    const name = `${late}${segments(pair[0]).join(".")}`;
    const column = this.#columns.get(name) ?? { first: pair, count: 0 };
    this.#columns.set(name, column);
    if (column.count++ > 0 && this.#cells.at(-1)?.[1] !== column) this.#byColumn = false;
    this.#bracketed &&= bracketed;
    this.#cells.push([pair, column]);
  }

  /** The pairs of each row, or `undefined` if they can be read in two ways. */
  split(repeats: Repeats): Pair[][] | undefined {
    const rows: Pair[][] = [];
    const numbers = this.#numbers(repeats);
    for (const [at, row] of numbers?.entries() ?? []) {
      rows[row] ??= [];
      rows[row].push(this.#cells[at]?.[0] as Pair);
    }
    return numbers && rows;
  }

  #numbers(repeats: Repeats): number[] | undefined {
    const columns = [...this.#columns.values()];
    if (isEven(columns) && (this.#byColumn || !this.#bracketed)) return this.#inOrder();
    for (const column of columns) column.repeats = repeats(column.first);
    // Where a row has a list of its own, the counts can be even by chance.
    if (this.#bracketed) {
      return isEven(columns) && !columns.some((column) => column.repeats) ? this.#inOrder() : this.#byRepeat();
    }
    const [inOrder, byRepeat] = [this.#inOrder(), this.#byRepeat()];
    const agree = this.#cells.every(([, column], at) => column.repeats === undefined || inOrder[at] === byRepeat[at]);
    return agree || isEven(columns.filter((column) => column.repeats !== undefined)) ? inOrder : undefined;
  }

  /** The nth value of each key belongs to the nth row. */
  #inOrder(): number[] {
    const counts = new Map<Column, number>();
    return this.#cells.map(([, column]) => {
      const row = counts.get(column) ?? 0;
      counts.set(column, row + 1);
      return row;
    });
  }

  /** A row ends when a single field's key comes again, as Rack and qs mean it. */
  #byRepeat(): number[] {
    const lastRow = new Map<Column, number>();
    let row = 0;
    return this.#cells.map(([, column]) => {
      if (lastRow.get(column) === row && !(column.repeats ?? column.first[0].includes("[]"))) row++;
      lastRow.set(column, row);
      return row;
    });
  }
}

function isEven(columns: readonly Column[]): boolean {
  return columns.every(({ count }) => count === columns[0]?.count);
}
