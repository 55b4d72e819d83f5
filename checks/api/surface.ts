import { dirname, join } from "node:path";
import { type EntryPoint, entryPoints, repository } from "../../scripts/entry-points.mjs";
import { type DeclarationFile, type Link, readDeclarationFile, type Statement } from "./declaration-file.ts";

/** A name, where it is declared. There is one object for each, so they compare by identity. */
export interface Declaration {
  readonly name: string;
  readonly path: string;
  readonly statements: readonly Statement[];
}

const files = new Map<string, DeclarationFile>();
const declarations = new Map<readonly Statement[], Declaration>();

function fileAt(path: string): DeclarationFile {
  const file = files.get(path) ?? readDeclarationFile(path);
  files.set(path, file);
  return file;
}

function pathOf({ packageName, module }: EntryPoint): string {
  return join(repository, "packages", packageName, "dist", `${module}.d.ts`);
}

/** `undefined` for another project's module. */
function resolve(specifier: string, from: string): string | undefined {
  if (specifier.startsWith(".")) return join(dirname(from), specifier.replace(/\.[jt]s$/, ".d.ts"));
  const entry = entryPoints().find((each) => each.specifier === specifier);
  return entry && pathOf(entry);
}

function exportedBy(path: string): Map<string, string | Link> {
  const { exported, forwarded } = fileAt(path);
  const inherited = forwarded.flatMap((specifier) => {
    const target = resolve(specifier, path);
    if (target === undefined) throw new Error(`${path} exports all of "${specifier}". Name the exports.`);
    return [...exportedBy(target).keys()].map((name) => [name, { specifier, name }] as const);
  });
  return new Map([...inherited, ...exported]);
}

/** `undefined` for a global, a type parameter or another project's name. */
function find(reference: string | Link | undefined, path: string): Declaration | undefined {
  if (reference === undefined) return undefined;
  if (typeof reference !== "string") {
    const target = resolve(reference.specifier, path);
    return target === undefined ? undefined : find(exportedBy(target).get(reference.name), target);
  }
  const statements = fileAt(path).declared.get(reference);
  if (statements === undefined) return find(fileAt(path).imported.get(reference), path);
  const declaration = declarations.get(statements) ?? { name: reference, path, statements };
  declarations.set(statements, declaration);
  return declaration;
}

/** An entry point's exports by name, read from the built declarations. */
export function exportsOf(entry: EntryPoint): Map<string, Declaration> {
  const path = pathOf(entry);
  return new Map(
    [...exportedBy(path)].map(([name, reference]) => {
      const declaration = find(reference, path);
      if (declaration === undefined) throw new Error(`${entry.specifier} exports ${name}, but does not declare it.`);
      return [name, declaration];
    }),
  );
}

/** What these declarations refer to, directly or not, short of those in `known`. */
export function reachedFrom(start: Iterable<Declaration>, known: ReadonlySet<Declaration>): Declaration[] {
  const visited = new Set(start);
  for (const { statements, path } of visited) {
    for (const reference of statements.flatMap((statement) => statement.references)) {
      const found = find(reference, path);
      if (found !== undefined && !known.has(found)) visited.add(found);
    }
  }
  return [...visited].filter((declaration) => !known.has(declaration));
}
