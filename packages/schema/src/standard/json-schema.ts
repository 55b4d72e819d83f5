import type { Describer, JsonSchema } from "../types/type.ts";

/** Writes JSON Schemas that share one set of named definitions. */
export class Definitions implements Describer {
  readonly view: Describer["view"];
  /** The schemas that were referred to, by name. */
  readonly schemas: Map<string, JsonSchema>;
  readonly #prefix: string;
  readonly #names = new Map<object, string>();
  readonly #writing = new Set<object>();

  /** `prefix` starts each `$ref`. Two views can share `schemas`; a name that is taken then gets a number. */
  constructor(view: Describer["view"], prefix: string, schemas = new Map<string, JsonSchema>()) {
    this.view = view;
    this.#prefix = prefix;
    this.schemas = schemas;
  }

  reference(owner: object, name: string | undefined, write: () => JsonSchema): JsonSchema {
    if (this.#writing.has(owner) && !this.#names.has(owner)) this.#reserve(owner, "Recursive");
    if (!this.#names.has(owner)) {
      if (name !== undefined) this.#reserve(owner, name);
      this.#writing.add(owner);
      const schema = write();
      this.#writing.delete(owner);
      const reserved = this.#names.get(owner);
      if (reserved === undefined) return schema;
      this.schemas.set(reserved, schema);
    }
    return { $ref: this.#prefix + this.#names.get(owner) };
  }

  #reserve(owner: object, wanted: string): void {
    const base = wanted.replace(/[^\w.-]/g, "_");
    let name = base;
    for (let count = 2; this.schemas.has(name); count++) name = `${base}${count}`;
    this.schemas.set(name, {});
    this.#names.set(owner, name);
  }
}
