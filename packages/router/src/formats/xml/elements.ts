import type * as Saxes from "saxes";
import type { FormatInput } from "../../core/binding/format.ts";
import { pastLimit } from "../../core/body/limits.ts";
import { Problem } from "../../core/replying/problem.ts";

/** An element or an attribute. */
export class Element {
  /** Without its prefix. */
  readonly name: string;
  readonly isAttribute: boolean;
  text = "";
  hasElements = false;
  /** Whether XML Schema's `nil` says that it has no value. */
  isNil = false;
  /** Its attributes and elements by name, if it has any. */
  children: Map<string, Element[]> | undefined;
  /** What the prefixes that it declares stand for. */
  namespaces: Map<string, string> | undefined;

  constructor(qualifiedName: string, isAttribute: boolean) {
    this.name = qualifiedName.slice(qualifiedName.indexOf(":") + 1);
    this.isAttribute = isAttribute;
  }

  add(child: Element): void {
    this.hasElements ||= !child.isAttribute;
    this.children ??= new Map();
    const siblings = this.children.get(child.name);
    if (siblings === undefined) this.children.set(child.name, [child]);
    else siblings.push(child);
  }

  get names(): string[] {
    return [...(this.children?.keys() ?? [])];
  }

  /** The child elements, without the attributes, in one list for each name. */
  get groups(): [Element, ...Element[]][] {
    const groups = [...(this.children?.values() ?? [])].map((group) => group.filter((one) => !one.isAttribute));
    return groups.filter((group): group is [Element, ...Element[]] => group.length > 0);
  }
}

const SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

export function refusal(fault: string): Problem {
  return new Problem(400, { detail: `The body is not valid XML: ${fault}.` });
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 120));
  const label = /^<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says; .NET's StringWriter writes those.
  return label !== undefined && /^utf-16/i.test(label) ? undefined : label;
}

/** Reads the body into its root element. */
export function parse(library: typeof Saxes, { bytes, text, limits }: FormatInput): Element {
  const source = text(declaredEncoding(bytes));
  if (source.trim() === "") throw refusal("it is empty");
  const parser = new library.SaxesParser();
  const open: Element[] = [];
  let root!: Element;
  let leaves = 0;
  const addText = (more: string): void => {
    const current = open.at(-1);
    if (current !== undefined) current.text += more;
  };
  parser.on("error", ({ message }) => {
    // What follows a colon in the library's message is quoted from the body.
    const cause = /^\d+:\d+: ([^:.]*)/.exec(message)?.[1];
    throw (
      strayAmpersand(source, parser.position) ?? refusal(`${cause} at line ${parser.line}, column ${parser.column}`)
    );
  });
  parser.on("doctype", () => {
    throw refusal("a DTD (<!DOCTYPE>) is not accepted");
  });
  parser.on("opentag", ({ name, attributes }) => {
    const element = new Element(name, false);
    root ??= element;
    open.at(-1)?.add(element);
    // The root is not a level, and an element that only holds text is a value.
    if (open.push(element) > limits.depth + 1) throw pastLimit("depth", limits);
    leaves += addAttributes(element, Object.entries(attributes), open);
  });
  parser.on("closetag", () => {
    const { children, hasElements, text } = open.pop() as Element;
    if (hasElements && text.trim() !== "") {
      throw refusal(`the element that ends at line ${parser.line} mixes text and elements; escape markup that is text`);
    }
    if (children === undefined) leaves++;
    if (leaves > limits.keys) throw pastLimit("keys", limits);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.write(source).close();
  return root;
}

/** Adds those attributes that are data, and gives their number. `open` ends with `element`. */
function addAttributes(element: Element, attributes: [string, string][], open: readonly Element[]): number {
  for (const [name, value] of attributes) {
    if (!name.startsWith("xmlns:")) continue;
    element.namespaces ??= new Map();
    element.namespaces.set(name.slice("xmlns:".length), value);
  }
  let count = 0;
  for (const [name, value] of attributes) {
    const prefix = name.slice(0, Math.max(name.indexOf(":"), 0));
    if (name === "xmlns" || prefix === "xmlns" || prefix === "xml") continue;
    const attribute = new Element(name, true);
    attribute.text = value;
    const namespace = prefix && open.findLast(({ namespaces }) => namespaces?.has(prefix))?.namespaces?.get(prefix);
    // People who write XML by hand use xsi without declaring it.
    if (namespace === undefined ? prefix === "xsi" : namespace === SCHEMA_INSTANCE) {
      element.isNil ||= attribute.name === "nil" && /^\s*(?:true|1)\s*$/.test(value);
      continue;
    }
    element.add(attribute);
    count++;
  }
  return count;
}

/** What an `&` means nothing in, or an `&` that begins neither a character reference nor one of XML's entities. */
const AMPERSAND =
  /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|<\?.*?(?:\?>|$)|(&)(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(\w+;)?/gs;

/** The parser takes all up to the next semicolon for an entity's name, so it would report a bare `&` far too late. */
function strayAmpersand(source: string, before: number): Problem | undefined {
  for (const { 1: found, 2: entity, index } of source.matchAll(AMPERSAND)) {
    if (index >= before) break;
    if (found === undefined) continue;
    const lines = source.slice(0, index + 1).split(/\r\n?|\n/);
    const place = `at line ${lines.length}, column ${lines.at(-1)?.length}`;
    return refusal(
      entity === undefined
        ? `the & ${place} must be written &amp;`
        : `the entity ${place} is not one of XML's five; write the character itself`,
    );
  }
  return undefined;
}
