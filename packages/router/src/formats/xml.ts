import type * as Saxes from "saxes";
import type { Format, FormatInput } from "../core/binding/format.ts";
import { pastLimit } from "../core/body/limits.ts";
import { Problem } from "../core/replying/problem.ts";
import { loadPeer } from "./peer.ts";

/**
 * XML bodies, converted as a form is: the root's child elements and attributes are the fields, and repeated elements
 * are lists. A DTD is refused. Needs the package `saxes`; in a bundle, pass that module as `parser`.
 *
 * @example new Router({ formats: [xml()] })
 */
export function xml(options: { readonly parser?: object } = {}): Format {
  const library = (options.parser ?? loadPeer("saxes", "xml")) as typeof Saxes;
  return {
    name: "xml",
    mediaTypes: ["application/xml", "text/xml", "+xml"],
    read: (input) => ({ pairs: new Flattening(input).pairsOf(parse(library, input)) }),
  };
}

/** An element or an attribute. */
class Element {
  text = "";
  hasElements = false;
  isAttribute = false;
  /** By local name. */
  readonly children = new Map<string, Element[]>();

  add(qualifiedName: string): Element {
    const name = qualifiedName.slice(qualifiedName.indexOf(":") + 1);
    const child = new Element();
    const siblings = this.children.get(name);
    if (siblings === undefined) this.children.set(name, [child]);
    else siblings.push(child);
    return child;
  }

  /** The child elements, without the attributes, in one list for each name. */
  get groups(): Element[][] {
    const groups = [...this.children.values()].map((group) => group.filter(({ isAttribute }) => !isAttribute));
    return groups.filter((group) => group.length > 0);
  }
}

function refusal(fault: string): Problem {
  return new Problem(400, { detail: `The body is not valid XML: ${fault}.` });
}

function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 120));
  const label = /^<\?xml[^>]*?\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(start)?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says; .NET's StringWriter writes those.
  return label !== undefined && /^utf-16/i.test(label) ? undefined : label;
}

function parse(library: typeof Saxes, { bytes, text, limits }: FormatInput): Element {
  const parser = new library.SaxesParser();
  const root = new Element();
  const open: Element[] = [];
  let leaves = 0;
  const addText = (more: string): void => {
    const current = open.at(-1);
    if (current !== undefined) current.text += more;
  };
  parser.on("error", () => {
    throw refusal(`there is a fault at line ${parser.line}, column ${parser.column}`);
  });
  parser.on("doctype", () => {
    throw refusal("a DTD (<!DOCTYPE>) is not accepted");
  });
  parser.on("opentag", ({ name, attributes }) => {
    const parent = open.at(-1);
    if (parent !== undefined) parent.hasElements = true;
    const element = parent?.add(name) ?? root;
    // The root is not a level, and an element that only holds text is a value.
    if (open.push(element) > limits.depth + 1) throw pastLimit("depth", limits);
    for (const [key, value] of Object.entries(attributes)) {
      if (/^(?:xmlns$|xmlns:|xsi:|xml:)/.test(key)) continue;
      const attribute = element.add(key);
      attribute.text = value;
      attribute.isAttribute = true;
      leaves++;
    }
  });
  parser.on("closetag", () => {
    const { children, hasElements, text } = open.pop() as Element;
    if (hasElements && text.trim() !== "") {
      throw refusal(`the element that ends at line ${parser.line} mixes text and elements; escape markup that is text`);
    }
    if (children.size === 0) leaves++;
    if (leaves > limits.keys) throw pastLimit("keys", limits);
  });
  parser.on("text", addText);
  parser.on("cdata", addText);
  const source = text(declaredEncoding(bytes));
  if (source.trim() === "") throw refusal("it is empty");
  parser.write(source).close();
  return root;
}

/** Every pair repeats the names above it, so long ones would multiply. */
const LONGEST_KEY = 1000;

/** Writes elements as form pairs. Only the DTO can say whether one element is a value or a list of one. */
class Flattening {
  readonly #expects: FormatInput["expects"];
  readonly #pairs: [string, string][] = [];

  constructor({ expects }: FormatInput) {
    this.#expects = expects;
  }

  pairsOf(root: Element): [string, string][] {
    this.#fields(root, "");
    return this.#pairs;
  }

  #fields(element: Element, prefix: string): void {
    for (const [name, elements] of element.children) {
      const key = prefix + name;
      if (key.length > LONGEST_KEY)
        throw refusal(`the names that lead to a value are longer than ${LONGEST_KEY} characters`);
      const expected = this.#expects(key);
      if (expected === "list") this.#list(elements, key);
      else if (expected === "anything" && elements.length > 1) this.#items(elements, key);
      else for (const one of elements) this.#value(one, key);
    }
    // An element with both attributes and text, <price currency="EUR">5</price>, keeps the text for a field "#text".
    if (element.text.trim() !== "") this.#pairs.push([`${prefix}#text`, element.text]);
  }

  #list(elements: Element[], key: string): void {
    const [only, other] = elements as [Element, Element?];
    const [inner, more] = only.groups;
    // <tags><tag>a</tag><tag>b</tag></tags> is the other usual way to write a list.
    if (inner && !more && !other && !this.#fits(only, `${key}.0`)) this.#items(inner, key);
    // An empty wrapper may have attributes of its own, such as a count.
    else if (!other && !inner && only.text.trim() === "" && !this.#hasField(only, `${key}.0`))
      this.#pairs.push([key, ""]);
    // Without indexes, `split` applies.
    else if (elements.every(({ children }) => children.size === 0)) for (const one of elements) this.#value(one, key);
    else this.#items(elements, key);
  }

  /** Whether the field at `key` has a place for the elements inside this one. */
  #fits(element: Element, key: string): boolean {
    if (!element.hasElements) return true;
    if (this.#expects(key) === "list") return element.groups.flat().every((item) => this.#fits(item, `${key}.0`));
    return this.#hasField(element, key);
  }

  #hasField(element: Element, key: string): boolean {
    return [...element.children.keys()].some((name) => this.#expects(`${key}.${name}`) !== undefined);
  }

  #items(elements: readonly Element[], key: string): void {
    const nested = this.#expects(`${key}.0`) === "list";
    for (const [index, element] of elements.entries()) {
      if (nested && element.hasElements) this.#items(element.groups.flat(), `${key}.${index}`);
      else this.#value(element, `${key}.${index}`);
    }
  }

  #value(element: Element, key: string): void {
    if (element.children.size === 0) {
      // Indentation inside an empty element is not a value.
      this.#pairs.push([key, /^\s*$/.test(element.text) && element.text.includes("\n") ? "" : element.text]);
    } else if (this.#isSingle(element, key)) this.#pairs.push([key, element.text]);
    else this.#fields(element, `${key}.`);
  }

  /** Whether the field is a single value, so that the element's attributes mean nothing to it. */
  #isSingle(element: Element, key: string): boolean {
    if (element.text.trim() === "" || this.#expects(`${key}.#text`) !== undefined) return false;
    return [...element.children.keys()].every((name) => this.#expects(`${key}.${name}`) === undefined);
  }
}
