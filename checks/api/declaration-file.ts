import { readFileSync } from "node:fs";
import { type ESTree, parseSync } from "rolldown/utils";

/** A name as another module exports it. */
export interface Link {
  readonly specifier: string;
  readonly name: string;
}

/** One statement that declares a name. Overloads and merged declarations give a name several. */
export interface Statement {
  /** Without comments, `export` or `declare`. */
  readonly text: string;
  readonly documented: boolean;
  /** What it refers to: a name in its file's scope, or one through `import("…")`. */
  readonly references: readonly (string | Link)[];
}

/** The top level of a `.d.ts` file. */
export interface DeclarationFile {
  readonly declared: Map<string, Statement[]>;
  readonly imported: Map<string, Link>;
  readonly exported: Map<string, string | Link>;
  /** The specifiers of `export * from`. */
  readonly forwarded: string[];
}

/** Reads what a `.d.ts` file declares, imports and exports. */
export function readDeclarationFile(path: string): DeclarationFile {
  const source = readFileSync(path, "utf8");
  const { program, comments, errors } = parseSync(path, source);
  if (errors[0]) throw new Error(`${path}: ${errors[0].message}`);
  const file: DeclarationFile = { declared: new Map(), imported: new Map(), exported: new Map(), forwarded: [] };

  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      for (const each of node.specifiers) {
        const name = each.type === "ImportSpecifier" ? nameOf(each.imported) : "*";
        file.imported.set(each.local.name, { specifier: node.source.value, name });
      }
    } else if (node.type === "ExportAllDeclaration") {
      file.forwarded.push(node.source.value);
    } else if (node.type === "ExportNamedDeclaration" && !node.declaration) {
      for (const each of node.specifiers) {
        const name = nameOf(each.local);
        file.exported.set(nameOf(each.exported), node.source ? { specifier: node.source.value, name } : name);
      }
    } else {
      const declaration = (node.type === "ExportNamedDeclaration" && node.declaration) || node;
      const statement: Statement = {
        text: withoutComments(source, declaration, comments).replace(/^declare /, ""),
        documented: comments.some(
          ({ value, end }) =>
            /^\*[\s*]*[^\s*]/.test(value) && end <= node.start && !source.slice(end, node.start).trim(),
        ),
        references: referencesIn(declaration),
      };
      for (const name of declaredNames(declaration, path)) {
        file.declared.set(name, [...(file.declared.get(name) ?? []), statement]);
        if (declaration !== node) file.exported.set(name, name);
      }
    }
  }
  return file;
}

function nameOf(node: ESTree.ModuleExportName): string {
  return node.type === "Identifier" ? node.name : node.value;
}

function declaredNames(node: ESTree.Node, path: string): string[] {
  if (node.type === "VariableDeclaration") return node.declarations.flatMap((each) => declaredNames(each, path));
  if ("id" in node && node.id?.type === "Identifier") return [node.id.name];
  throw new Error(`${path} has a ${node.type}, which the API snapshot cannot record. Use a named export.`);
}

function withoutComments(source: string, node: ESTree.Span, comments: readonly ESTree.Span[]): string {
  let text = "";
  let position = node.start;
  for (const { start, end } of comments) {
    if (start < node.start || end > node.end) continue;
    text += source.slice(position, start);
    position = end;
  }
  return (text + source.slice(position, node.end)).replace(/\n\s*\n/g, "\n");
}

/** The keys under which a node names a type or a value, as opposed to a property or a parameter. */
const naming = new Set(["typeName", "exprName", "expression", "superClass", "left", "object"]);

function referencesIn(node: unknown, isNaming = false): (string | Link)[] {
  if (typeof node !== "object" || node === null) return [];
  const typed = node as ESTree.Node;
  if (typed.type === "Identifier" && isNaming) return [typed.name];
  const isComputed = "computed" in node && node.computed === true;
  const inner = Object.entries(node).flatMap(([key, child]) =>
    referencesIn(child, naming.has(key) || (isComputed && key === "key")),
  );
  if (typed.type !== "TSImportType") return inner;
  const [name] = referencesIn(typed.qualifier, true);
  return [{ specifier: typed.source.value, name: typeof name === "string" ? name : "*" }, ...inner];
}
