import { type Dto, parse } from "@silverback/schema";
import type { Page, Paging } from "../model/paging.ts";
import type { Database } from "./database.ts";

/** Values for the `:name` parameters of a statement. libsql cannot bind a boolean or `undefined`. */
export type Bindings = Readonly<Record<string, string | number | null | Uint8Array>>;

/**
 * Reads rows as values of a DTO. Each row leaves SQLite as one JSON document, because libsql cuts a text column
 * short at its first NUL character, and JSON escapes that.
 */
export class Documents<Value extends object> {
  readonly #database: Database;
  readonly #dto: Dto<Value>;
  readonly #table: string;
  readonly #select: string;

  /** `document` is an SQL expression that gives a row of `table` as JSON, under the DTO's wire names. */
  constructor(database: Database, dto: Dto<Value>, table: string, document: string) {
    this.#database = database;
    this.#dto = dto;
    this.#table = table;
    this.#select = `SELECT ${document} AS document FROM ${table}`;
  }

  /** The row that meets `condition`, which is SQL written in the source: a user's text goes in `bindings`. */
  one(condition: string, bindings: Bindings): Value | undefined {
    return this.#read(`WHERE ${condition}`, bindings)[0];
  }

  /** One page of the rows that meet `condition`. */
  page(condition: string, order: string, bindings: Bindings, { page, pageSize }: Paging): Page<Value> {
    const window = { limit: pageSize, offset: (page - 1) * pageSize };
    const clauses = `WHERE ${condition} ORDER BY ${order} LIMIT :limit OFFSET :offset`;
    const count = this.#database.prepare(`SELECT count(*) AS total FROM ${this.#table} WHERE ${condition}`);
    const { total } = count.get(bindings) as { total: number };
    return { items: this.#read(clauses, { ...bindings, ...window }), total };
  }

  #read(clauses: string, bindings: Bindings): Value[] {
    const rows = this.#database.prepare(`${this.#select} ${clauses}`).all(bindings) as { document: string }[];
    try {
      return rows.map(({ document }) => parse(this.#dto, JSON.parse(document)));
    } catch (cause) {
      // A ValidationError would become a 400, and blame the client.
      throw new Error(`A row of ${this.#table} does not fit ${this.#dto.name}.`, { cause });
    }
  }
}
