import type { jsonSchemaOf } from "@silverback/schema/internal";
import { withoutNullDefaults } from "./null-defaults.ts";
import type { JsonSchema } from "./objects.ts";

/** Of the differing schemas of one DTO, the first in this order gets its name, and the others add their role to it. */
const ROLES = ["", "Input", "Body", "Multipart"] as const;

/** What a schema is for: a response, a whole input, the part of one that is in the body, or that part with its files. */
export type Role = (typeof ROLES)[number];

interface Entry {
  readonly role: Role;
  name: string | undefined;
  /** Absent while it is being written. */
  schema?: JsonSchema;
}

type Describer = Parameters<typeof jsonSchemaOf>[1];

const PENDING = "pending:";

/** The named schemas of a document. Names are given last, when it is known which schemas are equal. */
export class Components {
  readonly input: Describer = this.#describer("input", "Input");
  readonly wire: Describer = this.#describer("wire", "");
  readonly #entries: Entry[] = [];
  readonly #added = new Map<string, Entry>();

  #describer(view: Describer["view"], role: Role): Describer {
    const known = new Map<object, Entry>();
    const reference: Describer["reference"] = (owner, name, write) => {
      let entry = known.get(owner);
      if (entry === undefined) {
        entry = { role, name };
        known.set(owner, entry);
        entry.schema = withoutNullDefaults(write());
        if (entry.name === undefined) known.delete(owner);
        if (entry.name === undefined) return entry.schema;
      }
      entry.name ??= "Recursive";
      return this.#referTo(entry);
    };
    return { view, reference };
  }

  #referTo(entry: Entry): JsonSchema {
    const index = this.#entries.indexOf(entry);
    return { $ref: PENDING + (index === -1 ? this.#entries.push(entry) - 1 : index) };
  }

  /** A reference to `schema` if it has a name, and otherwise the schema itself. */
  add(name: string | undefined, role: Role, schema: JsonSchema): JsonSchema {
    if (name === undefined) return schema;
    const key = JSON.stringify([name, role, schema]);
    const entry = this.#added.get(key) ?? { name, role, schema };
    this.#added.set(key, entry);
    return this.#referTo(entry);
  }

  /** What a reference from here leads to. */
  target({ $ref }: JsonSchema): JsonSchema | undefined {
    return isPending("$ref", $ref) ? this.#entries[indexOf($ref)]?.schema : undefined;
  }

  /** Gives `paths` as plain JSON with its references settled, and the schemas that they lead to. */
  finish<Paths>(paths: Paths): { paths: Paths; schemas: Record<string, JsonSchema> } {
    const used = new Set<number>();
    const note = (index: number): number => used.add(index).size;
    print(paths, note);
    for (const index of used) print(this.#entry(index).schema, note);

    const rank = (index: number): number => ROLES.indexOf(this.#entry(index).role);
    const ordered = [...used].sort((one, other) => rank(one) - rank(other) || one - other);
    const leaders = this.#leaders(ordered);
    const names = this.#names([...new Set(leaders.values())]);
    const settle = (value: unknown) =>
      JSON.parse(print(value, (index) => `#/components/schemas/${names.get(leaders.get(index) as number)}`));
    const schemas = [...names].map(([index, name]) => [name, settle(this.#entry(index).schema)] as const);
    return { paths: settle(paths), schemas: Object.fromEntries(schemas.sort(([a], [b]) => (a < b ? -1 : 1))) };
  }

  #entry(index: number): Entry & { name: string } {
    return this.#entries[index] as Entry & { name: string };
  }

  /** For each entry, the first that equals it. Groups are split until none splits, so that cycles compare equal too. */
  #leaders(indexes: readonly number[]): Map<number, number> {
    let leaders = new Map<number, number>();
    for (let groups = -1; ; ) {
      const first = new Map<string, number>();
      const next = new Map<number, number>();
      for (const index of indexes) {
        const { name, schema } = this.#entry(index);
        const signature = print([name, schema], (target) => leaders.get(target) ?? -1);
        if (!first.has(signature)) first.set(signature, index);
        next.set(index, first.get(signature) as number);
      }
      if (first.size === groups) return next;
      groups = first.size;
      leaders = next;
    }
  }

  #names(indexes: readonly number[]): Map<number, string> {
    const baseOf = (index: number): string => this.#entry(index).name.replace(/[^\w.-]/g, "_");
    // A made-up name must not take one that a DTO really has.
    const bases = new Set(indexes.map(baseOf));
    const holders = new Map<string, Role>();
    const names = new Map<number, string>();
    for (const index of indexes) {
      const base = baseOf(index);
      const { role } = this.#entry(index);
      const stem = (holders.get(base) ?? role) === role ? base : base + role;
      let name = stem;
      for (let count = 2; holders.has(name) || (name !== base && bases.has(name)); count++) name = stem + count;
      holders.set(name, role);
      names.set(index, name);
    }
    return names;
  }
}

function isPending(key: string, value: unknown): value is string {
  return key === "$ref" && typeof value === "string" && value.startsWith(PENDING);
}

function indexOf(reference: string): number {
  return Number(reference.slice(PENDING.length));
}

function print(value: unknown, spell: (index: number) => string | number): string {
  return JSON.stringify(value, (key, inner) => (isPending(key, inner) ? spell(indexOf(inner)) : inner));
}
